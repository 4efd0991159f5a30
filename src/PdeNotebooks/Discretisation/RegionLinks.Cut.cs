namespace PdeNotebooks;

// The links of cut cells. In a triangle u is linear, so the flow between two corners is −area·∇φᵢ·K·∇φⱼ times their
// difference. For half a whole cell that is the five-point formula again, and it is exact for any linear u.
internal sealed partial class RegionLinks
{
    /// <summary>The share that a triangle has in the conductance of its side from a corner to the next.</summary>
    public static double ConductanceOf(Triangle triangle, int corner, Tensor k)
    {
        var (first, second) = (triangle.Slope(corner), triangle.Slope(Triangle.Next(corner)));
        double conductance = -triangle.Area * first.Dot(k * second);

        // The side opposite a right angle conducts nothing, but for rounding.
        return Math.Abs(conductance) > 1e-11 * triangle.Area * Math.Sqrt(k.Along(first) * k.Along(second))
            ? conductance
            : 0;
    }

    public Tensor ConductivityOf(Triangle triangle) => grid.Model.ConductivityOf(triangle.Part, triangle.Centre);

    private void AddTriangles(int node, int first)
    {
        foreach (var (triangle, corner) in grid.TrianglesAt(node))
        {
            var k = ConductivityOf(triangle);
            Include(k.Xx, grid.Model.CapacityOf(triangle.Part));
            Include(k.Yy, grid.Model.CapacityOf(triangle.Part));
            int next = Triangle.Next(corner),
                previous = Triangle.Next(next);
            AddUnlessIdle(
                node,
                triangle.Nodes[next],
                ConductanceOf(triangle, corner, k),
                FlowOf(triangle, corner),
                first
            );
            AddUnlessIdle(
                node,
                triangle.Nodes[previous],
                ConductanceOf(triangle, previous, k),
                -FlowOf(triangle, previous),
                first
            );
        }
        if (grid.Model.Velocity.Count > 0)
        {
            AddDetours(node, first);
        }
        foreach (var (other, conductance) in contacts[node])
        {
            AddUnlessIdle(node, other, conductance, flow: 0, first);
        }
    }

    // Kxy·u_x·u_y is a flow along one diagonal of the cell, less some along each of its sides.
    private void AddTilt(int node, int owned, int first)
    {
        for (int corner = 0; corner < 4; corner++)
        {
            if ((owned >> corner & 1) == 0)
            {
                continue;
            }
            int cell = grid.CellAt(node, corner);
            double cross = grid.Model.CrossAt(grid.Lattice.CentreOf(cell));
            bool isOnDiagonal = cross > 0 == corner is 0 or 3;
            AddUnlessIdle(node, grid.NodeOf(cell, corner ^ 1), -Math.Abs(cross) / 2, flow: 0, first);
            AddUnlessIdle(node, grid.NodeOf(cell, corner ^ 2), -Math.Abs(cross) / 2, flow: 0, first);
            AddUnlessIdle(node, grid.NodeOf(cell, corner ^ 3), isOnDiagonal ? Math.Abs(cross) : 0, flow: 0, first);
        }
    }

    private void AddUnlessIdle(int node, int other, double conductance, double flow, int first)
    {
        if (other != node && (conductance != 0 || flow != 0))
        {
            var way = grid.Position(other) - grid.Position(node);
            Add(new(other - node, Math.Abs(way.X) >= Math.Abs(way.Y) ? 0 : 1, conductance, flow), first);
        }
    }

    // Each node of a contact is linked to its twin by length ÷ resistance.
    private static ILookup<int, (int Twin, double Conductance)> ContactsOf(Rim? rim) =>
        (
            from chord in rim?.Chords ?? []
            where chord.Opposite is not null && chord.Border.Divide is { Separates: true, IsBoundary: false }
            let conductance = chord.Line.Length / (2 * chord.Border.Divide.Resistance)
            from pair in new[]
            {
                (Node: chord.From, Twin: chord.Opposite!.To),
                (Node: chord.To, Twin: chord.Opposite.From),
            }
            select (pair.Node, pair.Twin, conductance)
        ).ToLookup(link => link.Node, link => (link.Twin, link.conductance));

    // From a corner to the next. The velocity is taken as linear between the corners, since the face may leave them.
    private double FlowOf(Triangle triangle, int corner)
    {
        var face = triangle.FaceAfter(corner);
        if (grid.Model.Velocity.Count == 0 || face.Length < 1e-9 * triangle.Side(corner).Length)
        {
            return 0;
        }
        Location velocity = default;
        for (int k = 0; k < 3; k++)
        {
            velocity += triangle.WeightAt(k, face.Middle) * VelocityAt(triangle.Corners[k]);
        }
        return velocity.Cross(face.Way);
    }

    // What leaves by one half of a chord and comes back by the other has only followed a curved wall. It goes from one
    // node to the other, and both halves let out their mean.
    private void AddDetours(int node, int first)
    {
        foreach (var chord in grid.FacesAt(node).Select(face => face.Chord!))
        {
            double detour = (FlowOut(chord, chord.Line.From) - FlowOut(chord, chord.Line.To)) / 4;
            AddUnlessIdle(node, chord.From + chord.To - node, 0, node == chord.From ? detour : -detour, first);
        }
    }

    private double FlowOut(Chord chord) => (FlowOut(chord, chord.Line.From) + FlowOut(chord, chord.Line.To)) / 2;

    // Through half a chord, at the velocity of one point.
    private double FlowOut(Chord chord, Location point) =>
        grid.Model.Velocity.Count == 0 ? 0 : VelocityAt(point).Cross(chord.Line.Way) / 2;

    private Location VelocityAt(Location point) =>
        new(grid.Model.Velocity[0].At(point), grid.Model.Velocity[1].At(point));
}
