using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>
/// Thomas's algorithm: Gaussian elimination for a tridiagonal matrix, factorised once and used at every step. It
/// eliminates from both ends towards the middle row and substitutes back outwards, so two cores can take a half each.
/// </summary>
internal sealed class Thomas
{
    // A row, once divided by its pivot, reads x = b/pivot + outer·(the x towards the end) + inner·(the other x).
    private readonly double[] inversePivot,
        outer,
        inner;
    private readonly int middle;
    private readonly List<(Range Rows, Range Factors)>[] stretches;
    private readonly Team eliminating,
        substituting;
    private Memory<double> values;

    private Thomas(double[] inversePivot, double[] outer, double[] inner)
    {
        (this.inversePivot, this.outer, this.inner, middle) = (inversePivot, outer, inner, inner.Length / 2);
        stretches = [StretchesOf(0, middle), StretchesOf(Math.Min(middle + 1, inner.Length), inner.Length)];
        Team OnBothHalves(Action<int> work) => inner.Length >= Team.Share ? new(2, work) : new(1, _ =>
                {
                    work(0);
                    work(1);
                });
        (eliminating, substituting) = (OnBothHalves(Eliminate), OnBothHalves(Substitute));
    }

    /// <summary>Null if the matrix is not tridiagonal, or would need its rows exchanged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Thomas? TryFactorise(SparseRows matrix)
    {
        int n = matrix.Count,
            middle = n / 2;
        double[] pivot = new double[n],
            outer = new double[n],
            inner = new double[n];
        for (int row = 0; row < n; row++)
        {
            var run = matrix.From(row);
            for (int k = 0; k < run.Entries; k++)
            {
                int side = run.Column(k) - row;
                if (Math.Abs(side) > 1)
                {
                    return null;
                }

                (
                    side == 0 ? pivot
                    : (side < 0) == (row <= middle) ? outer
                    : inner
                )[row] = run.Value(k);
            }
        }

        // The top half downward, the bottom half upward, and last the middle row, whose neighbours are both outer.
        for (int turn = 0; turn < n; turn++)
        {
            int j = turn < middle ? turn : n - 1 - (turn - middle),
                before = j <= middle ? j - 1 : j + 1;
            double size = Math.Abs(outer[j]) + Math.Abs(pivot[j]) + Math.Abs(inner[j]);
            pivot[j] += before >= 0 && before < n ? outer[j] * inner[before] : 0;
            pivot[j] += j == middle && j + 1 < n ? inner[j] * inner[j + 1] : 0;
            if (Math.Abs(pivot[j]) <= (j == middle ? 1e-15 : 1e-6) * size)
            {
                return null;
            }

            pivot[j] = 1 / pivot[j];
            (outer[j], inner[j]) = (-outer[j] * pivot[j], -inner[j] * pivot[j]);
        }

        return new Thomas(pivot, outer, inner);
    }

    /// <summary>Replaces a right side by the solution.</summary>
    public void Solve(Memory<double> rightSide)
    {
        values = rightSide;
        eliminating.Run();
        var x = values.Span;
        x[middle] =
            x[middle] * inversePivot[middle]
            + (middle > 0 ? outer[middle] * x[middle - 1] : 0)
            + (middle + 1 < x.Length ? inner[middle] * x[middle + 1] : 0);
        substituting.Run();
    }

    // Along a uniform bar the pivots soon settle on one value. A stretch of those need not be read from memory.
    private List<(Range Rows, Range Factors)> StretchesOf(int from, int to)
    {
        const int WorthSettingApart = 256;
        List<(Range, Range)> found = [];
        for (int first = from, end; first < to; first = end)
        {
            end = first + 1;
            while (
                end < to
                && inversePivot[end] == inversePivot[first]
                && outer[end] == outer[first]
                && inner[end] == inner[first]
            )
            {
                end++;
            }
            if (end - first >= WorthSettingApart)
            {
                found.AddRange((from..first, from..first), (first..end, first..(first + 1)));
                from = end;
            }
        }
        return [.. found, (from..to, from..to)];
    }

    private void Eliminate(int half) => Sweep(half, inversePivot, outer, direction: half == 0 ? 1 : -1, before: 0);

    private void Substitute(int half) =>
        Sweep(half, scale: null, inner, direction: half == 0 ? -1 : 1, values.Span[middle]);

    private void Sweep(int half, double[]? scale, double[] carry, int direction, double before)
    {
        var all = stretches[half];
        for (int k = 0; k < all.Count; k++)
        {
            var (rows, factors) = all[direction > 0 ? k : all.Count - 1 - k];
            before = Recurrence.Sweep(
                values.Span[rows],
                scale is null ? [] : scale.AsSpan(factors),
                carry.AsSpan(factors),
                direction,
                before
            );
        }
    }
}
