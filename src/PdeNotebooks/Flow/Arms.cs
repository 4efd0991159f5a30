namespace PdeNotebooks;

/// <summary>A value of one component of the velocity, and how far away it lies.</summary>
/// <param name="Length">The distance.</param>
/// <param name="Value">The value.</param>
/// <param name="Edge">The piece of the edge at which the arm ends, if it does.</param>
internal readonly record struct Arm(double Length, Mix Value, EdgePiece? Edge = null);

/// <summary>
/// Finds a component of the velocity away from its own unknowns: along a grid line, across a cell, or on the edge.
/// </summary>
/// <param name="grid">The unknowns.</param>
/// <param name="isForReadings">
/// Whether to follow a profile's curve between its unknowns. The equations take straight lines, which are more stable.
/// </param>
internal sealed class Arms(StaggeredGrid grid, bool isForReadings)
{
    // In cells: how far inside a slanted edge the fluid is read, for the value on the edge.
    private const double Depth = 0.7;

    private readonly FlowLattice lattice = grid.Lattice;

    /// <summary>The arm from a side along its own line: to the next side, or to the edge at its end.</summary>
    public Arm Along(CellSide side, int way)
    {
        if (grid.Next(side, way) is { } next)
        {
            return new((side.Width + next.Width) / 2, Mix.Of(next));
        }
        var piece = grid.Edge.Nearest(side.End(way));
        return new(side.Width / 2, OnEdge(piece, side.End(way), side.Axis, side), piece);
    }

    /// <summary>The arm from a side across a cell: to the next grid line, or to the edge before that.</summary>
    public Arm Across(CellSide side, int way)
    {
        var arm = Across(side.Centre, side.Axis, way < 0 ? side.Line - 1 : side.Line, side.Row, way, side);
        if (arm.Edge is { IsAligned: true, Condition.Kind: FlowEdgeKind.Moving } inlet)
        {
            // What enters is the mean over the side, and Gauss's two points give that.
            var middle = lattice.InBox(side.Centre.With(side.Axis, inlet.Line.From[side.Axis]));
            var aside = default(Location).With(1 - side.Axis, side.Width / Math.Sqrt(12));
            var (below, above) = (
                OnEdge(inlet, middle - aside, side.Axis, side),
                OnEdge(inlet, middle + aside, side.Axis, side)
            );
            arm = arm with { Value = below.Towards(above, 0.5) };
        }
        return arm with { Length = Math.Max(arm.Length, StaggeredGrid.Sliver * grid.SpanOf(side)) };
    }

    /// <summary>A component at any point of the fluid.</summary>
    public Mix At(Location point, int axis)
    {
        double touch = grid.Edge.TouchAt(point) + grid.Model.Region.Slack;
        if (
            grid.Edge.Nearest(point) is { } piece
            && piece.Line.DistanceTo(point) <= 1.1 * Math.Abs(piece.Bulge) + touch
        )
        {
            return OnEdge(piece, point, axis, from: null);
        }
        var (column, row) = (lattice.IndexAt(axis, point[axis]), lattice.IndexAt(1 - axis, point[1 - axis]));
        var (back, ahead) = (
            Across(point, axis, column, row, -1, from: null),
            Across(point, axis, column, row, 1, from: null)
        );
        return back.Value.Towards(ahead.Value, back.Length == 0 ? 0 : back.Length / (back.Length + ahead.Length));
    }

    /// <summary>A component at a point of one of its own lines, within a row of cells or at the end of that.</summary>
    public Mix OnLine(Location point, int axis, int line, int row, CellSide? from)
    {
        foreach (var side in (CellSide[])[.. grid.SidesAt(axis, line, row), .. grid.SidesAt(axis, line, row - 1)])
        {
            double offset = lattice.Near(point, side.Centre)[1 - axis] - side.Centre[1 - axis];
            if (Math.Abs(offset) <= side.Width * (0.5 + FlowLattice.Touch))
            {
                return Between(side, offset);
            }
        }
        return OnEdge(grid.Edge.Nearest(point), point, axis, from);
    }

    private Arm Across(Location point, int axis, int column, int row, int way, CellSide? from)
    {
        if (grid.Edge.Hit(lattice.CellAt(axis, column, row), point, axis, way) is var (piece, distance))
        {
            return new(
                distance,
                OnEdge(piece, lattice.InBox(point.With(axis, point[axis] + way * distance)), axis, from),
                piece
            );
        }
        int line = way < 0 ? column : column + 1;
        double length = from is null ? Math.Abs(lattice[axis][line] - point[axis]) : lattice.Width(axis, column);
        return new(length, OnLine(lattice.InBox(point.With(axis, point[axis] + way * length)), axis, line, row, from));
    }

