"""The steady peers. Each prints the median time of five runs after a warm-up, and then its answer."""

import statistics
import sys
import time

import numpy as np
from scipy import fft, sparse
from scipy.sparse.linalg import LinearOperator, cg, splu

from cavity import cavity


def poisson():
    """−∇²u = 1 + xy on 1025² nodes, by the sine transform on every core. The answer is u(1/4, 1/2)."""
    n = 1024
    x = np.arange(1, n) / n
    eigenvalues = (2 * n * np.sin(np.pi * x / 2)) ** 2
    modes = fft.dstn(1 + np.outer(x, x), type=1, workers=-1, overwrite_x=True)
    modes /= np.add.outer(eigenvalues, eigenvalues)
    return fft.idstn(modes, type=1, workers=-1, overwrite_x=True)[n // 4 - 1, n // 2 - 1]


def insulated():
    """−∇²u = x + xy − ¾ with insulated edges, by the cosine transform. The answer is u(1/4, 1/2), of mean 0."""
    n = 1024
    x = np.arange(n + 1) / n
    eigenvalues = (2 * n * np.sin(np.pi * x / 2)) ** 2
    modes = fft.dctn(x[:, None] + np.outer(x, x) - 0.75, type=1, workers=-1, overwrite_x=True)
    sums = np.add.outer(eigenvalues, eigenvalues)
    sums[0, 0] = np.inf
    modes /= sums
    return fft.idctn(modes, type=1, workers=-1, overwrite_x=True)[n // 4, n // 2]


def varying():
    """−∇·((1 + xy)∇u) = 1 + xy, by conjugate gradients with the sine transform as the preconditioner."""
    n = 1024
    x, middles = np.arange(1, n) / n, (np.arange(n) + 0.5) / n
    east, north = 1 + np.outer(middles, x), 1 + np.outer(x, middles)
    eigenvalues = (2 * np.sin(np.pi * x / 2)) ** 2
    sums = np.add.outer(eigenvalues, eigenvalues)
    up = np.pad(north[:, 1:-1], ((0, 0), (0, 1))).ravel()[:-1]
    own, along = (east[:-1] + east[1:] + north[:, :-1] + north[:, 1:]).ravel(), east[1:-1].ravel()
    matrix = sparse.diags([-along, -up, own, -up, -along], [1 - n, -1, 0, 1, n - 1])

    def precondition(residual):
        modes = fft.dstn(residual.reshape(n - 1, n - 1), type=1, workers=-1)
        modes /= sums
        return fft.idstn(modes, type=1, workers=-1, overwrite_x=True).ravel()

    source = (1 + np.outer(x, x)).ravel() / n**2
    u, _ = cg(matrix, source, tol=1e-10, atol=0, M=LinearOperator(matrix.shape, precondition, dtype=float))
    return u.reshape(n - 1, n - 1)[n // 4 - 1, n // 2 - 1]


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


PEERS = {peer.__name__: peer for peer in (poisson, insulated, varying, azud, cavity)}
runs = [timed(PEERS[sys.argv[1]]) for _ in range(6)][1:]
print(statistics.median(seconds for seconds, _ in runs), float(runs[-1][1]))
