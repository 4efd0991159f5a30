namespace PdeNotebooks;

/// <summary>Finds the connected parts of a region on whose boundary only derivatives are given.</summary>
internal static class FloatingParts
{
    /// <summary>Each floating part. One that cannot be steady is refused.</summary>
    /// <param name="space">The operator.</param>
    /// <param name="source">The source at each place of a state.</param>
    /// <param name="averaged">The places at which it is the mean of a control volume.</param>
    public static List<FloatingPart> Of(RegionOperator space, double[]? source, HashSet<int> averaged)
    {
        var grid = space.Grid;
        var joined = new DisjointSets(grid.Strips.Count);
        int PartOf(int node) => joined.GroupOf(grid.StripOf(node));

        foreach (var (node, _) in grid.Strips)
        {
            foreach (var link in space.Links.Of(node))
            {
                if (link.Offset < 0)
                {
                    joined.Join(grid.StripOf(node), grid.StripOf(node + link.Offset));
                }
            }
        }

        var anchored = grid
            .Faces.Where(face => !face.Condition!.IsNeumann)
            .Select(face => PartOf(face.Node))
            .ToHashSet();
        List<FloatingPart> parts = [];
        foreach (
            var strips in space
                .Mesh.UnknownStrips.GroupBy(strip => PartOf(strip.Node))
                .Where(part => !anchored.Contains(part.Key))
        )
        {
            parts.Add(new([.. strips.Select(strip => (strip.Place, strip.Count, grid.CapacityOf(strip.Node)))]));
            RequireBalance(space, source, averaged, node => PartOf(node) == strips.Key, [.. strips]);
        }
        return parts;
    }

    // How far the border turns along a chord, which the turns at its two ends tell.
    private static double TurnAlong(RegionGrid grid, Chord chord)
    {
        var beside = grid.FacesAt(chord.From).Concat(grid.FacesAt(chord.To)).Select(face => face.Chord!);
        return beside.Where(other => other.Border == chord.Border).Max(other => chord.Line.TurnTo(other.Line));
    }

    // What the source at the cells' centres gives beyond that at their corners.
    private static double AddedAtCentres(
        RegionOperator space,
        double[] source,
        HashSet<int> averaged,
        Func<int, bool> isInPart
    )
    {
        var grid = space.Grid;
        double added = 0;
        foreach (int cell in grid.Cells.Where(cell => isInPart(grid.NodeOf(cell, 0))))
        {
            double excess = grid.Model.Source.At(grid.Lattice.CentreOf(cell));
            bool isSmooth = true;
            for (int corner = 0; corner < grid.Lattice.Corners; corner++)
            {
                int place = space.Mesh.PlaceOf(grid.NodeOf(cell, corner));
                excess -= source[place] / grid.Lattice.Corners;
                isSmooth &= !averaged.Contains(place);
            }
            added += isSmooth ? grid.Lattice.VolumeOf(cell) * excess : 0;
        }
        return added;
    }

    private static void RequireBalance(
        RegionOperator space,
        double[]? source,
        HashSet<int> averaged,
        Func<int, bool> isInPart,
        List<Strip> strips
    )
    {
        var (grid, model) = (space.Grid, space.Grid.Model);
        string place = grid.Position(strips[0].Node).Describe(grid.Dimensions);
        if (model.IsSeepage)
        {
            throw new BadInputException(
                "problem",
                $"No edge gives the head in the soil around {place}, so it is not determined. "
                    + $"Give Boundary.Dirichlet on some edge of that part."
            );
        }

        // The nodes give the net inflow by the trapezoid rule. What the midpoint rule adds to that, wherever the data
        // are smooth, bounds what sampling can explain.
        double SourceAt(int node) => source?[space.Mesh.PlaceOf(node)] ?? 0;
        List<double> inflows = [];
        foreach (var strip in source is null ? [] : strips)
        {
            var (gained, lost) = VectorOperations.SumsBySign(source.AsSpan(strip.Place, strip.Count));
            inflows.AddRange(grid.VolumeOf(strip.Node) * gained, grid.VolumeOf(strip.Node) * lost);
        }
        double added = 0;
        double ofChords = 0;
        foreach (
            var triangle in (grid.Rim?.Triangles ?? []).Where(each => source is not null && isInPart(each.Nodes[0]))
        )
        {
            double sampled = triangle.Nodes.Zip(triangle.Shares, (node, share) => share * SourceAt(node)).Sum();
            ofChords += Math.Abs(triangle.Area * model.Source.At(triangle.Centre) - sampled);
        }
        foreach (var face in grid.Faces.Where(face => isInPart(face.Node)))
        {
            var (value, box, gain) = (face.Condition!.Value, grid.BoxOf(face), space.Links.Exchange(face).Gain);
            inflows.Add(gain * space.RightSide(face, t: 0));
            bool jumps = space.JumpOn(face, t: 0) is not null;
            if (face.Chord is { } chord)
            {
                // A chord cuts off a sliver of the region, and is shorter than its arc.
                double turn = TurnAlong(grid, chord);
                ofChords +=
                    turn
                    * (
                        chord.Line.Length * Math.Abs(SourceAt(face.Node)) * grid.AreaOf(face)
                        + turn * Math.Abs(inflows[^1])
                    )
                    / 4;
            }
            added += jumps ? 0 : gain * (value.At(box.To) - value.At(box.From));
        }

        double slack = ofChords + (averaged.Count > 0 ? 1e-3 : 1e-6) * inflows.Sum(Math.Abs);
        if (Math.Abs(inflows.Sum()) <= slack)
        {
            return;
        }
        added += source is null ? 0 : AddedAtCentres(space, source, averaged, isInPart);
        double net = inflows.Sum() + 2 * added / 3;
        if (Math.Abs(net) > Math.Abs(added) + slack)
        {
            throw new BadInputException(
                "problem",
                $"The source does not balance the flux through the boundary: "
                    + $"the part around {place} has a net gain of {net:G6}, and no steady state. Hold an edge, "
                    + $"or make them balance."
            );
        }
    }
}
