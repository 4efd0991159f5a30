namespace PdeNotebooks;

/// <summary>What of a flow's grid lies on the part of the boundary that the user has named for a reading.</summary>
internal sealed class EdgePart
{
    public EdgePart(StaggeredGrid grid, Edge edge)
    {
        // This refuses an edge that the region does not have.
        grid.Model.Shape.With(edge, Boundary.Insulated);
        var within = new EdgeShares(grid.Model.Region, edge);
        foreach (var (index, piece) in grid.Edge.All.Index())
        {
            double share = within.Of(piece.Line, piece.Line.Normal);
            if (share > 0)
            {
                Pieces.Add((index, share));
            }
            if (share > 0 && piece.Opening is { } opening)
            {
                Passages.Add((opening.Index, -share * opening.Width));
            }
        }

        // The first line of a periodic axis is also its last.
        foreach (var side in grid.Passages.OfType<CellSide>().Where(side => side.Line == 0))
        {
            double end = grid.Lattice[side.Axis].End;
            var first = new Segment(side.End(-1), side.End(1));
            var last = new Segment(first.From.With(side.Axis, end), first.To.With(side.Axis, end));
            double share = within.Of(first, -1 * side.Normal) - within.Of(last, side.Normal);
            Passages.Add((side.Index, share * side.Width));
        }
    }

    /// <summary>The pieces of the edge, each with the share of it that is within the part.</summary>
    public List<(int Index, double Share)> Pieces { get; } = [];

    /// <summary>The passages, each with its width within the part. That is negative for one that points out.</summary>
    public List<(int Index, double Width)> Passages { get; } = [];
}
