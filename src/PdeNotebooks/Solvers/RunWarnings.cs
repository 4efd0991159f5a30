namespace PdeNotebooks;

/// <summary>Foresees, from the scheme's coefficients, what will go wrong in a run.</summary>
internal static class RunWarnings
{
    public static (bool IsStable, List<string> Warnings) For(
        Scheme scheme,
        SpaceOperator space,
        TimeGrid times,
        double[] initial
    )
    {
        var (dt, line) = (times.Dt, (space as LineOperator)?.Grid);
        string? instability = Instability(scheme, space, dt)
            ?? (line is null ? null : EndWarnings.Growth(scheme, line, times));
        string?[] all =
        [
            instability ?? Ringing.Warning(scheme, space, dt, initial),
            Inconsistency(scheme, space, dt),
            Wiggles(scheme, space, dt),
            space is RegionOperator region ? Rounding.Warning(region, dt) : null,
            .. line is null ? [] : new[] { EndWarnings.Gaining(line.Model), EndWarnings.HeldOutlet(line.Model) },
        ];
        return (instability is null, [.. all.OfType<string>()]);
    }

    // In the steady equation, a downstream neighbour with the sign of the node's own weight makes the solution
    // alternate.
    private static string? Wiggles(Scheme scheme, SpaceOperator space, double dt)
    {
        var numbers = space.MeshNumbersFor(dt);
        double peclet = space is RegionOperator region ? region.CellPeclet : numbers.C / numbers.S;
        var steepest = numbers with { C = peclet * numbers.S };
        double downstream = scheme
            .Equation.Terms.Where(term => term.Offset == 1)
            .Sum(term => steepest.ValueOf(term.Coefficient));
        return numbers.S > 0 && peclet > 2 * (1 + Require.Rounding) && downstream > Require.Rounding * steepest.C
            ? $"Wiggles: the cell Péclet number |v|Δx/α is {Digits.Short(peclet, 4)}, "
                + $"and above 2 a central difference oscillates "
                + $"wherever the solution is steep. Take Δx ≤ {Digits.Short(2 * space.Dx / peclet, 4)}, "
                + $"or Scheme.Upwind."
            : null;
    }

    private static string? Inconsistency(Scheme scheme, SpaceOperator space, double dt)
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
        var numbers = space.MeshNumbersFor(dt);
        int intervals = space is RegionOperator region ? region.Grid.X.Cells : space.NodeCount - 1;
        var (stability, theta) = (scheme.StabilityAlong(numbers), Math.PI / intervals);
        var exact = stability.ExactFactor(numbers.Leading, theta);
        double error =
            stability.Roots(numbers.Leading, theta).Min(root => (root - exact).Magnitude) / (1 - exact).Magnitude;
        return error > 0.2 && intervals >= 10
            ? $"Inaccurate: {scheme.Name} is consistent only if {truncation.Condition}, "
                + $"and with these steps even the longest wave changes at a rate that is "
                + $"{Digits.Short(100 * error, 2)} % wrong."
            : null;
    }

    private static string? Instability(Scheme scheme, SpaceOperator space, double dt)
    {
        MeshNumbers stated = space.MeshNumbersFor(dt),
            felt = space.FeltBy(scheme, dt);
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

        string lowered =
            space.Stiffness > 1 + 1e-6 && felt.Leading > stated.Leading
                ? $" on this grid ({space.StiffnessCause} it from {Digits.Short(stability.Limit, 5)})"
                : "";
        return $"Unstable: {stated} is above the limit "
            + $"{(stated.S * stated.C > 0 ? "C = " : "")}{Digits.Short(share * stated.Leading, 5)} of "
            + $"{scheme.Name}{lowered}, so errors can grow at every step. "
            + $"The largest stable Δt is {Digits.Short(RoundedDown(share * dt), 5)}.";
    }

    // To five digits, so that the Δt which the warning names is itself stable.
    private static double RoundedDown(double value)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - 4);
        return Math.Floor(value / unit * (1 + 1e-12)) * unit;
    }
}
