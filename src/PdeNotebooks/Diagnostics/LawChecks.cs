namespace PdeNotebooks;

/// <summary>
/// Watches a conservation law: the Courant number, the range of a single equation's data, and whether the waves keep
/// real speeds.
/// </summary>
internal sealed class LawChecks : RunChecks
{
    private const int Inspections = 8,
        MostShortSteps = 200;
    private const double Noticeable = 1e-4;

    private readonly RunPlan plan;
    private readonly LawEvolution evolution;
    private readonly TypedOperator space;
    private readonly Stepper stepper;
    private readonly IllPosedness posedness;
    private readonly int[] held;
    private readonly bool isBounded;
    private double longestStep;
    private Interval data;
    private (double Excess, double Value, double Time) overshoot;
    private string? illPosed,
        unstable,
        failure;
    private int inspections,
        shortSteps;

    public LawChecks(RunPlan plan, LawEvolution evolution, Stepper stepper)
    {
        (this.plan, this.evolution, space, this.stepper) = (plan, evolution, evolution.Space, stepper);
        (posedness, isBounded) = (new(space), evolution.Law.IsBounded);
        held = [.. Enumerable.Range(0, space.NodeCount).Where(node => space.Kinds[node] != RowKind.Rate)];
        data = VectorOperations.RangeOf(space.Part(stepper.Level.State, 0));
        Inspect();
    }

    private ShockScheme Scheme => evolution.Scheme;

    private string Name => Greek.Shown(space.System.Fields[0].Name);

    /// <summary>Why no step can start from a level, if none can.</summary>
    public static string? FaultIn(LawEvolution evolution, TimeLevel level)
    {
        var space = evolution.Space;
        if (Breakdown.NotFinite(level.State[..space.Size]) is { } place)
        {
            return $"{space.Describe(place)} is not a finite number";
        }
        if (evolution.States.DryInletIn(level.State, level.Time) is { } inlet)
        {
            return $"a discharge is given at {space.System.Domain.Describe(space.Grid.Position(inlet))}, where there "
                + $"is nothing to carry it, so {Greek.Shown(space.System.Fields[evolution.Law.Density!.Value].Name)} "
                + "needs a value there too";
        }
        if (evolution.Law.Density is { } density)
        {
            var densities = evolution.ValuesOf(level, density);
            var range = VectorOperations.RangeOf(densities);
            if (range.Low < -1e-6 * range.Size)
            {
                return $"{space.Describe(density * space.NodeCount + densities.IndexOf(range.Low))} is negative";
            }
        }
        return evolution.Measure(level) is { } node
            ? $"the waves near {space.System.Domain.Describe(space.Grid.Position(node))} have no real, finite speed, "
                + "as when a depth or a pressure is negative"
            : null;
    }

    public override bool StopsAfterRejection() =>
        (HasStalled() || FaultIn(evolution, stepper.Level) is not null) && GiveUp(stepper.Level);

    public override bool StopsBeforeLatestStep()
    {
        NoteCourantNumber();
        bool isFinite = VectorOperations.AreWithin(stepper.Level.State, 1e300) && !double.IsNaN(evolution.FastestRate);
        if (!isFinite || HasStalled())
        {
            return GiveUp(stepper.PreviousLevel);
        }
        if (evolution.States.DryInletIn(stepper.Level.State, stepper.Level.Time) is not null)
        {
            return GiveUp(stepper.Level);
        }
        NoteOvershoot();
        if (stepper.Level.Time >= plan.Until * inspections / Inspections)
        {
            Inspect();
        }
        return false;
    }

    public override (List<string> Warnings, bool IsStable) Verdict()
    {
        if (failure is null && FaultIn(evolution, stepper.Level) is { } fault)
        {
            failure = $"At t = {Digits.Short(stepper.Level.Time)} {fault}. {Mend()}";
        }
        bool isSound = (illPosed ?? unstable ?? failure) is null;
        string?[] warnings =
        [
            illPosed,
            unstable,
            failure,
            isSound ? Overshoot() ?? Wiggles() : null,
            isSound ? UnopenedFan.In(evolution, stepper.Level) : null,
            OfScheme(),
            posedness.OfInflow,
            RunWarnings.MissedData(plan),
        ];
        return ([.. warnings.OfType<string>(), .. Unresolved.In(space)], isSound);
    }

    private bool HasStalled()
    {
        double length = stepper.LatestTry.Length;
        longestStep = Math.Max(longestStep, length);
        bool isShort = length < Math.Min(1e-6 * plan.Until, 1e-3 * longestStep);
        shortSteps = isShort ? shortSteps + 1 : 0;
        return shortSteps > MostShortSteps;
    }

    private void Inspect()
    {
        inspections = (int)(Inspections * stepper.Level.Time / plan.Until) + 1;
        illPosed ??= posedness.At(stepper.Level.State, stepper.Level.Time);
    }

