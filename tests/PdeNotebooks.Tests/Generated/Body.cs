using CsCheck;

namespace PdeNotebooks.Tests;

/// <summary>
/// A generated problem on a box of a few cells in one to three dimensions, with cuts, layers and every kind of
/// condition. It can be stated mirrored, with its axes swapped, in other units or from another datum.
/// </summary>
internal sealed record Body(
    int[] Cells,
    double[] Steps,
    Block[] Cuts,
    (Block Where, Material What)[] Layers,
    Side[] Sides
)
{
    private static readonly Gen<Material> Materials = Gen.Select(Seeded.Between(-4, 4), Seeded.Between(-1, 1), (k, c) =>
        new Material(Pow(10, k), Pow(10, c), 1)
    );

    private static readonly Gen<Side> AnySide = Gen.Select(
        Gen.Enum<SideKind>(),
        Seeded.Between(-2, 2),
        Gen.Int[-5, 5],
        (kind, h, value) => new Side(kind, Pow(10, h), value)
    );

    public int Dimensions => Cells.Length;

    public bool IsMirrored { get; init; }

    public bool IsSwapped { get; init; }

    /// <summary>How many of the stated units make one of length, of time and of u.</summary>
    public (double Length, double Time, double Value) Units { get; init; } = (1, 1, 1);

    public double Datum { get; init; }

    public Region Whole => Shape(new(new int[Dimensions], Cells));

    public static Gen<Body> In(int dimensions, bool mayCut = true, bool mayLayer = true) =>
        from cells in Gen.Int[
            3,
            dimensions switch
            {
                1 => 30,
                2 => 7,
                _ => 3,
            }
        ].Array[dimensions]
        from steps in Seeded.Choice(1, 0.5, 2).Array[dimensions]
        from cuts in Block.Within(cells, leavesRoom: true).Array[0, dimensions > 1 && mayCut ? 1 : 0]
        from layers in Gen.Select(Block.Within(cells, leavesRoom: false), Materials).Array[0, mayLayer ? 2 : 0]
        from sides in AnySide.Array[2 * dimensions + 1]
            // Walls one cell thick leave no node between held sides.
        where
            cuts.All(cut =>
                sides[^1].Kind != SideKind.Held
                || cut.From.Zip(cut.To, cells).Any(axis => axis.First > 1 || axis.Third - axis.Second > 1)
            )
        select new Body(cells, steps, cuts, layers, sides);

    public double Step(int statedAxis) => Units.Length * Steps[Axis(statedAxis)];

    /// <summary>Where a node, given by its lines, lies as the problem is stated.</summary>
    public Location PlaceOf(int[] lines) =>
        Location.Of(Dimensions, axis => axis < Dimensions ? Coordinate(Axis(axis), lines[Axis(axis)]) : 0);

    public IEnumerable<int[]> Nodes() =>
        Cells.Aggregate(
            (IEnumerable<int[]>)
                [
                    [],
                ],
            (nodes, cells) =>
                nodes.SelectMany(node => Enumerable.Range(0, cells + 1).Select(line => (int[])[.. node, line]))
        );

    public double InOwnUnits(double u) => (u - Datum) / Units.Value;

    public HeatProblem Bar() =>
        Pde.Heat(
                Enumerable
                    .Range(0, Cells[0])
                    .Select(cell => (Step(0), MaterialOf(IsMirrored ? Cells[0] - 1 - cell : cell)))
            )
            .WithEnds(Condition(IsMirrored ? 1 : 0), Condition(IsMirrored ? 0 : 1))
            .WithInitial(x => Initial(new(x, 0)));

    public RegionHeatProblem Heat()
    {
        var problem = Layers.Aggregate(Pde.Heat(Region(), InUnits(new(1, 1, 1))), (stated, layer) =>
            Overlaps(layer.Where) ? stated.WithLayer(Shape(layer.Where), InUnits(layer.What)) : stated
        );
        return Started(WithSides(problem));
    }

    public RegionPoissonProblem Steady()
    {
        var problem = Layers.Aggregate(Pde.Poisson(Region(), InUnits(new(1, 1, 1))), (stated, layer) =>
            Overlaps(layer.Where) ? stated.WithLayer(Shape(layer.Where), InUnits(layer.What)) : stated
        );
        return WithSides(problem).WithSource(0.1 * Units.Value / Units.Time);
    }

    public MembraneProblem Membrane() => Started(WithSides(Pde.Wave(Region(), Units.Length / Units.Time)));

    public RegionTransportProblem Transport(Func<double, double, (double, double)> flow, double diffusivity) =>
        Started(WithSides(Pde.Transport(Region(), flow, diffusivity)));

    public RegionRun Solve<T>(RegionTransientProblem<T> problem, Scheme scheme, double dt, int steps) =>
        problem.Solve(scheme, Step(0), dt, steps * dt, Step(1), Dimensions > 2 ? Step(2) : null);

    /// <summary>The condition on the lower or upper side along each axis in turn, and last on a cut.</summary>
    public Boundary Condition(int side)
    {
        var (kind, strength, value) = Sides[side];
        double u = Datum + Units.Value * value;
        return kind switch
        {
            SideKind.Held => Boundary.Dirichlet(u),
            SideKind.Insulated => Boundary.Insulated,
            SideKind.Gradient => Boundary.Neumann(0.1 * value * Units.Value / Units.Length),
            _ => Boundary.Robin(strength, Units.Length, strength * u),
        };
    }

    public override string ToString() =>
        $"cells {string.Join(' ', Cells)}; steps {string.Join(' ', Steps)}; cuts "
        + $"{string.Join(' ', Cuts.AsEnumerable())}; "
        + $"layers {string.Join(' ', Layers)}; sides "
        + $"{string.Join(' ', Sides.Select(side => $"{side.Kind}:{side.Strength:G3}:{side.Value}"))}";

    private T WithSides<T>(T problem)
        where T : RegionProblem<T>
    {
        Edge[] edges = [Edge.Left, Edge.Right, Edge.Bottom, Edge.Top, Edge.Back, Edge.Front];
        for (int stated = 0; stated < 2 * Dimensions; stated++)
        {
            int axis = Axis(stated / 2),
                upper = IsMirrored && axis == 0 ? 1 - stated % 2 : stated % 2;
            problem = problem.WithEdge(edges[stated], Condition(2 * axis + upper));
        }
        return problem.WithOtherEdges(Condition(2 * Dimensions));
    }

    private T Started<T>(T problem)
        where T : RegionTransientProblem<T> =>
        Dimensions == 2
            ? problem.WithInitial((x, y) => Initial(new(x, y)))
            : problem.WithInitial((x, y, z) => Initial(new(x, y, z)));

    private double Initial(Location stated)
    {
        double phase = 0;
        for (int axis = 0; axis < Dimensions; axis++)
        {
            double cells = stated[Axis(axis)] / (Units.Length * Steps[axis]);
            phase += (axis + 0.7) * (IsMirrored && axis == 0 ? Cells[0] - cells : cells);
        }
        return Datum + Units.Value * 3 * Sin(phase);
    }

    private Material MaterialOf(int cell) =>
        InUnits(
            Layers.LastOrDefault(layer => layer.Where.From[0] <= cell && cell < layer.Where.To[0]).What ?? new(1, 1, 1)
        );

    private Material InUnits(Material material) =>
        new(material.Conductivity * Units.Length * Units.Length / Units.Time, material.HeatCapacity, 1);

    private Region Region() => Cuts.Aggregate(Whole, (region, cut) => region.Without(Shape(cut)));

    private bool Overlaps(Block layer) =>
        !Cuts.Any(cut =>
            Enumerable.Range(0, Dimensions).All(a => cut.From[a] <= layer.From[a] && layer.To[a] <= cut.To[a])
        );

    private Region Shape(Block block)
    {
        var (from, to) = (PlaceOf(block.From), PlaceOf(block.To));
        (double, double) Range(int axis) => (Min(from[axis], to[axis]), Max(from[axis], to[axis]));
        return Dimensions == 2
            ? PdeNotebooks.Region.Rectangle(Range(0), Range(1))
            : PdeNotebooks.Region.Box(Range(0), Range(1), Range(2));
    }

    private int Axis(int axis) => IsSwapped ? Dimensions - 1 - axis : axis;

    private double Coordinate(int axis, int line) =>
        Units.Length * Steps[axis] * (IsMirrored && axis == 0 ? Cells[0] - line : line);
}

/// <summary>The cells between two sets of grid lines.</summary>
internal sealed record Block(int[] From, int[] To)
{
    /// <param name="cells">The cells of the whole along each axis.</param>
    /// <param name="leavesRoom">Whether it must not span the whole along any axis, and so leaves every side.</param>
    public static Gen<Block> Within(int[] cells, bool leavesRoom) =>
        Gen.Select(
            Seeded.Between(0, 1).Array[cells.Length],
            Seeded.Between(0, 1).Array[cells.Length],
            (starts, lengths) =>
            {
                int[] sizes = [.. cells.Select((count, a) => 1 + (int)(lengths[a] * (leavesRoom ? count - 1 : count)))];
                int[] first = [.. cells.Select((count, a) => (int)(starts[a] * (count - sizes[a] + 1)))];
                return new Block(first, [.. first.Zip(sizes, (line, size) => line + size)]);
            }
        );

    public override string ToString() => $"[{string.Join(' ', From)}]–[{string.Join(' ', To)}]";
}

internal sealed record Side(SideKind Kind, double Strength, double Value);

internal enum SideKind
{
    Held,
    Insulated,
    Gradient,
    Mixed,
}
