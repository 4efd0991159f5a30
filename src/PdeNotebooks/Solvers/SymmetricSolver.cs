namespace PdeNotebooks;

/// <summary>
/// Solves a symmetric positive definite system, by the method that the user names or that suits its size.
/// </summary>
internal sealed class SymmetricSolver
{
    private readonly CompressedRows matrix;
    private readonly SolveOptions options;
    private readonly LinearSolver? factors;
    private readonly Multigrid? multigrid;
    private readonly Solver method;

    /// <param name="matrix">The matrix of a grid.</param>
    /// <param name="method">Null to choose one.</param>
    /// <param name="options">Cancellation, progress and the limit on work.</param>
    /// <param name="isReused">Whether there will be many right sides, which repay a larger factorisation.</param>
    public SymmetricSolver(CompressedRows matrix, Solver? method, SolveOptions options, bool isReused = false)
    {
        // Factorising takes about n operations along lines, n^1.5 in the plane and n² in a solid.
        int links = Enumerable
            .Range(0, matrix.Count)
            .Select(row => matrix.Starts[row + 1] - matrix.Starts[row] - 1)
            .DefaultIfEmpty()
            .Max();
        double work =
            10
            * Math.Pow(
                matrix.Count,
                links <= 2 ? 1
                    : links <= 5 ? 1.5
                    : 2
            );
        (this.matrix, this.options, this.method) = (
            matrix,
            options,
            method ?? (work <= (isReused ? 1e9 : 3e7) ? Solver.Direct : Solver.Multigrid)
        );
        if (this.method.Kind == SolverKind.Direct)
        {
            options.AllowWork(work, "dx", $"Factorising for {Digits.Count(matrix.Count)} nodes is slow");
            factors = Factorisation.Cholesky(matrix, options);
        }
        else if (this.method.Kind == SolverKind.Multigrid)
        {
            multigrid = new Multigrid(matrix);
        }
        else
        {
            options.AllowWork(
                (double)matrix.Count * this.method.MostIterations,
                "dx",
                $"{this.method} may sweep {Digits.Count(matrix.Count)} nodes "
                    + $"{Digits.Count(this.method.MostIterations)} times"
            );
        }
    }

    /// <summary>
    /// The multiplications of one solve. For multigrid it is an estimate: ten cycles of eight sweeps.
    /// </summary>
    public long Cost => factors?.Cost ?? 80L * matrix.Starts[^1];

    /// <summary>Solves for one step of a run, which must not go on from values that are not the solution.</summary>
    public void Step(double[] b, double[] x)
    {
        if (factors is not null)
        {
            factors.Solve(b, x);
        }
        else if (Solve(b, x) is { Converged: false, Residual: < double.PositiveInfinity } report)
        {
            throw new BadInputException(
                "dt",
                $"A step's equations could not be solved: {report}. Take a smaller dt, or Scheme.Adi."
            );
        }
    }

    /// <summary>Solves into x. An iterative method starts from what x holds.</summary>
    public SolverReport Solve(double[] b, double[] x)
    {
        double size = Math.Sqrt(CompressedRows.Dot(b, b));
        var residuals = new List<double>();
        if (factors is not null)
        {
            factors.Solve(b, x);
        }
        else if (size == 0)
        {
            Array.Clear(x);
        }
        else
        {
            foreach (double length in Iterate(b, x).Take(method.MostIterations + 1))
            {
                residuals.Add(length / size);
                if (!(residuals[^1] > method.Tolerance))
                {
                    break;
                }

                options.Checkpoint(Math.Clamp(Math.Log(residuals[^1]) / Math.Log(method.Tolerance), 0, 1));
            }
        }

        double residual = size == 0 ? 0 : matrix.Residual(b, x, new double[x.Length]) / size;
        return new(
            method.Name,
            residuals,
            residual,
            converged: residuals.Count == 0 ? double.IsFinite(residual) : residuals[^1] <= method.Tolerance
        );
    }

    private IEnumerable<double> Iterate(double[] b, double[] x) =>
        method.Kind switch
        {
            SolverKind.Jacobi => Iterations.Jacobi(matrix, b, x),
            SolverKind.Relaxation => Iterations.Relaxation(matrix, b, x, method.Relaxation),
            _ => Iterations.ConjugateGradients(matrix, multigrid!, b, x),
        };
}
