using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PdeNotebooks;

/// <summary>One term of a stencil: at row i it is Weight[i]·inputs[Input][i + Offset].</summary>
internal readonly record struct StencilTerm(int Input, int Offset, Weights Weight);

/// <summary>
/// The loop in which most time is spent: y[i] = Σ weight·x[i + offset]. It checks no bounds, which
/// <see cref="ProductSum"/> has done. Every row adds its terms in the same order, so all widths agree to the last bit.
/// </summary>
internal static class StencilLoop
{
    /// <summary>
    /// Fills rows [from, to) of y, none of which may be among the inputs. There are at least a vector's.
    /// </summary>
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
        nuint n = (nuint)TLanes.Count;
        int i = from;
        if (to - from >= 4 * TLanes.Count && terms.Length <= 7 && BeginsWithThreeInARow(terms))
        {
            // The first vector may overlap the second, so that the rest are stored aligned.
            i += TLanes.Count - (int)(AddressOf(ref Unsafe.Add(ref y, from)) / sizeof(double) % n);
            One<TLanes, T>(terms, inputs, ref y, from);
            i += Sliding<TLanes, T>(terms, inputs, ref Unsafe.Add(ref y, i), i, to - i);
        }

        // The last vector may overlap the one before.
        for (; i < to; i += TLanes.Count)
        {
            One<TLanes, T>(terms, inputs, ref y, Math.Min(i, to - TLanes.Count));
        }
    }

    /// <summary>Whether the first terms are a value's left neighbour, the value and its right neighbour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool BeginsWithThreeInARow(ReadOnlySpan<StencilTerm> terms) =>
        terms is [var left, var centre, var right, ..]
        && (left.Input, left.Offset + 1) == (centre.Input, centre.Offset)
        && (right.Input, right.Offset - 1) == (centre.Input, centre.Offset);

    /// <summary>Fills one vector of y, from row i.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void One<TLanes, T>(ReadOnlySpan<StencilTerm> terms, double[][] inputs, ref double y, int i)
        where TLanes : struct, ILanes<T>
    {
        var sum = TLanes.All(0);
        foreach (ref readonly var term in terms)
        {
            sum = TLanes.AddProduct(sum, TLanes.All(term.Weight.Factor), TLanes.Load(ref Start(term, inputs, i), 0));
        }

        TLanes.Store(sum, ref y, (nuint)i);
    }

    // The three-, five- and seven-point stencils, with their weights in registers and one load for the three in a row.
    // It returns the rows that it filled, which stop a vector short of the end.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Sliding<TLanes, T>(
        ReadOnlySpan<StencilTerm> terms,
        double[][] inputs,
        ref double y,
        int first,
        int rows
    )
        where TLanes : struct, ILanes<T>
    {
        // A missing term is the centre again, with no weight.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static ref double Term(ReadOnlySpan<StencilTerm> terms, int k, double[][] inputs, int first, out T weight)
        {
            weight = TLanes.All(k < terms.Length ? terms[k].Weight.Factor : 0);
            return ref Start(terms[k < terms.Length ? k : 1], inputs, first);
        }

        ref double x = ref Term(terms, 1, inputs, first, out var centre),
            x3 = ref Term(terms, 3, inputs, first, out var w3),
            x4 = ref Term(terms, 4, inputs, first, out var w4),
            x5 = ref Term(terms, 5, inputs, first, out var w5),
            x6 = ref Term(terms, 6, inputs, first, out var w6);
        T left = TLanes.All(terms[0].Weight.Factor),
            right = TLanes.All(terms[2].Weight.Factor),
            previous = TLanes.All(Unsafe.Subtract(ref x, 1)),
            at = TLanes.Load(ref x, 0),
            finished = at;
        nuint n = (nuint)TLanes.Count,
            i = 0;
        for (nuint last = (nuint)rows - 2 * n; i <= last; i += n)
        {
            var next = TLanes.Load(ref x, i + n);
            var (before, after) = TLanes.Beside(previous, at, next, ref x, i);
            var sum = TLanes.AddProduct(TLanes.AddProduct(TLanes.All(0), left, before), centre, at);
            sum = TLanes.AddProduct(sum, right, after);
            if (terms.Length > 3)
            {
                sum = TLanes.AddProduct(sum, w3, TLanes.Load(ref x3, i));
                sum = TLanes.AddProduct(sum, w4, TLanes.Load(ref x4, i));
                if (terms.Length > 5)
                {
                    sum = TLanes.AddProduct(sum, w5, TLanes.Load(ref x5, i));
                    sum = TLanes.AddProduct(sum, w6, TLanes.Load(ref x6, i));
                }
            }

            // Stored a turn late: a load waits for a fresh store to the same place in another page.
            if (i > 0)
            {
                TLanes.Store(finished, ref y, i - n);
            }

            (previous, at, finished) = (at, next, sum);
        }

        TLanes.Store(finished, ref y, i - n);
        return (int)i;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double Start(in StencilTerm term, double[][] inputs, int i) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(inputs[term.Input]), i + term.Offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nuint AddressOf(ref double value) =>
        (nuint)Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref value);
}
