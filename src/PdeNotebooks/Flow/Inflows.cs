namespace PdeNotebooks;

/// <summary>What the given velocities let in through each piece of the edge. With no outlet it must add up to 0.</summary>
internal sealed class Inflows
{
    // The parts of a piece in which a narrow jet is looked for.
    private const int Parts = 8;

    // Shares of what crosses the edge and of what runs along it, which may be only the error of reading them.
    private const double CrossingSlack = 2e-3,
        SlidingSlack = 1e-5;

    private static readonly Box Shares = new(default, new(1, 0));

    private readonly List<EdgePiece> pieces;
    private readonly List<int[]> piecesOfClosedParts;
    private readonly bool variesInTime;
    private (double Time, double[] Inflows)? latest;

    public Inflows(StaggeredGrid grid)
    {
        var (outside, parts) = (grid.Cells.Count, new DisjointSets(grid.Cells.Count + 1));
        grid.Passages.ForEach(passage => parts.Join(passage.Behind.Index, passage.Ahead?.Index ?? outside));
        var closed = grid
            .Cells.GroupBy(cell => parts.GroupOf(cell.Index))
            .Where(part => part.Key != parts.GroupOf(outside))
            .ToList();

        (pieces, ClosedParts) = (grid.Edge.All, closed.ConvertAll(part => part.ToList()));
        var moving = Enumerable.Range(0, pieces.Count).Where(k => pieces[k].Condition.Kind == FlowEdgeKind.Moving);
        var byPart = moving.ToLookup(k => parts.GroupOf(pieces[k].Cell.Index));
        piecesOfClosedParts = closed.ConvertAll(part => byPart[part.Key].ToArray());
        variesInTime = pieces.Exists(piece => piece.Condition.GivenVelocity.VariesInTime);
    }

    /// <summary>The cells of each body of fluid that has no opening.</summary>
    public List<List<FluidCell>> ClosedParts { get; }

    /// <summary>By piece, per unit of width. They must not be changed.</summary>
    public double[] At(double t)
    {
        if (latest is var (time, known) && (time == t || !variesInTime))
        {
            return known;
        }
        double[] inflows = Read(t);
        piecesOfClosedParts.ForEach(part => Balance(part, inflows, t));
        latest = (t, inflows);
        return inflows;
    }

    /// <summary>How fast they change, by a difference over a short moment from t.</summary>
    public double[]? RatesAt(double t, double moment)
    {
        if (!variesInTime)
        {
            return null;
        }
        var (now, soon, later) = (At(t), At(t + moment), At(t + 2 * moment));
        return [.. now.Select((inflow, k) => (4 * soon[k] - 3 * inflow - later[k]) / (2 * moment))];
    }

    // The mean over each piece, so that a jump or a narrow jet lets in what it should wherever the grid lines fall.
    private double[] Read(double t)
    {
        static Location VelocityOn(EdgePiece piece, double share, double t) =>
            piece.Condition.GivenVelocity.At(piece.Line.From.Towards(piece.Line.To, share), t);
        double speed = pieces
            .Where(piece => piece.Condition.Kind == FlowEdgeKind.Moving)
            .SelectMany(piece => Enumerable.Range(0, Parts).Select(k => VelocityOn(piece, (k + 0.5) / Parts, t).Length))
            .DefaultIfEmpty()
            .Max();
        double Through(EdgePiece piece)
        {
            var (line, velocity) = (piece.Line, piece.Condition.GivenVelocity);
            double Outward(Location share) => velocity.Along(line.Normal, line.From.Towards(line.To, share.X), t);
            var mean = new BoxMean(Outward, speed, BoxMean.DepthFor(dimensions: 1, isRepeated: true), Parts);
            return velocity.IsZero ? 0 : -line.Length * mean.Over(Shares);
        }
        return [.. pieces.Select(Through)];
    }

    // Rounded data leave a small excess even where the true flows balance, and all give up a share of it.
    private void Balance(int[] part, double[] inflows, double t)
    {
        double excess = part.Sum(k => inflows[k]),
            crossing = part.Sum(k => Math.Abs(inflows[k]));
        if (Math.Abs(excess) > CrossingSlack * crossing)
        {
            RequireAWayOut([.. part.Select(k => pieces[k])], [.. part.Select(k => inflows[k])], t);
        }
        foreach (int k in crossing > 0 ? part : [])
        {
            inflows[k] -= excess * Math.Abs(inflows[k]) / crossing;
        }
    }

    private void RequireAWayOut(EdgePiece[] part, double[] inflows, double t)
    {
        double entering = inflows.Sum(inflow => Math.Max(inflow, 0)),
            leaving = inflows.Sum(inflow => Math.Max(-inflow, 0)),
            sliding = part.Sum(piece =>
                piece.Condition.GivenVelocity.At(piece.Line.Middle, t).Length * piece.Line.Length
            );
        if (Math.Abs(entering - leaving) > CrossingSlack * (entering + leaving) + SlidingSlack * sliding)
        {
            throw new BadInputException(
                "problem",
                $"The given velocities let {entering:G4} in and {leaving:G4} out{(variesInTime ? $" at t = {Digits.Short(t, 4)}" : "")}, "
                    + $"but the fluid cannot be compressed, and it has no other way {(entering > leaving ? "out" : "in")}. "
                    + $"Make an edge FlowBoundary.Outlet, or make the two flows equal."
            );
        }
    }
}
