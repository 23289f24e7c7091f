/* Some number theory, with a count of the divisions that it takes. */
int divisions;

remainder(a, b) {
  divisions = divisions + 1;
  return a - a / b * b;
}

gcd(a, b) {
  if (b == 0) return a;
  return gcd(b, remainder(a, b));
}

isPrime(n) {
  int trial;
  if (n < 2) return 0;
  for (trial = 2; trial * trial <= n; trial = trial + 1) {
    if (remainder(n, trial) == 0) return 0;
  }
  return 1;
}

totient(n) {
  int k;
  int count;
  count = 0;
  for (k = 1; k <= n; k = k + 1) {
    if (gcd(n, k) == 1) count = count + 1;
  }
  return count;
}

power(base, exponent, modulus) {
  int half;
  if (exponent == 0) return 1;
  half = power(base, exponent / 2, modulus);
  half = remainder(half * half, modulus);
  if (remainder(exponent, 2) == 1)
    return remainder(half * base, modulus);
  return half;
}

nextPrime(n) {
  while (isPrime(n) == 0) {
    n = n + 1;
  }
  return n;
}

main() {
  int prime;
  divisions = 0;
  print(gcd(1414213562, 1732050808));
  prime = nextPrime(90);
  print(prime);
  print(totient(36));
  print(power(5, prime - 1, prime));
  print(power(7, totient(36), 36));
  print(divisions);
}
