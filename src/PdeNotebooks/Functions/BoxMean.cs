namespace PdeNotebooks;

/// <summary>
/// The mean over a box of a function that jumps in it, one axis at a time. An interval is halved until the function is
/// nearly straight on it, and then takes Simpson's rule.
/// </summary>
/// <param name="function">The function.</param>
/// <param name="height">The height of its jump, to which the error is relative.</param>
/// <param name="depth">The most halvings of an interval.</param>
/// <param name="parts">The intervals to begin with, so that a narrow feature is not passed over.</param>
internal sealed class BoxMean(Func<Location, double> function, double height, int depth, int parts = 1)
{
    private const int MostHalvings = 200_000;

    // A jump on the side of the box belongs to the box beyond.
    private const double Inset = 1e-9;

    // Simpson's rule errs by far less than this bend, which must lie above what the inner axes leave unresolved.
    private readonly double tolerance = height * Math.Max(1e-4, Math.Pow(2, 1 - depth / 2.0));
    private int halvings;

    /// <summary>
    /// A depth at which a box of so many dimensions costs little, and less if it is taken at every step.
    /// </summary>
    public static int DepthFor(int dimensions, bool isRepeated) =>
        dimensions switch
        {
            1 => isRepeated ? 30 : 44,
            2 => isRepeated ? 12 : 22,
            _ => isRepeated ? 9 : 12,
        };

    public double Over(Box box)
    {
        halvings = 0;
        return Along(axis: 0, box, box.From);
    }

    // The mean along this axis of the means along the later ones. The earlier coordinates are those of the point.
    private double Along(int axis, Box box, Location point)
    {
        if (axis == 3)
        {
            return function(point);
        }
        if (box.Width(axis) == 0)
        {
            return Along(axis + 1, box, point);
        }

        double At(double share)
        {
            double coordinate = double.Lerp(box.From[axis], box.To[axis], Math.Clamp(share, Inset, 1 - Inset));
            return Along(axis + 1, box, point.With(axis, coordinate));
        }

        double sum = 0,
            first = At(0);
        for (int part = 1; part <= parts; part++)
        {
            double last = At((double)part / parts);
            sum += Integral(At, (part - 1.0) / parts, first, (double)part / parts, last, depth);
            first = last;
        }
        return sum;
    }

    private double Integral(Func<double, double> f, double from, double first, double to, double last, int depthLeft)
    {
        double middle = (from + to) / 2,
            value = f(middle);
        if (depthLeft == 0 || Math.Abs(first - 2 * value + last) <= tolerance || ++halvings > MostHalvings)
        {
            return (to - from) * (first + 4 * value + last) / 6;
        }
        return Integral(f, from, first, middle, value, depthLeft - 1)
            + Integral(f, middle, value, to, last, depthLeft - 1);
    }
}
