namespace PdeNotebooks;

/// <summary>Grids: numbered nodes, coloured by kind, with their ghost nodes.</summary>
internal static class GridViews
{
    private const int MostOnALine = 61,
        MostNumbered = 130,
        MostInARegion = 1500;

    public static Diagram Nodes(LineGrid grid)
    {
        int[] shown = [.. Spacing.EvenSelection(grid.NodeCount, MostOnALine).Select(node => (int)node)];
        double size = shown.Length > 30 ? 7 : 12;
        Xy At(int node) =>
            (
                node < 0 ? -grid.X(shown[1])
                : node > grid.Last
                    ? grid.Model.Length
                        + (grid.Axis.IsGraded ? grid.Model.Length - grid.X(shown[^2]) : grid.X(shown[1]))
                : grid.X(node),
                0
            );
        int[] ghosts =
        [
            .. grid
                .Model.Boundaries.Where(end => !end.Condition.IsDirichlet)
                .Select(end => grid.NodeOf(end) + end.Outward),
        ];
        var numbered = Spacing
            .EvenSelection(grid.NodeCount, grid.Last < 100 ? 21 : 11)
            .Select(node => (int)node)
            .ToList();

        // Where nodes crowd, their numbers would run into one another.
        for (int k = numbered.Count - 2; k >= 0 && (grid.Axis.IsGraded || grid.Model.Contacts.Count > 0); k--)
        {
            if (grid.X(numbered[k + 1]) - grid.X(numbered[k]) < 0.04 * grid.Model.Length)
            {
                numbered.RemoveAt(k > 0 ? k : 1);
            }
        }
        Mark[] marks =
        [
            Curve.Strokes(
                [
                    [At(0), At(grid.Last)],
                ],
                Palette.Grey,
                width: 1.5
            ),
            Curve.Strokes(
                ghosts.Select(ghost => new[] { At(ghost), At(Math.Clamp(ghost, 0, grid.Last)) }),
                Palette.Grey
            ) with
            {
                Stroke = Stroke.Dashed,
            },
            .. shown.GroupBy(grid.KindOf).Select(kind => NodeStyle.Of(kind.Key).Draw(kind.Select(At), size)),
            .. ghosts.Length > 0 ? [NodeStyle.Ghost.Draw(ghosts.Select(At), size)] : Array.Empty<Mark>(),
            .. numbered.Select(node => new Label(At(node), Digits.Short(node, 9), Anchor.Above) { Gap = 10 }),
            .. ghosts.Select(node => new Label(At(node), Digits.Short(node, 9), Anchor.Below) { Gap = 10 }),
        ];
        var along = new PlotAxis(Units.Label(grid.Model.Coordinate, grid.Model.Units.Length))
        {
            Range = (
                Math.Min(0, At(ghosts.DefaultIfEmpty().Min()).X) - 0.05 * grid.Model.Length,
                At(Math.Max(grid.Last, ghosts.DefaultIfEmpty().Max())).X + 0.05 * grid.Model.Length
            ),
            HasGrid = false,
        };
        return new(
            new Plot(
                $"Grid of {grid}",
                Census(grid.NodeCount, grid.KindOf, ghosts.Length),
                along,
                PlotAxis.Hidden with
                {
                    Range = (-1, 1),
                },
                marks
            )
            {
                Height = 150,
                Note = shown.Length < grid.NodeCount ? $"Thinned for display: one node in {shown[1]} is drawn." : "",
            }
        );
    }

