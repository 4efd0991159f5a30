namespace PdeNotebooks;

/// <summary>Foresees, from the scheme's coefficients, what will go wrong in a run.</summary>
internal static class RunWarnings
{
    public static (bool IsStable, List<string> Warnings) For(Scheme scheme, LineOperator space, TimeGrid times, double[] initial)
    {
        double dt = times.Dt;
        string? instability = Instability(scheme, space, dt) ?? UnstableEnds(scheme, space.Grid, times);
        string?[] all = [instability ?? Ringing(scheme, space, dt, initial), Inconsistency(scheme, space, dt), GainingEnd(space.Grid.Model), Wiggles(scheme, space, dt), HeldOutlet(space.Grid.Model)];
        return (instability is null, [.. all.OfType<string>()]);
    }

    private static string? GainingEnd(LineModel model) => model.Boundaries.FirstOrDefault(end => end.Condition.A * end.Condition.B < 0) is { } end
        ? $"At the {end.Name} end, {end.Condition} takes in more the higher u is, so u may grow without bound. n points outward: check the sign of b."
        : null;

    private static string? UnstableEnds(Scheme scheme, LineGrid grid, TimeGrid times) =>
        EndGrowth.IsPossible(scheme, grid.Model) && GainingEnd(grid.Model) is null
        && EndGrowth.PerStep(scheme, grid, times.Dt) is var growth and > 1 + 1e-6 && Math.Pow(growth, times.Steps) > 2
            ? $"Unstable at the ends: {scheme.Name} is stable inside the domain, but with these ends a mode grows by {Digits.Short(100 * (growth - 1), 2)} % at each step. "
                + "Try a smaller Δt, other ends or another scheme."
            : null;

    // In the steady equation, a downstream neighbour with the sign of the node's own weight makes the solution alternate.
    private static string? Wiggles(Scheme scheme, LineOperator space, double dt)
    {
        var numbers = space.MeshNumbersFor(dt);
        double Steady(int offset) => scheme.Equation.Terms.Where(term => term.Offset == offset).Sum(term => numbers.ValueOf(term.Coefficient));
        return numbers.S > 0 && numbers.C > 2 * numbers.S * (1 + Require.Rounding) && Steady(1) > Require.Rounding * numbers.C
            ? $"Wiggles: the cell Péclet number |v|Δx/α is {Digits.Short(numbers.C / numbers.S, 4)}, and above 2 a central difference oscillates "
                + $"wherever the solution is steep. Take Δx ≤ {Digits.Short(2 * space.Grid.Dx * numbers.S / numbers.C, 4)}, or Scheme.Upwind."
            : null;
    }

    private static string? HeldOutlet(LineModel model) =>
        model.Conductivity.IsZero && model.Boundaries.FirstOrDefault(end => end.Outward * model.Velocity > 0 && end.Condition.IsDirichlet) is { } outlet
            ? $"The flow leaves at the {outlet.Name} end and nothing diffuses, so the value held there can only disturb the solution. Use Boundary.Insulated for an outlet."
            : null;

    private static string? Inconsistency(Scheme scheme, LineOperator space, double dt)
    {
        var truncation = scheme.Truncation();
        if (truncation.Consistency != SchemeConsistency.Conditional)
        {
            return truncation.Consistency == SchemeConsistency.Consistent
                ? null
                : $"Inconsistent: {scheme.Name} does not tend to this equation as the grid is refined. Its Truncation() shows the one that it solves.";
        }

        // The condition is far from met if even the longest wave changes at the wrong rate.
        var numbers = space.MeshNumbersFor(dt);
        var (stability, theta) = (scheme.StabilityAlong(numbers), Math.PI / space.Grid.Last);
        var exact = stability.ExactFactor(numbers.Leading, theta);
        double error = stability.Roots(numbers.Leading, theta).Min(root => (root - exact).Magnitude) / (1 - exact).Magnitude;
        return error > 0.2 && space.Grid.Last >= 10
            ? $"Inaccurate: {scheme.Name} is consistent only if {truncation.Condition}, and with these steps even the longest wave changes at a rate that is {Digits.Short(100 * error, 2)} % wrong."
            : null;
    }

