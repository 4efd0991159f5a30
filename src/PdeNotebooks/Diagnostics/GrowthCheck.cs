namespace PdeNotebooks;

/// <summary>
/// Holds a run against the maximum principle: its values stay within the range of the initial and the boundary values,
/// widened by what sources, given fluxes and a converging flow can add. A sound scheme may overshoot that a little.
/// </summary>
internal sealed class GrowthCheck
{
    // In half widths of the range. Crank-Nicolson at a huge step, the worst of the sound schemes, stays below 4.4.
    private const double Overshoot = 1.1,
        Breach = 5;

    private readonly SpaceOperator space;
    private readonly DataRange data;
    private readonly Interval initial;
    private readonly Range unknowns;
    private readonly double noise;
    private SparseRows? rates;
    private (int Version, Interval Levels, double Forcing, double Growth) allowed = (-1, default, 0, 0);
    private double? initialSpeed;
    private (long Step, double Time)? outsideSince;

    public GrowthCheck(RunPlan plan, SpaceOperator space, DataRange data, double[] state)
    {
        (this.space, this.data, unknowns) = (space, data, space.FirstUnknown..(space.FirstUnknown + space.Unknowns));
        initial = VectorOperations.RangeOf(state.AsSpan(0, space.NodeCount));
        noise = Math.Max(1e-9, 1e-13 * space.MeshNumbersFor(plan.Until).S);
    }

    /// <summary>The step at which the values left the range for good, once they are far beyond it.</summary>
    public (long Step, double Time)? Onset { get; private set; }

    /// <summary>No value of the latest state that passed is larger than this.</summary>
    public double Bound { get; private set; }

    /// <summary>Looks at the state of a step. It returns false from the first breach on.</summary>
    public bool Passes(TimeLevel level, long step)
    {
        var values = level.State.AsSpan(unknowns);
        Bound = 2 * initial.Size;
        // Most runs never leave their initial range, and then nothing else need be known.
        if (Onset is not null || VectorOperations.AreWithin(values, Overshoot * initial.Width / 2, initial.Middle))
        {
            outsideSince = null;
            return Onset is null;
        }
        var (centre, radius) = AllowedAt(level.Time);
        Bound = Math.Abs(centre) + Breach * radius;
        if (VectorOperations.AreWithin(values, Overshoot * radius, centre))
        {
            outsideSince = null;
            return true;
        }
        outsideSince ??= (step, level.Time);
        Onset = VectorOperations.AreWithin(values, Breach * radius, centre) ? null : outsideSince;
        return Onset is null;
    }

    private (double Centre, double Radius) AllowedAt(double t)
    {
        if (allowed.Version != data.Version)
        {
            ReadData();
        }
        var (_, levels, forcing, growth) = allowed;
        double radius = levels.Width / 2 + noise * levels.Size;
        if (space.Problem.Kind == EquationKind.Wave)
        {
            // A wave has no maximum principle. Resonance and focusing add at most its own size for each cell it
            // crosses.
            initialSpeed ??= VectorOperations.RangeOf(space.SampleInitial(space.Problem.InitialVelocity)).Size;
            radius += t * initialSpeed.Value + t * t * forcing / 2;
            radius *= 1 + Math.Sqrt(space.Diffusivity) * t / space.Dx;
            growth = Math.Sqrt(growth);
        }
        else
        {
            radius += t * forcing;
        }
        double gain = double.ExpM1(Math.Min(growth * t, 700));
        if (space.Velocity != 0 && space.Dimensions > 1)
        {
            // At the most, all that was there and all that has flowed in is heaped on one corner node.
            gain = Math.Min(gain, (space.NodeCount << space.Dimensions) * (1 + space.Velocity * t / space.Dx));
        }
        return (levels.Middle, Math.Min(radius + gain * (radius + Math.Abs(levels.Middle)), double.MaxValue / 10));
    }

    // A row of du/dt is supply − loss·u, besides its differences. With a loss it draws u to the level supply/loss.
    private void ReadData()
    {
        rates ??= space.Rates();
        var levels = initial;
        double forcing = 0,
            growth = 0;
        // Weights vary along a run only inside a region, where no row has a loss.
        for (int row = 0; row < rates.Count; row += rates.From(row).Length)
        {
            var run = rates.From(row);
            double loss = 0,
                size = 0,
                leastSupply = 0,
                mostSupply = 0;
            for (int k = 0; k < run.Entries; k++)
            {
                int column = run.Column(k);
                double weight = run.Value(k);
                if (column >= space.NodeCount)
                {
                    var slot = data.Of(column, count: 1);
                    leastSupply += Math.Min(weight * slot.Low, weight * slot.High);
                    mostSupply += Math.Max(weight * slot.Low, weight * slot.High);
                    continue;
                }
                (loss, size) = (loss - weight, size + Math.Abs(weight));
                levels = levels.Including(data.Of(column, run.Length));
            }
            var supply = new Interval(leastSupply, mostSupply);
            if (loss > 1e-13 * size)
            {
                levels = levels.Including(new Interval(supply.Low / loss, supply.High / loss));
            }
            else
            {
                forcing = Math.Max(forcing, supply.Size);
                growth = Math.Max(growth, -loss > 1e-13 * size ? -loss : 0);
            }
        }
        allowed = (data.Version, levels, forcing + data.LargestSource, growth);
    }
}
