namespace PdeNotebooks;

/// <summary>
/// The independent closed paths through the passages. Any flow with no divergence is a sum of flows round them, and
/// round each the pressures cancel. Most go round one node, and their flow is the stream function there. The rest go
/// round a body, along a periodic axis, or from one outlet to another.
/// </summary>
internal sealed class Loops
{
    private readonly StaggeredGrid grid;

    // The one or two small loops that each passage is part of.
    private readonly List<int>[] loopsOf;
    private readonly List<Passage[]> small = [];
    private readonly SparseRows rows = new();

    private Loops(StaggeredGrid grid) =>
        (this.grid, loopsOf) = (grid, [.. grid.Passages.Select(_ => new List<int>(2))]);

    /// <summary>A row for each loop, with 1 for each passage that it crosses forwards and −1 for backwards.</summary>
    public static CompressedRows Of(StaggeredGrid grid)
    {
        var loops = new Loops(grid);
        foreach (var side in grid.Passages.OfType<CellSide>())
        {
            loops.AddIfClosed(loops.RoundTheUpperEnd(side));
            loops.AddIfClosed(ThroughTheOutside(side));
        }
        loops.KeepLongOnes(isTaken: loops.KeepSmallOnes());
        return loops.rows.Compress(grid.Passages.Count);
    }

    private static Passage?[] ThroughTheOutside(CellSide side) =>
        [
            side,
            side.Ahead!.Passages.Find(way => way is CellOpening),
            side.Behind.Passages.Find(way => way is CellOpening),
        ];

    private Passage?[] RoundTheUpperEnd(CellSide side)
    {
        if (side.Axis == 1 || grid.Next(side, 1) is not { } above)
        {
            return [null];
        }
        Passage? Upward(FluidCell? from, FluidCell? to) =>
            from!.Passages.Find(way => way is CellSide { Axis: 1 } && way.Behind == from && way.Ahead == to);
        return [side, Upward(side.Ahead, above.Ahead), above, Upward(side.Behind, above.Behind)];
    }

    private void AddIfClosed(Passage?[] path)
    {
        if (Array.TrueForAll(path, passage => passage is not null && loopsOf[passage.Index].Count < 2))
        {
            Array.ForEach(path, passage => loopsOf[passage!.Index].Add(small.Count));
            small.Add(path!);
        }
    }

    // Each loop that is kept takes a passage that no later one takes, which proves them independent. The search
    // spreads inward from the edge. With no edge at all, one loop is the sum of the others, and is left out.
    private bool[] KeepSmallOnes()
    {
        var (isTaken, isReached, queue) = (new bool[loopsOf.Length], new bool[small.Count], new Queue<int>());
        void Spread(Passage passage)
        {
            foreach (int loop in loopsOf[passage.Index].Where(loop => !isReached[loop]))
            {
                isReached[loop] = isTaken[passage.Index] = true;
                queue.Enqueue(loop);
            }
        }
        grid.Passages.Where(passage => loopsOf[passage.Index].Count == 1).ToList().ForEach(Spread);
        for (int loop = 0; loop < small.Count; loop++)
        {
            while (queue.TryDequeue(out int next))
            {
                Array.ForEach(small[next], Spread);
            }
            if (isReached[loop])
            {
                Keep(small[loop]);
                continue;
            }
            isReached[loop] = true;
            queue.Enqueue(loop);
        }
        return isTaken;
    }

    // The passages that are left still join all the cells. Each one that a tree of them does not need closes a loop.
    private void KeepLongOnes(bool[] isTaken)
    {
        var openings = grid.Passages.FindAll(passage => passage is CellOpening);
        int Number(FluidCell? cell) => cell?.Index ?? grid.Cells.Count;
        var (wayHome, depths) = (new Passage?[grid.Cells.Count + 1], new int[grid.Cells.Count + 1]);
        foreach (var root in grid.Cells.Prepend(null).Where(cell => depths[Number(cell)] == 0))
        {
            var queue = new Queue<FluidCell?>([root]);
            depths[Number(root)] = 1;
            while (queue.TryDequeue(out var cell))
            {
                foreach (var passage in cell?.Passages ?? openings)
                {
                    int beyond = Number(passage.Beyond(cell));
                    if (!isTaken[passage.Index] && depths[beyond] == 0)
                    {
                        (wayHome[beyond], depths[beyond], isTaken[passage.Index]) = (
                            passage,
                            depths[Number(cell)] + 1,
                            true
                        );
                        queue.Enqueue(passage.Beyond(cell));
                    }
                }
            }
        }

        foreach (var closing in grid.Passages.Where(passage => !isTaken[passage.Index]))
        {
            List<Passage> onward = [closing],
                back = [];
            var (head, tail) = (closing.Ahead, (FluidCell?)closing.Behind);
            while (head != tail)
            {
                bool isHeadDeeper = depths[Number(head)] >= depths[Number(tail)];
                var step = wayHome[Number(isHeadDeeper ? head : tail)]!;
                (isHeadDeeper ? onward : back).Add(step);
                (head, tail) = isHeadDeeper ? (step.Beyond(head), tail) : (head, step.Beyond(tail));
            }
            Keep([.. onward, .. Enumerable.Reverse(back)]);
        }
    }

    // The path crosses its first passage forwards.
    private void Keep(Passage[] path)
    {
        var cell = (FluidCell?)path[0].Behind;
        foreach (var passage in path)
        {
            rows.Add(passage.Index, passage.Behind == cell ? 1 : -1);
            cell = passage.Beyond(cell);
        }
        rows.EndRow();
    }
}
