/* A peer prints the median time of five runs after a warm-up, and then its answer. */
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int ascending(const void *a, const void *b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static int report(double (*work)(void)) {
  double seconds[5], answer = work();
  for (int run = 0; run < 5; run++) {
    double start = omp_get_wtime();
    answer = work();
    seconds[run] = omp_get_wtime() - start;
  }
  qsort(seconds, 5, sizeof(double), ascending);
  printf("%.6g %.17g\n", seconds[2], answer);
  return 0;
}
