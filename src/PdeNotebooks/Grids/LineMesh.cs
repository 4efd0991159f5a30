namespace PdeNotebooks;

/// <summary>The nodes of a line. A node's place in a state is its number.</summary>
internal sealed class LineMesh(LineGrid grid) : Mesh
{
    private const int Probes = 4096;

    private readonly LineModel model = grid.Model;

    public override IReadOnlyList<GridAxis> Axes { get; } = [new(0, grid.Model.Length, grid.Last)];

    public override int NodeCount => grid.NodeCount;

    public override int FirstUnknown => grid.FirstUnknown;

    public override int Unknowns => grid.Unknowns;

    public override int ProbesPerCell => Math.Max(1, Probes / grid.Last);

    public override IEnumerable<NodeTriple> Triples() => [new(0, 1, 2, grid.Last - 1)];

    public override Location PositionAt(int place) => new(grid.X(place), 0);

    public override IEnumerable<Box> ControlVolume(int place)
    {
        if (place > 0 || model.IsPeriodic)
        {
            double x = grid.X(place > 0 ? place : grid.Last);
            yield return new(new(x - grid.Dx / 2, 0), new(x, 0));
        }
        if (place < grid.Last)
        {
            yield return new(PositionAt(place), new(grid.X(place) + grid.Dx / 2, 0));
        }
    }

    public override IEnumerable<int> PlacesNear(Location point, double cells) =>
        Spacing.LinesNear(point.X / grid.Dx, cells, grid.Last).Select(grid.Column);

    public override Jump? SeamJump(Given function, double t)
    {
        if (!model.IsPeriodic)
        {
            return null;
        }
        double first = function.At(0, t),
            height = Math.Abs(function.At(model.Length, t) - first),
            rise = Math.Abs(function.At(grid.Dx, t) - first);
        return height > rise + Require.Rounding * Math.Abs(first) ? new(default, height) : null;
    }

    public override double AreaAt(Location point) => model.AreaAt(point.X);

    public override int Neighbour(int place, int axis, int side) =>
        place + side >= 0 && place + side < NodeCount ? place + side : -1;

    public override Mesh Refined(int refinement)
    {
        var bare = new LineModel(EquationKind.Poisson, model.Length, Given.Number(1));
        return new LineMesh(new LineGrid(bare, intervals: refinement * grid.Last));
    }

    public override void Sample(Given function, double[] values, double t, bool unknownsOnly = false)
    {
        // The ends of a line are sampled even if they are held, but the copy at the end of a ring is not.
        int count = unknownsOnly && model.IsPeriodic ? grid.Last : NodeCount;
        for (int j = 0; j < count; j++)
        {
            values[j] = function.At(grid.X(j), t);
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
