namespace PdeNotebooks;

/// <summary>The extremes of the boundary values and of the source, over all the times that a run has used.</summary>
internal sealed class DataRange(SpaceOperator space)
{
    // For the places of a state before the unknowns, and then for those after them.
    private Interval[] boundary = [];

    /// <summary>The largest magnitude of the source per unit of capacity.</summary>
    public double LargestSource { get; private set; }

    /// <summary>Changes whenever an extreme does.</summary>
    public int Version { get; private set; }

    /// <summary>The range of so many places of a state, of which the unknown ones count for nothing.</summary>
    public Interval Of(int place, int count)
    {
        var range = Interval.Empty;
        for (int i = place; i < Math.Min(place + count, space.FirstUnknown); i++)
        {
            range = range.Including(boundary[i]);
        }
        for (int i = Math.Max(place, space.FirstUnknown + space.Unknowns); i < place + count; i++)
        {
            range = range.Including(boundary[i - space.Unknowns]);
        }
        return range;
    }

    public void IncludeBoundary(double[] state)
    {
        if (boundary.Length == 0)
        {
            Array.Fill(boundary = new Interval[space.StateSize - space.Unknowns], Interval.Empty);
        }
        for (int i = 0; i < boundary.Length; i++)
        {
            double value = state[i < space.FirstUnknown ? i : i + space.Unknowns];
            if (value < boundary[i].Low || value > boundary[i].High)
            {
                boundary[i] = boundary[i].Including(value);
                Version++;
            }
        }
    }

    public void IncludeSource(double[] source)
    {
        double size = VectorOperations.RangeOf(source).Size;
        if (size > LargestSource)
        {
            (LargestSource, Version) = (size, Version + 1);
        }
    }
}