    private Mix Between(CellSide side, double offset)
    {
        if (Math.Abs(offset) <= FlowLattice.Touch * side.Width)
        {
            return Mix.Of(side);
        }
        int way = Math.Sign(offset);
        var (arm, distance) = (Along(side, way), Math.Abs(offset));
        var straight = Mix.Of(side).Towards(arm.Value, distance / arm.Length);
        if (!isForReadings)
        {
            return straight;
        }
        Mix[] bends = [.. ((CellSide?[])[side, grid.Next(side, way)]).Select(SecondDerivativeAt).OfType<Mix>()];
        double sag = distance * (arm.Length - distance) / 2;
        return bends.Aggregate(straight, (value, bend) => value - sag / bends.Length * bend);
    }

    // Null where its arms are too short to tell.
    private Mix? SecondDerivativeAt(CellSide? side)
    {
        if (side is null || side.Width < 0.4 * lattice.Width(1 - side.Axis, side.Row))
        {
            return null;
        }
        var (below, above, own) = (Along(side, -1), Along(side, 1), Mix.Of(side));
        var turn = 1 / above.Length * (above.Value - own) - 1 / below.Length * (own - below.Value);
        return 2 / (below.Length + above.Length) * turn;
    }

    /// <summary>A component at a point of the edge, as the side from which it is asked sees it.</summary>
    public Mix OnEdge(EdgePiece? piece, Location point, int axis, CellSide? from)
    {
        if (piece is not { IsFree: true })
        {
            return Mix.Of(piece?.Condition.GivenVelocity[axis] ?? Given.Zero, point);
        }
        bool isAcross = piece.IsAligned && piece.Line.NormalAxis == axis;
        if (isAcross && piece.Opening is null)
        {
            return Mix.Zero;
        }
        if (piece.IsAligned && from?.Axis == axis)
        {
            return Mix.Of(from);
        }

        if (isAcross && isForReadings && AtOutlet(piece.Opening!, point, axis) is { } leaving)
        {
            return leaving;
        }

        // At an outlet the velocity is that of the fluid just inside.
        var size = piece.Cell.Size;
        var normal = piece.NormalAt(lattice.Near(point, piece.Line.Middle));
        double depth = (piece.IsAligned ? 0.5 : Depth) * double.Hypot(size.X * normal.X, size.Y * normal.Y);
        var inside = point - depth * normal;
        if (piece.Opening is not null)
        {
            return Fitted(piece.Cell, inside, axis);
        }

        // So is the speed along a slip wall, but for the turning of a rigid body, which has no shear.
        var tangent = new Location(-normal.Y, normal.X);
        var speed = tangent.X * Fitted(piece.Cell, inside, 0) + tangent.Y * Fitted(piece.Cell, inside, 1);
        return tangent[axis] / Math.Clamp(1 - piece.Curvature * depth, 0.5, 2) * speed;
    }

    // The opening's own velocity, with the profile of the side that faces it.
    private Mix? AtOutlet(CellOpening opening, Location point, int axis)
    {
        var facing = opening.Behind.Passages.OfType<CellSide>().Where(side => side.Axis == axis).ToList();
        if (facing is not [var side] || Math.Abs(side.Width - opening.Width) > StaggeredGrid.Sliver * side.Width)
        {
            return null;
        }
        double offset = point[1 - axis] - side.Centre[1 - axis];
        return opening.Normal[axis] * Mix.Of(opening) + Between(side, offset) - Mix.Of(side);
    }

    private Mix Fitted(FluidCell near, Location point, int axis)
    {
        var sides = StaggeredGrid
            .Around(near, moves: 2)
            .SelectMany(cell => cell.Passages.OfType<CellSide>())
            .Where(side => side.Axis == axis)
            .Distinct()
            .ToList();
        var samples = sides.Select(side => (lattice.Near(side.Centre, point) - point, side.Width));
        return sides
            .Zip(PlaneFit.Weights(samples, near.Size))
            .Aggregate(Mix.Zero, (sum, each) => sum + each.Second * Mix.Of(each.First));
    }
}
