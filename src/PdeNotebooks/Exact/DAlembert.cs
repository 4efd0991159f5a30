namespace PdeNotebooks;

/// <summary>
/// The sum of an undamped string's series, u = ½[f(x − ct) + f(x + ct)] + (1/2c)·∫v, with the initial shape f and
/// velocity v mirrored in the ends. It is exact at the kink of a plucked string, where the series converges slowly.
/// </summary>
internal sealed class DAlembert(VibrationSeries series)
{
    private readonly LineModel model = series.Model;

    public static bool Applies(LineModel model) =>
        model.Damping == 0 && model.Boundaries.All(end => end.Condition.A * end.Condition.B == 0);

    public double At(double x, double t)
    {
        double behind = x - series.Speed * t,
            ahead = x + series.Speed * t;
        return series.Background(x, t)
            + (Shape(behind) + Shape(ahead)) / 2
            + (Impulse(ahead) - Impulse(behind)) / (2 * series.Speed);
    }

    private double Shape(double x)
    {
        var (_, copy, offset) = Locate(x);
        return Sign(copy) * series.Departure.At(IsMirrored(copy) ? model.Length - offset : offset);
    }

    // ∫v from 0 to x.
    private double Impulse(double x)
    {
        var (periods, copy, offset) = Locate(x);
        double whole = series.InitialVelocity.IntegralTo(model.Length);
        double part = IsMirrored(copy)
            ? whole - series.InitialVelocity.IntegralTo(model.Length - offset)
            : series.InitialVelocity.IntegralTo(offset);
        return whole * (periods * Enumerable.Range(0, 4).Sum(Sign) + Enumerable.Range(0, copy).Sum(Sign))
            + Sign(copy) * part;
    }

    // The mirrored string repeats after four copies of itself.
    private (double Periods, int Copy, double Offset) Locate(double x)
    {
        double copies = Math.Floor(x / model.Length),
            periods = Math.Floor(copies / 4);
        return (periods, (int)(copies - 4 * periods), Math.Clamp(x - copies * model.Length, 0, model.Length));
    }

    private bool IsMirrored(int copy) => !model.IsPeriodic && copy % 2 == 1;

    // A fixed end turns the wave over; a free one does not.
    private int Sign(int copy) =>
        model.Ends is var (left, right)
            ? (right.IsDirichlet && copy is 1 or 2 ? -1 : 1) * (left.IsDirichlet && copy is 2 or 3 ? -1 : 1)
            : 1;
}
