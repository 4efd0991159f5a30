using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PdeNotebooks;

/// <summary>One term of a stencil: at row i it is Weight·inputs[Input][i + Offset].</summary>
internal readonly record struct StencilTerm(int Input, int Offset, double Weight);

/// <summary>
/// The loop in which most time is spent: y[i] = Σ weight·x[i + offset]. It checks no bounds, which
/// <see cref="ProductSum"/> has done. Every row adds its terms in the same order, so all widths agree to the last bit.
/// </summary>
internal static class StencilLoop
{
    /// <summary>Fills rows [from, to) of y, none of which may be among the inputs. There are at least a vector's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Vectors<TLanes, T>(
        ReadOnlySpan<StencilTerm> terms,
        double[][] inputs,
        ref double y,
        int from,
        int to
    )
        where TLanes : struct, ILanes<T>
    {
        // The first vector and the last overlap their neighbours, so that the rest are stored whole and aligned.
        nuint n = (nuint)TLanes.Count;
        One<TLanes, T>(terms, inputs, ref y, from);
        int i = from + TLanes.Count - (int)(AddressOf(ref Unsafe.Add(ref y, from)) / sizeof(double) % n);
        for (; i + 8 * TLanes.Count <= to; i += 8 * TLanes.Count)
        {
            T a, b, c, d, e, f, g, h;
            a = b = c = d = e = f = g = h = TLanes.All(0);
            foreach (ref readonly var term in terms)
            {
                var weight = TLanes.All(term.Weight);
                ref double x = ref Start(term, inputs, i);
                a = TLanes.AddProduct(a, weight, ref x, 0);
                b = TLanes.AddProduct(b, weight, ref x, n);
                c = TLanes.AddProduct(c, weight, ref x, 2 * n);
                d = TLanes.AddProduct(d, weight, ref x, 3 * n);
                e = TLanes.AddProduct(e, weight, ref x, 4 * n);
                f = TLanes.AddProduct(f, weight, ref x, 5 * n);
                g = TLanes.AddProduct(g, weight, ref x, 6 * n);
                h = TLanes.AddProduct(h, weight, ref x, 7 * n);
            }

            ref double result = ref Unsafe.Add(ref y, i);
            TLanes.Store(a, ref result, 0);
            TLanes.Store(b, ref result, n);
            TLanes.Store(c, ref result, 2 * n);
            TLanes.Store(d, ref result, 3 * n);
            TLanes.Store(e, ref result, 4 * n);
            TLanes.Store(f, ref result, 5 * n);
            TLanes.Store(g, ref result, 6 * n);
            TLanes.Store(h, ref result, 7 * n);
        }

        for (; i < to; i += TLanes.Count)
        {
            One<TLanes, T>(terms, inputs, ref y, Math.Min(i, to - TLanes.Count));
        }
    }

    /// <summary>Fills one vector of y, from row i.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void One<TLanes, T>(ReadOnlySpan<StencilTerm> terms, double[][] inputs, ref double y, int i)
        where TLanes : struct, ILanes<T>
    {
        var sum = TLanes.All(0);
        foreach (ref readonly var term in terms)
        {
            sum = TLanes.AddProduct(sum, TLanes.All(term.Weight), ref Start(term, inputs, i), 0);
        }

        TLanes.Store(sum, ref y, (nuint)i);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double Start(in StencilTerm term, double[][] inputs, int i) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(inputs[term.Input]), i + term.Offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint AddressOf(ref double value) =>
        (nuint)Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref value);
}
