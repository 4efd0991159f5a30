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
    private readonly double[]? uniform;

    // For a function, by axis and by cell. The axes share one array unless something makes them differ.
    private readonly double[][]? sampled;
    private readonly Dictionary<int, double[]> mixed = [];

    public CellConductivities(RegionGrid grid)
    {
        this.grid = grid;
        uniform = grid.Model.IsUniform ? [.. grid.Model.FluxCoefficient.Select(k => k.At())] : null;
        if (grid.Model.FluxCoefficient[0].Constant is not null)
        {
            return;
        }
        int refinement = grid.ProbesPerCell;
        foreach (int cell in grid.IsKnownToBeSmooth ? [] : CellsWithJumps(refinement))
        {
            Job.Pulse();
            Mix(cell, parts: refinement);
        }
        double[]? shared = mixed.Count + grid.Model.Zones.Count == 0 ? AtCentres() : null;
        sampled = [.. grid.Lattice.Axes.Select((_, axis) => shared ?? CellByCell(axis))];
    }

    /// <summary>
    /// The centre of a cell that a slanted or curved jump crosses at a high contrast, if there is one.
    /// </summary>
    public Location? Unresolved { get; private set; }

    /// <summary>Whether a function jumps within some cell.</summary>
    public bool AreAnyMixed => mixed.Count > 0;

    public double this[int axis, int cell] =>
        sampled?[axis][cell] is > 0 and var known ? known : uniform?[axis] ?? AtCentre(axis, cell);

    /// <summary>For a function, the conductivities of the whole cells in a row from this one.</summary>
    public Weights From(int axis, int first) => new(1, sampled![axis], first);

    public bool IsMixed(int cell) => mixed.ContainsKey(cell);

    /// <summary>For a function, whether any two cells that share a side differ by more than this factor.</summary>
    public bool DifferBeyond(double factor)
    {
        foreach (var (first, count) in grid.RunsOfCells())
        {
            for (int axis = 0; axis < grid.Dimensions; axis++)
            {
                var beside = sampled![0].AsSpan(first + grid.Lattice.Stride(axis), count);
                if (VectorOperations.DifferBeyond(sampled[0].AsSpan(first, count), beside, factor))
                {
                    return true;
                }
            }
        }
        return false;
    }

    private double AtCentre(int axis, int cell) => grid.Model.ConductivityAt(axis, grid.Lattice.CentreOf(cell));

    private double[] AtCentres()
    {
        double[] values = LargeVector.Zeros(grid.Lattice.Count),
            middles = [.. Enumerable.Range(0, grid.X.Cells).Select(cell => grid.Lattice.CentreOf(cell).X)];
        foreach (var (first, count) in grid.RunsOfCells())
        {
            var along = middles.AsSpan(grid.Lattice.LineOf(first, 0), count);
            grid.Model.FluxCoefficient[0].Along(grid.Lattice.CentreOf(first), along, t: 0, values.AsSpan(first));
        }
        return values;
    }

    private double[] CellByCell(int axis)
    {
        double[] values = LargeVector.Zeros(grid.Lattice.Count);
        foreach (int cell in grid.Cells)
        {
            values[cell] = mixed.GetValueOrDefault(cell)?[axis] ?? AtCentre(axis, cell);
        }
        return values;
    }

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
