namespace PdeNotebooks;

/// <summary>
/// Cuts one cell into triangles. The chords of the borders are drawn first, and then every line between two vertices
/// that crosses none so far, the shortest first.
/// </summary>
internal static class CellTriangles
{
    public static IEnumerable<Vertex[]> Of(List<Vertex> vertices)
    {
        int count = vertices.Count;
        Spot[] spots = [.. vertices.Select(vertex => vertex.Spot)];
        var candidates = new List<(bool IsFree, double Length, int A, int B)>();
        for (int a = 0; a < count; a++)
        {
            for (int b = a + 1; b < count; b++)
            {
                if (!PassesThroughAnother(spots, spots[a], spots[b]))
                {
                    candidates.Add((!vertices[a].Chords.ContainsKey(vertices[b]), spots[a].CellsTo(spots[b]), a, b));
                }
            }
        }
        candidates.Sort();

        var (lines, isJoined) = (new List<(int A, int B)>(), new bool[count, count]);
        foreach (var (_, _, a, b) in candidates)
        {
            if (!lines.Exists(line => Cross(spots[a], spots[b], spots[line.A], spots[line.B])))
            {
                lines.Add((a, b));
                isJoined[a, b] = true;
            }
        }

        foreach (var (a, b) in lines)
        {
            for (int c = b + 1; c < count; c++)
            {
                var (second, third) = Spot.Turn(spots[a], spots[b], spots[c]) > 0 ? (b, c) : (c, b);
                if (isJoined[a, c] && isJoined[b, c] && !HoldsAnother(spots, spots[a], spots[second], spots[third]))
                {
                    yield return [vertices[a], vertices[second], vertices[third]];
                }
            }
        }
    }

    private static bool PassesThroughAnother(Spot[] spots, Spot a, Spot b) =>
        Array.Exists(spots, spot => spot.LiesBetween(a, b));

    private static bool HoldsAnother(Spot[] spots, Spot a, Spot b, Spot c) =>
        Array.Exists(spots, spot =>
            Spot.Turn(a, b, spot) > 0 && Spot.Turn(b, c, spot) > 0 && Spot.Turn(c, a, spot) > 0
        );

    private static bool Cross(Spot a, Spot b, Spot c, Spot d) =>
        Math.Sign(Spot.Turn(a, b, c)) * Math.Sign(Spot.Turn(a, b, d)) < 0
        && Math.Sign(Spot.Turn(c, d, a)) * Math.Sign(Spot.Turn(c, d, b)) < 0;
}
