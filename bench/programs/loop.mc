main() {
  int i; int sum;
  sum = 0;
  for (i = 0; i < 5000000; i = i + 1) sum = sum + i * i;
  print(sum);
}