    public static Diagram Nodes(RegionGrid grid)
    {
        // A solid is shown by its middle layer of nodes.
        int layer = grid.Dimensions > 2 ? grid.Lattice.Axes[2].Cells / 2 : 0;
        var section =
            grid.Dimensions > 2 ? new Section(grid.Model, 2, grid.Lattice.Axes[2][layer]) : new Section(grid.Model);
        int[] inPlane =
        [
            .. Enumerable.Range(0, grid.NodeCount).Where(node => grid.Dimensions == 2 || grid.LineOf(node, 2) == layer),
        ];
        int stride = (int)Math.Ceiling(Math.Sqrt((double)inPlane.Length / MostInARegion));
        bool IsKept(int node, int axis) =>
            grid.LineOf(node, axis) % stride == 0 || grid.LineOf(node, axis) == grid.Lattice.Axes[axis].Cells;

        // A node on a curved edge lies on one grid line, and goes with that.
        bool IsOnLine(int node, int axis) =>
            grid.Position(node)[axis] == grid.Lattice.Axes[axis][grid.LineOf(node, axis)];
        bool IsShown(int node) =>
            Enumerable
                .Range(0, 2)
                .All(axis => IsKept(node, axis) || (grid.IsOffLattice(node) && !IsOnLine(node, axis)));
        int[] shown = [.. inPlane.Where(IsShown)];
        bool isSmall = inPlane.Length <= MostNumbered;
        double size =
            inPlane.Length <= 50 ? 11
            : isSmall ? 8
            : 4;
        bool hasRoomForNumbers = grid.Lattice.Axes.All(axis => !axis.IsGraded || axis.Narrowest > 0.04 * section.Size);
        hasRoomForNumbers &=
            inPlane.Length <= 50 || grid.Rim?.Chords.Exists(chord => chord.Opposite is not null) != true;
        Xy At(int node) => section.Project(grid.Position(node));

        // A ghost stands one step outside each node that has a derivative condition and no neighbour there. Cut
        // cells need none.
        Xy[][] ghostLinks =
        [
            .. shown
                .Where(node => stride == 1 && grid.Rim is null)
                .Where(node => grid.KindOf(node) is NodeKind.Neumann or NodeKind.Robin)
                .SelectMany(grid.FacesAt)
                .Select(face => (face.Node, face.Axis, face.Outward))
                .Distinct()
                .Where(side => side.Axis < 2 && grid.Neighbour(side.Node, side.Axis, side.Outward) < 0)
                .Select(side =>
                    (
                        side.Node,
                        Ghost: grid.Position(side.Node)
                            .With(
                                side.Axis,
                                grid.Position(side.Node)[side.Axis]
                                    + side.Outward * grid.WidthBeside(side.Node, side.Axis, -side.Outward)
                            )
                    )
                )
                .Where(link => grid.Model.Slits.Count == 0 || !grid.Model.Region.Contains(link.Ghost))
                .Select(link => new[] { At(link.Node), section.Project(link.Ghost) }),
        ];
        var links =
            from node in isSmall ? shown : []
            where !grid.IsOffLattice(node)
            from neighbour in new[] { grid.Neighbour(node, 0, 1), grid.Neighbour(node, 1, 1) }
            where neighbour >= 0
            select new[] { At(node), At(neighbour) };
        Mark[] marks =
        [
            .. RegionViews.Ground(grid.Model),
            Curve.Strokes(links, Palette.Grey.Faded(0.5)),
            .. isSmall && grid.Rim is not null ? CutLinks.Of(grid, withLengths: inPlane.Length <= 50) : [],
            Curve.Strokes(isSmall ? ghostLinks : [], Palette.Grey.Faded(0.5)) with
            {
                Stroke = Stroke.Dashed,
            },
            .. shown
                .GroupBy(grid.KindOf)
                .OrderBy(kind => kind.Key)
                .Select(kind => NodeStyle.Of(kind.Key).Draw(kind.Select(At), size)),
            .. ghostLinks.Length > 0
                ? [NodeStyle.Ghost.Draw(ghostLinks.Select(link => link[1]), size)]
                : Array.Empty<Mark>(),
            .. shown
                .Where(_ => isSmall && hasRoomForNumbers)
                .GroupBy(At)
                .Select(nodes => new Label(
                    nodes.Key,
                    string.Join(", ", nodes.Select(node => Digits.Short(node + 1))),
                    SideOfNumber(grid, nodes.First()),
                    size + 2
                )
                {
                    Gap = SideOfNumber(grid, nodes.First()) == Anchor.AboveRight ? size / 2 : 0.7 * size,
                }),
        ];
        double margin =
            (grid.Rim is null ? 0.05 : 0.07) + (ghostLinks.Length > 0 ? Math.Max(grid.Dx, grid.Dy) / section.Size : 0);
        return new(
            section.Frame($"Grid of {grid}", Census(grid.NodeCount, grid.KindOf, ghostLinks.Length), marks, margin) with
            {
                Height = 520,
                Note =
                    stride > 1
                        ? $"Thinned for display: one row and one column in {stride} are drawn"
                            + (grid.Rim is null ? ", and no ghost nodes." : ".")
                        : "",
            }
        );
    }

    // A node on a curved edge may be very near one inside, so its number stands outside.
    private static Anchor SideOfNumber(RegionGrid grid, int node)
    {
        var faces = grid.FacesAt(node).Where(face => face.Chord?.Border.Divide.IsOutline == true).ToList();
        return faces.Count == 0
            ? Anchor.AboveRight
            : Label.Towards((faces.Sum(face => face.Normal.X), faces.Sum(face => face.Normal.Y)));
    }

    private static string Census(int nodes, Func<int, NodeKind> kindOf, int ghosts) =>
        "Nodes: "
        + string.Join(
            ", ",
            Enumerable
                .Range(0, nodes)
                .CountBy(kindOf)
                .OrderBy(kind => kind.Key)
                .Select(kind => $"{Digits.Count(kind.Value)} {NodeStyle.Of(kind.Key).Name}")
        )
        + (ghosts > 0 ? $"; {ghosts} ghost." : ".");
}
