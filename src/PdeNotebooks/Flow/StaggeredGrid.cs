namespace PdeNotebooks;

/// <summary>
/// Harlow and Welch's grid: a pressure in each cell, and on each side of it the velocity across that side. Where an edge
/// cuts a side, the velocity belongs to the middle of the part that is open.
/// </summary>
internal sealed class StaggeredGrid
{
    /// <summary>A side with less than this share open is closed, and no arm of a difference is shorter.</summary>
    public const double Sliver = 1e-3;

    // By axis, and by the cell of which they are the lower side.
    private readonly CellSide[]?[][] sides;
    private readonly FluidCell[]?[] cells;

    public StaggeredGrid(FlowModel model, FlowLattice lattice)
    {
        (Model, Lattice, Edge) = (model, lattice, new(model, lattice));
        (sides, cells) = (
            [new CellSide[lattice.Count][], new CellSide[lattice.Count][]],
            new FluidCell[lattice.Count][]
        );
        (int Column, int Row)[] places =
        [
            .. from row in Enumerable.Range(0, lattice[1].Cells)
            from column in Enumerable.Range(0, lattice[0].Cells)
            select (column, row),
        ];
        foreach (var (column, row) in places)
        {
            Job.Pulse();
            AddSides(axis: 0, line: column, row);
            AddSides(axis: 1, line: row, column);
        }
        Array.ForEach(places, place => AddCells(place.Column, place.Row));
        Edge.All.ForEach(Attach);
    }

    public FlowModel Model { get; }

    public FlowLattice Lattice { get; }

    public EdgePieces Edge { get; }

    public List<FluidCell> Cells { get; } = [];

    /// <summary>The sides of the cells, and then the openings.</summary>
    public List<Passage> Passages { get; } = [];

    /// <summary>The open parts of a grid line within one row of cells, rising.</summary>
    public CellSide[] SidesAt(int axis, int line, int row) =>
        (Lattice.CellAt(axis, line, row) is var cell and >= 0 ? sides[axis][cell] : null) ?? [];

    /// <summary>The side that follows on the same line, below for the way −1 and above for 1. Null at an edge.</summary>
    public CellSide? Next(CellSide side, int way)
    {
        var candidates = SidesAt(side.Axis, side.Line, side.Row + way);
        var next = way < 0 ? candidates.LastOrDefault() : candidates.FirstOrDefault();
        return next is not null && Meet(side.End(way), next.End(-way)) ? next : null;
    }

    /// <summary>The distance between the two pressures that drive the flow across a side.</summary>
    public double SpanOf(CellSide side) =>
        (Lattice.Width(side.Axis, side.Line - 1) + Lattice.Width(side.Axis, side.Line)) / 2;

    /// <summary>The fluid at a point, or the nearest to it.</summary>
    public FluidCell? CellAt(Location point)
    {
        int cell = Lattice.CellAt(point);
        if (cells[cell] is [var only])
        {
            return only;
        }
        var candidates = cells[cell] is { Length: > 0 } parts
            ? parts
            : Lattice.CellsAround(cell).SelectMany(c => cells[c] ?? []);
        var ways =
            from fluid in candidates
            from side in fluid.Passages.OfType<CellSide>()
            let sight = new Segment(point, Lattice.Near(side.Centre, point))
            orderby IsBlocked(cell, sight), sight.Length
            select fluid;
        return ways.FirstOrDefault();
    }

    /// <summary>The cells that can be reached from one in so many moves.</summary>
    public static HashSet<FluidCell> Around(FluidCell cell, int moves)
    {
        HashSet<FluidCell> found = [cell];
        for (int move = 0; move < moves; move++)
        {
            found.UnionWith([.. found.SelectMany(each => each.Passages.Select(way => way.Beyond(each) ?? each))]);
        }
        return found;
    }

    private bool Meet(Location a, Location b) => (Lattice.Near(a, b) - b).Length <= 10 * Edge.TouchAt(b);

    private bool IsBlocked(int cell, Segment sight) =>
        Edge.In(cell).Any(piece => piece.Line.Crossing(sight) is not null);

