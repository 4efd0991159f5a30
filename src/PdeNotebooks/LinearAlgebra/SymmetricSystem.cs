namespace PdeNotebooks;

/// <summary>
/// Solves a symmetric positive definite system, by the method that the user names or that suits its size.
/// </summary>
internal sealed class SymmetricSystem : IDisposable
{
    private readonly SparseRows matrix;
    private readonly Action<double> report;
    private readonly Action<double[], double[]>? solveByFactors;
    private readonly ConjugateGradients? gradients;
    private readonly VectorOperations vectors;
    private readonly Solver method;

    private readonly Scratch scratch = new();
    private readonly List<double> residuals = [];
    private double tolerance;
    private int mostIterations;

    /// <param name="matrix">The matrix of a grid.</param>
    /// <param name="structure">What is known of it.</param>
    /// <param name="method">Null to choose one.</param>
    /// <param name="options">The limit on work.</param>
    /// <param name="isReused">Whether there will be many right sides, which repay a larger factorisation.</param>
    public SymmetricSystem(
        SparseRows matrix,
        MatrixStructure structure,
        Solver? method,
        SolveOptions options,
        bool isReused = false
    )
    {
        var (grid, untied) = (structure.Grid, matrix);
        matrix = structure.WithoutNullSpace(matrix);
        // Factorising takes about n operations along lines, n^1.5 in the plane and n² in a solid.
        int links = 0;
        var diagonal = Interval.Empty;
        for (int row = 0; row < matrix.Count; row += matrix.From(row).Length)
        {
            var run = matrix.From(row);
            links = Math.Max(links, run.Entries - 1);
            diagonal = diagonal.Including(VectorOperations.RangeOf(run.Diagonal, run.Length));
        }

        double power = links switch
        {
            <= 2 => 1,
            <= 5 => 1.5,
            _ => structure.Grid?.Dimensions == 2 ? 1.5 : 2,
        };
        double work = 10 * Math.Pow(matrix.Count, power);
        (this.matrix, vectors) = (matrix, new(matrix.Count));

        // A step's share of a run is not known here.
        report = isReused ? _ => Job.Pulse() : Job.Report;
        double worthFactorising = (grid is { RepeatsItsRows: true } ? 1e6 : 3e7) * (isReused ? 30 : 1);
        bool isSmall = work <= Math.Min(worthFactorising, options.WorkLimit);
        var separated =
            method is null && !isSmall && grid?.Separated() is { } axes
                ? SeparatedSystem.For(untied, axes, floats: structure.FreeRows.Count > 0)
                : null;
        this.method = method
            ?? (
                isSmall ? Solver.Direct
                : separated is null ? Solver.Multigrid
                : Solver.Transform
            );

        // A weak row hides its error in a small residual, and the errors of a run's steps add up.
        tolerance = this.method.Tolerance
            ?? (isReused ? 1e-14 : Math.Clamp(1e-10 * diagonal.Low / diagonal.High, 1e-14, 1e-10));
        mostIterations = this.method.MostIterations;

        // For multigrid the cost is an estimate: ten cycles of eight sweeps.
        Cost = 80 * matrix.Entries;
        if (separated is not null)
        {
            (solveByFactors, Cost) = (separated.Solve, 10 * matrix.Entries);
        }
        else if (this.method.Kind == SolverKind.Direct)
        {
            options.AllowWork(work, "dx", $"Factorising for {Digits.Count(matrix.Count)} nodes is slow");
            (solveByFactors, Cost) = Factorisation.Cholesky(matrix.Compress(matrix.Count), report);
        }
        else if (this.method.Kind == SolverKind.Multigrid)
        {
            gradients = new(matrix, GeometricMultigrid.For(structure, matrix, scratch), scratch);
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

    /// <summary>The multiplications of one solve.</summary>
    public long Cost { get; }

    private bool HasConverged => residuals.Count == 0 || residuals[^1] <= tolerance;

    /// <summary>Solves for one step of a run, which must not go on from values that are not the solution.</summary>
    public void Step(double[] b, double[] x)
    {
        var (shift, size) = solveByFactors is null ? Normalise(b, x) : default;
        Improve(b, size, x);
        var outcome = HasConverged ? null : Report(b, size, x);
        Shift(b, x, -shift);
        if (outcome is { Residual: < double.PositiveInfinity } failure)
        {
            throw new BadInputException(
                "dt",
                $"A step's equations could not be solved: {failure}. Take a smaller dt, or Scheme.Adi."
            );
        }
    }

    /// <summary>Solves into x. An iterative method starts from what x holds.</summary>
    public SolverReport Solve(double[] b, double[] x)
    {
        var (shift, size) = Normalise(b, x);
        Improve(b, size, x);
        var outcome = Report(b, size, x);
        Shift(b, x, -shift);
        return outcome;
    }

    /// <summary>Solves for the error that earlier solves left, with the iterations that they did not use.</summary>
    public SolverReport SolveFurther(double[] b, double[] x, SolverReport earlier, double reduction)
    {
        (tolerance, mostIterations) = (reduction, Math.Max(1, method.MostIterations - earlier.Iterations));
        return earlier.Then(Solve(b, x));
    }

    /// <summary>Solves from zero, only until the residual has fallen by this factor.</summary>
    public void SolveRoughly(double[] b, double[] x, double reduction)
    {
        Array.Clear(x);
        tolerance = reduction;
        var (shift, size) = Normalise(b, x);
        Improve(b, size, x);
        Shift(b, x, -shift);
    }

    public void Dispose() => scratch.Dispose();

    // Sums of squares leave the range of a double long before the values do. A power of two changes no digit.
    private (int Shift, double Size) Normalise(double[] b, double[] x)
    {
        double square = vectors.Dot(b, b);
        if (square is > 1e-100 and < 1e100)
        {
            return (0, Math.Sqrt(square));
        }

        double largest = 0;
        foreach (double value in b.AsSpan(0, matrix.Count))
        {
            largest = Math.Max(largest, Math.Abs(value));
        }

        int shift = largest > 0 && double.IsFinite(largest) ? -Math.ILogB(largest) : 0;
        Array.Clear(x, 0, matrix.Count);
        Shift(b, x, shift);
        return (shift, Math.Sqrt(vectors.Dot(b, b)));
    }

    private void Shift(double[] b, double[] x, int shift)
    {
        for (int row = 0; shift != 0 && row < matrix.Count; row++)
        {
            (b[row], x[row]) = (Math.ScaleB(b[row], shift), Math.ScaleB(x[row], shift));
        }
    }

    private void Improve(double[] b, double size, double[] x)
    {
        residuals.Clear();
        if (solveByFactors is not null)
        {
            solveByFactors(b, x);
            return;
        }

        if (size == 0)
        {
            Array.Clear(x, 0, matrix.Count);
        }
        else if (gradients is not null)
        {
            for (double length = gradients.Start(b, x); GoesOn(length / size);)
            {
                length = gradients.Step(x);
            }
        }
        else
        {
            var rows = matrix.Compress(matrix.Count);
            using var sweeps = (
                method.Kind == SolverKind.Jacobi
                    ? Iterations.Jacobi(rows, b, x)
                    : Iterations.Relaxation(rows, b, x, method.Relaxation)
            ).GetEnumerator();
            while (sweeps.MoveNext() && GoesOn(sweeps.Current / size)) { }
        }
    }

    private bool GoesOn(double residual)
    {
        residuals.Add(residual);
        double converged = Math.Log(residual) / Math.Log(tolerance),
            spent = (residuals.Count - 1.0) / mostIterations;
        report(Math.Clamp(converged > spent ? converged : spent, 0, 1));
        return residual > tolerance && spent < 1;
    }

    private double ResidualOf(double[] b, double[] x)
    {
        if (gradients is not null)
        {
            return gradients.Start(b, x);
        }
        using var room = new Scratch();
        double[] product = room.Vector(matrix.Count);
        new ProductSum([(1, matrix)]).Apply([x], product);
        return Math.Sqrt(vectors.Blend(-1, product, 1, b));
    }

    private SolverReport Report(double[] b, double size, double[] x)
    {
        double residual = size == 0 ? 0 : ResidualOf(b, x) / size;

        // The residual that an iteration carries along can fall while the true one does not.
        return new(method.Name, [.. residuals], residual, HasConverged && residual <= Math.Max(2 * tolerance, 1e-4))
        {
            RanOutOfIterations = !HasConverged,
        };
    }
}
