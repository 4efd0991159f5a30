/* The stiff Brusselator on 10 001 nodes, to t = 10, by CVODE's BDF with its band solver and an exact Jacobian, at a
   tolerance of 1e-7. The unknowns are u and v in turn. The answer is u(1/2). */
#include <cvode/cvode.h>
#include <math.h>
#include <nvector/nvector_serial.h>
#include <sunlinsol/sunlinsol_band.h>
#include <sunmatrix/sunmatrix_band.h>

#include "timing.h"

enum { CELLS = 10000, SIZE = 2 * (CELLS - 1) };

static const double LINK = (double)CELLS * CELLS / 50;

static int rates(double t, N_Vector state, N_Vector result, void *unused) {
  const double *y = N_VGetArrayPointer(state);
  double *rate = N_VGetArrayPointer(result);
  for (int i = 0; i < SIZE; i += 2) {
    double u = y[i], v = y[i + 1];
    double around_u = (i > 0 ? y[i - 2] : 1) + (i + 2 < SIZE ? y[i + 2] : 1);
    double around_v = (i > 0 ? y[i - 1] : 3) + (i + 2 < SIZE ? y[i + 3] : 3);
    rate[i] = 1 + u * u * v - 4 * u + LINK * (around_u - 2 * u);
    rate[i + 1] = 3 * u - u * u * v + LINK * (around_v - 2 * v);
  }
  return 0;
}

static int jacobian(double t, N_Vector state, N_Vector f, SUNMatrix J, void *unused, N_Vector a, N_Vector b, N_Vector c) {
  const double *y = N_VGetArrayPointer(state);
  for (int i = 0; i < SIZE; i += 2) {
    double u = y[i], v = y[i + 1];
    SM_ELEMENT_B(J, i, i) = 2 * u * v - 4 - 2 * LINK, SM_ELEMENT_B(J, i, i + 1) = u * u;
    SM_ELEMENT_B(J, i + 1, i) = 3 - 2 * u * v, SM_ELEMENT_B(J, i + 1, i + 1) = -u * u - 2 * LINK;
  }
  for (int i = 2; i < SIZE; i++) SM_ELEMENT_B(J, i, i - 2) = SM_ELEMENT_B(J, i - 2, i) = LINK;
  return 0;
}

static double solve(void) {
  SUNContext context;
  SUNContext_Create(0, &context);
  N_Vector state = N_VNew_Serial(SIZE, context);
  double *y = N_VGetArrayPointer(state), reached;
  for (int i = 0; i < SIZE; i += 2) y[i] = 1 + sin(2 * M_PI * (i / 2 + 1) / CELLS), y[i + 1] = 3;

  void *solver = CVodeCreate(CV_BDF, context);
  SUNMatrix matrix = SUNBandMatrix(SIZE, 2, 2, context);
  SUNLinearSolver band = SUNLinSol_Band(state, matrix, context);
  CVodeInit(solver, rates, 0, state);
  CVodeSStolerances(solver, 1e-7, 1e-7);
  CVodeSetLinearSolver(solver, band, matrix);
  CVodeSetJacFn(solver, jacobian);
  CVodeSetMaxNumSteps(solver, 100000);
  CVode(solver, 10, state, &reached, CV_NORMAL);

  double answer = y[CELLS - 2];
  CVodeFree(&solver), SUNLinSolFree(band), SUNMatDestroy(matrix), N_VDestroy(state), SUNContext_Free(&context);
  return answer;
}

int main(void) { return report(solve); }
