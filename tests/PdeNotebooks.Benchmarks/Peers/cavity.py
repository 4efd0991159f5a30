"""The lid-driven cavity at Re = 1000 on 128² cells, by Newton's method with SuperLU.

The unknowns are the stream function ψ and the vorticity ω, with central differences and Thom's rule at the walls.
Like ours, it takes its first guess from a coarser grid.
"""

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.linalg import splu


def newton(psi, omega, reynolds, tolerance):
    n = len(psi) - 1
    one = sparse.identity(n + 1)
    first = sparse.diags([-1, 1], [-1, 1], (n + 1, n + 1)) * n / 2
    second = sparse.diags([1, -2, 1], [-1, 0, 1], (n + 1, n + 1)) * n * n
    ddx, ddy = sparse.kron(one, first), sparse.kron(first, one)
    laplacian = sparse.kron(one, second) + sparse.kron(second, one)
    inner, lid = np.zeros((2, n + 1, n + 1))
    inner[1:-1, 1:-1], lid[-1, 1:-1] = 1, 2 * n
    inside, wall = sparse.diags(inner.ravel()), sparse.diags(1 - inner.ravel())

    psi, omega = psi.ravel(), omega.ravel()
    for _ in range(12):
        u, v = sparse.diags(ddy @ psi), sparse.diags(-ddx @ psi)
        transport = inside @ (laplacian - reynolds * (u @ ddx + v @ ddy))
        turning = reynolds * inside @ (sparse.diags(ddy @ omega) @ ddx - sparse.diags(ddx @ omega) @ ddy)
        poisson, thom = inside @ laplacian + n * n * wall, 2 * wall @ laplacian @ inside
        residual = np.r_[poisson @ psi + inside @ omega, thom @ psi + (transport + wall) @ omega + lid.ravel()]
        jacobian = sparse.bmat([[poisson, inside], [thom + turning, transport + wall]], format="csc")
        step = splu(jacobian).solve(-residual)
        psi, omega = psi + step[: len(psi)], omega + step[len(psi) :]
        if np.abs(step[: len(psi)]).max() < tolerance:
            return psi.reshape(n + 1, n + 1), omega.reshape(n + 1, n + 1)
    raise ArithmeticError("Newton's method did not converge.")


def cavity():
    """The answer is the least ψ."""
    fields = np.zeros((2, 65, 65))
    for reynolds in 100, 400, 1000:
        fields = newton(*fields, reynolds, tolerance=1e-3)
    psi, _ = newton(*(ndimage.zoom(field, 129 / 65, order=1) for field in fields), 1000, tolerance=1e-7)
    return psi.min()
