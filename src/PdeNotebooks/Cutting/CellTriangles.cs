namespace PdeNotebooks;

/// <summary>
/// Cuts one cell into triangles. The chords of the borders are drawn first, and then every line between two vertices
/// that crosses none so far, the shortest first.
/// </summary>
internal static class CellTriangles
{
    public static List<Vertex[]> Of(List<Vertex> vertices)
    {
        int count = vertices.Count;
        Span<Spot> spots = stackalloc Spot[count];
        for (int k = 0; k < count; k++)
        {
            spots[k] = vertices[k].Spot;
        }

        // A pair is a·count + b, and a chord counts as having no length.
        Span<int> pairs = stackalloc int[count * count];
        Span<double> lengths = stackalloc double[count * count];
        int candidates = 0;
        for (int pair = 0; pair < pairs.Length; pair++)
        {
            var (a, b) = Math.DivRem(pair, count);
            if (a < b && !PassesThroughAnother(spots, spots[a], spots[b]))
            {
                lengths[candidates] = vertices[a].ChordTo(vertices[b]) is null ? spots[a].CellsTo(spots[b]) : 0;
                pairs[candidates++] = pair;
            }
        }
        lengths[..candidates].Sort(pairs[..candidates]);

        var lines = new List<(int A, int B)>(candidates);
        Span<bool> isJoined = stackalloc bool[count * count];
        foreach (int pair in pairs[..candidates])
        {
            var (a, b) = Math.DivRem(pair, count);
            if (!CrossesAny(spots, lines, spots[a], spots[b]))
            {
                lines.Add((a, b));
                isJoined[pair] = true;
            }
        }

        var triangles = new List<Vertex[]>();
        foreach (var (a, b) in lines)
        {
            for (int c = b + 1; c < count; c++)
            {
                var (second, third) = Spot.Turn(spots[a], spots[b], spots[c]) > 0 ? (b, c) : (c, b);
                bool isClosed = isJoined[a * count + c] && isJoined[b * count + c];
                if (isClosed && !HoldsAnother(spots, spots[a], spots[second], spots[third]))
                {
                    triangles.Add([vertices[a], vertices[second], vertices[third]]);
                }
            }
        }
        return triangles;
    }

    private static bool PassesThroughAnother(Span<Spot> spots, Spot a, Spot b)
    {
        bool passes = false;
        foreach (var spot in spots)
        {
            passes |= spot.LiesBetween(a, b);
        }
        return passes;
    }

    private static bool HoldsAnother(Span<Spot> spots, Spot a, Spot b, Spot c)
    {
        bool holds = false;
        foreach (var spot in spots)
        {
            holds |= Spot.Turn(a, b, spot) > 0 && Spot.Turn(b, c, spot) > 0 && Spot.Turn(c, a, spot) > 0;
        }
        return holds;
    }

    // Within one cell, the product of two turns cannot overflow.
    private static bool CrossesAny(Span<Spot> spots, List<(int A, int B)> lines, Spot a, Spot b)
    {
        bool crosses = false;
        foreach (var line in lines)
        {
            var (c, d) = (spots[line.A], spots[line.B]);
            crosses |= Spot.Turn(a, b, c) * Spot.Turn(a, b, d) < 0 && Spot.Turn(c, d, a) * Spot.Turn(c, d, b) < 0;
        }
        return crosses;
    }
}
