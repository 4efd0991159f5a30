namespace PdeNotebooks;

/// <summary>The outline of a flow, cut at the grid lines and sorted by cell. Periodic edges are no part of it.</summary>
internal sealed class EdgePieces
{
    private readonly FlowLattice lattice;
    private readonly Dictionary<int, List<EdgePiece>> byCell = [];

    public EdgePieces(FlowModel model, FlowLattice lattice)
    {
        this.lattice = lattice;
        foreach (var (border, condition) in model.Outline().Where(each => each.Condition != FlowBoundary.Periodic))
        {
            List<(Segment Part, double Curvature)> arc = [];
            Segment[] segments = [.. border.Segments];
            for (int k = 0; k < segments.Length; k++)
            {
                foreach (var part in CutAtLines(segments[k]))
                {
                    if (arc.Count > 0 && CellOf(part) != CellOf(arc[0].Part))
                    {
                        Add(arc, border, condition!);
                        arc = [];
                    }
                    arc.Add((part, CurvatureAt(segments, k)));
                }
            }
            Add(arc, border, condition!);
        }
    }

    public List<EdgePiece> All { get; } = [];

    public IReadOnlyList<EdgePiece> In(int cell) =>
        byCell.TryGetValue(cell, out var pieces) ? pieces : Array.Empty<EdgePiece>();

    /// <summary>The piece that is nearest to a point, among those of its cell and the cells around it.</summary>
    public EdgePiece? Nearest(Location point)
    {
        var (nearest, least, touch) = (default(EdgePiece), double.PositiveInfinity, TouchAt(point));
        foreach (var piece in lattice.CellsAround(lattice.CellAt(point)).SelectMany(In))
        {
            double distance = piece.Line.DistanceTo(lattice.Near(point, piece.Line.Middle));
            bool prevails = distance < least + touch && piece.Condition.Kind < nearest?.Condition.Kind;
            if (distance < least - touch || prevails)
            {
                (nearest, least) = (piece, distance);
            }
        }
        return nearest;
    }

    /// <summary>The first piece of a cell that stands in the way from a point along an axis, and how far it is.</summary>
    public (EdgePiece Piece, double Distance)? Hit(int cell, Location from, int axis, int way)
    {
        (EdgePiece Piece, double Distance)? first = null;
        foreach (var piece in In(cell))
        {
            var (line, start) = (piece.Line, lattice.Near(from, lattice.Lines.CentreOf(cell)));
            double touch = TouchAt(start);
            if (way * line.Normal[axis] > 0 && line.Spans(1 - axis, start[1 - axis], touch))
            {
                double distance = way * (line.Where(1 - axis, start[1 - axis])[axis] - start[axis]);
                bool isFirst = distance > -touch && !(first?.Distance < distance);
                first = isFirst ? (piece, Math.Max(distance, 0)) : first;
            }
        }
        return first;
    }

    /// <summary>The distance within which two places near a point count as one.</summary>
    public double TouchAt(Location point)
    {
        var size = lattice.SizeOf(lattice.CellAt(point));
        return Math.Max(FlowLattice.Touch * Math.Min(size.X, size.Y), 1e-14 * point.Length);
    }

    // The turn from the segment before to the one after, over the distance between their middles.
    private static double CurvatureAt(Segment[] segments, int k)
    {
        var (before, after) = (segments[Math.Max(k - 1, 0)], segments[Math.Min(k + 1, segments.Length - 1)]);
        double turn = Math.Atan2(before.Way.Cross(after.Way), before.Way.Dot(after.Way));
        return turn == 0 ? 0 : turn / (after.Middle - before.Middle).Length;
    }

    // The cell that holds the fluid beside a part of the outline.
    private int CellOf(Segment part) => lattice.CellAt(part.Beside(-TouchAt(part.Middle)));

    private IEnumerable<Segment> CutAtLines(Segment segment)
    {
        List<Location> stops = [];
        for (int axis = 0; axis < 2; axis++)
        {
            var (from, to) = (lattice.IndexAt(axis, segment.From[axis]), lattice.IndexAt(axis, segment.To[axis]));
            for (int line = Math.Min(from, to) + 1; line <= Math.Max(from, to) && segment.NormalAxis != axis; line++)
            {
                stops.Add(segment.Where(axis, lattice[axis][line]));
            }
        }
        var parts = Segment.Along([segment.From, .. stops.OrderBy(segment.ShareNearest), segment.To]);
        return parts.Where(part => part.Length > TouchAt(part.Middle) / 100);
    }

    private void Add(List<(Segment Part, double Curvature)> arc, Border border, FlowBoundary condition)
    {
        if (arc.Count == 0)
        {
            return;
        }
        var chord = new Segment(arc[0].Part.From, arc[^1].Part.To);
        double OffsetOf(Segment part) => chord.Length == 0 ? 0 : (part.To - chord.From).Dot(chord.Normal);
        double bulge = arc[..^1].Select(each => OffsetOf(each.Part)).Append(0).MaxBy(Math.Abs);

        // An arc that turns sharply within a cell is followed in halves.
        if (arc.Count > 1 && Math.Abs(bulge) >= 0.1 * chord.Length)
        {
            Add(arc[..(arc.Count / 2)], border, condition);
            Add(arc[(arc.Count / 2)..], border, condition);
        }
        else if (chord.Length > 10 * TouchAt(chord.Middle))
        {
            int cell = CellOf(arc[0].Part);
            All.Add(new(chord, border, condition, bulge) { Curvature = arc.Average(each => each.Curvature) });
            byCell.TryAdd(cell, []);
            byCell[cell].Add(All[^1]);
        }
    }
}
