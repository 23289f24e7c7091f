// The factorial through a pointer, from Peter Sestoft's slides: stagebook show frames fac.uc 3
void main(int i) {
  int r;
  fac(i, &r);
  print r;
}

void fac(int n, int *res) {
  print &n;
  if (n == 0)
    *res = 1;
  else {
    int tmp;
    fac(n - 1, &tmp);
    *res = tmp * n;
  }
}
