// plain_sweep.ts in C++: O(N^2) time and O(N) memory. It is a baseline for bench:report.
// Its sums fit 64 bits for any road of up to 50,000 towns.
#include <algorithm>
#include <cstdio>
#include <vector>

int main() {
  int n;
  if (scanf("%d", &n) != 1) return 1;
  std::vector<long long> patients(n), beyond(n), values(n);
  for (long long &count : patients) {
    if (scanf("%lld", &count) != 1) return 1;
  }

  long long onArrival = 0;
  long long best = 0;
  for (int j = n - 2; j >= 0; j--) {
    long long here = beyond[j + 1] + patients[j + 1];
    long long rate = 3 * patients[j];
    beyond[j] = here;
    onArrival += 2 * here;
    values[j] = best;
    for (int i = j + 1; i < n; i++) {
      long long saved = here - beyond[i] - rate * (i - j);
      values[i] += 2 * beyond[i] - std::max(saved, 0LL);
      best = std::min(best, values[i]);
    }
  }
  printf("%lld\n", onArrival + best);
}
