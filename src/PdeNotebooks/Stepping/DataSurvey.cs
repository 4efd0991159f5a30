namespace PdeNotebooks;

/// <summary>
/// Reads a boundary or a source that varies in time over the whole run, before any step. A step's estimate of its error
/// knows nothing of what lies between its stages, so the survey finds how quickly the data change, and where they jump.
/// </summary>
internal sealed class DataSurvey
{
    // Primes, so that no round period falls in step with the readings.
    private static readonly int[] Counts = [521, 2087, 8353, 33_413, 133_669, 534_671];

    private const double MostValuesRead = 3e7;

    private readonly Func<double, (double Boundary, double Source)> readData;
    private double[] times = [],
        boundary = [],
        source = [];

    /// <summary>Reads ever more finely, until that shows nothing new.</summary>
    /// <param name="readData">The boundary values and the source at a time, each folded into one number.</param>
    /// <param name="values">How many values a reading takes.</param>
    /// <param name="until">The end of the run.</param>
    public DataSurvey(Func<double, (double Boundary, double Source)> readData, int values, double until)
    {
        this.readData = readData;
        int turns = ReadAll(Counts[0], until),
            enough = Counts[0];
        foreach (int count in Counts[1..])
        {
            int finerTurns = ReadAll(count, until);
            IsSettled = finerTurns == turns;
            if (IsSettled)
            {
                break;
            }
            (turns, enough) = (finerTurns, count);
            if (4.0 * count * values > MostValuesRead)
            {
                // A few turns that came to light late are a short pulse, and no sign of more to come.
                IsSettled = turns < count / 200;
                break;
            }
        }

        // A step has several stages, so it may span two readings. It must also be short beside each rise and fall.
        LeastSteps = Math.Max(enough / 2, 16 * turns);
    }

    /// <summary>So many even steps follow all that was found.</summary>
    public int LeastSteps { get; }

    /// <summary>False if the finest readings still showed rises and falls that the others had missed.</summary>
    public bool IsSettled { get; }

    /// <summary>The two times on either side of each jump, rising.</summary>
    public List<(double Before, double After)> Jumps() =>
        [.. Jumps(boundary, t => readData(t).Boundary).Union(Jumps(source, t => readData(t).Source)).Order()];

    /// <summary>Returns how often the readings turn from rising to falling, or back.</summary>
    private int ReadAll(int count, double until)
    {
        (times, boundary, source) = (new double[count + 1], new double[count + 1], new double[count + 1]);
        for (int k = 0; k <= count; k++)
        {
            times[k] = k == count ? until : until * k / count;
            Job.Pulse();
            (boundary[k], source[k]) = readData(times[k]);
        }
        return Turns(boundary) + Turns(source);
    }

    private static int Turns(double[] values)
    {
        double least = 1e-10 * VectorOperations.RangeOf(values).Size;
        int turns = 0,
            direction = 0;
        for (int k = 1; k < values.Length; k++)
        {
            double rise = values[k] - values[k - 1];
            if (Math.Abs(rise) > least && Math.Sign(rise) != direction)
            {
                (turns, direction) = (turns + 1, Math.Sign(rise));
            }
        }
        return turns;
    }

    /// <summary>A sum with unequal weights, so that changes at different nodes do not cancel.</summary>
    public static double Fold(ReadOnlySpan<double> values, double weight)
    {
        double sum = 0;
        foreach (double value in values)
        {
            weight = 1 + (weight + 0.618033988749895) % 1;
            sum += weight * value;
        }
        return sum;
    }

    private IEnumerable<(double Before, double After)> Jumps(double[] values, Func<double, double> read)
    {
        double Rise(int k) => k < 0 || k + 1 >= values.Length ? 0 : values[k + 1] - values[k];
        double least = 1e-12 * VectorOperations.RangeOf(values).Size;
        for (int k = 0; k + 1 < values.Length; k++)
        {
            // What the slope on the calmer side does not explain may be a jump.
            double slope = Math.Abs(Rise(k - 1)) < Math.Abs(Rise(k + 1)) ? Rise(k - 1) : Rise(k + 1),
                height = Math.Abs(Rise(k) - slope);
            if (height > least && height > 0.2 * Math.Abs(slope))
            {
                double Detrended(double t) => read(t) - slope * (t - times[k]) / (times[k + 1] - times[k]);
                if (CloseIn(Detrended, times[k], times[k + 1], height, 1e-15 * times[^1]) is { } jump)
                {
                    yield return jump;
                }
            }
        }
    }

    private static (double Before, double After)? CloseIn(
        Func<double, double> read,
        double from,
        double to,
        double height,
        double precision
    )
    {
        double first = read(from),
            last = read(to);
        while (to - from > precision && Math.Abs(last - first) > height / 4)
        {
            double middle = (from + to) / 2,
                value = read(middle);
            bool isInFirstHalf = Math.Abs(value - first) > Math.Abs(last - value);
            (from, first, to, last) = isInFirstHalf ? (from, first, middle, value) : (middle, value, to, last);
        }
        return Math.Abs(last - first) > height / 4 ? (from, to) : null;
    }
}
