using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PdeNotebooks;

/// <summary>Four complex numbers side by side.</summary>
internal readonly record struct Complex4(Vector256<double> Real, Vector256<double> Imaginary)
{
    public Complex4 TimesI
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(-Imaginary, Real);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex4 operator +(Complex4 a, Complex4 b) => new(a.Real + b.Real, a.Imaginary + b.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex4 operator -(Complex4 a, Complex4 b) => new(a.Real - b.Real, a.Imaginary - b.Imaginary);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex4 operator *(Complex4 a, Complex b) =>
        new(a.Real * b.Real - a.Imaginary * b.Imaginary, a.Real * b.Imaginary + a.Imaginary * b.Real);
}

/// <summary>
/// The fast Fourier transform Z[k] = Σ z[j]·exp(−2πi·jk/n), of four sequences at once. Each pass splits every transform
/// into p shorter ones, for a factor p of n. In Stockham's form the passes go back and forth between two vectors, and
/// the result needs no sorting.
/// </summary>
internal sealed class Fourier
{
    private readonly Complex[] roots;
    private readonly List<int> factors = [];

    public Fourier(int length)
    {
        roots = new Complex[length];
        for (int k = 0; k < length; k++)
        {
            var (sine, cosine) = double.SinCosPi(-2.0 * k / length);
            roots[k] = new(cosine, sine);
        }
        for (int rest = length; rest > 1; rest /= factors[^1])
        {
            int factor = rest % 4 == 0 ? 4 : 2;
            while (rest % factor != 0)
            {
                factor++;
            }
            factors.Add(factor);
        }
    }

    /// <summary>About the operations for each value. A length with a large prime factor is slow.</summary>
    public int Cost => factors.Sum();

    /// <summary>Overwrites both vectors, and returns the one that holds the transform.</summary>
    public Span<Complex4> Transform(Span<Complex4> values, Span<Complex4> spare)
    {
        int transforms = 1;
        foreach (int factor in factors)
        {
            if (factor == 4)
            {
                SplitInFour(values, spare, transforms);
            }
            else
            {
                Split(values, spare, transforms, factor);
            }
            var written = spare;
            spare = values;
            values = written;
            transforms *= factor;
        }
        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Split(ReadOnlySpan<Complex4> from, Span<Complex4> to, int transforms, int parts)
    {
        int apart = roots.Length / parts;
        for (int first = 0; first < apart; first += transforms)
        {
            for (int k = 0; k < parts; k++)
            {
                for (int t = 0; t < transforms; t++)
                {
                    var sum = from[first + t];
                    for (int part = 1, turn = k; part < parts; part++, turn += turn + k < parts ? k : k - parts)
                    {
                        sum += from[first + t + part * apart] * roots[turn * apart];
                    }
                    to[parts * first + k * transforms + t] = sum * roots[k * first];
                }
            }
        }
    }

    // The same for four parts, whose roots are ±1 and ±i.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SplitInFour(ReadOnlySpan<Complex4> from, Span<Complex4> to, int transforms)
    {
        int apart = roots.Length / 4;
        for (int first = 0; first < apart; first += transforms)
        {
            Complex once = roots[first],
                twice = roots[2 * first],
                thrice = roots[3 * first];
            for (int source = first, target = 4 * first; source < first + transforms; source++, target++)
            {
                Complex4 a = from[source],
                    b = from[source + apart],
                    c = from[source + 2 * apart],
                    d = from[source + 3 * apart];
                to[target] = (a + c) + (b + d);
                to[target + transforms] = ((a - c) - (b - d).TimesI) * once;
                to[target + 2 * transforms] = ((a + c) - (b + d)) * twice;
                to[target + 3 * transforms] = ((a - c) + (b - d).TimesI) * thrice;
            }
        }
    }
}
