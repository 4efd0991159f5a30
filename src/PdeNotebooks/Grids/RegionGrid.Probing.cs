namespace PdeNotebooks;

// Where the grid looks for what a function does between its nodes.
public sealed partial class RegionGrid
{
    private const int ProbesInPlane = 128 * 128,
        ProbesInSolid = 40 * 40 * 40;

    private CellConductivities? conductivities;

    /// <summary>Whether a finer grid has shown the conductivity to have no jumps, so that none need be looked for.</summary>
    internal bool IsKnownToBeSmooth { get; init; }

    internal CellConductivities Conductivities => conductivities ??= new(this);

    /// <summary>How many times finer than the grid a steady function is searched for jumps.</summary>
    internal int ProbesPerCell
    {
        get
        {
            double count = Lattice.Axes.Aggregate(1.0, (product, axis) => product * axis.Cells);
            return Math.Max(
                1,
                (int)Math.Pow((Dimensions == 2 ? ProbesInPlane : ProbesInSolid) / count, 1.0 / Dimensions)
            );
        }
    }

    /// <summary>The same shape, insulated and uniform, with each cell cut into so many along each axis.</summary>
    internal RegionGrid Refined(int refinement) =>
        new(
            RegionModel.Bare(Model.Region) with
            {
                OtherEdges = Boundary.Insulated,
                MustBeCut = Rim is not null,
            },
            new Lattice([.. Lattice.Axes.Select(axis => axis.Refined(refinement))])
        );

    /// <summary>The neighbours on both sides of a node along an axis, or null if it lacks one.</summary>
    internal (int Before, int After)? NodesBeside(int node, int axis)
    {
        int point = PointOf(node),
            stride = Lattice.Stride(axis),
            cellsAround = IsOffLattice(node) ? 0 : CellsAround(point);
        bool hasBoth = (cellsAround & CornersTowards(axis, -1)) != 0 && (cellsAround & CornersTowards(axis, 1)) != 0;
        return hasBoth ? (NodeAt(point - stride), NodeAt(point + stride)) : null;
    }

    /// <summary>The cells on one side of a node along an axis, as the set of the corners that it is of them.</summary>
    internal static int CornersTowards(int axis, int side)
    {
        ReadOnlySpan<int> behind = [0b1010_1010, 0b1100_1100, 0b1111_0000];
        return side switch
        {
            < 0 => behind[axis],
            > 0 => ~behind[axis] & 0xFF,
            _ => 0xFF,
        };
    }

    /// <summary>The nodes whose control volumes come within so many steps of a point.</summary>
    internal IEnumerable<int> NodesNear(Location point, double steps) =>
        PointsNear(point, steps, shift: 0)
            .Select(each => NodeAt(each))
            .Where(node => node >= 0)
            .Concat(
                Rim is null
                    ? []
                    : PointsNear(point, steps + 0.5, shift: 0.5).SelectMany(Rim.In).SelectMany(each => each.Nodes)
            );

    internal IEnumerable<int> CellsNear(Location point, double steps) =>
        PointsNear(point, steps, shift: 0.5).Where(cell => cells[cell]);

    private IEnumerable<int> PointsNear(Location point, double steps, double shift)
    {
        IEnumerable<int> points = [0];
        foreach (var (a, axis) in Lattice.Axes.Index())
        {
            var lines = Spacing.LinesNear(axis.CellsTo(point[a]) - shift, steps, axis.Cells);
            points = points.SelectMany(first => lines.Select(line => first + line * Lattice.Stride(a)));
        }
        return points;
    }
}
