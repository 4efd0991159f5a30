namespace PdeNotebooks;

/// <summary>The shape of a mode on a line.</summary>
public sealed class ModeProfile : Displayable
{
    private readonly double[] values;

    internal ModeProfile(LineGrid grid, double[] values, string name, IReadOnlyList<string> warnings) =>
        (Grid, this.values, Name, Warnings) = (grid, values, name, warnings);

    /// <summary>The nodes.</summary>
    public LineGrid Grid { get; }

    /// <summary>What is wrong with the modes that it is one of.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal string Name { get; }

    /// <summary>The value at a place, linear between nodes.</summary>
    public double At(double x) => Grid.Interpolate(values, x);

    /// <summary>The value at each node, in a new array.</summary>
    public double[] ToArray() => [.. values];

    /// <summary>Which mode it is, and the grid.</summary>
    public override string ToString() => $"The shape of {Name} on {Grid}";
}
