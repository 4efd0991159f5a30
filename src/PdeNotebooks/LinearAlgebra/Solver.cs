namespace PdeNotebooks;

/// <summary>
/// A way to solve the equations of a steady problem on a region. Leave it out, and one is chosen for you.
/// </summary>
public sealed class Solver : Displayable
{
    private Solver(string name, SolverKind kind, double? tolerance, int mostIterations, double relaxation = 1) =>
        (Name, Kind, Tolerance, MostIterations, Relaxation) = (name, kind, tolerance, mostIterations, relaxation);

    /// <summary>Sparse Cholesky factorisation.</summary>
    public static Solver Direct { get; } = new("Sparse factorisation", SolverKind.Direct, tolerance: null, 0);

    /// <summary>
    /// Conjugate gradients, with a multigrid cycle as the preconditioner. Its work is proportional to the nodes. It
    /// stops at a residual of 10⁻¹⁰, or as low as 10⁻¹⁴ where some nodes are far more weakly linked than others.
    /// </summary>
    public static Solver Multigrid { get; } =
        new("Multigrid with conjugate gradients", SolverKind.Multigrid, tolerance: null, 200);

    /// <summary>Each node becomes the mean of its neighbours' old values. It stops at a residual of 10⁻⁸.</summary>
    public static Solver Jacobi { get; } = new("Jacobi", SolverKind.Jacobi, 1e-8, 20_000);

    /// <summary>Liebmann's method: as Jacobi's, but using each new value at once.</summary>
    public static Solver GaussSeidel { get; } = new("Gauss-Seidel", SolverKind.Relaxation, 1e-8, 20_000);

    /// <summary>The name that results show.</summary>
    public string Name { get; }

    /// <summary>What a large rectangle of one material gets.</summary>
    internal static Solver Transform { get; } = new("Fast Fourier transform", SolverKind.Direct, tolerance: null, 0);

    internal SolverKind Kind { get; }

    internal double? Tolerance { get; }

    internal int MostIterations { get; }

    internal double Relaxation { get; }

    /// <summary>
    /// The imbalance between inflow and outflow at which a solve is done. One that was asked to stop early does so.
    /// </summary>
    internal double Aim
    {
        get
        {
            if (Tolerance > GaussSeidel.Tolerance)
            {
                return double.PositiveInfinity;
            }
            return Kind is SolverKind.Jacobi or SolverKind.Relaxation ? 1e-4 : 1e-7;
        }
    }

    /// <summary>Successive over-relaxation: Gauss-Seidel with each change multiplied by ω, between 0 and 2.</summary>
    public static Solver Sor(double omega) =>
        omega is > 0 and < 2
            ? new(
                $"SOR, ω = {Digits.Short(omega, 4)}",
                SolverKind.Relaxation,
                GaussSeidel.Tolerance,
                GaussSeidel.MostIterations,
                omega
            )
            : throw new BadInputException(nameof(omega), $"omega must lie between 0 and 2, but it is {omega}.");

    /// <summary>
    /// The same method, stopping at this residual relative to the right side, or after so many iterations.
    /// </summary>
    public Solver Until(double residual, int iterations = 20_000) =>
        new(Name, Kind, Require.Positive(residual), Require.Within(iterations, 1, 10_000_000), Relaxation);

    /// <inheritdoc/>
    public override string ToString() => Name;
}

internal enum SolverKind
{
    Direct,
    Multigrid,
    Jacobi,
    Relaxation,
}
