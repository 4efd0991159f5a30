namespace PdeNotebooks;

/// <summary>Finds the mesh number at which a property of a scheme is first lost.</summary>
internal static class Threshold
{
    /// <summary>
    /// The end of the range 0 &lt; m ≤ threshold in which the property holds: 0 if none, +∞ if it has no end.
    /// </summary>
    public static double Of(Func<double, bool> holds)
    {
        const double Smallest = 1e-8,
            Largest = 1e8;
        if (!holds(Smallest))
        {
            return 0;
        }

        double good = Smallest,
            bad;
        while (holds(bad = good * (good is > 0.01 and < 100 ? 1.05 : 2)))
        {
            if ((good = bad) > Largest)
            {
                return double.PositiveInfinity;
            }
        }

        while (bad - good > 1e-13 * bad)
        {
            double middle = (good + bad) / 2;
            (good, bad) = holds(middle) ? (middle, bad) : (good, middle);
        }

        return Fraction.Recognise(good) is { } exact ? (double)exact : good;
    }
}
