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
            int last = to - n,
                row = Math.Min(i, last);
            nuint b = (nuint)(Math.Min(i + n, last) - row),
                c = (nuint)(Math.Min(i + 2 * n, last) - row),
                d = (nuint)(Math.Min(i + 3 * n, last) - row);
            T first = TLanes.All(0),
                second = first,
                third = first,
                fourth = first;
            foreach (ref readonly var term in terms)
            {
                ref double x = ref Element(inputs[term.Input], row + term.Offset);
                var factor = TLanes.All(term.Weight.Factor);
                T wa = factor,
                    wb = factor,
                    wc = factor,
                    wd = factor;
                if (term.Weight.Profile is { } profile)
                {
                    ref double w = ref Element(profile, row + term.Weight.First);
                    wa = TLanes.Multiply(factor, TLanes.Load(ref w, 0));
                    wb = TLanes.Multiply(factor, TLanes.Load(ref w, b));
                    wc = TLanes.Multiply(factor, TLanes.Load(ref w, c));
                    wd = TLanes.Multiply(factor, TLanes.Load(ref w, d));
                }
                first = TLanes.AddProduct(first, wa, TLanes.Load(ref x, 0));
                second = TLanes.AddProduct(second, wb, TLanes.Load(ref x, b));
                third = TLanes.AddProduct(third, wc, TLanes.Load(ref x, c));
                fourth = TLanes.AddProduct(fourth, wd, TLanes.Load(ref x, d));
            }
            if (divisor.Profile is { } divisors)
            {
                ref double by = ref Element(divisors, row + divisor.First);
                first = TLanes.Divide(first, TLanes.Load(ref by, 0));
                second = TLanes.Divide(second, TLanes.Load(ref by, b));
                third = TLanes.Divide(third, TLanes.Load(ref by, c));
                fourth = TLanes.Divide(fourth, TLanes.Load(ref by, d));
            }
            ref double result = ref Unsafe.Add(ref y, row);
            TLanes.Store(first, ref result, 0);
            TLanes.Store(second, ref result, b);
            TLanes.Store(third, ref result, c);
            TLanes.Store(fourth, ref result, d);
        }
    }

    // The index must lie within the array. When the collector moves that, it updates only references into it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double Element(double[] values, int index) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(values), index);
}
