namespace PdeNotebooks;

/// <summary>Foresees, from the scheme and the operator, what will go wrong in a run.</summary>
internal sealed class RunWarnings
{
    private const string Growth = "the values grow beyond what the data allow";

    private readonly Scheme scheme;
    private readonly SpaceOperator space;
    private readonly double dt;
    private readonly MeshNumbers stated;
    private readonly StepLimit limit;
    private readonly Instability? instability;

    private readonly string?[] others;
    private string? ringing;

    public RunWarnings(Scheme scheme, SpaceOperator space, TimeGrid times, double[] initial)
    {
        (this.scheme, this.space, dt, stated) = (scheme, space, times.Dt, space.MeshNumbersFor(times.Dt));
        limit = new StepLimit(scheme, space, dt);
        instability = limit.Find(times.Steps);
        ringing = instability is null ? Ringing.Warning(scheme, space, dt, initial) ?? NearTheLimit(initial) : null;
        others =
        [
            Inconsistency(),
            Wiggles() ?? Squeezing(times.Until),
            Rounding(),
            Gaining(space),
            HeldOutlet(),
            Misreadings.OfInitialJump(space, initial),
            .. Misreadings.Of(space),
        ];
    }

    public bool ForeseesGrowth => instability is not null;

    public static string? Gaining(SpaceOperator space)
    {
        if (
            space.Problem is not LineModel { Ends: var (left, right) }
            || (left.A * left.B >= 0 && right.A * right.B >= 0)
        )
        {
            return null;
        }
        var (name, condition) = left.A * left.B < 0 ? ("left", left) : ("right", right);
        return $"At the {name} end, {condition} takes in more the higher u is, so u may grow without bound. "
            + "n points outward: check the sign of b.";
    }

    /// <summary>
    /// Looks at the first three levels, which show any ringing that the initial values did not foretell.
    /// </summary>
    public void Observe(double[] initial, double[] first, double[] second) =>
        ringing ??= instability is null ? Ringing.Observed(scheme, space, dt, initial, first, second) : null;

    /// <summary>The warnings, once the run is over.</summary>
    /// <param name="breach">When its values began to leave what the data allow, if they did.</param>
    public List<string> All(string? breach)
    {
        string? first = instability is null ? Unforeseen(breach) ?? ringing : Unstable(instability, breach);
        return [.. others.Prepend(first).OfType<string>()];
    }

    // To five digits, so that the Δt which a warning names is itself stable.
    private static string RoundedDown(double value)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 4);
        return Digits.Short(Math.Floor(value / unit * (1 + 1e-12)) * unit, 5);
    }

    private string? Unforeseen(string? breach)
    {
        string mend =
            space.Velocity == 0
                ? "try a smaller Δt, or Scheme.BackwardEuler"
                : "check the conditions where the flow enters and leaves, or try a smaller Δx or Scheme.Upwind";
        return breach is null
            ? null
            : $"Unstable: from {breach} on, {Growth}. The step is within the limit of {scheme.Name}, so {mend}.";
    }

    private string Unstable(Instability found, string? breach)
    {
        string observed = breach is null ? "" : $" From {breach} on, {Growth}.",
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

    // In the steady equation, a downstream neighbour with the sign of the node's own weight makes the solution
    // alternate.
    private string? Wiggles()
    {
        double peclet = space.CellPeclet;
        if (peclet <= 2 * (1 + Require.Rounding))
        {
            return null;
        }
        var steepest = stated with { C = peclet * stated.S };
        double downstream = scheme
            .Equation.Terms.Where(term => term.Offset == 1)
            .Sum(term => steepest.ValueOf(term.Coefficient));
        return downstream > Require.Rounding * steepest.C
            ? $"Wiggles: the cell Péclet number |v|Δx/α is {Digits.Short(peclet, 4)}, and above 2 a central difference "
                + $"oscillates wherever the solution is steep. Take Δx ≤ {Digits.Short(2 * space.Dx / peclet, 4)}, "
                + $"or Scheme.Upwind."
            : null;
    }

    // A flow that converges makes any profile steep in the end.
    private string? Squeezing(double until) =>
        space.Diffusivity == 0
        && space.Compression * until > 2
        && (scheme.Tableau is not null || !scheme.Equation.HasNumericalDiffusion)
            ? "Wiggles: the flow converges and nothing diffuses, so it squeezes the solution below the size of a cell, "
                + "where a central difference oscillates and may grow. Take Scheme.Upwind."
            : null;

    private string? HeldOutlet() =>
        space.Diffusivity == 0 && space.HeldOutlet is { } outlet
            ? $"The flow leaves {outlet} and nothing diffuses, so the value held there can only disturb the solution. "
                + "Use Boundary.Insulated for an outlet."
            : null;

    // A row's diagonal is a sum with sixteen digits. A weak link, or what a volume stores, is lost beside a term that
    // is far larger. A held edge outweighs the storage anyway.
    private string? Rounding()
    {
        if (stated.S > 1e12 && !space.Problem.Conditions.Any(condition => condition.IsDirichlet))
        {
            return $"Inaccurate: at {stated} rounding errors may change the mean of u. Take a smaller Δt.";
        }
        var links = (space as RegionOperator)?.Links;
        double contrast = links?.LargestConductivity / links?.SmallestConductivity ?? 1;
        return contrast > 2e9
            ? $"Inaccurate: the conductivities differ by a factor of {Digits.Short(contrast, 2)}, "
                + $"and rounding errors may spoil the result. Cut out a part that is as good as impermeable."
            : null;
    }

    private string? Inconsistency()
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
        int intervals = space is RegionOperator region ? region.Grid.X.Cells : space.NodeCount - 1;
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
}
