void main() {
  int i; int sum;
  i = 0; sum = 0;
  while (i < 3000000) { sum = sum + i * i; i = i + 1; }
  print sum;
}
