// Counts the ways to place n queens, for n up to 16, and prints the first: stagebook run queens.uc 8
int column[16];
int found;

// Whether no queen in an earlier row attacks this square.
int free(int row, int col) {
  int r;
  while (r < row) {
    int gap;
    gap = column[r] - col;
    if (gap == 0 || gap == row - r || gap == r - row) return false;
    r = r + 1;
  }
  return true;
}

void show(int n) {
  int r;
  while (r < n) {
    print column[r] + 1;
    r = r + 1;
  }
  println;
}

void place(int row, int n) {
  int col;
  if (row == n) {
    if (found == 0) show(n);
    found = found + 1;
    return;
  }
  while (col < n) {
    if (free(row, col)) {
      column[row] = col;
      place(row + 1, n);
    }
    col = col + 1;
  }
}

void main(int n) {
  place(0, n);
  print found;
  println;
}
