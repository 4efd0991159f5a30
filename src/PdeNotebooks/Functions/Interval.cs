namespace PdeNotebooks;

/// <summary>The numbers from one to another.</summary>
internal readonly record struct Interval(double Low, double High)
{
    public static readonly Interval Empty = new(double.PositiveInfinity, double.NegativeInfinity);

    public double Width => High - Low;

    public double Middle => Low / 2 + High / 2;

    /// <summary>The largest magnitude.</summary>
    public double Size => Math.Max(Math.Abs(Low), Math.Abs(High));

    public Interval Including(double value) => new(Math.Min(Low, value), Math.Max(High, value));

    public Interval Including(Interval other) => new(Math.Min(Low, other.Low), Math.Max(High, other.High));
}
