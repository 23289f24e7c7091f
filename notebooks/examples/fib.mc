/* Fibonacci numbers, by the slow recursion that calls itself twice. */
fib(n) {
  if (n < 2) return n;
  return fib(n - 1) + fib(n - 2);
}

main() {
  int i;
  for (i = 0; i <= 20; i = i + 1) print(fib(i));
}
