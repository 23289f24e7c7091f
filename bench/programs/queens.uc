int column[10]; int rising[20]; int falling[20];

int place(int row) {
  int found; int c;
  if (row == 10) return 1;
  found = 0; c = 0;
  while (c < 10) {
    if (!column[c] && !rising[row + c] && !falling[row - c + 9]) {
      column[c] = rising[row + c] = falling[row - c + 9] = 1;
      found = found + place(row + 1);
      column[c] = rising[row + c] = falling[row - c + 9] = 0;
    }
    c = c + 1;
  }
  return found;
}

void main() { print place(0); }
