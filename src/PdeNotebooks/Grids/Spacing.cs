namespace PdeNotebooks;

/// <summary>Counts how often a step goes into a length, forgiving rounding error and nothing else.</summary>
internal static class Spacing
{
    /// <summary>Whether a ratio is a whole number but for rounding.</summary>
    public static bool IsWhole(double ratio) =>
        Math.Abs(ratio - Math.Round(ratio)) <= Math.Min(Require.Rounding * Math.Max(1, Math.Abs(ratio)), 1e-4);

    /// <summary>The number of intervals, or a refusal that names the nearest steps that would do.</summary>
    public static double Intervals(double length, double step, string name, int atLeast = 1)
    {
        double ratio = length / Require.Positive(step, name);
        if (ratio < atLeast * (1 - Require.Rounding))
        {
            throw new BadInputException(
                name,
                $"{name} = {step} is too large for the length {length:G10}. Take {Choice(length, atLeast)} or less."
            );
        }

        return IsWhole(ratio) || ratio > 1e12
            ? Math.Round(ratio)
            : throw new BadInputException(
                name,
                $"{name} = {step} does not divide the length {length:G10}. "
                    + $"The nearest that do are {Choice(length, Math.Floor(ratio))} and "
                    + $"{Choice(length, Math.Ceiling(ratio))}."
            );
    }

    /// <summary>
    /// The interval that holds a place, given in steps from the start, and how far across it the place is.
    /// </summary>
    public static (int Index, double Across) Locate(double steps, int intervals)
    {
        steps = IsWhole(steps) ? Math.Round(steps) : steps;
        int index = Math.Clamp((int)steps, 0, intervals - 1);
        return (index, steps - index);
    }

    /// <summary>The grid lines whose half cells come within a reach of a place. Both are given in steps.</summary>
    public static IEnumerable<int> LinesNear(double steps, double reach, int intervals)
    {
        // A jump is located to about 10⁻⁵ of a step.
        reach += 0.5 + 1e-4;
        int first = Math.Max(0, (int)Math.Ceiling(steps - reach)),
            last = Math.Min(intervals, (int)Math.Floor(steps + reach));
        return Enumerable.Range(first, last - first + 1);
    }

    /// <summary>
    /// Up to <paramref name="most"/> of the indices 0 … count − 1, evenly spaced, with the first and the last.
    /// </summary>
    public static IEnumerable<long> EvenSelection(long count, int most)
    {
        // A stride of 1, 2 or 5 times a power of ten picks round times and places.
        double needed = (count - 1.0) / (most - 1),
            decade = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(needed, 1))));
        long stride = (long)(
            decade
            * (
                needed <= decade ? 1
                : needed <= 2 * decade ? 2
                : needed <= 5 * decade ? 5
                : 10
            )
        );
        for (long index = 0; index < count - 1; index += stride)
        {
            yield return index;
        }

        yield return count - 1;
    }

    public static string Choice(double length, double intervals) =>
        FormattableString.Invariant($"{length:G10}/{intervals} = {length / intervals:G10}");
}
