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

    /// <summary>
    /// Whether some rise between neighbours is large, and far larger than those on either side of it.
    /// </summary>
    public static bool HasJump(SpaceOperator space, double[] state)
    {
        var mesh = space.Mesh;
        double Rise(int place, int axis)
        {
            int next = place < 0 ? -1 : mesh.Neighbour(place, axis, 1);
            return next < 0 ? 0 : Math.Abs(state[next] - state[place]);
        }
        double RiseBehind(int place, int axis) => Rise(mesh.Neighbour(place, axis, -1), axis);

        // A strong Robin boundary that the initial values do not meet acts as a jump to its ghost node.
        var ghosts = (
            from opening in space.Openings()
            where opening.Reach * opening.A > 0.5
            let value = opening.Slot is { } slot ? state[slot] : 0
            select (opening.Place, Rise: opening.Reach * (value - opening.A * state[opening.Place]))
        ).ToList();
        var range = ghosts.Aggregate(VectorOperations.RangeOf(state.AsSpan(0, space.NodeCount)), (all, ghost) =>
            all.Including(state[ghost.Place] + ghost.Rise)
        );
        double large = 0.05 * range.Width;
        var axes = Enumerable.Range(0, space.Dimensions);

        bool JumpsToGhost((int Place, double Rise) ghost) =>
            Math.Abs(ghost.Rise)
            > Math.Max(large, 4 * axes.Max(axis => Math.Max(Rise(ghost.Place, axis), RiseBehind(ghost.Place, axis))));
        bool JumpsAhead(int place, int axis) =>
            Rise(place, axis) > large
            && Rise(place, axis) > 4 * Math.Max(RiseBehind(place, axis), Rise(mesh.Neighbour(place, axis, 1), axis));
        return ghosts.Exists(JumpsToGhost)
            || axes.Any(axis => Enumerable.Range(0, space.NodeCount).Any(place => JumpsAhead(place, axis)));
    }
}
