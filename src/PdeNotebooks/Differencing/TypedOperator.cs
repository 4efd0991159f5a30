namespace PdeNotebooks;

/// <summary>Nodes side by side along the first axis that share a pattern.</summary>
internal sealed record NodeRun(int First, int Count, Offset Lines, NodePattern Pattern);

/// <summary>
/// A typed problem on a grid. A state holds every node of the first field, then every node of the second, and so on.
/// Each place in it has a row: a rate, a constraint or a held value.
/// </summary>
internal sealed partial class TypedOperator
{
    private const int LongestRun = 4096;

    private readonly StripSweep rows,
        held;
    private readonly Lazy<TypedJacobian> jacobian;
    private readonly Lazy<double[]> volumes;

    public TypedOperator(FieldSystem system, TypedGrid grid)
    {
        (System, Grid, AreaPower) = (system, grid, RadialSymmetry.AreaPower(system));
        Upwinding = new(system, grid, SpreadOfData);
        CurvedUpwinding = grid.Cut is null ? null : new(system, grid, Upwinding);
        Runs = grid.Cut is null ? FindRuns() : FindRunsOfCut();
        Kinds = new RowKind[system.Fields.Count * NodeCount];
        foreach (var run in Runs)
        {
            for (int field = 0; field < system.Fields.Count; field++)
            {
                Kinds.AsSpan(field * NodeCount + run.First, run.Count).Fill(run.Pattern.Rows[field].Kind);
            }
        }
        HasConstraints = Kinds.Contains(RowKind.Constraint);
        rows = SweepOf(pattern => pattern.Rows.Select(row => row.Kind == RowKind.Held ? 0 : row.Formula));
        held = SweepOf(pattern => pattern.Rows.Select(row => row.Kind == RowKind.Held ? row.Formula : null));
        jacobian = new(() => new(this, Runs));
        volumes = new(() => grid.Volumes(AreaPower));
    }

    public FieldSystem System { get; }

    public TypedGrid Grid { get; }

    public int AreaPower { get; }

    public Upwinding Upwinding { get; }

    public IReadOnlyList<NodeRun> Runs { get; }

    public RowKind[] Kinds { get; }

    public bool HasConstraints { get; }

    public int NodeCount => Grid.NodeCount;

    public int FieldCount => System.Fields.Count;

    public int Size => Kinds.Length;

    /// <summary>The operations of one evaluation.</summary>
    public long Cost => rows.Cost;

    public double[] Volumes => volumes.Value;

    public Span<double> Part(double[] state, int field) => state.AsSpan(field * NodeCount, NodeCount);

    /// <summary>The mean of a field over the domain.</summary>
    public double MeanOf(double[] state, int field)
    {
        double sum = 0,
            volume = 0;
        for (int node = 0; node < NodeCount; node++)
        {
            sum += Volumes[node] * state[field * NodeCount + node];
            volume += Volumes[node];
        }
        return sum / volume;
    }

    /// <summary>
    /// The initial values or the guesses, with zero for a field that has neither, and with the held values.
    /// </summary>
    public double[] Start()
    {
        double[] state = LargeVector.Zeros(Size);
        foreach (var (field, formula) in System.Start.Index())
        {
            Sample(formula ?? 0, t: 0, Part(state, field));
        }
        Hold(state, t: 0);
        return state;
    }

    /// <summary>Writes the held values of a time into a state.</summary>
    public void Hold(double[] state, double t) => held.Run(state, t, state);

    /// <summary>Writes each row's rate or the residual of its constraint, and zero for one that is held.</summary>
    public void Evaluate(double[] state, double t, double[] result) => rows.Run(state, t, result);

    /// <summary>The derivative of that along each value of the state, in a new matrix.</summary>
    public CompressedRows Jacobian(double[] state, double t) => jacobian.Value.At(state, t);

    /// <summary>
    /// A sweep that writes a formula of each pattern where each field lies in a state. Null leaves it out.
    /// </summary>
    public StripSweep SweepOf(Func<NodePattern, IEnumerable<Expr?>> formulasOf) =>
        SweepOf(formulasOf, (run, k) => k * NodeCount + run.First);

    public StripSweep SweepOf(
        Func<NodePattern, IEnumerable<Expr?>> formulasOf,
        Func<NodeRun, int, int> targetOf,
        IEnumerable<NodeRun>? only = null
    )
    {
        var recipes = new Dictionary<Expr, Recipe>();
        var runners = new Dictionary<(Recipe, int Width), RecipeRunner>();
        var strips = new List<NodeStrip>();
        foreach (var alike in (only ?? Runs).GroupBy(run => run.Pattern))
        {
            var wanted = formulasOf(alike.Key).Index().Where(each => each.Item is not null).ToList();
            var all = new Expr.Call(0, ExprWriter.Vector, [.. wanted.Select(each => each.Item!)]);
            var recipe = recipes.GetValueOrDefault(all) ?? (recipes[all] = new(all.Parts, StripSweep.Scalars));
            foreach (var run in alike.Where(_ => wanted.Count > 0))
            {
                int width = run.Count >= LoopCompiler.Width ? LoopCompiler.Width : 1;
                var runner = runners.GetValueOrDefault((recipe, width))
                    ?? (runners[(recipe, width)] = new(recipe, width));
                int[] sources = [.. recipe.Samples.Select(sample => PlaceOf(sample, run))],
                    targets = [.. wanted.Select(each => targetOf(run, each.Index))];
                strips.Add(new(runner, run.Count, run.Lines, sources, targets));
            }
        }
        return new(strips.OrderBy(strip => strip.Targets[0]));
    }

