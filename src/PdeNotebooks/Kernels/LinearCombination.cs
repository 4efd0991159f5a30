using System.Numerics;
using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>y = x + Σ wₖ·tₖ over long vectors, in one pass and on every core.</summary>
internal sealed class LinearCombination
{
    private readonly Team team;
    private (double[] Result, double[]? Start, int At, double[] Weights, double[][] Terms, int TermsAt) job = (
        [],
        null,
        0,
        [],
        [],
        0
    );

    public LinearCombination(int count) => team = new Team(count, OnRange);

    /// <param name="result">y.</param>
    /// <param name="start">x, or null for zero.</param>
    /// <param name="at">Where the values begin in those two.</param>
    /// <param name="weights">The weights, which may be fewer than the terms.</param>
    /// <param name="terms">The terms.</param>
    /// <param name="termsAt">Where the values begin in each term.</param>
    public void Write(double[] result, double[]? start, int at, double[] weights, double[][] terms, int termsAt)
    {
        job = (result, start, at, weights, terms, termsAt);
        team.Run();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void OnRange(int from, int to)
    {
        var (result, start, at, weights, terms, termsAt) = job;
        int i = from;
        for (; i + Vector<double>.Count <= to; i += Vector<double>.Count)
        {
            var sum = Vector<double>.Zero;
            for (int k = 0; k < weights.Length; k++)
            {
                sum += weights[k] * new Vector<double>(terms[k], termsAt + i);
            }
            (start is null ? sum : sum + new Vector<double>(start, at + i)).CopyTo(result, at + i);
        }
        for (; i < to; i++)
        {
            double sum = 0;
            for (int k = 0; k < weights.Length; k++)
            {
                sum += weights[k] * terms[k][termsAt + i];
            }
            result[at + i] = start is null ? sum : sum + start[at + i];
        }
    }
}
