namespace PdeNotebooks;

/// <summary>A field on a region beside the exact one, at every node.</summary>
public sealed class FieldComparison : ErrorReport
{
    internal FieldComparison(ScalarField field, Given exact, double t)
        : base(
            [.. field.Values],
            [.. field.Values.Select((_, node) => exact.At(field.Grid.Position(node), t))],
            field.Grid.Volumes
        ) => Field = field;

    internal ScalarField Field { get; }

    /// <summary>The exact solution, where it has more to show than its values.</summary>
    internal object? Solution { get; init; }
}
