namespace PdeNotebooks;

/// <summary>
/// How the equations of a steady problem were solved. A residual is ‖b − A·u‖ ÷ ‖b‖, with u measured
/// from the lowest held value, so that it does not depend on the datum.
/// </summary>
public sealed class SolverReport : Displayable
{
    internal SolverReport(string name, List<double> residuals, double residual, bool converged) =>
        (Name, Residuals, Residual, Converged) = (name, residuals.AsReadOnly(), residual, converged);

    /// <summary>The name of the method.</summary>
    public string Name { get; }

    /// <summary>The residual at the start and after each iteration. It is empty for a factorisation.</summary>
    public IReadOnlyList<double> Residuals { get; }

    /// <summary>The number of iterations: 0 for a factorisation.</summary>
    public int Iterations => Math.Max(Residuals.Count - 1, 0);

    /// <summary>The residual of the result.</summary>
    public double Residual { get; }

    /// <summary>Whether the method met its tolerance, and what enters the region equals what leaves it.</summary>
    public bool Converged { get; }

    internal bool RanOutOfIterations { get; init; }

    /// <summary>The method, its iterations and its residual.</summary>
    public override string ToString() =>
        $"{Name}{(Iterations > 0 ? $", {Digits.Count(Iterations)} iterations" : "")}, "
        + $"residual {(Residual < 1e-12 ? "below 1e−12" : Digits.Short(Residual, 2))}";

    /// <summary>This solve, followed by one for the error that it left.</summary>
    internal SolverReport Then(SolverReport next) =>
        new(
            Name,
            [.. Residuals, .. next.Residuals.Skip(1).Select(each => each * Residual)],
            next.Residual * Residual,
            next.Converged
        )
        {
            RanOutOfIterations = next.RanOutOfIterations,
        };

    internal SolverReport Judged(bool converged) => new(Name, [.. Residuals], Residual, converged);
}
