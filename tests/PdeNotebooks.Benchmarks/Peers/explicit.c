/* The plain five-point loop: 1025² nodes, 500 steps at s = 0.2. The answer is u(1/16, 1/2). */
#include "timing.h"

enum { N = 1025, STEPS = 500 };

static void sweep(const double *restrict u, double *restrict next) {
  const double s = 0.2;
#pragma omp for schedule(static)
  for (int j = 1; j < N - 1; j++)
    for (int i = j * N + 1; i < (j + 1) * N - 1; i++)
      next[i] = (1 - 4 * s) * u[i] + s * (u[i - 1] + u[i + 1] + u[i - N] + u[i + N]);
}

static double solve(void) {
  double *u[2] = {calloc(N * N, sizeof(double)), calloc(N * N, sizeof(double))};
#pragma omp parallel
  {
#pragma omp for schedule(static)
    for (int j = 1; j < N - 1; j++)
      for (int i = 1; i < N - 1; i++) u[0][j * N + i] = 1 + i / (N - 1.0) * (j / (N - 1.0));
    for (int step = 0; step < STEPS; step++) sweep(u[step % 2], u[1 - step % 2]);
  }
  double answer = u[STEPS % 2][N / 2 * N + N / 16];
  free(u[0]);
  free(u[1]);
  return answer;
}

int main(void) { return report(solve); }
