namespace PdeNotebooks;

/// <summary>The fluid in one cell of the lattice, or on one side of a thin body there. It has one pressure.</summary>
/// <param name="index">Its place among the pressures.</param>
/// <param name="centre">The centre of the whole cell, to which the pressure belongs.</param>
/// <param name="size">The width and the height of the whole cell.</param>
internal sealed class FluidCell(int index, Location centre, Location size)
{
    public int Index => index;

    public Location Centre => centre;

    public Location Size => size;

    public List<Passage> Passages { get; } = new(4);

    /// <summary>The share of its sides that the fluid can cross.</summary>
    public double Openness => Passages.Sum(passage => passage.Width) / (2 * (size.X + size.Y));
}

/// <summary>A way out of a cell. It has one unknown, the velocity across it.</summary>
internal abstract class Passage
{
    /// <summary>Its place among the velocities.</summary>
    public int Index { get; set; }

    public abstract Location Centre { get; }

    public abstract Location Normal { get; }

    public abstract double Width { get; }

    /// <summary>The cell that a positive velocity leaves.</summary>
    public FluidCell Behind { get; set; } = null!;

    /// <summary>The cell that it enters, or null for the outside.</summary>
    public FluidCell? Ahead { get; set; }

    public FluidCell? Beyond(FluidCell? cell) => cell == Behind ? Ahead : Behind;
}

/// <summary>The open part of the side between two cells.</summary>
/// <param name="axis">That of its normal, and so of its velocity.</param>
/// <param name="line">The grid line that it lies on.</param>
/// <param name="row">The cell along the other axis.</param>
/// <param name="from">Its lower end.</param>
/// <param name="to">Its upper end.</param>
internal sealed class CellSide(int axis, int line, int row, Location from, Location to) : Passage
{
    public int Axis => axis;

    public int Line => line;

    public int Row => row;

    public override Location Centre => from.Towards(to, 0.5);

    public override Location Normal => default(Location).With(axis, 1);

    public override double Width => to[1 - axis] - from[1 - axis];

    /// <summary>Its lower end for the way −1, and its upper end for 1.</summary>
    public Location End(int way) => way < 0 ? from : to;
}

/// <summary>A piece of an outlet.</summary>
internal sealed class CellOpening(EdgePiece piece) : Passage
{
    public EdgePiece Piece => piece;

    public override Location Centre => piece.Line.Middle;

    public override Location Normal => piece.Line.Normal;

    public override double Width => piece.Line.Length;
}

/// <summary>The part of a border within one cell of the lattice, as a straight line with the fluid on its left.</summary>
/// <param name="line">The chord.</param>
/// <param name="border">The border.</param>
/// <param name="condition">That of the border.</param>
/// <param name="bulge">How far the true edge lies outside the chord's middle.</param>
internal sealed class EdgePiece(Segment line, Border border, FlowBoundary condition, double bulge)
{
    public Segment Line => line;

    public FlowBoundary Condition => condition;

    public Border Border => border;

    public double Bulge => bulge;

    /// <summary>Whether the velocity on it is left to the fluid, as on a slip wall or an outlet.</summary>
    public bool IsFree => condition.Kind is FlowEdgeKind.Slip or FlowEdgeKind.Opening;

    /// <summary>Whether it runs straight along an axis.</summary>
    public bool IsAligned => line.NormalAxis >= 0 && Curvature == 0;

    /// <summary>1 ÷ the radius. It is positive where the edge bends round the fluid.</summary>
    public double Curvature { get; init; }

    public Location Tangent => 1 / line.Length * line.Way;

    /// <summary>The outward normal of the true edge, which turns along the chord.</summary>
    public Location NormalAt(Location point)
    {
        double turn = Curvature * line.Length * (line.ShareNearest(point) - 0.5);
        return Math.Cos(turn) * line.Normal + Math.Sin(turn) * Tangent;
    }

    /// <summary>The fluid beside it.</summary>
    public FluidCell Cell { get; set; } = null!;

    /// <summary>Its unknown, if it is part of an outlet.</summary>
    public CellOpening? Opening { get; set; }
}
