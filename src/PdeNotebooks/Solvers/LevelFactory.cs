namespace PdeNotebooks;

/// <summary>Makes time levels and fills in what is known of them beforehand: the ends and the source.</summary>
internal sealed class LevelFactory
{
    private readonly LineOperator space;
    private readonly Given source;
    private readonly double[]? steadySource;

    public LevelFactory(LineOperator space)
    {
        (this.space, source) = (space, space.Grid.Model.Source);
        if (!source.IsZero && !source.VariesInTime)
        {
            SampleSource(steadySource = new double[space.Grid.NodeCount], t: 0);
            AverageAcrossJumps(steadySource);
        }
    }

    public TimeLevel At(double t, Given? values = null)
    {
        var level = new TimeLevel(space.Grid.Sample(values ?? Given.Zero), source.VariesInTime ? new double[space.Grid.NodeCount] : steadySource);
        MoveTo(level, t);
        return level;
    }

    /// <summary>Reuses a level for another time.</summary>
    public void MoveTo(TimeLevel level, double t)
    {
        level.Time = t;
        space.Grid.ApplyEnds(level.State, t);
        if (source.VariesInTime)
        {
            SampleSource(level.Source!, t);
        }
    }

    // A node's own value stands for its control volume only where the source is smooth.
    private void AverageAcrossJumps(double[] values)
    {
        var (grid, model) = (space.Grid, space.Grid.Model);
        if (source.Constant is not null || new PiecewisePolynomial(x => source.At(x), model.Length) is not { IsResolved: true } fit)
        {
            return;
        }

        double[] amounts = fit.Jumps().Any() ? space.PerControlVolume(x => fit.IntegralTo(x, model.AreaPower)) : [];
        foreach (int j in fit.Jumps().Select(x => (int)Math.Round(x / grid.Dx)))
        {
            values[grid.Column(j)] = amounts[j] / space.Capacity[j];
        }
    }

    private void SampleSource(double[] values, double t)
    {
        for (int j = 0; j < values.Length; j++)
        {
            values[j] = source.At(space.Grid.X(j), t: t) * space.Volume[j] / space.Capacity[j];
        }
    }
}
