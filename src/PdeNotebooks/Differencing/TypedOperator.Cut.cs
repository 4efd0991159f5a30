namespace PdeNotebooks;

// On a curved domain each node of the rim has a pattern of its own, and the nodes among whole cells share a few.
internal sealed partial class TypedOperator
{
    /// <summary>Null unless the domain is curved.</summary>
    public CurvedUpwinding? CurvedUpwinding { get; }

    /// <summary>The difference equations of one node, made anew.</summary>
    public NodePattern PatternAt(int node, bool isForShow = false)
    {
        var lines = Grid.LinesOf(node);
        bool isOnRim = Grid.IsOnRim(node);
        var differences = new Differencer(System, Grid, lines, AreaPower, isForShow && !isOnRim);
        if (CurvedUpwinding is null)
        {
            return new(System, Grid, Upwinding, differences, lines);
        }
        var curved = new CurvedRows(System, CurvedUpwinding);
        var rim = isOnRim ? new RimDifferencer(System, Grid, node, differences) : null;
        var rows = rim is null ? curved.Inside(differences, lines + lines) : curved.OnRim(rim, isForShow);
        return new(System, Grid, Upwinding, differences, lines, rows) { Rim = rim };
    }

    // What an inner node's pattern depends on: how near it is to the ends of the axes, and which cells beyond its own
    // four the damping can reach.
    private List<NodeRun> FindRunsOfCut()
    {
        bool isDamped = System.Fields.Any(field => System.OrderOf(field, 0) == 1 || System.OrderOf(field, 1) == 1);
        Offset[] beyond = isDamped
            ? [new(-2, -1), new(-2, 0), new(1, -1), new(1, 0), new(-1, -2), new(0, -2), new(-1, 1), new(0, 1)]
            : [];
        (int, int, int) KindOf(Offset lines)
        {
            int Nearness(int axis) => lines[axis] < 3 || lines[axis] > Grid.Axes[axis].Cells - 3 ? lines[axis] : -1;
            int cells = 0;
            foreach (var way in beyond)
            {
                cells = 2 * cells + (Grid.HasCell(lines + way) ? 1 : 0);
            }
            return (Nearness(0), Nearness(1), cells);
        }

        var patterns = new Dictionary<(int, int, int), NodePattern>();
        var runs = new List<NodeRun>();
        for (int node = 0; node < NodeCount; node += runs[^1].Count)
        {
            Job.Pulse();
            var lines = Grid.LinesOf(node);
            if (Grid.IsOnRim(node))
            {
                runs.Add(new(node, 1, lines, PatternAt(node)));
                continue;
            }
            var (kind, count) = (KindOf(lines), 1);
            while (count < LongestRun && !Grid.IsOnRim(node + count) && KindOf(lines.Moved(0, count)) == kind)
            {
                count++;
            }
            runs.Add(new(node, count, lines, patterns.GetValueOrDefault(kind) ?? (patterns[kind] = PatternAt(node))));
        }
        return runs;
    }
}
