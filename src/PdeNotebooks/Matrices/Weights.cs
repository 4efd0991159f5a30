using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PdeNotebooks;

/// <summary>
/// A number for each of some nodes in a row. In a uniform material it is one factor for all. Where the material varies,
/// that is multiplied by a profile, which many of these may share and none may change.
/// </summary>
/// <param name="Factor">What all have in common.</param>
/// <param name="Profile">Null if they are all alike.</param>
/// <param name="First">Where the first node's value stands in the profile.</param>
internal readonly record struct Weights(double Factor, double[]? Profile = null, int First = 0)
{
    public bool Vary => Profile is not null;

    public double this[int node] => Profile is null ? Factor : Factor * Profile[First + node];

    public static implicit operator Weights(double factor) => new(factor);

    public static Weights operator *(double factor, Weights weights) =>
        weights with
        {
            Factor = factor * weights.Factor,
        };

    /// <summary>The sum of several, for so many nodes.</summary>
    public static Weights Sum(ReadOnlySpan<Weights> terms, int count)
    {
        var (alike, varying, varyingTerms) = (0.0, default(Weights), 0);
        foreach (var term in terms)
        {
            alike += term.Vary ? 0 : term.Factor;
            (varying, varyingTerms) = term.Vary ? (term, varyingTerms + 1) : (varying, varyingTerms);
        }
        if (varyingTerms == 0 || (varyingTerms == 1 && alike == 0))
        {
            return varyingTerms == 0 ? alike : varying;
        }
        double[] sums = new double[count];
        foreach (var term in terms)
        {
            term.AddTo(sums);
        }
        return new(1, sums);
    }

    /// <summary>The same, less the first so many nodes.</summary>
    public Weights Skip(int nodes) => Vary ? this with { First = First + nodes } : this;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Span<double> sums)
    {
        int i = 0;
        var (factor, profile, first) = this;
        foreach (ref var sum in MemoryMarshal.Cast<double, Vector<double>>(sums))
        {
            sum += factor * (profile is null ? Vector<double>.One : new(profile, first + i));
            i += Vector<double>.Count;
        }
        for (; i < sums.Length; i++)
        {
            sums[i] += this[i];
        }
    }
}
