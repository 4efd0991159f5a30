namespace PdeNotebooks;

/// <summary>
/// The steepest upward gradient of head where water leaves the ground. Above the critical one it lifts the soil:
/// piping.
/// </summary>
public sealed class ExitGradient : Displayable
{
    internal ExitGradient(double value, double x, double criticalGradient, bool dependsOnGrid) =>
        (Value, X, SafetyFactor, DependsOnGrid) = (value, x, criticalGradient / value, dependsOnGrid);

    /// <summary>The loss of head per unit of height.</summary>
    public double Value { get; }

    /// <summary>Where on the ground it is.</summary>
    public double X { get; }

    /// <summary>The critical gradient divided by <see cref="Value"/>.</summary>
    public double SafetyFactor { get; }

    /// <summary>
    /// Whether the true gradient there is infinite, as at the toe of a flat base, so that a finer grid gives a larger
    /// one.
    /// </summary>
    public bool DependsOnGrid { get; }

    /// <summary>The gradient, its place and the safety factor.</summary>
    public override string ToString() =>
        $"Exit gradient {Digits.Short(Value, 3)} at x = {Digits.Short(X)}; "
        + $"safety factor against piping {Digits.Short(SafetyFactor, 3)}."
        + (DependsOnGrid ? " Both depend on the grid, because the true gradient there is infinite." : "");
}
