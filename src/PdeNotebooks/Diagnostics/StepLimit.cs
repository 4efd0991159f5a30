namespace PdeNotebooks;

/// <summary>The largest stable step of a scheme on one grid, found from the operator that runs.</summary>
internal sealed class StepLimit
{
    private readonly Scheme scheme;
    private readonly SpaceOperator space;
    private readonly double dt;
    private readonly MeshNumbers stated;
    private readonly EndGrowth? ends;
    private readonly Lazy<double> largestDecay;

    public StepLimit(Scheme scheme, SpaceOperator space, double dt, SolveOptions options)
    {
        (this.scheme, this.space, this.dt, stated) = (scheme, space, dt, space.MeshNumbersFor(dt));
        ends = EndGrowth.For(scheme, space, options);
        largestDecay = new(() =>
            Spectrum.LargestDecay(space.Rows(_ => 0, second: 1).Split(space.FirstUnknown).Unknown)
        );
    }

    /// <summary>The limit on an endless grid with this one's spacing and its largest diffusivity.</summary>
    public double Textbook => LimitAlong(space.MeshNumbersFor(dt, space.EndlessStiffness));

    private bool IsWide => ends is not null && space.Velocity == 0;

    /// <summary>Null if the step is stable. Most steps are seen to be so from a bound, at no cost.</summary>
    public Instability? Find(long steps)
    {
        double inside = space.Velocity == 0 ? WithoutFlow() : WithFlow();
        bool isStableInside = dt <= inside * (1 + Require.Rounding);
        double tried = isStableInside ? dt : inside;
        if (ends is null || inside == 0 || ends.IsStable(tried))
        {
            return isStableInside ? null : new(Named(inside));
        }

        // A mode that keeps its rate of growth at a far smaller step belongs to the differences in space.
        double growth = ends.PerStep(tried),
            small = tried / 256;
        if (256 * Math.Log(ends.PerStep(small)) > Math.Max(Math.Min(Math.Log(growth), 1) / 10, 1e-4))
        {
            bool matters = Math.Pow(growth, steps) > 2 || !isStableInside;
            return matters ? new(Largest: 0, GrowthAtEnds: growth) : null;
        }
        double largest = (1 - 1e-5) * Largest(ends.IsStable, tried);
        return new(largest, isStableInside ? growth : null);
    }

    // The largest step at which a test holds, up to a step at which it is known not to.
    private static double Largest(Func<double, bool> isStable, double unstable)
    {
        double stable = unstable / 2;
        for (int halvings = 0; !isStable(stable); halvings++, stable /= 2)
        {
            if (halvings == 200)
            {
                return 0;
            }
        }
        return Bisection.LastThatHolds(isStable, stable, 2 * stable, precision: 1e-8);
    }

    // The textbook's limit is named in place of one that lies a little above it. A flow's has a margin already.
    private double Named(double limit)
    {
        double nearEnough = space.Velocity == 0 ? 1.025 : 1.01;
        return limit > Textbook * (1 - 1e-7) && limit < nearEnough * Textbook ? Textbook : limit;
    }

    // Each of the next two gives the limit, or any step from dt up that is known to be stable.
    private double WithoutFlow()
    {
        var bounding = space.MeshNumbersFor(dt, IsWide ? 1 : space.DecayBound / 4);
        if (scheme.StabilityAlong(bounding).IsStableAt(bounding.Leading))
        {
            return dt;
        }
        double safe = LimitAlong(bounding);
        if (safe == 0 || ends is { IsWholeLine: false })
        {
            return safe;
        }
        if (ends is not null)
        {
            return ends.IsStable(dt) ? dt : Math.Max(Largest(ends.IsStable, dt) * (1 - 1e-5), Math.Min(safe, dt));
        }
        return LimitFor([.. ModeGrowth.OfConduction(largestDecay.Value)], upTo: dt);
    }

    private double WithFlow()
    {
        double limit = WithFlow(conductionShare: 1);
        if (limit >= dt * (1 - Require.Rounding) || stated.S == 0)
        {
            return limit;
        }
        // Held ends on a coarse grid keep out its shortest wave.
        return Math.Max(limit, WithFlow(Math.Min(1, largestDecay.Value / (4 * space.EndlessStiffness))));
    }

    private double WithFlow(double conductionShare)
    {
        if (space.Dimensions == 1)
        {
            return space.IsGraded
                ? OnGradedLine(conductionShare)
                : StableAlong(stated with { S = conductionShare * stated.S });
        }

        // Long waves that run with the flow see a line, for which the analysis is exact.
        double spacing = Math.Max(space.Mesh.Axes[0].Step, space.Mesh.Axes[1].Step),
            speed = space.LargestSpeed();
        var withTheFlow = new MeshNumbers(
            conductionShare * space.Diffusivity * dt / (spacing * spacing),
            speed * dt / spacing
        );
        var diagonal = stated with { S = conductionShare * space.EndlessStiffness * stated.S };
        double limit = Math.Min(StableAlong(withTheFlow), StableAlong(diagonal));
        bool isUnconditional = double.IsPositiveInfinity(scheme.StabilityAlong(diagonal).Limit);
        return limit == 0 || isUnconditional
            ? limit
            : LimitFor(FlowModes.Of(scheme, space, conductionShare), upTo: limit);
    }

    // The narrowest cells are the quickest, and the widest have the least conduction to tame the flow.
    private double OnGradedLine(double conductionShare)
    {
        double widest = space.Mesh.Axes[0].Step;
        var inNarrowest = new MeshNumbers(conductionShare * stated.S, space.CrossingRates().Single().X * dt);
        var inWidest = new MeshNumbers(space.Diffusivity * dt / (widest * widest), space.LargestSpeed() * dt / widest);
        return Math.Min(StableAlong(inNarrowest), StableAlong(inWidest));
    }

    private double LimitFor(List<GridMode> modes, double upTo)
    {
        var growth = new ModeGrowth(scheme, space);
        bool IsStable(double step) => growth.IsStable(modes, step);
        return IsStable(upTo * (1 - Require.Rounding / 2)) ? upTo : Largest(IsStable, upTo);
    }

    // dt, if von Neumann's analysis finds it stable where it gives these mesh numbers, and otherwise the limit.
    private double StableAlong(MeshNumbers numbers) =>
        scheme.StabilityAlong(numbers).IsStableAt(numbers.Leading) ? dt : LimitAlong(numbers);

    private double LimitAlong(MeshNumbers numbers)
    {
        var stability = scheme.StabilityAlong(numbers);
        // At the limit itself a wave may grow linearly, as in leapfrog.
        return (stability.ExcludesLimit ? 0.99 : 1) * dt * stability.Limit / numbers.Leading;
    }
}

/// <summary>What is known of a step that is not stable.</summary>
/// <param name="Largest">The largest step that is, or 0 if there is none.</param>
/// <param name="GrowthAtEnds">The factor by which a mode grows in a step, if only the ends are to blame.</param>
internal sealed record Instability(double Largest, double? GrowthAtEnds = null);
