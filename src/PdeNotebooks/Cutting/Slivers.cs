namespace PdeNotebooks;

/// <summary>How small a part of a cell may be.</summary>
/// <param name="Arm">The shortest way from a lattice node to a border along a grid line, in cells.</param>
/// <param name="Chord">The shortest way between two unknown nodes along a border.</param>
/// <param name="Speed">How many times faster than a node of whole cells any other may lose its heat.</param>
internal sealed record SliverLimits(double Arm, double Chord, double Speed)
{
    /// <summary>Slivers are the more accurate, and harm a steady problem only by slowing its iterations.</summary>
    public static SliverLimits For(EquationKind kind) =>
        kind == EquationKind.Poisson ? new(0.15, 0.15, Speed: 100) : new(0.45, 0.45, Speed: 1.9);
}

/// <summary>
/// Rids the cut cells of slivers, which would make an explicit step tiny. A vertex that is too near another is merged
/// into it, and two triangles swap their common side for the other diagonal where that is better (Delaunay's test).
/// </summary>
/// <param name="facets">The triangles. Those that go are marked, and new ones are added.</param>
/// <param name="conductivities">The conductivity of each part, in whose stretched plane the angles count.</param>
/// <param name="limits">What counts as a sliver.</param>
internal sealed class Slivers(List<Facet> facets, Tensor[] conductivities, SliverLimits limits)
{
    private const double LongestChord = 2.1,
        LongestTip = 12;

    // New triangles join the end of the list, and one change may make way for another, so they are looked at in turn.
    public void Remove()
    {
        for (int first = 0; first < facets.Count;)
        {
            SwapDiagonals(first);
            var pairs = PairsToMerge(first);
            first = facets.Count;
            foreach (var (vertex, into) in pairs.OrderBy(pair => (pair.Vertex.Rank, pair.Vertex.CellsTo(pair.Into))))
            {
                var shared = vertex.Facets.Where(facet => facet.Has(into));
                if (shared.Any(facet => ShouldMerge(vertex, into, facet)) && TurnsNothingOver(vertex, into))
                {
                    Merge(vertex, into);
                }
            }
        }
    }

    private List<(Vertex Vertex, Vertex Into)> PairsToMerge(int first)
    {
        var pairs = new List<(Vertex, Vertex)>();
        for (int k = first; k < facets.Count; k++)
        {
            foreach (var vertex in facets[k].IsGone ? [] : facets[k].Corners)
            {
                foreach (var other in facets[k].Corners)
                {
                    if (other != vertex && other.Rank > Rank.Free && ShouldMerge(vertex, other, facets[k]))
                    {
                        pairs.Add((vertex, other));
                    }
                }
            }
        }
        return pairs;
    }

    private bool ShouldMerge(Vertex vertex, Vertex into, Facet shared)
    {
        if (vertex.Rank == Rank.Free)
        {
            return vertex.IsLoose && (vertex.CellsTo(into) < limits.Arm || IsUnderChord(vertex, shared));
        }
        bool isTooNear = vertex.ChordTo(into) is not null && vertex.CellsTo(into) < Shortest(vertex, into);
        return (isTooNear && CanSlide(vertex, into, LongestChord)) || IsInASharpTip(vertex, into);
    }

    // A lattice point may be near to the middle of a chord, and yet to neither of its ends.
    private bool IsUnderChord(Vertex vertex, Facet facet)
    {
        var (b, c) = (facet.After(vertex), facet.Before(vertex));
        return b.ChordTo(c) is not null
            && HeightAbove(vertex, b, c) < 0.7 * limits.Arm
            && Math.Max(vertex.CellsTo(b), vertex.CellsTo(c)) < b.CellsTo(c);
    }

    // Held nodes take no steps, so they may stand close together. A corner has the least volume, and needs most room.
    private double Shortest(Vertex vertex, Vertex next) =>
        vertex.ChordTo(next)!.Divide.Condition is { IsDirichlet: true } ? 0.1
        : next.Rank == Rank.Corner ? 1.4 * limits.Chord
        : limits.Chord;

