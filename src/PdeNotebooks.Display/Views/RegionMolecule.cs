namespace PdeNotebooks;

/// <summary>
/// The equation of one node of a region, as a molecule for each level. Among cut cells its arms are drawn to scale,
/// beside the true edge.
/// </summary>
internal sealed class RegionMolecule
{
    private const double Apart = 3.2,
        Reach = 1.25;

    private readonly RegionOperator space;
    private readonly RegionGrid grid;
    private readonly int row,
        node;

    /// <param name="space">The operator.</param>
    /// <param name="place">
    /// The unknown node nearest to this is drawn. By default it is an ordinary interior one.
    /// </param>
    public RegionMolecule(RegionOperator space, Location? place)
    {
        (this.space, grid) = (space, space.Grid);
        row = place is { } point ? RowNearest(point) : OrdinaryRow();
        node = space.Mesh.Nodes[row];
    }

    private bool IsCut => grid.TrianglesAt(node).Count > 0;

    public Plot Draw(string title, (string Name, SparseRows Rows, int Sign)[] levels)
    {
        var neighbours = levels.SelectMany(level => level.Rows[row]).Select(entry => space.Mesh.Nodes[entry.Column]);
        double unit = neighbours.Select(Way).Select(way => Math.Max(Math.Abs(way.X), Math.Abs(way.Y))).Max();
        List<Mark> marks = [];
        foreach (var (index, (name, rows, sign)) in levels.Index())
        {
            Xy Placed(Xy at) => (at.X + Apart * index, at.Y);
            Xy At(int other) => Placed(Offset(other, unit));
            var entries = rows[row].Select(entry => (Node: space.Mesh.Nodes[entry.Column], entry.Value)).ToList();
            if (IsCut)
            {
                marks.Add(Curve.Strokes(EdgesNearby(unit).Select(line => line.Select(Placed)), Palette.Green, 2));
            }
            marks.Add(Curve.Strokes(entries.Select(entry => new[] { At(node), At(entry.Node) }), Palette.Grey, 2.5));
            marks.Add(
                Curve.Dots(
                    entries.Select(entry => At(entry.Node)),
                    index == 0 ? Palette.Orange : Palette.Blue,
                    dot: index == 0 ? Dot.Square : Dot.Circle,
                    size: IsCut ? 12 : 15
                )
            );
            foreach (var (other, value) in entries)
            {
                var anchor = IsCut && other != node ? Label.Towards(ClearWay(other, unit)) : Anchor.AboveRight;
                string weight = Digits.Short(Math.Round(sign * value, 12), 4);
                marks.Add(new Label(At(other), weight, anchor, 14) { Gap = anchor == Anchor.AboveRight ? 6 : 9 });
                if (IsCut && LengthOfShortArm(other) is { } length)
                {
                    Xy middle = ((At(node).X + At(other).X) / 2, (At(node).Y + At(other).Y) / 2);
                    marks.Add(new Label(middle, length, Size: 12, IsTag: true));
                }
            }
            marks.Add(new Label((Apart * index, IsCut ? -1.35 : -1.2), name, Anchor.Below));
        }

        string description =
            $"The equation of the node at {grid.Position(node).Describe(grid.Dimensions)}."
            + (IsCut ? " The arms are to scale, and the edge is green." : "")
            + (grid.Lattice.IsGraded ? " The grid is graded: other nodes differ, and Δx is the narrowest cell." : "");
        var across = PlotAxis.Hidden with { Range = (IsCut ? -1.7 : -1.4, Apart * levels.Length - 1.3) };
        return new(title, description, across, PlotAxis.Hidden with { Range = (-1.7, 1.5) }, marks)
        {
            HasTrueAspect = true,
            Height = IsCut ? 400 : 240,
            Note = description,
        };
    }

    private int RowNearest(Location point) =>
        space.Unknowns > 0
            ? Enumerable.Range(0, space.Unknowns).MinBy(each => (grid.Position(space.Mesh.Nodes[each]) - point).Length)
            : throw NoInteriorNode();

    private int OrdinaryRow()
    {
        int[] inner =
        [
            .. Enumerable
                .Range(0, space.Unknowns)
                .Where(each => grid.KindOf(space.Mesh.Nodes[each]) == NodeKind.Interior)
                .Take(100_000),
        ];
        int[] whole = Array.FindAll(inner, each => grid.TrianglesAt(space.Mesh.Nodes[each]).Count == 0);
        return whole.Length > 0 ? whole[whole.Length / 2]
            : inner.Length > 0 ? inner[inner.Length / 2]
            : throw NoInteriorNode();
    }

    private static BadInputException NoInteriorNode() =>
        new("dx", $"This grid has no interior node. Take a smaller dx.");

    private Location Way(int other) => grid.Position(other) - grid.Position(node);

    private Xy Offset(int other, double unit)
    {
        if (!IsCut)
        {
            // A neighbour in z is drawn on the diagonal.
            int Lines(int axis) => axis < grid.Dimensions ? grid.LineOf(other, axis) - grid.LineOf(node, axis) : 0;
            return (Lines(0) - 0.6 * Lines(2), Lines(1) - 0.6 * Lines(2));
        }
        if (other == node || Way(other).Length > 0)
        {
            return other == node ? default : (Way(other).X / unit, Way(other).Y / unit);
        }

        // The twin across a contact has the same place, and is moved into its own side.
        var inward = grid.TrianglesAt(other)
            .Aggregate(default(Location), (sum, around) => sum + (around.Triangle.Centre - grid.Position(node)));
        return (0.5 * inward.X / inward.Length, 0.5 * inward.Y / inward.Length);
    }

    // The weight of a node on the edge stands straight out from that edge, lest the edge run through it.
    private Xy ClearWay(int other, double unit)
    {
        var outward = grid.FacesAt(other)
            .Where(face => face.Chord is not null)
            .Select(face => new Segment(grid.Position(face.Chord!.From), grid.Position(face.Chord.To)))
            .Aggregate(default(Location), (sum, chord) => sum + chord.Normal);
        return outward.Dot(Way(other)) > 0 ? (outward.X, outward.Y) : Offset(other, unit);
    }

    private string? LengthOfShortArm(int other) =>
        ShortArm.Between(grid, node, other) is { } arm
            ? $"{Digits.Short(arm.Share, 3)} Δ{grid.Model.AxisName(arm.Axis)}"
            : null;

    private IEnumerable<Xy[]> EdgesNearby(double unit)
    {
        var centre = grid.Position(node);
        Xy Scaled(Location point) => ((point.X - centre.X) / unit, (point.Y - centre.Y) / unit);
        var pieces =
            from border in Border.Of(grid.Model)
            from piece in border.Segments
            where piece.DistanceTo(centre) < 2 * Reach * unit
            select Polylines.WithinSquare(Scaled(piece.From), Scaled(piece.To), Reach);
        return Polylines.Thinned(Polylines.Joined(pieces.OfType<Xy[]>()), tolerance: 0.002);
    }
}
