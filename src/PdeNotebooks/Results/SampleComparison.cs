namespace PdeNotebooks;

/// <summary>A run beside measured points, which stand as the exact values. Each point weighs the same.</summary>
public sealed class SampleComparison : ErrorReport
{
    internal SampleComparison(Run run, Samples samples, string where, Func<double, double> computed, double[] drawnAt)
        : base([.. samples.X.Select(computed)], [.. samples.Y], [.. samples.X.Select(_ => 1.0)]) =>
        (Run, Samples, Where, Curve) = (run, samples, where, [.. drawnAt.Select(at => (at, computed(at)))]);

    internal Run Run { get; }

    internal Samples Samples { get; }

    /// <summary>Such as "t = 10 s" for a profile, or "x = 2 cm" for a history.</summary>
    internal string Where { get; }

    internal (double At, double Value)[] Curve { get; }
}
