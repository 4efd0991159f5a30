namespace PdeNotebooks;

/// <summary>
/// Gathers what is wrong with a run: what can be foreseen from its plan, and what was seen on the way.
/// </summary>
internal sealed class RunWarnings
{
    public const string Growth = "the values grow beyond what the data allow",
        MendForFlow = "check the conditions where the flow enters and leaves, or try a smaller Δx or Scheme.Upwind";

    private readonly RunPlan plan;
    private readonly SpaceOperator space;
    private readonly StepWarnings? ofStep;
    private readonly string?[] others;

    public RunWarnings(RunPlan plan, SpaceOperator space, double[] initial)
    {
        (this.plan, this.space) = (plan, space);
        ofStep = plan.FixedSteps is { } times ? new(plan, space, times, initial) : null;
        others =
        [
            ofStep?.Inconsistency(),
            Wiggles() ?? WithoutDiffusion(initial),
            Drift(initial) ?? Rounding(),
            MissedData(plan),
            Gaining(),
            HeldOutlet(),
            Misreadings.OfInitialJump(space, initial),
            .. Misreadings.Of(space),
        ];
    }

    public bool ForeseesGrowth => ofStep is { ForeseesGrowth: true };

    private double RoundingShare => GridAxis.RoundingShare(space.Mesh.Axes);

    private bool IsCentral => plan.Scheme.Tableau is not null || !plan.Scheme.Equation.HasNumericalDiffusion;

    /// <summary>Is shown the first three levels.</summary>
    public void Observe(double[] initial, double[] first, double[] second) => ofStep?.Observe(initial, first, second);

    /// <summary>The warnings, once the run is over.</summary>
    /// <param name="breach">When its values began to leave what the data allow, if they did.</param>
    public List<string> All(string? breach)
    {
        string? first = ofStep?.OfStability(breach);
        if (ofStep is null && breach is not null)
        {
            first =
                $"Unstable: from {breach} on, {Growth}. The cause lies in space and not in the steps, so "
                + $"{MendForFlow}.";
        }
        return [.. others.Prepend(first).OfType<string>()];
    }

    private string? Wiggles()
    {
        double peclet = space.CellPeclet;
        return peclet > 2 * (1 + Require.Rounding) && (plan.FixedSteps is not { } times || Alternates(times.Dt, peclet))
            ? $"Wiggles: the cell Péclet number |v|Δx/α is {Digits.Short(peclet, 4)}, and above 2 a central difference "
                + $"oscillates wherever the solution is steep. Take Δx ≤ "
                + $"{Digits.Short(2 * space.Mesh.Axes[0].Step / peclet, 4)}, "
                + $"or Scheme.Upwind."
            : null;
    }

    // In the steady equation, a downstream neighbour with the sign of the node's own weight makes the solution
    // alternate.
    private bool Alternates(double dt, double peclet)
    {
        double s = space.MeshNumbersFor(dt).S;
        var steepest = new MeshNumbers(s, peclet * s);
        double downstream = plan
            .Scheme.Equation.Terms.Where(term => term.Offset == 1)
            .Sum(term => steepest.ValueOf(term.Coefficient));
        return downstream > Require.Rounding * steepest.C;
    }

    private string? WithoutDiffusion(double[] initial)
    {
        if (space.Diffusivity > 0 || !IsCentral)
        {
            return null;
        }
        // A flow that converges makes any profile steep in the end.
        if (space.Compression * plan.Until > 2)
        {
            return "Wiggles: the flow converges and nothing diffuses, so it squeezes the solution below the size of a "
                + "cell, where a central difference oscillates and may grow. Take Scheme.Upwind.";
        }
        // Whoever named no scheme has not chosen central differences.
        return plan.FixedSteps is null && Ringing.HasJump(space, initial)
            ? "Wiggles: the initial values jump and nothing diffuses, so central differences leave a train of ripples "
                + "behind the front. Solve with Scheme.Upwind and a dt."
            : null;
    }

    public static string? MissedData(RunPlan plan) =>
        plan.MayMissData
            ? "Inaccurate: a source or a boundary rises and falls too often to be followed over so long a run, so the "
                + "steps may have missed some of it. Take a shorter run."
            : null;

    // With nothing to hold its level, a body keeps every rounding error of its mean.
    private string? Drift(double[] initial)
    {
        if (plan.Tolerance is not { } tolerance || space.Problem.Conditions.Any(condition => condition.A != 0))
        {
            return null;
        }
        var range = VectorOperations.RangeOf(initial.AsSpan(0, space.NodeCount));
        double drift = 1e-17 * range.Size * space.MeshNumbersFor(plan.Until).S * RoundingShare;
        return drift > tolerance * (range.Width > 0 ? range.Width : range.Size)
            ? $"Inaccurate: over so long a run, rounding errors may change the mean of u by about "
                + $"{Digits.Short(drift, 1)}, "
                + "which is more than the tolerance. Take a shorter run."
            : null;
    }

    private string? Gaining() =>
        space.Problem.Conditions.Index().FirstOrDefault(end => end.Item.Gains) is (var side, { } condition)
            ? $"At the {(side == 0 ? "left" : "right")} end, {condition} takes in more the higher u is, "
                + "so u may grow without bound. n points outward: check the sign of b."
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
        var numbers = space.MeshNumbersFor(plan.FixedSteps?.Dt ?? plan.Until);
        if (numbers.S * RoundingShare > 1e12 && !space.Problem.Conditions.Any(condition => condition.IsDirichlet))
        {
            return $"Inaccurate: at {numbers} rounding errors may change the mean of u. "
                + $"Take a {(plan.FixedSteps is null ? "shorter run" : "smaller Δt")}.";
        }
        return space.Contrast > 2e9
            ? $"Inaccurate: the conductivities differ by a factor of {Digits.Short(space.Contrast, 2)}, "
                + $"and rounding errors may spoil the result. Cut out a part that is as good as impermeable."
            : null;
    }
}
