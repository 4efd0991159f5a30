using static PdeNotebooks.RegionGrid;

namespace PdeNotebooks;

/// <summary>The next grid of a multigrid ladder, and the linear interpolation from it.</summary>
internal static class Coarsening
{
    /// <summary>
    /// The problem on every second grid line, keeping those on which anything changes. Null where that would not be
    /// the same problem, or would not help: k is a function that this grid hardly resolves, layers differ in
    /// anisotropy, a part is one cell thick, or the grid is graded, so that its cells are long along one axis here and
    /// along another there.
    /// </summary>
    public static RegionOperator? Of(RegionOperator fine)
    {
        var (grid, model) = (fine.Grid, fine.Grid.Model);
        if (grid.Lattice.IsGraded || !(model.IsPiecewiseUniform || IsSmooth(grid)))
        {
            return null;
        }

        // Relaxation smooths only along the axes of strong links, so only those are halved.
        double[] main = [.. model.FluxCoefficient.Select(k => k.Constant ?? 1)];
        double[][] strengths = [.. model.Zones.Select(zone => zone.Conductivity).Append(main).Select(Strengths)];
        bool[] halves = [.. main.Select((_, axis) => strengths.Min(strength => strength[axis]) > 0.4)];
        if (main.Where((_, axis) => !halves[axis] && strengths.Max(strength => strength[axis]) > 0.8).Any())
        {
            return null;
        }

        if (grid.Rim is not null)
        {
            return halves.Contains(false) ? null : OfCutCells(grid);
        }
        GridAxis?[] axes = [.. grid.Lattice.Axes.Select((axis, a) => halves[a] ? axis.Halved(model.Marks(a)) : axis)];
        return axes.Contains(null)
            ? null
            : new RegionOperator(new RegionGrid(model, new Lattice(axes!)) { IsKnownToBeSmooth = true });

        double[] Strengths(double[] k)
        {
            double[] links = [.. grid.Lattice.Axes.Select((axis, a) => k[a] / Math.Pow(axis.Width(0), 2))];
            return Array.ConvertAll(links, link => link / links.Max());
        }
    }

    private static bool IsSmooth(RegionGrid grid) =>
        grid.Model is { HasProfiles: true, Zones.Count: 0 }
        && !grid.Conductivities.AreAnyMixed
        && !grid.Conductivities.DifferBeyond(1.25);

    // The coarser grid cuts its own cells. It is of no use once it misses a feature, or where nodes come in pairs.
    private static RegionOperator? OfCutCells(RegionGrid grid)
    {
        const int FewestCells = 16;
        var model = grid.Model;
        bool hasTwins = model.Slits.Count + model.Contacts.Count > 0;
        if (hasTwins || model.IsTilted || grid.Lattice.Axes.Any(axis => axis.Cells < FewestCells))
        {
            return null;
        }
        static GridAxis Doubled(GridAxis axis) =>
            new(axis.Start, axis[axis.Cells + axis.Cells % 2], (axis.Cells + 1) / 2);
        try
        {
            var coarse = new RegionOperator(new RegionGrid(model, new Lattice([Doubled(grid.X), Doubled(grid.Y)])));
            return coarse.UnseenFeature is null ? coarse : null;
        }
        catch (BadInputException)
        {
            // Its cells are too large for the shape.
            return null;
        }
    }

    /// <summary>Each coarse unknown spreads over the cells around it, falling from 1 to 0 along each axis.</summary>
    public static List<Tie> Ties(RegionMesh coarse, RegionMesh fine)
    {
        var (ties, grid) = (new List<Tie>(), coarse.Grid);
        int stride = coarse.Axes[0] == fine.Axes[0] ? 1 : 2;
        Hat[][][] hats = [.. coarse.Axes.Zip(fine.Axes, Hats)];
        Hat[] flat = [new(Line: 0, Side: 0, Weight: 1)];
        if (grid.Rim is not null)
        {
            ties.AddRange(CutTies.Of(coarse, fine));
        }
        foreach (var strip in coarse.UnknownStrips.Where(strip => grid.TrianglesAt(strip.Node).Count == 0))
        {
            int ownCells = grid.CellsOf(strip.Node);
            foreach (var z in hats.Length > 2 ? hats[2][grid.LineOf(strip.Node, 2)] : flat)
            {
                foreach (var y in hats[1][grid.LineOf(strip.Node, 1)])
                {
                    foreach (var x in hats[0][grid.LineOf(strip.Node, 0)])
                    {
                        // The tie of a long strip covers the fine nodes on either side of its own by itself.
                        if (strip.Count == 1 || x.Side == 0)
                        {
                            var tie = new Tie(
                                strip.Place,
                                Fine: 0,
                                strip.Count,
                                strip.Count > 1 ? stride : 1,
                                x.Weight * y.Weight * z.Weight
                            );
                            AddAtPoint(ties, tie, fine, ownCells, x, y, z);
                        }
                    }
                }
            }
        }
        return ties;
    }

    // Ties the unknown fine nodes at one point, if the coarse node reaches that through a cell of its own.
    private static void AddAtPoint(List<Tie> ties, Tie tie, RegionMesh fine, int ownCells, Hat x, Hat y, Hat z)
    {
        int through = ownCells & CornersTowards(0, x.Side) & CornersTowards(1, y.Side) & CornersTowards(2, z.Side);
        if (through == 0)
        {
            return;
        }
        var lattice = fine.Grid.Lattice;
        int point = x.Line + y.Line * lattice.Stride(1) + z.Line * lattice.Stride(2);
        bool reachesRight = (through & CornersTowards(0, 1)) != 0,
            reachesLeft = (through & CornersTowards(0, -1)) != 0;
        int node = fine.Grid.NodeAt(point, fromRight: reachesRight),
            leftNode = fine.Grid.NodeAt(point);
        Add(node);

        // The tip of a slit spreads up both its sides.
        if (reachesLeft && leftNode != node)
        {
            Add(leftNode);
        }

        void Add(int target)
        {
            int place = fine.PlaceOf(target);
            if (fine.IsUnknown(place))
            {
                ties.Add(tie with { Fine = place });
            }
        }
    }

    // By coarse line: the fine lines that lie nearer than its neighbours.
    private static Hat[][] Hats(GridAxis coarse, GridAxis fine)
    {
        var hats = new List<Hat>[coarse.Cells + 1];
        for (int line = 0; line <= coarse.Cells; line++)
        {
            int centre = fine.LineAt(coarse[line]);
            hats[line] = [new(centre, 0, 1)];
            for (int side = line == 0 ? 1 : -1; side <= 1 && line + side <= coarse.Cells; side += 2)
            {
                int end = fine.LineAt(coarse[line + side]);
                for (int between = centre + side; between != end; between += side)
                {
                    hats[line].Add(new(between, side, (fine[end] - fine[between]) / (fine[end] - fine[centre])));
                }
            }
        }

        return Array.ConvertAll(hats, hat => hat.ToArray());
    }

    /// <summary>
    /// A fine line that a coarse one spreads to, the side on which it lies, and the share that it gets.
    /// </summary>
    private readonly record struct Hat(int Line, int Side, double Weight);
}
