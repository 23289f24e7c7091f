// Fills an array with scattered numbers, sorts it, and looks one up.
int keys[40];
int seed;
int swaps;

int scatter() {
  seed = (seed * 1103 + 12345) % 1000003;
  return seed * 1000 - 500000000;
}

void swap(int *p, int *q) {
  int kept;
  kept = *p;
  *p = *q;
  *q = kept;
  swaps = swaps + 1;
}

int partition(int a[], int low, int high) {
  int i;
  int border;
  border = i = low;
  while (i < high) {
    if (a[i] < a[high]) {
      swap(&a[i], &a[border]);
      border = border + 1;
    }
    i = i + 1;
  }
  swap(&a[border], &a[high]);
  return border;
}

void sort(int a[], int low, int high) {
  int border;
  if (low >= high) return;
  border = partition(a, low, high);
  sort(a, low, border - 1);
  sort(a, border + 1, high);
}

int find(int key, int low, int high) {
  int middle;
  middle = (low + high) / 2;
  if (keys[middle] == key) return middle;
  if (keys[middle] < key) return find(key, middle + 1, high);
  return find(key, low, middle - 1);
}

void main() {
  int i;
  i = 0;
  while (i < 40) {
    keys[i] = scatter();
    i = i + 1;
  }
  sort(keys, 0, 39);
  print find(keys[31], 0, 39);
  print swaps;
}
