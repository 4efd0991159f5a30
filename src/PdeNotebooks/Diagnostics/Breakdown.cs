namespace PdeNotebooks;

/// <summary>Says why a typed run cannot go on from its last good level, and where.</summary>
internal static class Breakdown
{
    public const string MendForNaN =
        "Look for a division by zero, or a root or a logarithm of a negative number; max(u, 0) keeps a field from "
        + "that. A radius that reaches 0 must be called r.";

    public static string Explain(TypedStart start, RunPlan plan, TimeLevel last, double stepLength, bool hasOtherCause)
    {
        var space = start.Space;
        string when = $"t = {Digits.Short(last.Time)}";
        double[] rates = new double[space.Size];
        space.Evaluate(last.State, last.Time, rates);

        // The place whose value changes fastest, beside what its field has been.
        double[] sizes =
        [
            .. space.System.Fields.Select((_, field) => VectorOperations.RangeOf(space.Part(start.State, field)).Size),
        ];
        double SizeAt(int place) => sizes[place / space.NodeCount] is var size and > 0 ? size : 1;
        int fastest = Enumerable
            .Range(0, space.Size)
            .MaxBy(place => space.Kinds[place] == RowKind.Rate ? Math.Abs(rates[place]) / SizeAt(place) : 0);
        string where = space.Describe(fastest),
            value = Digits.Short(last.State[fastest], 3);
        if (hasOtherCause || Math.Abs(last.State[fastest]) > 1e290)
        {
            return $"The values overflowed: {where} has reached {value}, so the run stops at {when}.";
        }

        bool movesOutward = rates[fastest] * last.State[fastest] > 0 && Math.Abs(last.State[fastest]) > SizeAt(fastest);
        double timeScale = Math.Abs(last.State[fastest] / rates[fastest]);
        if (movesOutward && timeScale < (plan.FixedSteps is null ? 1e-6 * last.Time : 20 * stepLength))
        {
            return plan.FixedSteps is null
                ? $"Blow-up: {where} grows without bound as the time nears {when}. "
                    + $"It has reached {value}, and the run stops there."
                : $"Blow-up: {where} has reached {value}, and grows too fast for any step of this length. "
                    + $"The run stops at {when}. Solve with no dt to find the time of the blow-up.";
        }
        if (FirstNaN(space, last, rates, stepLength) is { } place)
        {
            return $"Not a number: just after {when}, the equation of {space.Describe(place)} has no finite value, "
                + $"so the run stops there. {MendForNaN}";
        }
        return plan.FixedSteps is null
            ? $"The run stops at {when}, where no step is short enough: {where} is {value} and changes at the rate "
                + $"{Digits.Short(rates[fastest], 3)}. The solution may end there, or the equations may have none."
            : $"Newton's method failed in the step after {when}, so the run stops there. "
                + $"The fastest change is that of {where}. Take a smaller dt, or solve with none.";
    }

    // The trouble lies just ahead, so it is sought a little way along the slopes.
    private static int? FirstNaN(TypedOperator space, TimeLevel last, double[] rates, double stepLength)
    {
        double[] ahead = new double[rates.Length];
        foreach (
            double span in (double[])
                [0, stepLength, Math.Max(stepLength, 1e-9 * last.Time), Math.Max(2 * stepLength, 1e-6 * last.Time)]
        )
        {
            double[] state =
            [
                .. last.State.Select(
                    (value, place) =>
                        span > 0 && space.Kinds[place] == RowKind.Rate ? value + span * rates[place] : value
                ),
            ];
            space.Hold(state, last.Time + span);
            space.Evaluate(state, last.Time + span, ahead);
            if ((NotFinite(state) ?? NotFinite(ahead)) is { } place)
            {
                return place;
            }
        }
        return null;
    }

    public static int? NotFinite(double[] values) =>
        Array.FindIndex(values, value => !double.IsFinite(value)) is var place and >= 0 ? place : null;
}
