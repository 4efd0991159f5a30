namespace PdeNotebooks;

/// <summary>
/// A point at which the true gradient is infinite. In a solid it stands for a whole edge. Gradients and velocities
/// there grow as the grid is refined, and inflows converge slowly or not at all.
/// </summary>
public sealed class Singularity : Displayable
{
    internal Singularity(int node, Location place, int dimensions, int along, string cause, double exponent)
    {
        (Node, X, Y, Z) = (node, place.X, place.Y, place.Z);
        (Along, Cause, Exponent) = (along, cause, exponent);
        string Coordinate(int axis) => axis == along ? $"{Location.AxisNames[axis]}" : Digits.Short(place[axis]);
        Place = $"({string.Join(", ", Enumerable.Range(0, dimensions).Select(Coordinate))})";
    }

    /// <summary>Its x.</summary>
    public double X { get; }

    /// <summary>Its y.</summary>
    public double Y { get; }

    /// <summary>Its z, which is 0 in the plane.</summary>
    public double Z { get; }

    /// <summary>What makes it singular, such as "the tip of a sheet pile".</summary>
    public string Cause { get; }

    /// <summary>
    /// The λ with which u varies as r^λ near it. Inflows converge at the order 2λ in place of 2. It is 0 where a held
    /// value jumps, and the inflow is infinite; and 1 where the gradient grows only as log r.
    /// </summary>
    public double Exponent { get; }

    /// <summary>The nearest node.</summary>
    internal int Node { get; }

    /// <summary>The axis along which it runs: z for a point of the plane.</summary>
    internal int Along { get; }

    /// <summary>Such as (0, 1), or (0, y, 1) for an edge.</summary>
    internal string Place { get; }

    /// <summary>Whether a good conductor narrows to this point.</summary>
    internal bool IsPinched { get; init; }

    /// <summary>The cause and the place.</summary>
    public override string ToString() => $"{Cause} at {Place}";
}
