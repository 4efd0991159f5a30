namespace PdeNotebooks;

/// <summary>
/// A wave as two fields: du/dt = v and dv/dt = S·u + b − γ·v. A state holds v after all that it holds of u.
/// </summary>
internal sealed class WaveEvolution(SpaceOperator space, LevelFactory levels, SolveOptions options)
    : LinearEvolution(space, levels, options)
{
    private readonly int count = space.Unknowns,
        u = space.FirstUnknown,
        v = space.StateSize;
    private readonly double damping = space.Problem.Damping;

    public override int[] Fields { get; } = [space.FirstUnknown, space.StateSize];

    public override double FastestRate => Math.Sqrt(Space.DecayBound * Space.Diffusivity) / Space.Dx + damping;

    public override double TravellingRate => Math.Sqrt(4 * Space.EndlessStiffness * Space.Diffusivity) / Space.Dx;

    public override TimeLevel NewLevel(bool isInitial = false)
    {
        var level = Levels.At(0, isInitial ? Space.Problem.Initial : null);
        double[] velocity = Space.SampleInitial(isInitial ? Space.Problem.InitialVelocity : Given.Zero);
        return new([.. level.State, .. velocity.AsSpan(u, count)], level.Source);
    }

    public override void Slope(TimeLevel level, double[] slope)
    {
        Array.Copy(level.State, v, slope, 0, count);
        ApplyOperator(level, slope, start: count);
        for (int j = 0; damping != 0 && j < count; j++)
        {
            slope[count + j] -= damping * level.State[v + j];
        }
    }

    // The second equation gives v = (v* + span·(S·u + b))/(1 + γ·span). Put into the first, that leaves one for u
    // alone.
    public override long SolveStage(double span, TimeLevel known, TimeLevel level)
    {
        double drag = 1 + damping * span;
        for (int j = 0; j < count; j++)
        {
            known.State[u + j] += span / drag * known.State[v + j];
        }
        long cost = InvertOperator(span * span / drag, known, level);
        for (int j = 0; j < count; j++)
        {
            known.State[u + j] -= span / drag * known.State[v + j];
        }

        ApplyOperator(level, level.State, start: v);
        for (int j = 0; j < count; j++)
        {
            level.State[v + j] = (known.State[v + j] + span * level.State[v + j]) / drag;
        }
        return cost + SlopeCost;
    }
}
