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
/// <param name="conductivityOf">The conductivity of each part, in whose stretched plane the angles count.</param>
/// <param name="limits">What counts as a sliver.</param>
internal sealed class Slivers(List<Facet> facets, Func<int, Tensor> conductivityOf, SliverLimits limits)
{
    private const double LongestChord = 2.1,
        LongestTip = 12;

    public void Remove()
    {
        SwapDiagonals();
        MergeAll(IsTooNearABorder);
        MergeAll(
            (vertex, other) => CanSlide(vertex, other, LongestChord) && vertex.CellsTo(other) < Shortest(vertex, other)
        );
        MergeAll(IsInASharpTip);
        MergeAll(IsTooNearABorder);
    }

    // One merge may make way for another.
    private void MergeAll(Func<Vertex, Vertex, bool> shouldMerge)
    {
        while (Merge(shouldMerge))
        {
            SwapDiagonals();
        }
    }

    // A lattice point may be near to a vertex of the border, or to the middle of a chord.
    private bool IsTooNearABorder(Vertex vertex, Vertex other)
    {
        if (!vertex.IsLoose || other.Rank == Rank.Free)
        {
            return false;
        }
        bool IsUnderChord(Facet facet)
        {
            var (b, c) = (facet.After(vertex), facet.Before(vertex));
            bool isObtuse = Math.Max(vertex.CellsTo(b), vertex.CellsTo(c)) < b.CellsTo(c);
            return facet.Has(other)
                && b.Chords.ContainsKey(c)
                && isObtuse
                && HeightAbove(vertex, b, c) < 0.7 * limits.Arm;
        }
        return vertex.CellsTo(other) < limits.Arm || vertex.Facets.Exists(IsUnderChord);
    }

    private static IEnumerable<Vertex> NeighboursOf(Vertex vertex) =>
        vertex.Facets.SelectMany(facet => facet.Corners).Distinct().Where(other => other != vertex);

    // Held nodes take no steps, so they may stand close together. A corner has the least volume, and needs most room.
    private double Shortest(Vertex vertex, Vertex next) =>
        vertex.Chords[next].Divide.Condition is { IsDirichlet: true } ? 0.1
        : next.Rank == Rank.Corner ? 1.4 * limits.Chord
        : limits.Chord;

    // A vertex on a border may only be merged along it.
    private static bool CanSlide(Vertex vertex, Vertex into, double longest) =>
        vertex.Rank < Rank.Corner
        && vertex.Rank <= into.Rank
        && vertex.Chords.Count == 2
        && vertex.Chords.ContainsKey(into)
        && vertex.Chords.Keys.First(other => other != into) is var beyond
        && !beyond.Chords.ContainsKey(into)
        && beyond.CellsTo(into) < longest;

    // The two sides of a sharp corner run close together, so the tip becomes one long triangle.
    private bool IsInASharpTip(Vertex vertex, Vertex corner)
    {
        if (corner.Rank != Rank.Corner || !CanSlide(vertex, corner, LongestTip))
        {
            return false;
        }
        var beyond = vertex.Chords.Keys.First(other => other != corner);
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

    // The nearest pairs go first. It returns whether there were any.
    private bool Merge(Func<Vertex, Vertex, bool> shouldMerge)
    {
        var pairs = new List<(Vertex Vertex, Vertex Into)>();
        foreach (var vertex in facets.Where(facet => !facet.IsGone).SelectMany(facet => facet.Corners).Distinct())
        {
            pairs.AddRange(
                NeighboursOf(vertex).Where(other => shouldMerge(vertex, other)).Select(other => (vertex, other))
            );
        }

        bool hasMerged = false;
        foreach (var (vertex, into) in pairs.OrderBy(pair => pair.Vertex.CellsTo(pair.Into)))
        {
            if (
                vertex.Facets.Exists(facet => facet.Has(into))
                && shouldMerge(vertex, into)
                && TurnsNothingOver(vertex, into)
            )
            {
                Merge(vertex, into);
                hasMerged = true;
            }
        }
        return hasMerged;
    }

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
            other.Chords.Remove(vertex);
            if (other != into)
            {
                other.Join(into, border);
            }
        }
        vertex.Chords.Clear();
    }

    // New triangles join the end of the list, and so are looked at in their turn.
    private void SwapDiagonals()
    {
        for (int k = 0, most = 100 * facets.Count; k < Math.Min(facets.Count, most); k++)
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
        var other = a.Facets.Find(each => each.Before(a) == b);
        if (other is null || other.Part != facet.Part || a.Chords.ContainsKey(b))
        {
            return;
        }
        var d = other.After(a);
        double AngleAt(Vertex apex)
        {
            var (first, second) = (a.Position - apex.Position, b.Position - apex.Position);
            return Math.Atan2(Math.Abs(first.Cross(second)), conductivityOf(facet.Part).StretchedDot(first, second));
        }
        bool isConvex = Spot.Turn(a.Spot, d.Spot, c.Spot) > 0 && Spot.Turn(b.Spot, c.Spot, d.Spot) > 0;
        if (isConvex && AngleAt(c) + AngleAt(d) > Math.PI + 1e-6 && !c.Chords.ContainsKey(d))
        {
            Drop(facet);
            Drop(other);
            Add(a, d, c, facet.Part);
            Add(b, c, d, facet.Part);
        }
    }

    private void Add(Vertex a, Vertex b, Vertex c, int part)
    {
        var facet = new Facet([a, b, c], part);
        facets.Add(facet);
        Array.ForEach(facet.Corners, corner => corner.Facets.Add(facet));
    }

    private static void Drop(Facet facet)
    {
        facet.IsGone = true;
        Array.ForEach(facet.Corners, corner => corner.Facets.Remove(facet));
    }
}
