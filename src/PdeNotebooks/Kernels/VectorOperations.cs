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

    /// <summary>Whether every value is a number that lies no further than the radius from the centre.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool AreWithin(ReadOnlySpan<double> values, double radius, double centre = 0)
    {
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        var within = Vector<long>.AllBitsSet;
        foreach (var vector in vectors)
        {
            within &= Vector.LessThanOrEqual(Vector.Abs(vector - new Vector<double>(centre)), new(radius));
        }
        bool all = within == Vector<long>.AllBitsSet;
        foreach (double value in values[(vectors.Length * Vector<double>.Count)..])
        {
            all &= Math.Abs(value - centre) <= radius;
        }
        return all;
    }

    /// <summary>The least and the greatest of some finite values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Interval RangeOf(ReadOnlySpan<double> values)
    {
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        Vector<double> low = new(double.PositiveInfinity),
            high = new(double.NegativeInfinity);
        foreach (var vector in vectors)
        {
            (low, high) = (Vector.MinNative(low, vector), Vector.MaxNative(high, vector));
        }
        var (least, greatest) = Interval.Empty;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            (least, greatest) = (double.MinNative(least, low[lane]), double.MaxNative(greatest, high[lane]));
        }
        foreach (double value in values[(vectors.Length * Vector<double>.Count)..])
        {
            (least, greatest) = (double.MinNative(least, value), double.MaxNative(greatest, value));
        }
        return new(least, greatest);
    }

    public static Interval RangeOf(Weights weights, int count)
    {
        var (low, high) = weights.Vary ? RangeOf(weights.Profile.AsSpan(weights.First, count)) : new Interval(1, 1);
        return new Interval(weights.Factor * low, weights.Factor * low).Including(weights.Factor * high);
    }

    /// <summary>Whether |a − 2b + c| exceeds the bound anywhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool BendsBeyond(ReadOnlySpan<double> a, ReadOnlySpan<double> b, ReadOnlySpan<double> c, double bound)
    {
        var before = MemoryMarshal.Cast<double, Vector<double>>(a);
        var middle = MemoryMarshal.Cast<double, Vector<double>>(b);
        var after = MemoryMarshal.Cast<double, Vector<double>>(c);
        var beyond = Vector<long>.Zero;
        for (int i = 0; i < middle.Length; i++)
        {
            beyond |= Vector.GreaterThan(Vector.Abs(before[i] - 2 * middle[i] + after[i]), new(bound));
        }
        bool any = beyond != Vector<long>.Zero;
        for (int i = middle.Length * Vector<double>.Count; i < b.Length; i++)
        {
            any |= Math.Abs(a[i] - 2 * b[i] + c[i]) > bound;
        }
        return any;
    }

    /// <summary>Whether two values at one place, both above zero, differ by more than a factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool DifferBeyond(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double factor)
    {
        bool any = false;
        for (int i = 0; i < a.Length; i++)
        {
            double lower = double.MinNative(a[i], b[i]);
            any |= lower > 0 & double.MaxNative(a[i], b[i]) > factor * lower;
        }
        return any;
    }

    /// <summary>The sum of the positive values, and that of the negative ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Positive, double Negative) SumsBySign(ReadOnlySpan<double> values)
    {
        // Four lanes on any processor, so that the sums are the same on all.
        var vectors = MemoryMarshal.Cast<double, Vector256<double>>(values);
        Vector256<double> above = default,
            below = default;
        foreach (var vector in vectors)
        {
            (above, below) = (
                above + Vector256.MaxNative(vector, default),
                below + Vector256.MinNative(vector, default)
            );
        }
        double positive = above[0] + above[1] + above[2] + above[3],
            negative = below[0] + below[1] + below[2] + below[3];
        foreach (double value in values[(4 * vectors.Length)..])
        {
            (positive, negative) = (positive + Math.Max(value, 0), negative + Math.Min(value, 0));
        }
        return (positive, negative);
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
