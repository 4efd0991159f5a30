namespace PdeNotebooks;

/// <summary>
/// An implicit scheme may be stable and yet flip the shortest wave at each step while hardly damping it. A jump holds
/// much of that wave.
/// </summary>
internal static class Ringing
{
    private const string Mend = "Take a smaller Δt, or add .WithDampedStart() to the scheme.";

    /// <summary>Foreseen from a jump in the initial values.</summary>
    public static string? Warning(Scheme scheme, SpaceOperator space, double dt, double[] initial) =>
        Flip(scheme, space, dt) is { } factor && HasJump(space, initial)
            ? $"Ringing: the initial values jump, and at {space.MeshNumbersFor(dt)} {scheme.Name} multiplies the "
                + $"shortest wave by {Digits.Short(factor, 2)} at each step, so the solution oscillates near the jump. "
                + Mend
            : null;

    /// <summary>
    /// Seen in the run: at a very long step even a smooth wave is flipped, and a node goes to and fro.
    /// </summary>
    public static string? Observed(
        Scheme scheme,
        SpaceOperator space,
        double dt,
        double[] initial,
        double[] first,
        double[] second
    )
    {
        if (space.Problem.Kind != EquationKind.Heat)
        {
            return null;
        }
        double swing = 0;
        for (int j = space.FirstUnknown; j < space.FirstUnknown + space.Unknowns; j++)
        {
            double there = first[j] - initial[j],
                back = first[j] - second[j];
            swing = there * back > 0 ? Math.Max(swing, Math.Min(Math.Abs(there), Math.Abs(back))) : swing;
        }
        var range = VectorOperations
            .RangeOf(initial.AsSpan(0, space.NodeCount))
            .Including(VectorOperations.RangeOf(first.AsSpan(0, space.NodeCount)));
        bool swings = swing > 0.1 * range.Width + 1e-6 * range.Size;
        return
            swings && Flip(scheme, space, dt) is not null && !space.Problem.Functions.Any(given => given.VariesInTime)
            ? $"Ringing: at {space.MeshNumbersFor(dt)} the values swing to and fro by {Digits.Short(swing, 2)} from "
                + $"step to step, since {scheme.Name} flips the waves that should die within a step. {Mend}"
            : null;
    }

    // The factor on the shortest wave, if the scheme flips it and hardly damps it.
    private static double? Flip(Scheme scheme, SpaceOperator space, double dt)
    {
        if (scheme is not { IsImplicit: true, HasDampedStart: false, Equation.Levels.Count: 2 })
        {
            return null;
        }
        double Sawtooth(MeshNumbers at)
        {
            double Level(int level) =>
                scheme
                    .Equation.Terms.Where(term => term.Level == level)
                    .Sum(term => (term.Offset % 2 == 0 ? 1 : -1) * at.ValueOf(term.Coefficient));
            return -Level(0) / Level(1);
        }
        double factor = Sawtooth(space.MeshNumbersFor(dt, space.Stiffness));
        return factor < -0.5 && Sawtooth(default) > 0 ? factor : null;
    }

    public static bool HasJump(SpaceOperator space, double[] state) =>
        space is LineOperator line ? JumpsOn(line.Grid, state) : JumpsOn((RegionOperator)space, state);

    private static bool JumpsOn(LineGrid grid, double[] state)
    {
        // A strong Robin end that the initial values do not meet acts as a jump to its ghost node.
        IEnumerable<double> Ghost(int side) =>
            grid.Model.Boundaries.ElementAtOrDefault(side) is { Condition: { B: not 0 } condition } end
            && grid.Dx * condition.A / condition.B > 0.5
                ?
                [
                    state[grid.NodeOf(end)]
                        + grid.Dx * (state[grid.SlotOf(end)] - condition.A * state[grid.NodeOf(end)]) / condition.B,
                ]
                : [];
        double[] u = [.. Ghost(0), .. state[..grid.NodeCount], .. Ghost(1)];
        return HasJump(u, (j, side) => j + side < u.Length ? j + side : -1);
    }

    private static bool JumpsOn(RegionOperator space, double[] state) =>
        Enumerable
            .Range(0, space.Grid.Dimensions)
            .Any(axis => HasJump(space.ByNode(state), (node, side) => space.Grid.Neighbour(node, axis, side)));

    // A rise that is large, and far larger than those on either side of it.
    private static bool HasJump(double[] u, Func<int, int, int> neighbour)
    {
        double Rise(int j) => j >= 0 && neighbour(j, 1) is var next and >= 0 ? Math.Abs(u[next] - u[j]) : 0;
        double range = u.Max() - u.Min();
        return Enumerable
            .Range(0, u.Length)
            .Any(j => Rise(j) > 0.05 * range && Rise(j) > 4 * Math.Max(Rise(neighbour(j, -1)), Rise(neighbour(j, 1))));
    }
}
