namespace PdeNotebooks;

/// <summary>What a fixed Δt will do to a run.</summary>
internal sealed class StepWarnings
{
    private readonly Scheme scheme;
    private readonly SpaceOperator space;
    private readonly double dt;
    private readonly MeshNumbers stated;
    private readonly StepLimit limit;
    private readonly Instability? instability;
    private string? ringing;

    public StepWarnings(RunPlan plan, SpaceOperator space, TimeGrid times, double[] initial)
    {
        (scheme, this.space, dt, stated) = (plan.Scheme, space, times.Dt, space.MeshNumbersFor(times.Dt));
        limit = new StepLimit(scheme, space, dt, plan.Options);
        instability = limit.Find(times.Steps);
        ringing = instability is null ? Ringing.Warning(scheme, space, dt, initial) ?? NearTheLimit(initial) : null;
    }

    public bool ForeseesGrowth => instability is not null;

    /// <summary>
    /// Looks at the first three levels, which show any ringing that the initial values did not foretell.
    /// </summary>
    public void Observe(double[] initial, double[] first, double[] second)
    {
        if (instability is null && scheme.IsImplicit)
        {
            ringing ??= Ringing.Observed(scheme, space, dt, initial, first, second);
        }
    }

    /// <summary>Instability or ringing, if there is either.</summary>
    /// <param name="breach">When the values began to leave what the data allow, if they did.</param>
    public string? OfStability(string? breach)
    {
        if (instability is not null)
        {
            return Unstable(instability, breach);
        }
        string mend = space.Velocity == 0 ? "try a smaller Δt, or Scheme.BackwardEuler" : RunWarnings.MendForFlow;
        return breach is null
            ? ringing
            : $"Unstable: from {breach} on, {RunWarnings.Growth}. The step is within the limit of {scheme.Name}, so "
                + $"{mend}.";
    }

    public string? Inconsistency()
    {
        var truncation = scheme.Truncation();
        if (truncation.Consistency != SchemeConsistency.Conditional)
        {
            return truncation.Consistency == SchemeConsistency.Consistent
                ? null
                : $"Inconsistent: {scheme.Name} does not tend to this equation as the grid is refined. "
                    + $"Its Truncation() shows the one that it solves.";
        }

        // The condition is far from met if even the longest wave changes at the wrong rate.
        int intervals = space.Mesh.Axes[0].Cells;
        var (stability, theta) = (scheme.StabilityAlong(stated), Math.PI / intervals);
        var exact = stability.ExactFactor(stated.Leading, theta);
        double error =
            stability.Roots(stated.Leading, theta).Min(root => (root - exact).Magnitude) / (1 - exact).Magnitude;
        return error > 0.2 && intervals >= 10
            ? $"Inaccurate: {scheme.Name} is consistent only if {truncation.Condition}, "
                + $"and with these steps even the longest wave changes at a rate that is "
                + $"{Digits.Short(100 * error, 2)} % wrong."
            : null;
    }

    private static string RoundedDown(double value)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 4);
        return Digits.Short(Math.Floor(value / unit * (1 + 1e-12)) * unit, 5);
    }

    private string Unstable(Instability found, string? breach)
    {
        string observed = breach is null ? "" : $" From {breach} on, {RunWarnings.Growth}.",
            mend = $" The largest stable Δt is {(found.Largest > 0 ? RoundedDown(found.Largest) : "")}.";
        if (found.GrowthAtEnds is { } factor)
        {
            return $"Unstable at the ends: {scheme.Name} is stable inside the domain, but with these ends a mode grows "
                + $"by {Digits.Short(100 * (factor - 1), 2)} % at each step.{observed}"
                + (found.Largest > 0 ? mend : " No Δt cures that: try other ends, a smaller Δx or another scheme.");
        }
        if (found.Largest == 0)
        {
            return $"Unstable: {scheme.Name} amplifies errors at {stated}, and no Δt is small enough to cure that."
                + observed;
        }
        double here = found.Largest / dt * stated.Leading;
        return $"Unstable: {stated} is above the limit "
            + $"{(stated.S * stated.C > 0 ? "C = " : "")}{Digits.Short(here, 5)} "
            + $"of {scheme.Name}{BesideTheBar(here, found.Largest)}, so errors can grow at every step.{observed}{mend}";
    }

    private string BesideTheBar(double here, double largest)
    {
        double onBar = scheme.StabilityAlong(stated).Limit;
        if (Math.Abs(here - onBar) <= 1e-5 * here)
        {
            return "";
        }
        if (space.Velocity != 0 && space.Dimensions > 1)
        {
            return " where the flow is fastest";
        }
        if (largest != limit.Textbook)
        {
            return $" on this grid (on an endless uniform bar it is {Digits.Short(onBar, 5)})";
        }
        return space.Dimensions > 1
            ? $" on this grid (its {space.Dimensions} dimensions lower it from {Digits.Short(onBar, 5)})"
            : $" (at {Digits.Short(onBar, 5)} itself a wave grows steadily)";
    }

    // A few nodes between held ends have no room for the shortest wave, so they stay stable a little past the limit.
    private string? NearTheLimit(double[] initial) =>
        space.Problem.Kind == EquationKind.Heat
        && space.IsUniform
        && dt > limit.Textbook * (1 + Require.Rounding)
        && limit.Textbook > 0
        && Ringing.HasJump(space, initial)
            ? $"Ringing: at {stated} only the coarseness of this grid keeps {scheme.Name} stable, so the jump in the "
                + $"initial values oscillates and hardly dies away. Take Δt ≤ {RoundedDown(limit.Textbook)}."
            : null;
}
