namespace PdeNotebooks;

/// <summary>The next grid of a multigrid ladder, and the linear interpolation from it.</summary>
internal static class Coarsening
{
    /// <summary>
    /// The problem on every second grid line, keeping those on which anything changes. Null where that would not be
    /// the same problem, or would not help: k is a function, layers differ in anisotropy, or a part is one cell thick.
    /// </summary>
    public static RegionOperator? Of(RegionOperator fine)
    {
        var (grid, model) = (fine.Grid, fine.Grid.Model);
        if (!model.IsPiecewiseUniform)
        {
            return null;
        }

        // Relaxation smooths only along the axes of strong links, so only those are halved.
        double[] main = [.. model.Conductivity.Select(k => k.Constant!.Value)];
        double[][] strengths = [.. model.Zones.Select(zone => zone.Conductivity).Append(main).Select(Strengths)];
        bool[] halves = [.. main.Select((_, axis) => strengths.Min(strength => strength[axis]) > 0.4)];
        if (main.Where((_, axis) => !halves[axis] && strengths.Max(strength => strength[axis]) > 0.8).Any())
        {
            return null;
        }

        GridAxis?[] axes = [.. grid.Lattice.Axes.Select((axis, a) => halves[a] ? axis.Halved(model.Marks(a)) : axis)];
        return axes.Contains(null) ? null : new RegionOperator(new RegionGrid(model, new Lattice(axes!)));

        double[] Strengths(double[] k)
        {
            double[] links = [.. grid.Lattice.Axes.Select((axis, a) => k[a] / Math.Pow(axis.Width(0), 2))];
            return Array.ConvertAll(links, link => link / links.Max());
        }
    }

    /// <summary>Each coarse unknown spreads over the cells around it, falling from 1 to 0 along each axis.</summary>
    public static List<Tie> Ties(RegionOperator coarse, RegionOperator fine)
    {
        var (ties, lattice, fineLattice) = (new List<Tie>(), coarse.Grid.Lattice, fine.Grid.Lattice);
        int stride = lattice.Axes[0] == fineLattice.Axes[0] ? 1 : 2;
        var hats = lattice
            .Axes.Select((axis, a) => Hats(axis, fineLattice.Axes[a]))
            .Append([
                [(0, 0, 1)],
            ])
            .ToArray();
        foreach (var (node, place, count) in coarse.UnknownStrips)
        {
            int owned = coarse.Grid.CellsOf(node);
            foreach (var z in hats[2][lattice.Dimensions > 2 ? coarse.Grid.LineOf(node, 2) : 0])
            {
                foreach (var y in hats[1][coarse.Grid.LineOf(node, 1)])
                {
                    foreach (var x in hats[0][coarse.Grid.LineOf(node, 0)])
                    {
                        // A strip's tie covers the fine nodes on either side by itself.
                        int corners = owned & Towards(0, x.Side) & Towards(1, y.Side) & Towards(2, z.Side);
                        if (corners != 0 && (count == 1 || x.Side == 0))
                        {
                            int point = x.Line + y.Line * fineLattice.Stride(1) + z.Line * fineLattice.Stride(2),
                                target = fine.PlaceOf(fine.Grid.NodeAt(point, (corners & Towards(0, 1)) != 0));
                            ties.Add(new(place, target, count, count > 1 ? stride : 1, x.Weight * y.Weight * z.Weight));

                            // The tip of a sheet pile spreads up both its sides.
                            int left = fine.PlaceOf(fine.Grid.NodeAt(point));
                            if (left != target && (corners & Towards(0, -1)) != 0)
                            {
                                ties.Add(ties[^1] with { Fine = left });
                            }
                        }
                    }
                }
            }
        }

        ties.RemoveAll(tie => tie.Fine >= fine.Unknowns);
        return ties;
    }

    // The cells on one side of a node along an axis, as a set of the corners that the node is of them.
    private static int Towards(int axis, int side) =>
        side == 0
            ? 0xFF
            : (
                axis == 0 ? 0xAA
                : axis == 1 ? 0xCC
                : 0xF0
            ) ^ (side > 0 ? 0xFF : 0);

    // By coarse line: the fine lines that lie nearer than its neighbours.
    private static (int Line, int Side, double Weight)[][] Hats(GridAxis coarse, GridAxis fine)
    {
        var hats = new List<(int, int, double)>[coarse.Cells + 1];
        for (int line = 0; line <= coarse.Cells; line++)
        {
            int centre = fine.LineAt(coarse[line]);
            hats[line] = [(centre, 0, 1)];
            for (int side = line == 0 ? 1 : -1; side <= 1 && line + side <= coarse.Cells; side += 2)
            {
                int end = fine.LineAt(coarse[line + side]);
                for (int between = centre + side; between != end; between += side)
                {
                    hats[line].Add((between, side, (fine[end] - fine[between]) / (fine[end] - fine[centre])));
                }
            }
        }

        return Array.ConvertAll(hats, hat => hat.ToArray());
    }
}
