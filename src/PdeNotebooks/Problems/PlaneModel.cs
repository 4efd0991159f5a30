namespace PdeNotebooks;

/// <summary>All that is stated of the steady problem Kx·∂²u/∂x² + Ky·∂²u/∂y² = 0 on a region.</summary>
internal sealed record PlaneModel(Region Region, double Kx, double Ky)
{
    /// <summary>The conditions in the order they were given. Where two overlap, the later one holds.</summary>
    public IReadOnlyList<(Edge Edge, Boundary Condition)> Edges { get; init; } = [];

    public Boundary? OtherEdges { get; init; }

    public Units Units { get; init; } = new();

    /// <summary>The whole boundary, in stretches as long as their condition lasts.</summary>
    public IReadOnlyList<Stretch> Outline()
    {
        var outline = new List<Stretch>();
        foreach (var piece in Pieces(isHorizontal: true).Concat(Pieces(isHorizontal: false)))
        {
            var next = piece with { Condition = Edges.LastOrDefault(given => given.Edge.Includes(Region, piece)).Condition ?? OtherEdges };
            if (outline.Count > 0 && outline[^1].To == next.From && outline[^1] with { From = next.From, To = next.To } == next)
            {
                outline[^1] = outline[^1] with { To = next.To };
            }
            else
            {
                outline.Add(next);
            }
        }

        return [.. outline.Select(stretch => stretch with { Condition = stretch.Condition?.On(() => stretch.IsHorizontal ? Ky : Kx, "condition") })];
    }

    /// <summary>The stretches that a structure stands on: those that face up and have no given head.</summary>
    public IReadOnlyList<Stretch> Base() => [.. Outline().Where(stretch => stretch.FacesUp && stretch.Condition?.IsDirichlet != true)];

    public PlaneModel With(Edge edge, Boundary condition)
    {
        var model = this with { Edges = [.. Edges, (edge, condition)] };
        return model.Pieces(edge.IsHorizontal).Any(piece => edge.Includes(Region, piece))
            ? model
            : throw new BadInputException(nameof(edge), $"The region ({Region}) has no boundary along {edge}. Use Edge.AtX or Edge.AtY for the sides of a cut.");
    }

    /// <summary>Refuses a problem that is not yet fully stated.</summary>
    public PlaneModel Complete()
    {
        var open = Outline().Where(stretch => stretch.Condition is null).ToList();
        return open.Count == 0
            ? this
            : throw new BadInputException("problem", $"The boundary has no condition on {string.Join("; ", open.Take(8))}{(open.Count > 8 ? "; and more" : "")}. Give one with .WithEdge(edge, condition), or close the rest with .WithOtherEdges(Boundary.Insulated).");
    }

    // The boundary is wherever the inside lies on one side of a line only.
    private IEnumerable<Stretch> Pieces(bool isHorizontal)
    {
        var (corners, levels) = isHorizontal ? (Region.Xs, Region.Ys) : (Region.Ys, Region.Xs);
        var changes = Edges.Where(given => given.Edge.IsHorizontal == isHorizontal).Select(given => given.Edge.Range)
            .SelectMany(range => range is var (from, to) ? new[] { from, to } : []).Where(at => at > corners[0] && at < corners[^1]);
        double[] cuts = Region.Lines([.. corners, .. changes]);

        bool IsInside(int cut, int block)
        {
            if (block < 0 || block >= levels.Length - 1)
            {
                return false;
            }

            double along = (cuts[cut] + cuts[cut + 1]) / 2, across = (levels[block] + levels[block + 1]) / 2;
            return isHorizontal ? Region.Covers(along, across) : Region.Covers(across, along);
        }

        return from level in Enumerable.Range(0, levels.Length)
               from cut in Enumerable.Range(0, cuts.Length - 1)
               where IsInside(cut, level - 1) != IsInside(cut, level)
               select new Stretch(isHorizontal, IsInside(cut, level) ? -1 : 1, levels[level], cuts[cut], cuts[cut + 1]);
    }
}
