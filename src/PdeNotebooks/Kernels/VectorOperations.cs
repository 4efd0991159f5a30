using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PdeNotebooks;

/// <summary>
/// Arithmetic on long vectors of one length, on every core. Sums are taken in fixed blocks of four lanes and added in
/// order, so they are the same for any number of threads and any processor.
/// </summary>
internal sealed class VectorOperations
{
    private const int Block = 4096;

    private readonly double[] sums;
    private readonly int length;
    private readonly Team team;
    private (double[] A, double[] B, double OwnFactor, double Factor, bool Writes) job = ([], [], 0, 0, false);

    public VectorOperations(int length)
    {
        (this.length, sums) = (length, new double[(length + Block - 1) / Block]);
        team = new Team(length, (from, to) =>
        {
            for (int block = (from + Block - 1) / Block; block * Block < to; block++)
            {
                sums[block] = OnBlock(block * Block);
            }
        });
    }

    /// <summary>Whether every value is a number smaller in size than the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool AreWithin(ReadOnlySpan<double> values, double bound)
    {
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        var within = Vector<long>.AllBitsSet;
        foreach (var vector in vectors)
        {
            within &= Vector.LessThan(Vector.Abs(vector), new Vector<double>(bound));
        }

        bool all = within == Vector<long>.AllBitsSet;
        foreach (double value in values[(vectors.Length * Vector<double>.Count)..])
        {
            all &= Math.Abs(value) < bound;
        }

        return all;
    }

    public double Dot(double[] a, double[] b) => Run((a, b, 0, 0, false));

    /// <summary>a = ownFactor·a + factor·b. Returns the new a·a.</summary>
    public double Blend(double ownFactor, double[] a, double factor, double[] b) =>
        Run((a, b, ownFactor, factor, true));

    private double Run((double[], double[], double, double, bool) next)
    {
        job = next;
        team.Run();
        return sums.Sum();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double OnBlock(int from)
    {
        var (first, second, ownFactor, factor, writes) = job;
        Span<double> a = first.AsSpan(from, Math.Min(Block, length - from)),
            b = second.AsSpan(from, a.Length);
        Span<Vector256<double>> va = MemoryMarshal.Cast<double, Vector256<double>>(a),
            vb = MemoryMarshal.Cast<double, Vector256<double>>(b);
        var lanes = Vector256<double>.Zero;
        for (int i = 0; i < va.Length; i++)
        {
            if (writes)
            {
                var blend = va[i] = va[i] * ownFactor + vb[i] * factor;
                lanes += blend * blend;
            }
            else
            {
                lanes += va[i] * vb[i];
            }
        }

        double sum = lanes[0] + lanes[1] + lanes[2] + lanes[3];
        for (int i = 4 * va.Length; i < a.Length; i++)
        {
            sum += writes ? (a[i] = a[i] * ownFactor + b[i] * factor) * a[i] : a[i] * b[i];
        }

        return sum;
    }
}
