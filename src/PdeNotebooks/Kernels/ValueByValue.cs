using System.Numerics;
using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>Small formulas, worked out at each place of some vectors. The result may be one of them.</summary>
internal static class ValueByValue
{
    /// <summary>product = a·b, value by value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> product)
    {
        int i = 0;
        for (; i + Vector<double>.Count <= product.Length; i += Vector<double>.Count)
        {
            (Vector.Create<double>(a[i..]) * Vector.Create<double>(b[i..])).CopyTo(product[i..]);
        }
        for (; i < product.Length; i++)
        {
            product[i] = a[i] * b[i];
        }
    }

    /// <summary>result = a + factor·b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple(ReadOnlySpan<double> a, double factor, ReadOnlySpan<double> b, Span<double> result)
    {
        int i = 0;
        for (; i + Vector<double>.Count <= result.Length; i += Vector<double>.Count)
        {
            (Vector.Create<double>(a[i..]) + factor * Vector.Create<double>(b[i..])).CopyTo(result[i..]);
        }
        for (; i < result.Length; i++)
        {
            result[i] = a[i] + factor * b[i];
        }
    }

    /// <summary>result = (to − from)/span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void DifferenceQuotient(
        ReadOnlySpan<double> to,
        ReadOnlySpan<double> from,
        double span,
        Span<double> result
    )
    {
        int i = 0;
        for (; i + Vector<double>.Count <= result.Length; i += Vector<double>.Count)
        {
            ((Vector.Create<double>(to[i..]) - Vector.Create<double>(from[i..])) / span).CopyTo(result[i..]);
        }
        for (; i < result.Length; i++)
        {
            result[i] = (to[i] - from[i]) / span;
        }
    }

    /// <summary>Replaces rates by to − from − span·rates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Defect(ReadOnlySpan<double> to, ReadOnlySpan<double> from, double span, Span<double> rates)
    {
        int i = 0;
        for (; i + Vector<double>.Count <= rates.Length; i += Vector<double>.Count)
        {
            (
                Vector.Create<double>(to[i..])
                - Vector.Create<double>(from[i..])
                - span * Vector.Create<double>(rates[i..])
            ).CopyTo(rates[i..]);
        }
        for (; i < rates.Length; i++)
        {
            rates[i] = to[i] - from[i] - span * rates[i];
        }
    }
}
