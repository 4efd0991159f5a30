namespace PdeNotebooks;

/// <summary>
/// A typed problem in time. Its implicit stages are solved by Newton's method. If that fails the level is filled with
/// NaN, which a chosen step takes as a sign to try a shorter one.
/// </summary>
internal sealed class TypedEvolution : Evolution
{
    private readonly TypedStart start;
    private readonly TypedOperator space;
    private readonly ImplicitEquations stage,
        constraints;
    private readonly Lazy<Newton> forStage,
        forConstraints;
    private readonly bool isLinear,
        mayExtrapolate;
    private readonly double[] trend;
    private readonly LawPeaks peaks;
    private bool hasTrend;
    private double[]? latest;
    private (double Length, StripSweep Sweep)? euler;

    /// <param name="start">The problem and its initial state.</param>
    /// <param name="tolerance">That of the chosen steps, or null if a step cannot be shortened.</param>
    public TypedEvolution(TypedStart start, double? tolerance)
    {
        (this.start, space, peaks) = (start, start.Space, new(start.Space));
        (stage, constraints) = (new(space) { Accuracy = 1e-3 }, new(space));
        (isLinear, mayExtrapolate, trend) = (space.System.IsLinear, tolerance is not null, new double[space.Size]);
        double accuracy = tolerance / (30 * Caution) ?? 1e-11;
        forStage = new(() =>
            new(stage, space.Size)
            {
                Tolerance = accuracy,
                ReusesJacobian = true,
                MostIterations = tolerance is null ? 100 : 10,
                LeastDamping = tolerance is null ? 1e-4 : 1,
            }
        );
        forConstraints = new(() => new(constraints, space.Size) { Tolerance = accuracy, ReusesJacobian = true });
        Fields = [.. Enumerable.Range(0, space.FieldCount).Select(field => field * space.NodeCount)];
    }

    public override int Dimensions => space.Grid.Dimensions;

    public override int NodeCount => space.NodeCount;

    public override int Unknowns => space.NodeCount;

    public override int[] Fields { get; }

    public override double RoundingShare => GridAxis.RoundingShare(start.Space.Grid.Axes);

    public override double FastestRate => Math.Max(start.Couplings.FastestRate, 1e-100);

    public override double TravellingRate => start.Couplings.TravellingRate;

    // Ahead of a front that invades an unstable state, errors grow a hundredfold.
    public override double Caution => isLinear ? 1 : 10;

    public override long SlopeCost => space.Cost;

    public override TimeLevel NewLevel(bool isInitial = false) => new(LargeVector.CopyOf(start.State), source: null);

    public override void MoveTo(TimeLevel level, double t)
    {
        level.Time = t;
        space.Hold(level.State, t);
    }

    public override void BeginStep(TimeLevel level, long step, double length) =>
        WhiteNoise.Draw(space, level.State, step, length);

    public override void Settle(TimeLevel level)
    {
        space.Hold(level.State, level.Time);
        if (space.HasConstraints)
        {
            (constraints.Time, constraints.Known) = (level.Time, [.. level.State]);
            Solve(forConstraints.Value, constraints, level);
        }
    }

    public override void Slope(TimeLevel level, double[] slope)
    {
        latest = level.State;
        hasTrend = false;
        space.Evaluate(level.State, level.Time, slope);
        if (space.HasConstraints)
        {
            ClearAllButRates(slope, first: 0);
        }
    }

    public override bool TryEulerStep(TimeLevel from, double length, TimeLevel to)
    {
        if (space.HasConstraints || space.Grid.Cut is not null)
        {
            return false;
        }
        if (euler?.Length != length)
        {
            Expr? Stepped(Row row, int field) =>
                row.Kind == RowKind.Rate ? new Expr.Sample(field, default) + length * row.Formula : null;
            euler = (length, space.SweepOf(pattern => pattern.Rows.Select(Stepped)));
        }
        euler.Value.Sweep.Run(from.State, from.Time, to.State);
        return true;
    }

    // The first guess is the stage before, or where its slope leads if a failure would only shorten the step.
    public override long SolveStage(double span, TimeLevel known, TimeLevel level)
    {
        if (span != stage.Span)
        {
            Dispose();
        }
        (stage.Time, stage.Span, stage.Known) = (level.Time, span, known.State);
        (latest is not null && double.IsFinite(latest[0]) ? latest : known.State).CopyTo(level.State, 0);
        if (hasTrend)
        {
            ValueByValue.AddMultiple(known.State, 1, trend, level.State);
        }
        space.Hold(level.State, level.Time);
        Solve(forStage.Value, stage, level);
        (latest, hasTrend) = (level.State, mayExtrapolate);
        ValueByValue.AddMultiple(level.State, -1, known.State, trend);
        return 3 * SlopeCost;
    }

    public override ReadOnlySpan<double> ValuesOf(TimeLevel level, int field) => space.Part(level.State, field);

    public override bool IsVelocity(int field) => space.System.Fields[field].IsVelocity;

    public override void KeepRates(int field, double[] error) => ClearAllButRates(error, Fields[field]);

    public override bool HasLeapt(TimeLevel from, TimeLevel to) => peaks.LeapBetween(from.State, to.State) is not null;

    public override DataSurvey? Survey(double until) => start.Survey(until);

    public override double[] SpreadsOfData(double moment, double until) => start.SpreadsOfData(moment, until);

    public override void Dispose()
    {
        if (forStage.IsValueCreated)
        {
            forStage.Value.HasJacobian = false;
        }
        stage.Forget();
    }

    private static void Solve(Newton newton, ImplicitEquations equations, TimeLevel level)
    {
        if (newton.TrySolve(level.State))
        {
            equations.CentreFloatingFields(level.State);
        }
        else
        {
            Array.Fill(level.State, double.NaN);
        }
    }

    private void ClearAllButRates(double[] values, int first)
    {
        var kinds = space.Kinds.AsSpan(first, values.Length);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = kinds[i] == RowKind.Rate ? values[i] : 0;
        }
    }
}
