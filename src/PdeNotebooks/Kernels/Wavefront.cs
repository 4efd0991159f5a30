namespace PdeNotebooks;

/// <summary>
/// Takes several sweeps over the rows in one trip through memory. A slab of rows needs only the slabs beside it from
/// the sweep before, so each sweep follows one slab behind the last, while those are still in the cache.
/// <code>
///  sweep 2   A A A . . . . B B B      Each core takes a trapezoid, A or B,
///  sweep 1   A A A A . . B B B B      and then the wedges between them are filled.
///  sweep 0   A A A A A B B B B B
/// </code>
/// </summary>
internal sealed class Wavefront
{
    private const int ShortestSlab = 1000,
        CachedValues = 20_000;

    private readonly Action<int, int, int> sweep;
    private readonly int rows,
        slab,
        slabs,
        parts;
    private readonly Team trapezoids,
        wedges;
    private int firstSweep,
        depth;

    /// <param name="rows">The rows of a sweep.</param>
    /// <param name="reach">How far from its own a row reads in earlier sweeps' results.</param>
    /// <param name="sweep">Given a sweep's number and a range [from, to), writes those rows.</param>
    public Wavefront(int rows, int reach, Action<int, int, int> sweep)
    {
        (this.rows, this.sweep, slab) = (rows, sweep, reach * (1 + (ShortestSlab - 1) / reach));
        slabs = (rows + slab - 1) / slab;
        parts = Math.Clamp(Math.Min(rows / (Team.Share / 4), slabs / 2), 1, Team.Threads);
        (trapezoids, wedges) = (new Team(parts, Trapezoid), new Team(parts - 1, Wedge));
    }

    public void Run(int sweeps)
    {
        int deepest = Math.Max(1, Math.Min(CachedValues / slab, parts == 1 ? sweeps : slabs / parts / 2));
        for (firstSweep = 0; firstSweep < sweeps; firstSweep += depth)
        {
            depth = Math.Min(deepest, sweeps - firstSweep);
            trapezoids.Run();
            wedges.Run();
        }
    }

    private int FirstSlab(int part) => (int)((long)slabs * part / parts);

    private void Trapezoid(int part)
    {
        var (first, end) = (FirstSlab(part), FirstSlab(part + 1));
        for (int front = first; front < end + depth - 1; front++)
        {
            for (int k = 0; k < depth; k++)
            {
                if (front - k >= (part == 0 ? 0 : first + k) && front - k < (part == parts - 1 ? end : end - k))
                {
                    Sweep(k, front - k, front - k + 1);
                }
            }
        }
    }

    private void Wedge(int afterPart)
    {
        for (int k = 1; k < depth; k++)
        {
            Sweep(k, FirstSlab(afterPart + 1) - k, FirstSlab(afterPart + 1) + k);
        }
    }

    private void Sweep(int k, int fromSlab, int toSlab) =>
        sweep(firstSweep + k, fromSlab * slab, Math.Min(toSlab * slab, rows));
}
