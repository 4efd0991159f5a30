/* Gray and Scott's reaction by the plain loop: 512² periodic nodes, 1000 Euler steps. The answer is v(256, 256). */
#include "timing.h"

enum { N = 512, STEPS = 1000 };

static inline void react(const double *restrict u, const double *restrict v, double *restrict new_u,
                         double *restrict new_v, int at, int west, int east, int south, int north) {
  double eaten = u[at] * v[at] * v[at];
  new_u[at] = u[at] + 0.16 * (u[west] + u[east] + u[south] + u[north] - 4 * u[at]) - eaten + 0.04 * (1 - u[at]);
  new_v[at] = v[at] + 0.08 * (v[west] + v[east] + v[south] + v[north] - 4 * v[at]) + eaten - 0.1 * v[at];
}

static void sweep(const double *restrict u, const double *restrict v, double *restrict new_u, double *restrict new_v) {
#pragma omp for schedule(static)
  for (int j = 0; j < N; j++) {
    int row = j * N, south = (j + N - 1) % N * N, north = (j + 1) % N * N;
    react(u, v, new_u, new_v, row, row + N - 1, row + 1, south, north);
#pragma omp simd
    for (int i = 1; i < N - 1; i++) react(u, v, new_u, new_v, row + i, row + i - 1, row + i + 1, south + i, north + i);
    react(u, v, new_u, new_v, row + N - 1, row + N - 2, row, south + N - 1, north + N - 1);
  }
}

static double solve(void) {
  /* The gap keeps the four fields out of each other's lines of the cache. */
  enum { FIELD = N * N + 136 };
  double *all = malloc(4 * FIELD * sizeof(double));
  double *u[2] = {all, all + FIELD}, *v[2] = {all + 2 * FIELD, all + 3 * FIELD};
#pragma omp parallel
  {
#pragma omp for schedule(static)
    for (int j = 0; j < N; j++)
      for (int i = 0; i < N; i++) {
        double seed = 1 / (1 + ((i - 256) * (i - 256) + (j - 256) * (j - 256)) / 100.0);
        u[0][j * N + i] = 1 - seed / 2, v[0][j * N + i] = seed / 4;
      }
    for (int step = 0; step < STEPS; step++) sweep(u[step % 2], v[step % 2], u[1 - step % 2], v[1 - step % 2]);
  }
  double answer = v[STEPS % 2][256 * N + 256];
  free(all);
  return answer;
}

int main(void) { return report(solve); }
