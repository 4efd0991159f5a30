using CsCheck;

namespace PdeNotebooks.Tests;

internal static class Seeded
{
    public static Gen<T> Choice<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    /// <summary>
    /// Checks a property on the same cases at every run. CsCheck's own seed fixes only its first case.
    /// </summary>
    public static void ForAll<T>(Gen<T> cases, int count, Action<T> check)
    {
        var random = new PCG(stream: 1, seed: 2026);
        Assert.All(Enumerable.Range(0, count).Select(i => cases.Generate(random, null, out _)).ToList(), check);
    }
}
