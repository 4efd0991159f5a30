/* Crank-Nicolson with LAPACK: 100 001 nodes, 1000 steps at s = 100. The answer is u(1/1000). */
#include "timing.h"

void dpttrf_(const int *n, double *d, double *e, int *info);
void dpttrs_(const int *n, const int *rhs, const double *d, const double *e, double *b, const int *ldb, int *info);

enum { N = 100001, STEPS = 1000 };

static void right_side(const double *restrict u, double *restrict b, double s) {
  for (int i = 1; i < N - 1; i++) b[i] = (1 - s) * u[i] + s / 2 * (u[i - 1] + u[i + 1]);
}

static double solve(void) {
  const double s = 100;
  const int unknowns = N - 2, one = 1;
  int info;
  double *d = calloc(4 * N, sizeof(double)), *e = d + N, *u[2] = {d + 2 * N, d + 3 * N};
  for (int i = 0; i < N; i++) {
    double x = i / (N - 1.0);
    d[i] = 1 + s, e[i] = -s / 2, u[0][i] = x * (1 - x);
  }
  dpttrf_(&unknowns, d, e, &info);
  for (int step = 0; step < STEPS; step++) {
    right_side(u[step % 2], u[1 - step % 2], s);
    dpttrs_(&unknowns, &one, d, e, u[1 - step % 2] + 1, &unknowns, &info);
  }
  double answer = u[STEPS % 2][100];
  free(d);
  return answer;
}

int main(void) { return report(solve); }