    private void AddSides(int axis, int line, int row)
    {
        var (behind, ahead) = (Lattice.CellAt(axis, line - 1, row), Lattice.CellAt(axis, line, row));
        if (behind < 0)
        {
            return;
        }
        var across = Lattice[1 - axis];
        Location PointAt(double along) => default(Location).With(axis, Lattice[axis][line]).With(1 - axis, along);
        var (low, high, touch) = (across[row], across[row + 1], 2 * Edge.TouchAt(Lattice.Lines.CentreOf(ahead)));

        // The line can pass in or out of the fluid only where a piece of the edge ends.
        List<double> stops = [low, high];
        foreach (var piece in Edge.In(behind).Concat(Edge.In(ahead)))
        {
            stops.Add(Math.Clamp(piece.Line.From[1 - axis], low, high));
            stops.Add(Math.Clamp(piece.Line.To[1 - axis], low, high));
        }
        stops.Sort();
        var aside = default(Location).With(axis, touch);
        bool IsOpen(Location at) =>
            Model.Region.Covers(Lattice.InBox(at - aside)) && Model.Region.Covers(Lattice.InBox(at + aside));

        List<(double From, double To)> open = [];
        for (int k = 1; k < stops.Count; k++)
        {
            var (from, to) = (stops[k - 1], stops[k]);
            bool continues = open.Count > 0 && open[^1].To == from;
            if (to - from <= touch ? continues : IsOpen(PointAt((from + to) / 2)))
            {
                open.Add((continues ? open[^1].From : from, to));
                open.RemoveRange(continues ? open.Count - 2 : 0, continues ? 1 : 0);
            }
        }
        var wide = open.Where(part => part.To - part.From > Sliver * (high - low));
        sides[axis][ahead] =
        [
            .. wide.Select(part => new CellSide(axis, line, row, PointAt(part.From), PointAt(part.To))),
        ];
        Array.ForEach(sides[axis][ahead]!, Number);
    }

    // Two sides belong to the same fluid if they meet at a corner, or if no edge stands between them.
    private void AddCells(int column, int row)
    {
        int cell = Lattice.CellAt(0, column, row);
        var centre = Lattice.Lines.CentreOf(cell);
        CellSide[] lower = [.. SidesAt(0, column, row), .. SidesAt(1, row, column)],
            all = [.. lower, .. SidesAt(0, column + 1, row), .. SidesAt(1, row + 1, column)];
        Location Here(Location point) => Lattice.Near(point, centre);
        bool AreJoined(CellSide a, CellSide b) =>
            !IsBlocked(cell, new(Here(a.Centre), Here(b.Centre))) && (a.Axis != b.Axis || a.Line != b.Line)
            || ((int[])[-1, 1]).Any(way => Meet(a.End(way), b.End(-1)) || Meet(a.End(way), b.End(1)));

        var groups = new DisjointSets(all.Length);
        for (int a = 1; a < all.Length; a++)
        {
            for (int b = 0; b < a; b++)
            {
                if (Edge.In(cell).Count < 2 || AreJoined(all[a], all[b]))
                {
                    groups.Join(a, b);
                }
            }
        }
        int first = Cells.Count;
        foreach (var members in Enumerable.Range(0, all.Length).GroupBy(groups.GroupOf))
        {
            var fluid = new FluidCell(Cells.Count, centre, Lattice.SizeOf(cell));
            Cells.Add(fluid);
            foreach (int k in members)
            {
                fluid.Passages.Add(all[k]);
                (all[k].Behind, all[k].Ahead) = k < lower.Length ? (all[k].Behind, fluid) : (fluid, all[k].Ahead);
            }
        }
        cells[cell] = [.. Cells[first..]];
    }

    private void Attach(EdgePiece piece)
    {
        piece.Cell = CellAt(piece.Line.Beside(-Edge.TouchAt(piece.Line.Middle)))
            ?? throw new BadInputException(
                "dx",
                $"The fluid near {piece.Line.Middle.Describe(2)} lies within a single cell. Take a smaller dx."
            );
        if (piece.Condition.Kind == FlowEdgeKind.Opening)
        {
            piece.Opening = new(piece) { Behind = piece.Cell };
            piece.Cell.Passages.Add(piece.Opening);
            Number(piece.Opening);
        }
    }

    private void Number(Passage passage)
    {
        passage.Index = Passages.Count;
        Passages.Add(passage);
    }
}
