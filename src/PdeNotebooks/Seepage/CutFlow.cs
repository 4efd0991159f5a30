namespace PdeNotebooks;

/// <summary>Darcy's velocity and the stream function on a grid with cut cells.</summary>
internal static class CutFlow
{
    /// <summary>At a node. On the limit of a layer it is the mean of the two sides.</summary>
    public static Location VelocityAtNode(SeepageFlow flow, int node)
    {
        int[] parts =
        [
            .. LocalFit.PartsAt(flow.Grid, node).DefaultIfEmpty(flow.Model.PartAt(flow.Grid.Position(node))),
        ];
        return 1.0 / parts.Length * parts.Select(part => InPart(flow, node, part)).Aggregate((sum, each) => sum + each);
    }

    /// <summary>At a point, in the soil that it lies in.</summary>
    public static Location VelocityAt(SeepageFlow flow, Location point)
    {
        var triangle = flow.Grid.TriangleAt(point);
        double Along(int axis) =>
            flow.Grid.Interpolate(
                node => (triangle is null ? VelocityAtNode(flow, node) : InPart(flow, node, triangle.Part))[axis],
                point
            );
        return new(Along(0), Along(1));
    }

    /// <summary>ψ at each node, or null if it has no single value.</summary>
    public static double[]? StreamFunction(SeepageFlow flow)
    {
        var grid = flow.Grid;
        List<Triangle> triangles = [.. grid.Rim!.Triangles, .. grid.Cells.SelectMany(grid.Halves)];
        if (AtMiddlesOfSides(flow, triangles) is not { } middles)
        {
            return null;
        }

        // ψ is linear in each triangle, so its value at a corner follows from those at the middles of the sides.
        var (psi, areas) = (new double[grid.NodeCount], new double[grid.NodeCount]);
        foreach (var triangle in triangles)
        {
            double[] sides = middles[triangle];
            for (int corner = 0; corner < 3; corner++)
            {
                psi[triangle.Nodes[corner]] += triangle.Area * (sides.Sum() - 2 * sides[Triangle.Next(corner)]);
                areas[triangle.Nodes[corner]] += triangle.Area;
            }
        }
        psi = [.. psi.Zip(areas, (sum, area) => sum / area)];

        // A boundary node is reached along one of its faces, so that ψ is exactly level along a wall.
        foreach (var face in grid.Faces)
        {
            var chord = face.Chord!;
            double middle = middles[chord.Triangle][Array.IndexOf(chord.Triangle.Nodes, chord.From)];
            psi[face.Node] = middle + (face.Node == chord.From ? 1 : -1) * flow.InflowThrough(face);
        }
        return psi;
    }

    // Where the soil is partly dry the flow is not the gradient of one head, so it is read off the links.
    private static Location InPart(SeepageFlow flow, int node, int part)
    {
        var grid = flow.Grid;
        var k = flow.Model.ConductivityOf(part, grid.Position(node));
        if (grid.TrianglesAt(node).Count > 0 && !flow.Model.IsUnconfined)
        {
            var fit = new LocalFit(grid, node, part, degree: 2);
            double Slope(int axis) => fit.Derivative(axis, order: 1, flow.Drop);
            return -1 * (k * new Location(Slope(0), Slope(1)));
        }
        var (sum, area) = (default(Location), 0.0);
        void Add(Location own, int first, int second)
        {
            var (a, b) = (grid.Position(first) - own, grid.Position(second) - own);
            var (riseA, riseB) = (flow.Drop(first, node), flow.Drop(second, node));
            sum += Math.Sign(a.Cross(b)) * new Location(riseA * b.Y - riseB * a.Y, riseB * a.X - riseA * b.X);
            area += Math.Abs(a.Cross(b));
        }
        foreach (int corner in Enumerable.Range(0, 4).Where(corner => (grid.CellsOf(node) >> corner & 1) == 1))
        {
            int cell = grid.CellAt(node, corner);
            Add(grid.Position(node), grid.NodeOf(cell, corner ^ 1), grid.NodeOf(cell, corner ^ 2));
        }
        foreach (var (triangle, corner) in grid.TrianglesAt(node).Where(each => each.Triangle.Part == part))
        {
            Add(grid.Position(node), triangle.Nodes[(corner + 1) % 3], triangle.Nodes[(corner + 2) % 3]);
        }
        return -1 / area * (k * sum);
    }

    // From a triangle's middle to that of a side, ψ changes by the triangle's share of the flow along that side.
    private static Dictionary<Triangle, double[]>? AtMiddlesOfSides(SeepageFlow flow, List<Triangle> triangles)
    {
        var beyond = new Dictionary<(int From, int To), (Triangle Triangle, int Corner)>();
        foreach (var triangle in triangles)
        {
            for (int corner = 0; corner < 3; corner++)
            {
                beyond[(triangle.Nodes[Triangle.Next(corner)], triangle.Nodes[corner])] = (triangle, corner);
            }
        }
        foreach (var chord in flow.Grid.Rim!.Chords.Where(chord => chord.Border.Divide.IsBoundary))
        {
            beyond.Remove((chord.From, chord.To));
        }

        double[] Through(Triangle triangle, int known, double value)
        {
            var k = flow.Space.Links.ConductivityOf(triangle);
            double Flow(int corner) =>
                RegionLinks.ConductanceOf(triangle, corner, k)
                * flow.Drop(triangle.Nodes[corner], triangle.Nodes[Triangle.Next(corner)]);
            double middle = value + Flow(known);
            return [middle - Flow(0), middle - Flow(1), middle - Flow(2)];
        }

        var middles = new Dictionary<Triangle, double[]>();
        double allowed = 1e-3 * flow.Discharge;
        foreach (var start in triangles.Where(triangle => !middles.ContainsKey(triangle)))
        {
            middles[start] = Through(start, 0, 0);
            for (var pending = new Queue<Triangle>([start]); pending.TryDequeue(out var triangle);)
            {
                for (int corner = 0; corner < 3; corner++)
                {
                    double value = middles[triangle][corner];
                    if (
                        !beyond.TryGetValue(
                            (triangle.Nodes[corner], triangle.Nodes[Triangle.Next(corner)]),
                            out var next
                        )
                    )
                    {
                        continue;
                    }
                    if (!middles.TryGetValue(next.Triangle, out double[]? known))
                    {
                        middles[next.Triangle] = Through(next.Triangle, next.Corner, value);
                        pending.Enqueue(next.Triangle);
                    }
                    else if (Math.Abs(known[next.Corner] - value) > allowed)
                    {
                        return null;
                    }
                }
            }
        }
        return middles;
    }
}
