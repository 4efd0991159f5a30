namespace PdeNotebooks;

/// <summary>
/// A small control volume with strong links would limit the explicit step. It borrows area from the other corners of
/// its triangles. That moves little, and only to a neighbour, so heat is conserved and the order stays 2.
/// </summary>
internal static class Lending
{
    private const int Rounds = 6;

    /// <param name="rim">The triangles, whose shares are changed.</param>
    /// <param name="lattice">The grid lines.</param>
    /// <param name="wholeCellsAt">How many whole cells a node is a corner of.</param>
    /// <param name="allowed">How many times faster than a node of whole cells any other may lose its heat.</param>
    public static void EvenOut(Rim rim, Lattice lattice, Func<int, int> wholeCellsAt, double allowed)
    {
        var held = rim
            .Chords.Where(chord => chord.Border.Divide.Condition is { IsDirichlet: true })
            .SelectMany(chord => new[] { chord.From, chord.To })
            .ToHashSet();

        // What each node has beyond its need, which is negative if it is short.
        var spare = new Dictionary<int, double>();
        foreach (int node in rim.Triangles.SelectMany(triangle => triangle.Nodes).Distinct())
        {
            var around = rim.Around(node);
            var place = around[0].Triangle.Corners[around[0].Corner];
            double dx = lattice.Axes[0].Width(lattice.Axes[0].Locate(place.X).Index),
                dy = lattice.Axes[1].Width(lattice.Axes[1].Locate(place.Y).Index),
                fastest = allowed * (2 / (dx * dx) + 2 / (dy * dy));
            double volume = wholeCellsAt(node) * dx * dy / 4 * (1 - 1 / allowed),
                conductance = 0,
                area = 0;
            foreach (var (triangle, corner) in around)
            {
                volume += triangle.Shares[corner];
                conductance += triangle.Area * triangle.Slope(corner).Dot(triangle.Slope(corner));
                area += triangle.Area;
            }
            spare[node] = volume - Math.Max(held.Contains(node) ? 0 : conductance / fastest, area / 50);
        }

        for (int round = 0; round < Rounds; round++)
        {
            foreach (int node in spare.Where(each => each.Value < 0).Select(each => each.Key).ToList())
            {
                Borrow(node, -spare[node], rim, spare);

                // In a corner the neighbours are short too, and borrow on its behalf for the next round.
                int[] neighbours =
                [
                    .. rim.Around(node).SelectMany(each => each.Triangle.Nodes).Distinct().Except([node]),
                ];
                foreach (int other in spare[node] < 0 ? neighbours : [])
                {
                    Borrow(other, -2 * spare[node] / neighbours.Length - spare[other], rim, spare);
                }
            }
        }
    }

    private static void Borrow(int node, double wanted, Rim rim, Dictionary<int, double> spare)
    {
        var lenders = (
            from each in rim.Around(node)
            from other in Enumerable.Range(0, 3)
            where other != each.Corner && spare[each.Triangle.Nodes[other]] > 0
            select (each.Triangle, each.Corner, Other: other, Offer: spare[each.Triangle.Nodes[other]] / 2)
        ).ToList();
        double share = Math.Clamp(wanted / lenders.Sum(lender => lender.Offer), 0, 1);
        foreach (var (triangle, corner, other, offer) in lenders)
        {
            triangle.Shares[other] -= share * offer;
            triangle.Shares[corner] += share * offer;
            spare[triangle.Nodes[other]] -= share * offer;
            spare[node] += share * offer;
        }
    }
}
