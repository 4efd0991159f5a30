namespace PdeNotebooks;

/// <summary>A run beside measured points, which stand as the exact values. Each point weighs the same.</summary>
public sealed class SampleComparison : ErrorReport
{
    internal SampleComparison(
        string method,
        IReadOnlyList<string> warnings,
        Samples samples,
        string where,
        Func<double, double> computed,
        double[] drawnAt
    )
        : base([.. samples.X.Select(computed)], [.. samples.Y], [.. samples.X.Select(_ => 1.0)]) =>
        (Method, Warnings, Samples, Where, Curve) = (
            method,
            warnings,
            samples,
            where,
            [.. drawnAt.Select(at => (at, computed(at)))]
        );

    /// <summary>The name of the scheme.</summary>
    internal string Method { get; }

    internal IReadOnlyList<string> Warnings { get; }

    internal Samples Samples { get; }

    /// <summary>Such as "t = 10 s" for a profile, "x = 2 cm" for a history, or empty if steady.</summary>
    internal string Where { get; }

    internal (double At, double Value)[] Curve { get; }
}
