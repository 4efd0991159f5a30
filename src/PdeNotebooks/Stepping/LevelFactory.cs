namespace PdeNotebooks;

/// <summary>Makes time levels and fills in what is known of them beforehand: the boundary and the source.</summary>
internal sealed class LevelFactory
{
    private readonly SpaceOperator space;
    private readonly bool sourceVaries,
        boundaryVaries;

    public LevelFactory(SpaceOperator space)
    {
        (this.space, sourceVaries) = (space, space.Problem.Source.VariesInTime);
        boundaryVaries = space.Problem.Conditions.Any(condition => condition.Value.VariesInTime);
        Data = new(space);
        if (!space.Problem.Source.IsZero && !sourceVaries)
        {
            space.SampleSource(SteadySource = LargeVector.Zeros(space.NodeCount), t: 0);
            Data.IncludeSource(SteadySource);
        }
    }

    /// <summary>The source, if there is one and it does not vary in time.</summary>
    public double[]? SteadySource { get; }

    /// <summary>What the levels have been given so far.</summary>
    public DataRange Data { get; }

    public TimeLevel At(double t, Given? values = null)
    {
        var level = new TimeLevel(
            space.SampleInitial(values ?? Given.Zero),
            sourceVaries ? new double[space.NodeCount] : SteadySource
        );
        MoveTo(level, t);
        return level;
    }

    /// <summary>Reuses a level for another time.</summary>
    public void MoveTo(TimeLevel level, double t)
    {
        level.Time = t;
        space.ApplyBoundary(level.State, t);
        if (boundaryVaries || t == 0)
        {
            Data.IncludeBoundary(level.State);
        }
        if (sourceVaries)
        {
            space.SampleSource(level.Source!, t);
            Data.IncludeSource(level.Source!);
        }
    }
}
