// The nth Fibonacci number, by the slow recursion: stagebook run fib.uc 30
int fib(int n) {
  if (n < 2) return n;
  return fib(n - 1) + fib(n - 2);
}

void main(int n) {
  print fib(n);
  println;
}