    // A vertex on a border may only be merged along it.
    private static bool CanSlide(Vertex vertex, Vertex into, double longest) =>
        vertex.Rank < Rank.Corner
        && vertex.Rank <= into.Rank
        && vertex.Chords.Count == 2
        && vertex.ChordTo(into) is not null
        && vertex.Beyond(into) is var beyond
        && beyond.ChordTo(into) is null
        && beyond.CellsTo(into) < longest;

    // The two sides of a sharp corner run close together, so the tip becomes one long triangle.
    private bool IsInASharpTip(Vertex vertex, Vertex corner)
    {
        if (corner.Rank != Rank.Corner || !CanSlide(vertex, corner, LongestTip))
        {
            return false;
        }
        var beyond = vertex.Beyond(corner);
        if (corner.Facets is not [var tip] || HeightAbove(vertex, corner, beyond) > 0.01)
        {
            return false;
        }
        var across = tip.Corners.First(other => other != vertex && other != corner);
        bool isSharp = (across.Position - corner.Position).Dot(vertex.Position - corner.Position) > 0;
        return isSharp && HeightAbove(vertex, corner, across) < Shortest(vertex, corner);
    }

    // The distance from the line through two others, in cells.
    private static double HeightAbove(Vertex vertex, Vertex a, Vertex b) =>
        Math.Abs(Spot.Turn(a.Spot, b.Spot, vertex.Spot)) / (a.CellsTo(b) * Spot.PerCell * Spot.PerCell);

    private static bool TurnsNothingOver(Vertex vertex, Vertex into) =>
        vertex.Facets.TrueForAll(facet =>
        {
            var (b, c) = (facet.After(vertex).Spot, facet.Before(vertex).Spot);
            return facet.Has(into) || Spot.Turn(into.Spot, b, c) > 0;
        });

    private void Merge(Vertex vertex, Vertex into)
    {
        foreach (var facet in vertex.Facets.ToList())
        {
            Drop(facet);
            if (!facet.Has(into))
            {
                Add(into, facet.After(vertex), facet.Before(vertex), facet.Part);
            }
        }
        foreach (var (other, border) in vertex.Chords)
        {
            other.Chords.RemoveAll(chord => chord.To == vertex);
            if (other != into)
            {
                other.Join(into, border);
            }
        }
        vertex.Chords.Clear();
    }

    private void SwapDiagonals(int first)
    {
        for (int k = first, most = 100 * facets.Count; k < Math.Min(facets.Count, most); k++)
        {
            for (int side = 0; side < 3 && !facets[k].IsGone; side++)
            {
                SwapIfBetter(facets[k], facets[k].Corners[side]);
            }
        }
    }

    // The angles that face the common side a–b must not add up to more than π, or its conductance is negative.
    private void SwapIfBetter(Facet facet, Vertex a)
    {
        var (b, c) = (facet.After(a), facet.Before(a));
        var k = conductivities[facet.Part];
        double CotangentAt(Vertex apex)
        {
            var (first, second) = (a.Position - apex.Position, b.Position - apex.Position);
            return k.StretchedDot(first, second) / Math.Abs(first.Cross(second));
        }
        if (a.FacetBefore(b) is not { } other || other.Part != facet.Part || a.ChordTo(b) is not null)
        {
            return;
        }
        var d = other.After(a);
        bool isConvex = Spot.Turn(a.Spot, d.Spot, c.Spot) > 0 && Spot.Turn(b.Spot, c.Spot, d.Spot) > 0;
        if (isConvex && CotangentAt(c) + CotangentAt(d) < -1e-6 && c.ChordTo(d) is null)
        {
            Drop(facet);
            Drop(other);
            Add(a, d, c, facet.Part);
            Add(b, c, d, facet.Part);
        }
    }

    private void Add(Vertex a, Vertex b, Vertex c, int part)
    {
        facets.Add(new([a, b, c], part));
    }

    private static void Drop(Facet facet)
    {
        facet.IsGone = true;
        Array.ForEach(facet.Corners, corner => corner.Facets.Remove(facet));
    }
}
