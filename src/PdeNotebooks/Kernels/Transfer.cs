using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PdeNotebooks;

/// <summary>
/// So many coarse values in a row, each tied by a weight to a fine one. With a stride of 1 the fine values are
/// neighbours. With 2 they are every second one, and those between get half the weight from each side.
/// </summary>
internal readonly record struct Tie(int Coarse, int Fine, int Count, int Stride, double Weight);

/// <summary>Interpolation P from a coarse grid to a fine one, and its transpose.</summary>
internal sealed class Transfer
{
    private readonly Team spreading,
        gathering;
    private double[] coarse = [],
        fine = [];

    /// <param name="ties">The entries of P.</param>
    /// <param name="coarseCount">The coarse values.</param>
    /// <param name="fineCount">The fine values.</param>
    public Transfer(List<Tie> ties, int coarseCount, int fineCount)
    {
        // A core writes only its own range, and adds to each value in the order of the ties.
        int parts = Team.PartsFor(fineCount);
        int Cut(int count, int part) => (int)((long)count * part / parts);
        spreading = new Team(parts, part => Spread(ties, Cut(fineCount, part), Cut(fineCount, part + 1)));
        gathering = new Team(parts, part => Gather(ties, Cut(coarseCount, part), Cut(coarseCount, part + 1)));
    }

    /// <summary>fine += P·coarse.</summary>
    public void Spread(double[] coarse, double[] fine)
    {
        (this.coarse, this.fine) = (coarse, fine);
        spreading.Run();
    }

    /// <summary>coarse = Pᵀ·fine.</summary>
    public void Gather(double[] fine, double[] coarse)
    {
        (this.coarse, this.fine) = (coarse, fine);
        gathering.Run();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(List<Tie> ties, int from, int to)
    {
        foreach (var (source, target, count, stride, weight) in CollectionsMarshal.AsSpan(ties))
        {
            int first = target - (stride - 1),
                end = target + stride * count;
            if (end <= from || first >= to)
            {
                continue;
            }

            ReadOnlySpan<double> c = coarse.AsSpan(source, count);
            var f = fine.AsSpan(first..end);
            if (stride == 2 && first >= from && end <= to)
            {
                ref double pair = ref f[0];
                double before = 0;
                foreach (double value in c)
                {
                    double next = weight * value;
                    pair += (before + next) * 0.5;
                    Unsafe.Add(ref pair, 1) += before = next;
                    pair = ref Unsafe.Add(ref pair, 2);
                }

                pair += before * 0.5;
                continue;
            }

            for (int i = Math.Max(from - first, 0); i < Math.Min(to - first, f.Length); i++)
            {
                f[i] +=
                    stride == 1 ? weight * c[i]
                    : i % 2 == 1 ? weight * c[i / 2]
                    : ((i > 0 ? weight * c[i / 2 - 1] : 0) + (i / 2 < count ? weight * c[i / 2] : 0)) * 0.5;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(List<Tie> ties, int from, int to)
    {
        Array.Clear(coarse, from, to - from);
        foreach (var (target, source, count, stride, weight) in CollectionsMarshal.AsSpan(ties))
        {
            int skipped = Math.Max(from - target, 0),
                end = Math.Min(to - target, count);
            if (skipped >= end)
            {
                continue;
            }

            ref double f = ref fine.AsSpan((source - (stride - 1))..(source + stride * count))[stride * skipped];
            foreach (ref double c in coarse.AsSpan(target + skipped, end - skipped))
            {
                c += weight * (stride == 1 ? f : Unsafe.Add(ref f, 1) + (f + Unsafe.Add(ref f, 2)) * 0.5);
                f = ref Unsafe.Add(ref f, stride);
            }
        }
    }
}
