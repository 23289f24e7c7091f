/* Primes and perfect numbers, with types. */
int calls;
bool verbose;

int mod(int a, int b) {
  calls = calls + 1;
  return a - a / b * b;
}

bool divides(int d, int n) {
  return mod(n, d) == 0;
}

bool prime(int n) {
  int d;
  if (n < 2) return false;
  for (d = 2; d * d <= n; d = d + 1)
    if (divides(d, n))
      return false;
  return true;
}

bool perfect(int n) {
  int d;
  int sum;
  d = 1;
  while (d < n) {
    if (divides(d, n))
      sum = sum + d;
    d = d + 1;
  }
  return sum == n && !(n == 0);
}

int abs(int n) {
  if (n < 0) return -n;
  return n;
}

void report(int n, bool special) {
  if (!special && !verbose)
    return;
  print(n);
  printb(prime(n));
}

int main() {
  int n;
  bool any;
  verbose = false;
  for (n = -3; n <= 12; n = n + 1) {
    report(abs(n), prime(n) || perfect(n));
    any = any || perfect(n);
  }
  printb(any);
  print(calls);
  return 0;
}
