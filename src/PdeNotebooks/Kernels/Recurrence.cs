using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Double;

namespace PdeNotebooks;

/// <summary>
/// The sweep of Thomas's algorithm: x[j] = scale[j]·x[j] + carry[j]·x[the one before]. Each value waits for the last,
/// so four are taken together, and only the fourth waits: the other three are worked out beside it.
/// </summary>
internal static class Recurrence
{
    /// <summary>Sweeps in place, and returns the last value.</summary>
    /// <param name="x">The values.</param>
    /// <param name="scale">Empty for 1 throughout.</param>
    /// <param name="carry">The weight of the value before. If it is a single number, so is the scale, and both serve every row.</param>
    /// <param name="direction">1 to go up from the first value, −1 to go down from the last.</param>
    /// <param name="before">The value before the first.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Sweep(
        Span<double> x,
        ReadOnlySpan<double> scale,
        ReadOnlySpan<double> carry,
        int direction,
        double before
    )
    {
        int needed = carry.Length == 1 ? 1 : x.Length;
        ref double value = ref MemoryMarshal.GetReference(x),
            weight = ref MemoryMarshal.GetReference(carry[..needed]),
            factor = ref MemoryMarshal.GetReference(scale.IsEmpty ? scale : scale[..needed]);
        nint j = direction > 0 ? 0 : x.Length - 1,
            d = direction,
            k = needed == 1 ? 0 : j,
            e = needed == 1 ? 0 : d;
        int left = x.Length;
        for (; left >= 4; left -= 4, j += 4 * d, k += 4 * e)
        {
            var (x0, x1, x2, x3) = (
                At(ref value, j),
                At(ref value, j + d),
                At(ref value, j + 2 * d),
                At(ref value, j + 3 * d)
            );
            var (c0, c1, c2, c3) = (
                At(ref weight, k),
                At(ref weight, k + e),
                At(ref weight, k + 2 * e),
                At(ref weight, k + 3 * e)
            );
            if (!scale.IsEmpty)
            {
                (x0, x1) = (x0 * At(ref factor, k), x1 * At(ref factor, k + e));
                (x2, x3) = (x2 * At(ref factor, k + 2 * e), x3 * At(ref factor, k + 3 * e));
            }

            // Two steps make one: x1 + c1·(x0 + c0·before) = (x1 + c1·x0) + (c1·c0)·before. And so do two of those.
            (x1, c1) = (MultiplyAddEstimate(c1, x0, x1), c1 * c0);
            (x3, c3) = (MultiplyAddEstimate(c3, x2, x3), c3 * c2);
            double second = MultiplyAddEstimate(c1, before, x1);
            At(ref value, j) = MultiplyAddEstimate(c0, before, x0);
            At(ref value, j + d) = second;
            At(ref value, j + 2 * d) = MultiplyAddEstimate(c2, second, x2);
            At(ref value, j + 3 * d) = before = MultiplyAddEstimate(c3 * c1, before, MultiplyAddEstimate(c3, x1, x3));
            if (Math.Abs(before) < Lanes.Tiny)
            {
                before = 0;
            }
        }

        for (; left > 0; left--, j += d, k += e)
        {
            double own = At(ref value, j) * (scale.IsEmpty ? 1 : At(ref factor, k));
            At(ref value, j) = before = MultiplyAddEstimate(At(ref weight, k), before, own);
        }

        return before;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double At(ref double first, nint j) => ref Unsafe.Add(ref first, j);
}
