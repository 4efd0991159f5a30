using CsCheck;

namespace PdeNotebooks.Tests;

internal static class Seeded
{
    public static Gen<T> Choice<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    /// <summary>Evenly spread. CsCheck's own doubles crowd round 0 and 1.</summary>
    public static Gen<double> Between(double low, double high) =>
        Gen.Int[0, 999_999].Select(step => double.Lerp(low, high, step / 1e6));

    /// <summary>
    /// Checks a property on the same cases at every run. CsCheck's own seed fixes only its first case. The variable
    /// PDENB_CASES multiplies their number, for a long search.
    /// </summary>
    public static void ForAll<T>(Gen<T> cases, int count, Action<T> check)
    {
        var random = new PCG(stream: 1, seed: 2026);
        count *= int.TryParse(Environment.GetEnvironmentVariable("PDENB_CASES"), out int factor) ? factor : 1;
        Assert.All(Enumerable.Range(0, count).Select(i => cases.Generate(random, null, out _)).ToList(), check);
    }
}
