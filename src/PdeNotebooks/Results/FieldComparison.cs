namespace PdeNotebooks;

/// <summary>A field on a region beside the exact one, at every node.</summary>
public sealed class FieldComparison : ErrorReport
{
    internal FieldComparison(ScalarField field, Given exact, double t)
        : this(field, point => exact.At(point, t), field.Grid.Volumes) { }

    internal FieldComparison(ScalarField field, Func<Location, double> exact, IReadOnlyList<double> volumes)
        : base([.. field.Values], [.. field.Values.Select((_, node) => exact(field.Grid.Position(node)))], volumes) =>
        Field = field;

    internal ScalarField Field { get; }

    /// <summary>The exact solution, where it has more to show than its values.</summary>
    internal object? Solution { get; init; }
}
