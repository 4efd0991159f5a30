/* The plain loop with α = 1 + xy in arrays of face coefficients: 1025² nodes, 200 steps of Δx²/10.
   The answer is u(1/128, 1/2). */
#include "timing.h"

enum { N = 1025, STEPS = 200 };

static void sweep(const double *restrict u, double *restrict next, const double *restrict east,
                  const double *restrict north) {
#pragma omp for schedule(static)
  for (int j = 1; j < N - 1; j++)
    for (int i = j * N + 1; i < (j + 1) * N - 1; i++)
      next[i] = u[i] + east[i] * (u[i + 1] - u[i]) + east[i - 1] * (u[i - 1] - u[i]) +
                north[i] * (u[i + N] - u[i]) + north[i - N] * (u[i - N] - u[i]);
}

static double solve(void) {
  const double h = 1.0 / (N - 1);
  double *u[2] = {calloc(N * N, sizeof(double)), calloc(N * N, sizeof(double))};
  double *east = calloc(N * N, sizeof(double)), *north = calloc(N * N, sizeof(double));
#pragma omp parallel
  {
#pragma omp for schedule(static)
    for (int j = 0; j < N - 1; j++)
      for (int i = 0; i < N - 1; i++) {
        u[0][j * N + i] = i > 0 && j > 0 ? 1 + i * h * j * h : 0;
        east[j * N + i] = 0.1 * (1 + (i + 0.5) * h * j * h);
        north[j * N + i] = 0.1 * (1 + i * h * (j + 0.5) * h);
      }
    for (int step = 0; step < STEPS; step++) sweep(u[step % 2], u[1 - step % 2], east, north);
  }
  double answer = u[STEPS % 2][N / 2 * N + N / 128];
  free(u[0]), free(u[1]), free(east), free(north);
  return answer;
}

int main(void) { return report(solve); }
