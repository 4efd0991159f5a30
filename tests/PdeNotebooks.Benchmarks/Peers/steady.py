"""The steady peers. Each prints the median time of five runs after a warm-up, and then its answer."""

import statistics
import sys
import time

import numpy as np
from scipy import fft, sparse
from scipy.sparse.linalg import splu

from cavity import cavity


def poisson():
    """−∇²u = 1 + xy on 1025² nodes, by the sine transform on every core. The answer is u(1/4, 1/2)."""
    n = 1024
    x = np.arange(1, n) / n
    eigenvalues = (2 * n * np.sin(np.pi * x / 2)) ** 2
    modes = fft.dstn(1 + np.outer(x, x), type=1, workers=-1, overwrite_x=True)
    modes /= np.add.outer(eigenvalues, eigenvalues)
    return fft.idstn(modes, type=1, workers=-1, overwrite_x=True)[n // 4 - 1, n // 2 - 1]


def azud():
    """The azud at Δ = 40/512, by SuperLU with its ordering for symmetric matrices. The answer is u(40, 40)."""
    n = 512
    soil = np.zeros((3 * n // 2 + 2, 3 * n + 2))
    soil[1:-1, 1:-1] = 1
    soil[n + 1 :, n + 1 : 2 * n + 1] = 0
    rows, columns = soil.shape[0] - 1, soil.shape[1] - 1

    # A link conducts half for each cell of soil beside it.
    along = np.pad((soil[:-1, 1:-1] + soil[1:, 1:-1]) / 2, ((0, 0), (0, 1))).ravel()[:-1]
    up = ((soil[1:-1, :-1] + soil[1:-1, 1:]) / 2).ravel()
    links = sparse.diags([up, along, along, up], [-columns, -1, 1, columns], format="csr")
    own = links @ np.ones(rows * columns)
    head = np.zeros((rows, columns))
    head[-1, : n + 1], head[-1, 2 * n :] = 100, 60
    head = head.ravel()
    unknown = (own > 0) & (head == 0)

    matrix = (sparse.diags(own) - links).tocsr()[unknown][:, unknown].tocsc()
    factors = splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    head[unknown] = factors.solve((links @ head)[unknown])
    return head[n * columns + n]


def timed(work):
    start = time.perf_counter()
    answer = work()
    return time.perf_counter() - start, answer


runs = [timed({"poisson": poisson, "azud": azud, "cavity": cavity}[sys.argv[1]]) for _ in range(6)][1:]
print(statistics.median(seconds for seconds, _ in runs), float(runs[-1][1]))
