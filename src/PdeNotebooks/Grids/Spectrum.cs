namespace PdeNotebooks;

/// <summary>Bounds the eigenvalues of a line's second difference.</summary>
internal static class Spectrum
{
    /// <summary>The largest eigenvalue of −δ², which is just under 4 in a long uniform bar.</summary>
    public static double LargestDecay(LineOperator space)
    {
        ThreePoints[] rows =
        [
            .. Enumerable.Range(space.Grid.FirstUnknown, space.Grid.Unknowns).Select(space.SecondDifference),
        ];

        // Gershgorin's bound, which has to do for a ring.
        double low = 0,
            high = rows.Max(row => 2 * Math.Abs(row.Centre));
        while (!space.Grid.Model.IsPeriodic && high - low > 1e-12 * high && high > 4)
        {
            double middle = (low + high) / 2;
            (low, high) = IsAboveAll(rows, middle) ? (low, middle) : (middle, high);
        }

        return high;
    }

    // λ exceeds every eigenvalue of −δ² if and only if all the pivots of λ + δ² are positive (Sturm).
    private static bool IsAboveAll(ThreePoints[] rows, double lambda)
    {
        double pivot = lambda + rows[0].Centre;
        for (int j = 1; j < rows.Length && pivot > 0; j++)
        {
            pivot = lambda + rows[j].Centre - rows[j].Left * rows[j - 1].Right / pivot;
        }

        return pivot > 0;
    }
}
