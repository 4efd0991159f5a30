using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PdeNotebooks;

/// <summary>
/// The loop of a stencil in a material that varies: y[i] = Σ weight[i]·x[i + offset] ÷ divisor[i]. Like
/// <see cref="StencilLoop"/>, it checks no bounds, and all widths agree to the last bit.
/// </summary>
internal static class VaryingLoop
{
    /// <summary>Fills rows [from, to) of y. There are at least a vector's.</summary>
    /// <param name="terms">The stencil. Its profiles are counted by row.</param>
    /// <param name="divisor">Its profile alone counts, if it has one.</param>
    /// <param name="inputs">What the terms read.</param>
    /// <param name="y">The result.</param>
    /// <param name="from">The first row.</param>
    /// <param name="to">The row after the last.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Vectors<TLanes, T>(
        ReadOnlySpan<StencilTerm> terms,
        Weights divisor,
        double[][] inputs,
        ref double y,
        int from,
        int to
    )
        where TLanes : struct, ILanes<T>
    {
        // Four vectors at a time share the cost of finding each term. At the end they overlap, and may all be one.
        int n = TLanes.Count;
        for (int i = from; i < to; i += 4 * n)
        {
            int last = to - n;
            nuint a = (nuint)Math.Min(i, last),
                b = (nuint)Math.Min(i + n, last),
                c = (nuint)Math.Min(i + 2 * n, last),
                d = (nuint)Math.Min(i + 3 * n, last);
            T first = TLanes.All(0),
                second = first,
                third = first,
                fourth = first;
            foreach (ref readonly var term in terms)
            {
                ref double x = ref Element(inputs[term.Input], term.Offset);
                var factor = TLanes.All(term.Weight.Factor);
                T wa = factor,
                    wb = factor,
                    wc = factor,
                    wd = factor;
                if (term.Weight.Profile is { } profile)
                {
                    ref double w = ref Element(profile, term.Weight.First);
                    wa = TLanes.Multiply(factor, TLanes.Load(ref w, a));
                    wb = TLanes.Multiply(factor, TLanes.Load(ref w, b));
                    wc = TLanes.Multiply(factor, TLanes.Load(ref w, c));
                    wd = TLanes.Multiply(factor, TLanes.Load(ref w, d));
                }
                first = TLanes.AddProduct(first, wa, TLanes.Load(ref x, a));
                second = TLanes.AddProduct(second, wb, TLanes.Load(ref x, b));
                third = TLanes.AddProduct(third, wc, TLanes.Load(ref x, c));
                fourth = TLanes.AddProduct(fourth, wd, TLanes.Load(ref x, d));
            }
            if (divisor.Profile is { } divisors)
            {
                ref double by = ref Element(divisors, divisor.First);
                first = TLanes.Divide(first, TLanes.Load(ref by, a));
                second = TLanes.Divide(second, TLanes.Load(ref by, b));
                third = TLanes.Divide(third, TLanes.Load(ref by, c));
                fourth = TLanes.Divide(fourth, TLanes.Load(ref by, d));
            }
            TLanes.Store(first, ref y, a);
            TLanes.Store(second, ref y, b);
            TLanes.Store(third, ref y, c);
            TLanes.Store(fourth, ref y, d);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double Element(double[] values, int index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), index);
}