    private void NoteCourantNumber()
    {
        var (start, dt) = stepper.LatestTry;
        double courant = dt * evolution.TravellingRate;
        if (plan.FixedSteps is null || unstable is not null)
        {
            return;
        }
        string Because(string reason) =>
            $"Unstable: at t = {Digits.Short(start, 4)} {reason}. "
            + $"Take dt ≤ {Digits.Short(0.99 / evolution.FastestRate, 3)}, or give no dt.";
        if (courant > 1 + 1e-5)
        {
            unstable = Because($"the Courant number is {Digits.Short(courant, 3)}, and {Scheme.Name} needs at most 1");
        }
        else if (courant + dt * evolution.ViscousRate / (Scheme.Rule == FaceRule.Limited ? 2 : 1) > 1 + 1e-5)
        {
            unstable = Because("the step is too long for the waves and the viscosity together");
        }
        else if (evolution.Law.Density is null && GrowthOfShortestWave(courant, dt) * plan.Until / dt > 1)
        {
            unstable = Because("the step is too long for the waves and the source together");
        }
    }

    // In one step. Euler's is stable down to λ·Δt = −2, and the four stages of a limited scheme down to −5.
    private double GrowthOfShortestWave(double courant, double dt) =>
        (2 * courant + dt * (2 * evolution.ViscousRate + evolution.ReactionRate))
            / (Scheme.Rule == FaceRule.Limited ? 5 : 2)
        - 1;

    private void NoteOvershoot()
    {
        if (!isBounded)
        {
            return;
        }
        double[] state = stepper.Level.State;
        foreach (int node in held)
        {
            data = data.Including(state[node]);
        }
        var range = VectorOperations.RangeOf(space.Part(state, 0));
        foreach (
            var (excess, value) in new[] { (range.High - data.High, range.High), (data.Low - range.Low, range.Low) }
        )
        {
            overshoot = excess > overshoot.Excess ? (excess, value, stepper.Level.Time) : overshoot;
        }
    }

    // The data may have peaked between two nodes or two steps, so a scheme that keeps its bounds is not blamed.
    private string? Overshoot() =>
        overshoot.Excess > Noticeable * data.Width + 1e-12 * data.Size && !KeepsBounds
            ? $"New extremes: {Name} reaches {Digits.Short(overshoot.Value, 4)} at t = {Digits.Short(overshoot.Time, 4)}, "
                + $"though its data lie between {Shown(data.Low)} and {Shown(data.High)}. "
                + (
                    Scheme.Rule == FaceRule.Limited && Scheme.LeavesTvdRegionAt is { } r
                        ? $"The limiter leaves Sweby's region at r = {Digits.Short(r)}."
                        : $"{Scheme.Name} makes them; a limiter does not."
                )
            : null;

    private string Shown(double bound) => Digits.Short(Math.Abs(bound) < 1e-12 * data.Size ? 0 : bound, 4);

    private bool KeepsBounds =>
        Scheme == ShockScheme.Default
        || (held.Length > 0 && Scheme.Rule == FaceRule.Limited && Scheme.LeavesTvdRegionAt is null);

    // The velocity of a lake at rest is all rounding, and that zigzags.
    private bool HasMoved
    {
        get
        {
            double rounding = 1e-12 * VectorOperations.RangeOf(evolution.States.Start).Size;
            return stepper
                .Level.State.Zip(evolution.States.Start)
                .Any(pair => Math.Abs(pair.First - pair.Second) > rounding);
        }
    }

    private string? Wiggles() =>
        Scheme.Rule is FaceRule.LaxWendroff or FaceRule.MacCormack
        && HasMoved
        && Sawtooth.In(space, stepper.Level.State, when: "", evolution.States.Start) is not null
            ? $"Wiggles: at t = {Digits.Short(stepper.Level.Time, 4)} the values zigzag from node to node. "
                + $"{Scheme.Name} does that beside a jump, on any grid; a limiter does not."
            : null;

    private string? OfScheme()
    {
        if (Scheme.Rule == FaceRule.NonConservative && !evolution.Law.IsLinear)
        {
            return $"Not conservative: this scheme gains or loses {Name} at a shock, which then moves at the wrong speed "
                + "on any grid.";
        }
        bool mayMislead =
            Scheme != ShockScheme.Default
            && Scheme != ShockScheme.Minmod
            && Scheme.Rule is FaceRule.Limited or FaceRule.LaxWendroff or FaceRule.MacCormack;
        return evolution.HasMetInflection && mayMislead
            ? $"The flux is not convex, and there {Scheme.Name} may converge to a shock that nature does not choose. "
                + "Compare it with Minmod, or solve with no scheme."
            : null;
    }

    private string Mend() =>
        Scheme.Rule is FaceRule.LaxWendroff or FaceRule.MacCormack
            ? $"The wiggles of {Scheme.Name} can cause that; a limiter avoids them."
            : "Look for a source or a condition that takes more than there is.";

    private bool GiveUp(TimeLevel last)
    {
        string when = $"t = {Digits.Short(last.Time)}";
        double size = VectorOperations.RangeOf(last.State).Size;
        if (unstable is not null)
        {
            failure = $"The run stops at {when}.";
        }
        else if (
            size > 1e4 * VectorOperations.RangeOf(evolution.States.Start).Size
            && size > 1e4 * data.Size
            && size > 1e4
        )
        {
            failure =
                $"Blow-up: the values reach {Digits.Short(size, 3)} as the time nears {when}, and the run stops there.";
        }
        else if (FaultIn(evolution, last) is { } fault)
        {
            failure = $"The run stops at {when}, since {fault}. {Mend()}";
        }
        else
        {
            failure =
                $"The run stops at {when}: any further step leaves a value that is not a number, or waves that have "
                + $"no real speed, as when a depth or a pressure turns negative. {Mend()}";
        }
        return true;
    }
}
