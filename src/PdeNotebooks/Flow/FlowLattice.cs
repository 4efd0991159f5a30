namespace PdeNotebooks;

/// <summary>The lattice of a flow, whose cells are numbered round again along a periodic axis.</summary>
internal sealed class FlowLattice(Lattice lines, bool[] isPeriodic)
{
    /// <summary>The share of a cell within which two places count as one.</summary>
    public const double Touch = 1e-6;

    public Lattice Lines => lines;

    public GridAxis this[int axis] => lines.Axes[axis];

    public int Count => lines.Count;

    public bool IsPeriodic(int axis) => isPeriodic[axis];

    /// <summary>The lattice that fits a region's box exactly, and has its corners on lines if it has no curves.</summary>
    public static FlowLattice For(FlowModel model, double dx, double? dy, SolveOptions options)
    {
        AxisRequest Fitted(AxisRequest request, int axis) =>
            request with
            {
                Marks = [.. request.Marks[..^1], model.Region.Lines[axis][^1]],
                FewestCells = 2,
                IsPeriodic = model.IsPeriodic(axis),
            };
        AxisRequest[] requests = [.. AxisChoice.Requests(model.Shape, dx, dy, dz: null).Select(Fitted)];
        var axes = AxisChoice.For(requests, model.Shape.Grading, options);
        return new(new Lattice(axes), [.. requests.Select(request => request.IsPeriodic)]);
    }

    /// <summary>The same box with every second line.</summary>
    public FlowLattice Coarser()
    {
        static GridAxis Thinned(GridAxis axis) =>
            axis.Cells < 8
                ? axis
                : GridAxis.Through([.. Enumerable.Range(0, axis.Cells / 2).Select(k => axis[2 * k]), axis.End]);
        return new(new Lattice(Array.ConvertAll(lines.Axes, Thinned)), isPeriodic);
    }

    /// <summary>The number of a cell along an axis, or of the line below it. Outside the lattice it is −1.</summary>
    public int Wrapped(int axis, int index)
    {
        int cells = this[axis].Cells;
        if (isPeriodic[axis])
        {
            return (index + cells) % cells;
        }
        return index >= 0 && index < cells ? index : -1;
    }

    /// <summary>The cell with one index along an axis and another across it, or −1.</summary>
    public int CellAt(int axis, int along, int across)
    {
        var (first, second) = (Wrapped(axis, along), Wrapped(1 - axis, across));
        return first < 0 || second < 0 ? -1 : first * lines.Stride(axis) + second * lines.Stride(1 - axis);
    }

    public int IndexAt(int axis, double coordinate) =>
        Math.Clamp((int)Math.Floor(this[axis].CellsTo(coordinate)), 0, this[axis].Cells - 1);

    public int CellAt(Location point) => CellAt(0, IndexAt(0, point.X), IndexAt(1, point.Y));

    /// <summary>A cell and the eight around it, as far as they exist.</summary>
    public IEnumerable<int> CellsAround(int cell) =>
        from i in Enumerable.Range(lines.LineOf(cell, 0) - 1, 3)
        from j in Enumerable.Range(lines.LineOf(cell, 1) - 1, 3)
        where CellAt(0, i, j) >= 0
        select CellAt(0, i, j);

    public double Width(int axis, int index) => this[axis].Width(isPeriodic[axis] ? Wrapped(axis, index) : index);

    public Location SizeOf(int cell) => new(lines.Width(cell, 0), lines.Width(cell, 1));

    /// <summary>The point itself, or its image across a periodic edge, whichever is nearer to another.</summary>
    public Location Near(Location point, Location other)
    {
        for (int axis = 0; axis < 2; axis++)
        {
            double period = this[axis].End - this[axis].Start;
            double laps = isPeriodic[axis] ? Math.Round((other[axis] - point[axis]) / period) : 0;
            point = point.With(axis, point[axis] + laps * period);
        }
        return point;
    }

    /// <summary>The point brought back into the box along each periodic axis.</summary>
    public Location InBox(Location point) =>
        Near(point, Location.Of(2, axis => (this[axis].Start + this[axis].End) / 2));
}
