/* The explicit case's five multiply-adds for each node and step, in registers alone: no program can do them faster. */
#include "timing.h"

typedef double lanes __attribute__((vector_size(64)));
enum { CHAINS = 12 };

static double multiply_and_add(void) {
  static volatile double factor = 0.5;
  double total = 0;
#pragma omp parallel reduction(+ : total)
  {
    lanes sums[CHAINS], weight = (lanes){0} + factor;
    for (int k = 0; k < CHAINS; k++) sums[k] = weight * k;
    for (long left = 5L * 1023 * 1023 * 500 / (8 * CHAINS * omp_get_num_threads()); left > 0; left--)
      for (int k = 0; k < CHAINS; k++) sums[k] = sums[k] * weight + weight;
    for (int k = 0; k < CHAINS; k++) total += sums[k][k % 8];
  }
  return total;
}

int main(void) { return report(multiply_and_add); }
