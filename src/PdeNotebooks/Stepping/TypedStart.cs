namespace PdeNotebooks;

/// <summary>
/// What is known of a typed run before its first step: the initial state, how stiff it is, and its data.
/// </summary>
internal sealed class TypedStart(TypedOperator space, double[] state)
{
    private const int Readings = 37;

    // Where the survey found the data highest and lowest, which may be within a short pulse.
    private (double Value, double Time) highest = (double.NegativeInfinity, 0),
        lowest = (double.PositiveInfinity, 0);

    private Couplings? couplings;

    public TypedOperator Space => space;

    /// <summary>It meets the constraints, and must not be changed.</summary>
    public double[] State => state;

    public Couplings Couplings => couplings ??= new(space, space.Jacobian(state, t: 0));

    /// <summary>Reads every part of the equations that depends on the time and on no field.</summary>
    public DataSurvey? Survey(double until)
    {
        var data = space.Runs.Select(run => run.Pattern).Distinct().ToDictionary(pattern => pattern, DataOf);
        var firsts = new Dictionary<NodeRun, int>();
        int count = 0;
        foreach (var run in space.Runs.Where(run => data[run.Pattern] is not null))
        {
            (firsts[run], count) = (count, count + run.Count);
        }
        if (count == 0)
        {
            return null;
        }

        var sweep = space.SweepOf(pattern => [data[pattern]], (run, _) => firsts[run]);
        double[] values = new double[count];
        (double, double) Read(double t)
        {
            sweep.Run([], t, values);
            double sum = DataSurvey.Fold(values, 1);
            highest = sum > highest.Value ? (sum, t) : highest;
            lowest = sum < lowest.Value ? (sum, t) : lowest;
            return (0, double.IsFinite(sum) ? sum : 0);
        }
        return new(Read, (int)Math.Min(sweep.Cost, int.MaxValue), until);
    }

    /// <summary>
    /// The swing of the held values, what the rates give within a moment, and a little of what others pass on.
    /// </summary>
    public double[] SpreadsOfData(double moment, double until)
    {
        double[] probe = [.. state],
            rates = new double[state.Length],
            spreads = new double[space.FieldCount];
        var ranges = spreads.Select(_ => Interval.Empty).ToArray();
        var evenTimes = Enumerable.Range(0, Readings + 1).Select(reading => until * reading / Readings);
        foreach (double t in evenTimes.Append(highest.Time).Append(lowest.Time))
        {
            space.Hold(probe, t);
            space.Evaluate(probe, t, rates);
            for (int field = 0; field < spreads.Length; field++)
            {
                ranges[field] = ranges[field].Including(VectorOperations.RangeOf(space.Part(probe, field)));
                double reach =
                    space.System.Fields[field].Evolves && !space.HasConstraints
                        ? moment * VectorOperations.RangeOf(space.Part(rates, field)).Size
                        : 0;

                // Data that grow a thousandfold must not loosen the steps before they have.
                double sure = t == 0 ? reach : 1e-3 * Math.Max(reach, ranges[field].Width);
                spreads[field] = double.IsFinite(sure) ? Math.Max(spreads[field], sure) : spreads[field];
            }
        }
        double PassedOn(int to, int from) =>
            to == from
                ? 0
                : Math.Max(1e-14, 1e-3 * Math.Min(moment * Couplings.Blocks[to, from], 1e100))
                    * Math.Max(spreads[from], VectorOperations.RangeOf(space.Part(state, from)).Width);
        return
        [
            .. spreads.Select(
                (own, field) =>
                    Enumerable.Range(0, spreads.Length).Select(other => PassedOn(field, other)).Append(own).Max()
            ),
        ];
    }

    private static Expr? DataOf(NodePattern pattern)
    {
        var hasSamples = new Dictionary<Expr, bool>();
        bool HasSamples(Expr part) =>
            hasSamples.TryGetValue(part, out bool has)
                ? has
                : hasSamples[part] = part is Expr.Sample || part.Parts.Any(HasSamples);
        var parts = pattern
            .Rows.SelectMany(row => row.Formula.Walk(part => !HasSamples(part)))
            .Where(part => !HasSamples(part) && part.Uses(Vocabulary.Time))
            .Distinct()
            .ToList();
        return parts.Count == 0 ? null : Expr.Sum(parts.Select((part, k) => (1 + 0.618 * k % 1) * part));
    }
}
