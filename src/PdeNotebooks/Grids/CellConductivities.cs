namespace PdeNotebooks;

/// <summary>
/// The conductivity of each cell along each axis. A function is sampled at the centre, unless it jumps within the
/// cell. Then resistances add along the axis and conductances across it, which is exact for layers however thin.
/// </summary>
internal sealed class CellConductivities
{
    // Cells whose two estimates differ by more than this hold a shape that one number cannot stand for.
    private const double Doubtful = 2;

    private readonly RegionGrid grid;
    private readonly double[]? uniform,
        centres;
    private readonly Dictionary<int, double[]> mixed = [];

    public CellConductivities(RegionGrid grid)
    {
        this.grid = grid;
        uniform = grid.Model.IsUniform ? [.. grid.Model.FluxCoefficient.Select(k => k.At())] : null;
        if (grid.Model.FluxCoefficient[0].Constant is not null)
        {
            return;
        }
        centres = new double[grid.Lattice.Count];
        int refinement = grid.ProbesPerCell;
        foreach (int cell in CellsWithJumps(refinement))
        {
            Job.Pulse();
            Mix(cell, parts: refinement);
        }
    }

    /// <summary>
    /// The centre of a cell that a slanted or curved jump crosses at a high contrast, if there is one.
    /// </summary>
    public Location? Unresolved { get; private set; }

    public double this[int axis, int cell]
    {
        get
        {
            if (centres is null)
            {
                return uniform?[axis] ?? AtCentre(axis, cell);
            }
            if (mixed.TryGetValue(cell, out double[]? byAxis))
            {
                return byAxis[axis];
            }
            if (grid.Model.Zones.Count > 0)
            {
                return AtCentre(axis, cell);
            }
            // A function is sampled once in each cell, though all the cell's corners ask.
            return centres[cell] > 0 ? centres[cell] : centres[cell] = AtCentre(axis, cell);
        }
    }

    public bool IsMixed(int cell) => mixed.ContainsKey(cell);

    private double AtCentre(int axis, int cell) => grid.Model.ConductivityAt(axis, grid.Lattice.CentreOf(cell));

    private IEnumerable<int> CellsWithJumps(int refinement)
    {
        // The function need not be positive on the boundary itself, where no cell samples it.
        var function = grid.Model.FluxCoefficient[0];
        var logarithm = Given.OfXYZ(
            (x, y, z) => function.Unchecked(new(x, y, z)) is var k and > 0 and < 1e100 ? Math.Log(k) : 0,
            "conductivity"
        );
        var jumps = JumpSearch.On(new RegionMesh(grid.Refined(refinement)), logarithm);
        return jumps.SelectMany(jump => grid.CellsNear(jump.At, 0.999 / refinement)).Distinct().Order();
    }

    private void Mix(int cell, int parts)
    {
        var corner = grid.Lattice.Position(cell);
        var box = new Box(corner, corner.Towards(grid.Lattice.CentreOf(cell), 2));
        double K(Location at) => grid.Model.ConductivityAt(0, at);
        var range = Interval.Empty;
        new BoxMean(at => (range = range.Including(K(at))).High, double.PositiveInfinity, depth: 0, parts).Over(box);
        var centre = box.Centre;
        bool isZone = grid.Model.Zones.Any(zone => zone.Where.Covers(centre));
        if (isZone || range.High < 1.3 * range.Low)
        {
            return;
        }

        int depth = BoxMean.DepthFor(grid.Dimensions, isRepeated: false);
        double Conductance(Func<Location, double> k, Box over) => new BoxMean(k, range.High, depth, parts).Over(over);
        double Series(Func<Location, double> k, Box along) =>
            1 / new BoxMean(at => 1 / k(at), 1 / range.Low, depth, parts).Over(along);
        mixed[cell] = new double[grid.Dimensions];
        for (int axis = 0; axis < grid.Dimensions; axis++)
        {
            Box LineThrough(Location at) => new(at.With(axis, box.From[axis]), at.With(axis, box.To[axis]));
            Box SectionAt(Location at) => new(box.From.With(axis, at[axis]), box.To.With(axis, at[axis]));
            double least = mixed[cell][axis] = Conductance(at => Series(K, LineThrough(at)), SectionAt(centre));
            if (
                Unresolved is null
                && Series(at => Conductance(K, SectionAt(at)), LineThrough(centre)) > Doubtful * least
            )
            {
                Unresolved = centre;
            }
        }
    }
}
