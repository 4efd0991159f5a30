namespace PdeNotebooks;

/// <summary>
/// The flows of a steady problem, each taken as a conductance times a difference. A matrix times the values would give
/// the same in exact arithmetic, but would lose a weak flow beside a strong link or a high datum.
/// </summary>
internal sealed class SteadyFlows
{
    private readonly SpaceOperator space;
    private readonly double[]? source;
    private readonly List<LinkRun> fromHeld = [];
    private readonly Opening[] openings;
    private readonly (int Place, int Count, double Capacity)[] volumes;
    private readonly Balance fromSources;

    /// <param name="space">The operator.</param>
    /// <param name="source">The source per unit of capacity at each place of a state, if there is one.</param>
    public SteadyFlows(SpaceOperator space, double[]? source)
    {
        (this.space, this.source) = (space, source);

        openings = [.. space.Openings()];
        volumes = source is null ? [] : [.. space.CapacityRuns()];
        foreach (var (place, count, capacity) in volumes)
        {
            var (gained, lost) = VectorOperations.SumsBySign(source.AsSpan(place, count));
            fromSources = fromSources.With(capacity * gained).With(capacity * lost);
        }
        foreach (var link in space.LinkRuns())
        {
            // A lone link of a cut cell may be weak, or negative, only because of its angles.
            if (link.Conductance[0] > 0 && !space.Mesh.TouchesCutCell(link.Place))
            {
                Conductances = Conductances.Including(VectorOperations.RangeOf(link.Conductance, link.Count));
            }
            if (!space.Mesh.IsUnknown(link.Neighbour))
            {
                fromHeld.Add(link);
            }
        }
        if (space.CutConductivities is { } range)
        {
            Conductances = Conductances.Including(range);
        }
    }

    /// <summary>From the weakest link to the strongest.</summary>
    public Interval Conductances { get; } = Interval.Empty;

    /// <summary>
    /// A level of u from which to measure: the lowest held value, or else the level at which the body as a whole
    /// would be in balance.
    /// </summary>
    public double Datum(double[] state)
    {
        var held = Interval.Empty;
        foreach (var link in fromHeld)
        {
            held = held.Including(VectorOperations.RangeOf(state.AsSpan(link.Neighbour, link.Count)));
        }
        if (held != Interval.Empty)
        {
            return held.Low;
        }
        double loss = openings.Sum(opening => opening.Loss),
            gain = openings.Sum(opening => Supply(opening, state)) + fromSources.Entering - fromSources.Leaving;
        return loss > 0 && openings.All(opening => opening.Loss >= 0) ? gain / loss : 0;
    }

    /// <summary>Writes what each unknown node gains. In the solution that is zero.</summary>
    /// <param name="state">The values.</param>
    /// <param name="gains">Where the gains go.</param>
    /// <param name="isFlat">Whether all the unknown values are equal, so that nothing flows among them.</param>
    public void WriteGains(PreciseValues state, Span<double> gains, bool isFlat)
    {
        int first = space.FirstUnknown;
        gains[..space.Unknowns].Clear();
        foreach (var (place, count, capacity) in volumes)
        {
            for (int i = place; i < place + count; i++)
            {
                gains[i - first] = capacity * source![i];
            }
        }
        foreach (var (place, neighbour, count, conductance) in isFlat ? fromHeld : space.LinkRuns())
        {
            for (int i = 0; i < count; i++)
            {
                gains[place - first + i] += conductance[i] * state.Difference(neighbour + i, place + i);
            }
        }
        foreach (var opening in openings)
        {
            gains[opening.Place - first] += Inflow(opening, state);
        }
    }

    public Balance BalanceOf(PreciseValues state)
    {
        var balance = fromSources;
        foreach (var (place, neighbour, count, conductance) in fromHeld)
        {
            for (int i = 0; i < count; i++)
            {
                balance = balance.With(conductance[i] * state.Difference(neighbour + i, place + i));
            }
        }
        foreach (var opening in openings)
        {
            balance = balance.With(Inflow(opening, state));
        }

        // Behind a full cut-off nothing flows, and rounding error is then no measure of itself.
        var range = VectorOperations.RangeOf(state.Rounded.AsSpan(0, space.NodeCount));
        double weakest = openings.Where(each => each.Loss > 0).Select(each => each.Loss).Append(Conductances.Low).Min();
        return balance with { Range = range, Negligible = 1e-4 * weakest * Math.Max(range.Width, 1e-12 * range.Size) };
    }

    private static double Supply(Opening opening, double[] state) =>
        opening.Slot is { } slot ? opening.Gain * state[slot] : 0;

    private static double Inflow(Opening opening, PreciseValues state) =>
        opening.Gain * state.Shortfall(opening.Slot is { } slot ? state.Rounded[slot] : 0, opening.A, opening.Place);
}
