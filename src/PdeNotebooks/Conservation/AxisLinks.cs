namespace PdeNotebooks;

/// <summary>
/// The pairs of neighbouring nodes along one axis. The face between their control volumes lies half-way along a link.
/// </summary>
internal sealed class AxisLinks
{
    public AxisLinks(TypedOperator space, int axis)
    {
        var grid = space.Grid;
        (Before, After) = (new int[grid.NodeCount], new int[grid.NodeCount]);
        Array.Fill(Before, -1);
        Array.Fill(After, -1);
        var links = new List<(int From, int To, double Length, double Area)>();
        for (int node = 0; node < grid.NodeCount; node++)
        {
            Job.Pulse();
            var lines = grid.LinesOf(node);
            var cells = grid.CellsTouching((lines + lines).Moved(axis, 1));
            if (cells.Count > 0)
            {
                int next = grid.NodeAt(lines.Moved(axis, 1));
                After[node] = Before[next] = links.Count;
                links.Add((node, next, grid.Axes[axis].Width(lines[axis]), cells.Sum(cell => Share(grid, cell, axis))));
            }
        }
        (From, To) = ([.. links.Select(link => link.From)], [.. links.Select(link => link.To)]);
        Lengths = [.. links.Select(link => link.Length)];
        Areas = [.. links.Select(link => link.Area)];
    }

    public int Count => From.Length;

    /// <summary>The node at the low end of each link.</summary>
    public int[] From { get; }

    public int[] To { get; }

    public double[] Lengths { get; }

    /// <summary>The size of each link's face.</summary>
    public double[] Areas { get; }

    /// <summary>The link that ends at each node, or −1.</summary>
    public int[] Before { get; }

    /// <summary>The link that starts at each node, or −1.</summary>
    public int[] After { get; }

    public IEnumerable<int> NeighboursOf(int node)
    {
        if (Before[node] >= 0)
        {
            yield return From[Before[node]];
        }
        if (After[node] >= 0)
        {
            yield return To[After[node]];
        }
    }

    // The part of a face that lies in one cell.
    private static double Share(TypedGrid grid, Offset cell, int axis)
    {
        double area = 1;
        for (int other = 0; other < grid.Dimensions; other++)
        {
            area *= other == axis ? 1 : grid.Axes[other].Width(grid.Wrapped(cell)[other]) / 2;
        }
        return area;
    }
}
