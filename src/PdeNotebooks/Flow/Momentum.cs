namespace PdeNotebooks;

/// <summary>
/// The momentum equation of each passage, times the distance between its two pressures:
/// inertia·dv/dt = drive + p behind − p ahead. The drive is that distance times ν∇²v − ∇·(v·v) + f.
/// </summary>
internal sealed class Momentum
{
    private readonly StaggeredGrid grid;
    private readonly Dictionary<EdgeValue, int> columnOfGiven = [];

    // Advection is −net·(carrier·v ∘ carried·v), with four fluxes round each side. v ends with the given values.
    private readonly CompressedRows carrier,
        carried,
        net,
        laplacian,
        drivesOf;
    private readonly CellSide[] sides;
    private readonly double[] values,
        forces,
        fluxes,
        accelerations;
    private readonly bool variesInTime;
    private double timeOfData = double.NaN;

    public Momentum(StaggeredGrid grid)
    {
        (this.grid, sides, Inertias) = (grid, [.. grid.Passages.OfType<CellSide>()], new double[grid.Passages.Count]);
        var arms = new Arms(grid, isForReadings: false);
        SparseRows carriers = new(),
            carrieds = new(),
            nets = new(),
            laplacians = new();
        foreach (var side in sides)
        {
            Job.Pulse();
            var molecule = new SideMolecule(grid, arms, side);
            foreach (var (weight, by, what) in molecule.Fluxes())
            {
                nets.Add(carriers.Count, weight);
                AddRow(carriers, by);
                AddRow(carrieds, what);
            }
            nets.EndRow();
            AddRow(laplacians, molecule.Laplacian());
            Inertias[side.Index] = grid.SpanOf(side) * molecule.Sluggishness;
        }

        foreach (var opening in grid.Passages.OfType<CellOpening>())
        {
            nets.EndRow();
            AddRow(laplacians, PullOn(opening, arms));
        }

        int columns = Count + columnOfGiven.Count;
        (carrier, carried) = (carriers.Compress(columns), carrieds.Compress(columns));
        (net, laplacian, drivesOf) = (
            nets.Compress(carrier.Count),
            laplacians.Compress(columns),
            DrivesOfAccelerations()
        );
        (values, fluxes) = (new double[columns], new double[carrier.Count]);
        (forces, accelerations) = (new double[Count], new double[Count]);
        variesInTime = grid.Model.Data.Any(given => given.VariesInTime);
    }

    public int Count => grid.Passages.Count;

    public double[] Inertias { get; }

    /// <summary>The multiplications of one drive.</summary>
    public long Cost => carrier.Values.Length + carried.Values.Length + net.Values.Length + laplacian.Values.Length;

    /// <summary>A bound on the rates at which viscosity damps the velocities, per unit of ν.</summary>
    public double FastestDamping()
    {
        double RateOf(CellSide side) =>
            laplacian.Values[laplacian.Starts[side.Index]..laplacian.Starts[side.Index + 1]].Sum(Math.Abs)
            * grid.SpanOf(side)
            / Inertias[side.Index];
        return sides.Select(RateOf).DefaultIfEmpty().Max();
    }

    /// <summary>Writes the drives. That of an opening includes the pressure outside it.</summary>
    public void WriteDrives(double[] velocities, double viscosity, double t, double[] drives)
    {
        Load(velocities, t);
        for (int k = 0; k < fluxes.Length; k++)
        {
            fluxes[k] = carrier.RowTimes(k, values) * carried.RowTimes(k, values);
        }
        for (int way = 0; way < Count; way++)
        {
            accelerations[way] = viscosity * laplacian.RowTimes(way, values) - net.RowTimes(way, fluxes) + forces[way];
        }
        drivesOf.Multiply(accelerations, drives);
        for (int k = sides.Length; k < Count; k++)
        {
            drives[k] -= ((CellOpening)grid.Passages[k]).Piece.Condition.GivenPressure;
        }
    }

    /// <summary>The derivative of each drive by each velocity.</summary>
    public CompressedRows Jacobian(double[] velocities, double viscosity, double t)
    {
        Load(velocities, t);
        var rows = new SparseRows();
        void Add(double factor, CompressedRows matrix, int row)
        {
            for (int k = matrix.Starts[row]; k < matrix.Starts[row + 1] && matrix.Columns[k] < Count; k++)
            {
                rows.Add(matrix.Columns[k], factor * matrix.Values[k]);
            }
        }
        for (int way = 0; way < Count; way++)
        {
            Add(viscosity, laplacian, way);
            for (int k = net.Starts[way]; k < net.Starts[way + 1]; k++)
            {
                int flux = net.Columns[k];
                Add(-net.Values[k] * carried.RowTimes(flux, values), carrier, flux);
                Add(-net.Values[k] * carrier.RowTimes(flux, values), carried, flux);
            }
            rows.EndRow();
        }
        return drivesOf.Times(rows.Compress(Count));
    }

    // Nothing else would resist a flow in by one opening of a cell and out by another. So viscosity pulls each of
    // them towards the velocity of the fluid inside.
    private static Mix PullOn(CellOpening opening, Arms arms)
    {
        if (opening.Behind.Passages.OfType<CellOpening>().Count() == 1)
        {
            return Mix.Zero;
        }
        Mix Inside(int axis) => opening.Normal[axis] * arms.OnEdge(opening.Piece, opening.Centre, axis, from: null);
        return 2 / Math.Pow(DepthBehind(opening), 2) * (Inside(0) + Inside(1) - Mix.Of(opening));
    }

    private static double DepthBehind(CellOpening opening) =>
        double.Hypot(opening.Behind.Size.X * opening.Normal.X, opening.Behind.Size.Y * opening.Normal.Y);

    private void Load(double[] velocities, double t)
    {
        velocities.CopyTo(values, 0);
        if (double.IsNaN(timeOfData) || (variesInTime && t != timeOfData))
        {
            foreach (var (given, column) in columnOfGiven)
            {
                values[column] = given.Velocity.At(given.Point, t);
            }
            var force = grid.Model.BodyForce;
            foreach (var side in force.IsZero ? [] : sides)
            {
                forces[side.Index] = force[side.Axis].At(side.Centre, t);
            }
            timeOfData = t;
        }
    }

    private void AddRow(SparseRows rows, Mix mix)
    {
        foreach (var (unknown, given, weight) in mix.Terms)
        {
            if (given is not null)
            {
                columnOfGiven.TryAdd(given, Count + columnOfGiven.Count);
            }
            rows.Add(given is null ? unknown : columnOfGiven[given], weight);
        }
        rows.EndRow();
    }

    // From the centre of a cell to its opening, the fluid is taken to accelerate as it does on the cell's sides.
    private CompressedRows DrivesOfAccelerations()
    {
        var rows = new SparseRows();
        foreach (var side in sides)
        {
            rows.Add(side.Index, grid.SpanOf(side));
            rows.EndRow();
        }
        foreach (var opening in grid.Passages.OfType<CellOpening>())
        {
            var cell = opening.Behind;
            var offset = grid.Lattice.Near(opening.Centre, cell.Centre) - cell.Centre;
            foreach (var alike in cell.Passages.OfType<CellSide>().GroupBy(side => side.Axis))
            {
                double width = alike.Sum(side => side.Width);
                alike.ToList().ForEach(side => rows.Add(side.Index, offset[alike.Key] * side.Width / width));
            }
            Inertias[opening.Index] = Math.Max(offset.Dot(opening.Normal), DepthBehind(opening) / 2);
            rows.Add(opening.Index, Inertias[opening.Index]);
            rows.EndRow();
        }
        return rows.Compress(Count);
    }
}
