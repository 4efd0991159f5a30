namespace PdeNotebooks;

/// <summary>The nodes of a line. A node's place in a state is its number.</summary>
internal sealed class LineMesh(LineGrid grid) : Mesh
{
    private const int Probes = 4096;

    private readonly LineModel model = grid.Model;

    public override IReadOnlyList<GridAxis> Axes { get; } = [grid.Axis];

    public override int NodeCount => grid.NodeCount;

    public override int FirstUnknown => grid.FirstUnknown;

    public override int Unknowns => grid.Unknowns;

    public override int ProbesPerCell => Math.Max(1, Probes / grid.Last);

    public override IEnumerable<NodeTriple> Triples() => [new(0, 1, 2, grid.Last - 1)];

    public override Location PositionAt(int place) => new(grid.SampledX(place), 0);

    public override IEnumerable<Box> ControlVolume(int place)
    {
        int end = place == 0 && model.IsPeriodic ? grid.Last : place;
        if (end > 0 && grid.WidthAfter(end - 1) > 0)
        {
            yield return new(new(grid.X(end) - grid.WidthAfter(end - 1) / 2, 0), PositionAt(end));
        }
        if (place < grid.Last && grid.WidthAfter(place) > 0)
        {
            yield return new(PositionAt(place), new(grid.X(place) + grid.WidthAfter(place) / 2, 0));
        }
    }

    public override IEnumerable<int> PlacesNear(Location point, double cells) =>
        Spacing
            .LinesNear(grid.Axis.CellsTo(point.X), cells, grid.Axis.Cells)
            .SelectMany(line => new[] { grid.NodeOn(line), grid.NodeOn(line, fromRight: true) }.Distinct())
            .Select(grid.Column);

    public override Jump? SeamJump(Given function, double t)
    {
        if (!model.IsPeriodic)
        {
            return null;
        }
        double first = function.At(0, t),
            height = Math.Abs(function.At(model.Length, t) - first),
            rise = Math.Abs(function.At(grid.WidthAfter(0), t) - first);
        return height > rise + Require.Rounding * Math.Abs(first) ? new(default, height) : null;
    }

    public override double AreaAt(Location point) => model.AreaAt(point.X);

    public override int Neighbour(int place, int axis, int side) =>
        place + side >= 0 && place + side < NodeCount ? place + side : -1;

    public override Mesh Refined(int refinement)
    {
        var bare = new LineModel(EquationKind.Poisson, model.Length, Given.Number(1));
        return new LineMesh(new LineGrid(bare, grid.Axis.Refined(refinement)));
    }

    public override void Sample(Given function, double[] values, double t, bool unknownsOnly = false)
    {
        // The ends of a line are sampled even if they are held, but the copy at the end of a ring is not.
        int count = unknownsOnly && model.IsPeriodic ? grid.Last : NodeCount;
        for (int j = 0; j < count; j++)
        {
            values[j] = function.At(grid.SampledX(j), t);
        }
    }

    public override double Interpolate(double[] state, Location point) => grid.Interpolate(state, point.X);

    public override void CloseRing(double[] state)
    {
        if (model.IsPeriodic)
        {
            state[grid.Last] = state[0];
        }
    }
}
