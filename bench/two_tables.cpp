// The editorials' solution, as docs/algorithm.md gives it: O(N^2) time and memory.
// It is a baseline for bench:report. Its sums fit 64 bits at the judge's 3000 towns.
#include <algorithm>
#include <cstdio>

const int MAX_TOWNS = 3000;

long long patients[MAX_TOWNS + 1];
long long beyond[MAX_TOWNS + 1];  // the patients past each town

// W(j, i): the deaths in towns j to i, if the doctor turns back at i and returns to j.
long long within[MAX_TOWNS + 1][MAX_TOWNS + 1];

// D(i): the deaths until towns 1 to i are cured.
long long fewest[MAX_TOWNS + 1];

int main() {
  int n;
  if (scanf("%d", &n) != 1 || n > MAX_TOWNS) return 1;
  for (int k = 1; k <= n; k++) {
    if (scanf("%lld", &patients[k]) != 1) return 1;
  }
  for (int k = n - 1; k >= 0; k--) beyond[k] = beyond[k + 1] + patients[k + 1];

  for (int j = n - 1; j >= 1; j--) {
    for (int i = j + 1; i <= n; i++) {
      long long between = beyond[j] - beyond[i];
      long long cure = 2 * between;
      long long skip = between + 3 * patients[j] * (i - j);
      within[j][i] = within[j + 1][i] + std::min(cure, skip);
    }
  }

  for (int i = 1; i <= n; i++) {
    fewest[i] = fewest[i - 1] + 2 * beyond[i];
    for (int j = 1; j < i; j++) {
      long long block = within[j][i] + (4 * (i - j) + 2) * beyond[i];
      fewest[i] = std::min(fewest[i], fewest[j - 1] + block);
    }
  }
  printf("%lld\n", fewest[n]);
}
