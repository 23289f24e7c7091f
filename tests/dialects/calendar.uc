// A calendar, with everything that the exercises add.
int counts[7];
int total;

int leap(int y) {
  return y % 4 == 0 && (y % 100 != 0 || y % 400 == 0);
}

int days(int month, int y) {
  int d;
  d = 31;
  switch (month) {
    case 2: {
      d = leap(y) ? 29 : 28;
    }
    case 4: { d--; }
    case 6: { --d; }
    case 9: { d -= 1; }
    case 11: {
      int less;
      less = 1;
      d -= less;
    }
  }
  return d;
}

int digits(int n) {
  int k;
  do {
    n /= 10;
    k++;
  } while (n != 0);
  return k;
}

void tally(int y, int *weekday) {
  int m;
  for (m = 1; m <= 12; m++) {
    ++counts[(*weekday + 12) % 7];
    *weekday += days(m, y);
    *weekday %= 7;
    total += days(m, y);
  }
}

void main() {
  int y;
  int w;
  int *p;
  w = 5;
  for (y = 2000; y < 2003; ++y)
    tally(y, &w);
  p = counts;
  do
    print *p++;
  while (p < counts + 7);
  print total;
  print digits(total);
}