    /// <summary>Where in a state a sample lies, for the first node of a run.</summary>
    public int PlaceOf(Expr.Sample sample, NodeRun run) =>
        (TypedGrid.NumberIn(sample.Offset) ?? Grid.NodeAt(run.Lines + sample.Offset)) is var node and >= 0
            ? sample.Field * NodeCount + node
            : throw new BadInputException(
                "dx",
                $"The grid has too few nodes beside {System.Domain.Describe(Grid.Position(run.First))} for this "
                    + $"equation's differences. Take a smaller dx."
            );

    /// <summary>A place in a state in words, such as "u at x = 0.5".</summary>
    public string Describe(int place) =>
        $"{Greek.Shown(System.Fields[place / NodeCount].Name)} at "
        + $"{System.Domain.Describe(Grid.Position(place % NodeCount))}";

    /// <summary>A formula of the coordinates and the time at each node.</summary>
    public double[] Sample(Expr formula, double t = 0)
    {
        double[] values = new double[NodeCount];
        Sample(formula, t, values);
        return values;
    }

    private void Sample(Expr formula, double t, Span<double> values)
    {
        List<string> names = [.. System.Domain.Names];
        var ofColumns = formula
            .Expanded(_ => false)
            .Replace(part =>
                part is Expr.Name name && names.Contains(name.Text)
                    ? ColumnFormulas.Column(names.IndexOf(name.Text))
                    : null
            );
        int rows = Math.Min(NodeCount, LongestRun);
        var table = new ColumnFormulas([ofColumns], names.Count, rows);
        for (int done = 0; done < NodeCount; done += rows)
        {
            int first = Math.Min(done, NodeCount - rows);
            for (int row = 0; row < rows; row++)
            {
                var point = Grid.Position(first + row);
                point =
                    System.Domain.HasAxis && point.X == 0
                        ? point with
                        {
                            X = RadialSymmetry.NearZero(Grid.Axes[0]),
                        }
                        : point;
                for (int axis = 0; axis < names.Count; axis++)
                {
                    table.Input(axis)[row] = point[axis];
                }
            }
            table.Run(t);
            table.Output(0).CopyTo(values[first..]);
        }
    }

    // Over the initial values, and the held ones at that time.
    private double SpreadOfData(Expr amount)
    {
        Expr AtStart(FaceRules? rules) =>
            amount.Replace(part =>
            {
                int field = part is Expr.Name name ? System.IndexOf(name.Text) : -1;
                var row = rules?.Rows.GetValueOrDefault(field);
                return field < 0 ? null : (row?.Kind == RowKind.Held ? row.Formula : System.Start[field]) ?? 0;
            });
        var onFaces = System.Domain.Faces.Select(face =>
            new PointFormula(AtStart(System.Boundary.On(face)), System.Domain).At(face.Centre, t: 0)
        );
        double[] values = [.. Sample(AtStart(null)).Concat(onFaces).Where(double.IsFinite).DefaultIfEmpty()];
        return VectorOperations.RangeOf(values).Width;
    }

    // Along each axis, a line near a mark is of a kind of its own, and those between two marks are all alike.
    private int[] KindsOfLines(int axis)
    {
        if (axis >= Grid.Dimensions)
        {
            return [0];
        }
        int reach = Grid
            .Axes.Select((_, a) => System.Fields.All(field => System.OrderOf(field, a) is 0 or 2))
            .All(isCompact => isCompact)
            ? 1
            : 2;
        int[] kinds = new int[Grid.Axes[axis].Cells + 1],
            marks = [.. System.Domain.Marks[axis].Select(Grid.Axes[axis].LineAt)];
        foreach (var (from, to) in marks.Zip(marks[1..]))
        {
            for (int line = from; line <= to; line++)
            {
                kinds[line] = line > from + reach && line < to - reach ? from + reach + 1 : line;
            }
        }
        return kinds;
    }

    private List<NodeRun> FindRuns()
    {
        int[][] kinds = [KindsOfLines(0), KindsOfLines(1), KindsOfLines(2)];
        var patterns = new Dictionary<Offset, NodePattern>();
        var runs = new List<NodeRun>();
        for (int node = 0; node < NodeCount; node += runs[^1].Count)
        {
            Job.Pulse();
            var lines = Grid.LinesOf(node);
            var kind = Offset.Of(axis => kinds[axis][lines[axis]]);
            if (!patterns.TryGetValue(kind, out var pattern))
            {
                patterns[kind] = pattern = PatternAt(node);
            }
            int alike = kinds[0].AsSpan(lines.I).IndexOfAnyExcept(kind.I);
            runs.Add(new(node, Math.Clamp(alike, 1, LongestRun), lines, pattern));
        }
        return runs;
    }
}
