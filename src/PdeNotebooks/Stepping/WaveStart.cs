namespace PdeNotebooks;

/// <summary>Supplies a wave's first step with what it lacks: the level at t = −Δt.</summary>
internal static class WaveStart
{
    /// <summary>u[−1] − u[1], which the central difference for the initial velocity v makes −2Δt·v.</summary>
    public static TimeLevel Velocity(
        SpaceOperator space,
        LevelFactory factory,
        TimeLevel first,
        TimeLevel initial,
        int order
    )
    {
        // The ends and the source may not be defined before t = 0, so they are extrapolated from within the first step.
        double dt = first.Time;
        TimeLevel[] known =
            order <= 2
                ? [initial, first]
                : [initial, factory.At(dt / 4), factory.At(dt / 2), factory.At(3 * dt / 4), first];
        var difference = TimeLevel.Combine((1, TimeLevel.Interpolate(known, -dt)), (-1, first));

        // Above second order the next Taylor term counts too: (Δt²/6)·u_ttt = (C²/6)·δ²v.
        double[] v = space.SampleInitial(space.Problem.InitialVelocity);
        double Curvature(int j)
        {
            if (order <= 2 || space.Dimensions > 1 || space.IsGraded)
            {
                return 0;
            }
            // The first node of a ring has the last but one before it. An end borrows the curvature of its neighbour.
            int last = space.NodeCount - 1,
                middle = space.Problem.Conditions.Any() ? Math.Clamp(j, 1, last - 1) : j;
            return v[(middle == 0 ? last : middle) - 1] - 2 * v[middle] + v[middle + 1];
        }
        for (int j = space.FirstUnknown; j < space.FirstUnknown + space.Unknowns; j++)
        {
            difference.State[j] = -2 * dt * (v[j] + Math.Pow(space.MeshNumbersFor(dt).C, 2) / 6 * Curvature(j));
        }

        return difference;
    }
}
