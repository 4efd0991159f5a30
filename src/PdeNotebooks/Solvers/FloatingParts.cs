namespace PdeNotebooks;

/// <summary>Finds the connected parts of a region on whose boundary only derivatives are given.</summary>
internal static class FloatingParts
{
    /// <summary>The rows of each floating part. One that cannot be steady is refused.</summary>
    public static List<int[]> Of(RegionOperator space)
    {
        var grid = space.Grid;
        int[] parent = [.. Enumerable.Range(0, grid.Strips.Count)];
        int PartOf(int node)
        {
            int strip = grid.StripOf(node);
            while (parent[strip] != strip)
            {
                strip = parent[strip] = parent[parent[strip]];
            }

            return strip;
        }

        foreach (var (node, _) in grid.Strips)
        {
            foreach (var link in space.Links.Of(node))
            {
                if (link.Offset < 0)
                {
                    parent[PartOf(node)] = PartOf(node + link.Offset);
                }
            }
        }

        var anchored = grid
            .Faces.Where(face => !face.Condition!.IsNeumann)
            .Select(face => PartOf(face.Node))
            .ToHashSet();
        var parts = space
            .UnknownStrips.Where(strip => !anchored.Contains(PartOf(strip.Node)))
            .SelectMany(strip => Enumerable.Range(strip.Place, strip.Count))
            .GroupBy(row => PartOf(space.Nodes[row]))
            .ToList();
        parts.ForEach(part =>
            RequireBalance(
                space,
                node => PartOf(node) == part.Key,
                grid.Position(space.Nodes[part.First()]).Describe(grid.Dimensions)
            )
        );
        return [.. parts.Select(part => part.ToArray())];
    }

    // The net inflow by the trapezoid rule and by the midpoint rule. Their difference bounds what sampling can explain.
    private static void RequireBalance(RegionOperator space, Func<int, bool> isInPart, string place)
    {
        var (grid, model) = (space.Grid, space.Grid.Model);
        if (model.IsSeepage)
        {
            throw new BadInputException(
                "problem",
                $"No edge gives the head in the soil around {place}, so it is not determined. "
                    + $"Give Boundary.Dirichlet on some edge of that part."
            );
        }

        var faces = grid.Faces.Where(face => isInPart(face.Node)).ToList();
        double Through(BoundaryFace face, Location at) =>
            space.Links.Exchange(face).Gain * face.Condition!.Value.At(at);
        List<double> atNodes =
        [
            .. Enumerable
                .Range(0, grid.NodeCount)
                .Where(isInPart)
                .Select(node => grid.Volumes[node] * model.Source.At(grid.Position(node))),
            .. faces.Select(face => Through(face, grid.Position(face.Node))),
        ];
        double atCentres =
            grid.Cells.Where(cell => isInPart(grid.NodeOf(cell, 0)))
                .Sum(cell => grid.Lattice.CellVolume * model.Source.At(grid.Lattice.CentreOf(cell)))
            + faces.Sum(face =>
                Through(face, grid.Lattice.CentreOf(face.Cell).With(face.Axis, grid.Position(face.Node)[face.Axis]))
            );

        double net = (atNodes.Sum() + 2 * atCentres) / 3;
        if (Math.Abs(net) > Math.Abs(atNodes.Sum() - atCentres) + 1e-6 * atNodes.Sum(Math.Abs))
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