    private static string? Instability(Scheme scheme, LineOperator space, double dt)
    {
        MeshNumbers stated = space.MeshNumbersFor(dt), felt = space.MeshNumbersFor(dt, space.Stiffness);
        var stability = scheme.StabilityAlong(felt);
        if (stability.IsStableAt(felt.Leading))
        {
            return null;
        }

        double share = stability.Limit / felt.Leading;
        if (share == 0)
        {
            return $"Unstable: {scheme.Name} amplifies errors at {stated}, and no Δt is small enough to cure that.";
        }

        string lowered = space.Stiffness > 1 + 1e-6 && felt.Leading > stated.Leading
            ? $" on this grid (its {(space.Grid.Model.IsUniformSlab ? "Robin end" : "fastest mode")} lowers it from {Digits.Short(stability.Limit, 5)})"
            : "";
        return $"Unstable: {stated} is above the limit {(stated.S * stated.C > 0 ? "C = " : "")}{Digits.Short(share * stated.Leading, 5)} of {scheme.Name}{lowered}, so errors can grow at every step. "
            + $"The largest stable Δt is {Digits.Short(RoundedDown(share * dt), 5)}.";
    }

    // An implicit scheme may be stable and yet flip the shortest wave at each step while hardly damping it. A jump
    // holds much of that wave.
    private static string? Ringing(Scheme scheme, LineOperator space, double dt, double[] initial)
    {
        if (scheme is not { IsImplicit: true, HasDampedStart: false, Equation.Levels.Count: 2 })
        {
            return null;
        }

        double Sawtooth(MeshNumbers at)
        {
            double Level(int level) => scheme.Equation.Terms.Where(term => term.Level == level).Sum(term => (term.Offset % 2 == 0 ? 1 : -1) * at.ValueOf(term.Coefficient));
            return -Level(0) / Level(1);
        }

        // A strong Robin end that the initial values do not meet acts as a jump to its ghost node.
        var (grid, numbers) = (space.Grid, space.MeshNumbersFor(dt));
        IEnumerable<double> Ghost(int side) => grid.Model.Boundaries.ElementAtOrDefault(side) is { Condition: { B: not 0 } condition } end && grid.Dx * condition.A / condition.B > 0.5
            ? [initial[grid.NodeOf(end)] + grid.Dx * (initial[grid.SlotOf(end)] - condition.A * initial[grid.NodeOf(end)]) / condition.B]
            : [];
        double factor = Sawtooth(space.MeshNumbersFor(dt, space.Stiffness));
        return factor < -0.5 && Sawtooth(default) > 0 && HasJump([.. Ghost(0), .. initial[..grid.NodeCount], .. Ghost(1)])
            ? $"Ringing: the initial values jump, and at {numbers} {scheme.Name} multiplies the shortest wave by {Digits.Short(factor, 2)} at each step, "
                + "so the solution oscillates near the jump. Take a smaller Δt, or add .WithDampedStart() to the scheme."
            : null;
    }

    private static bool HasJump(double[] u)
    {
        double Rise(int j) => j < 0 || j > u.Length - 2 ? 0 : Math.Abs(u[j + 1] - u[j]);
        double range = u.Max() - u.Min();
        return Enumerable.Range(0, u.Length - 1).Any(j => Rise(j) > 0.05 * range && Rise(j) > 4 * Math.Max(Rise(j - 1), Rise(j + 1)));
    }

    // To five digits, so that the Δt which the warning names is itself stable.
    private static double RoundedDown(double value)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 4);
        return Math.Floor(value / unit * (1 + 1e-12)) * unit;
    }
}
