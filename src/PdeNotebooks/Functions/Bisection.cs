namespace PdeNotebooks;

/// <summary>Finds where a property is lost, by halving an interval.</summary>
internal static class Bisection
{
    /// <summary>
    /// The last value at which it holds, between one at which it does and a larger one at which it does not.
    /// </summary>
    public static double LastThatHolds(Func<double, bool> holds, double good, double bad, double precision)
    {
        while (bad - good > precision * bad)
        {
            double middle = (good + bad) / 2;
            (good, bad) = holds(middle) ? (middle, bad) : (good, middle);
        }
        return good;
    }
}
