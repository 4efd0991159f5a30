namespace PdeNotebooks;

/// <summary>Several modes in one figure: strings one under another, or membranes in rows.</summary>
internal static class ModePlots
{
    public const int MostDrawn = 12;

    // A shape is at most 1 in size. Below this it is at rest, and its sign is rounding error.
    private const double Still = 1e-6;

    private const int MostTiles = 36_000,
        MostPoints = 500;

    private static readonly Rgb Ink = new(0x222222);

    public static Plot OnLine((LineGrid Grid, double[] Values)[] shapes, string[] captions)
    {
        const double Swing = 0.3;
        var (grid, model) = (shapes[0].Grid, shapes[0].Grid.Model);
        var (marks, still) = (new List<Mark>(), new List<Xy>());
        foreach (var (row, (_, values)) in shapes.Index())
        {
            double[] heights = Array.ConvertAll(values, value => Swing * value - row);
            marks.Add(
                Curve.Strokes(
                    [
                        [(model.Start, -row), (model.End, -row)],
                    ],
                    Palette.Grey.Faded(0.6)
                )
            );
            marks.Add(
                RunViews.NodalCurve(grid, heights, Palette.Blue, MostPoints) with
                {
                    IsData = false,
                    DotSize = 4,
                }
            );
            marks.Add(new Label((model.Start, Swing - row), captions[row], Anchor.AboveRight) { Gap = 2 });
            still.AddRange(ZerosOf(grid, values).Take(MostPoints / 2).Select(x => new Xy(x, -row)));
        }
        marks.Add(Curve.Dots(still, Palette.Orange, size: 8) with { IsData = false });
        return new(
            "Shapes of the modes",
            $"The shapes of modes {string.Join("; ", captions)}.",
            RunViews.Along(model) with
            {
                Range = (model.Start - 0.02 * model.Length, model.End + 0.02 * model.Length),
                HasGrid = false,
            },
            PlotAxis.Hidden with
            {
                Range = (0.6 - shapes.Length, 0.7),
            },
            marks
        )
        {
            Height = 70 + 72 * shapes.Length,
            Note = "The orange points stay at zero.",
        };
    }

    public static Plot OnRegion(ScalarField[] shapes, string[] captions)
    {
        var section = SectionOf(shapes[0].Model);
        var (from, to) = section.Bounds;
        double width = to.X - from.X,
            height = to.Y - from.Y;
        int columns = ColumnsFor(shapes.Length, width / height),
            rows = (shapes.Length + columns - 1) / columns,
            tiles = Math.Min(120, (int)Math.Sqrt(MostTiles / shapes.Length));

        // A panel is never narrower than its caption.
        double across = 1.1 * Math.Max(width, 0.7 * height),
            heading = 0.05 * Math.Max(columns, 2) * across,
            down = height + heading;
        var (rasters, lines) = (new List<Mark>(), new List<Mark>());
        foreach (var (n, shape) in shapes.Index())
        {
            var (row, column) = Math.DivRem(n, columns);
            Xy Placed(Xy at) => (at.X - from.X - width / 2 + (column + 0.5) * across, at.Y - to.Y - row * down);
            Curve Moved(Curve curve) => curve with { Points = [.. curve.Points.Select(Placed)] };

            var raster = MapOf(shape, section, tiles);
            rasters.Add(raster with { From = Placed(raster.From), To = Placed(raster.To), HasColourBar = false });
            lines.AddRange(RegionViews.Overlay(shape.Model).OfType<Curve>().Select(Moved));
            lines.Add(Moved(Curve.Strokes(NodalLines(shape, raster), Ink, width: 1.6)));
            lines.Add(new Label(Placed((from.X + width / 2, to.Y)), captions[n], Anchor.Above) { Gap = 3 });
        }
        return new(
            "Shapes of the modes" + section.Name,
            $"Maps of modes {string.Join("; ", captions)}, with their nodal lines.",
            PlotAxis.Hidden with
            {
                Range = (0, columns * across),
            },
            PlotAxis.Hidden with
            {
                Range = (0.8 * heading - rows * down, heading),
            },
            [.. rasters, .. lines]
        )
        {
            HasTrueAspect = true,
            Height = 80 + 230 * rows,
            Note = "Orange and blue have opposite signs. The dark nodal lines between them stay at zero.",
        };
    }

    internal static Raster MapOf(ScalarField shape, Section section, int tiles) =>
        new FieldMap(shape, section, tiles) { TakesCentres = true }.Raster(range: (-1, 1));

    /// <summary>
    /// On cut cells the lines are traced between the nodes. A held node has no sign, and takes that of the nearest
    /// nodes inside.
    /// </summary>
    internal static List<List<Xy>> NodalLines(ScalarField shape, Raster map)
    {
        var grid = shape.Grid;
        if (grid.Rim is null)
        {
            return NodalLines(map);
        }
        bool IsHeld(int node) => grid.KindOf(node) == NodeKind.Dirichlet;
        double Signed(int node)
        {
            var around = grid.TrianglesAt(node).SelectMany(each => each.Triangle.Nodes);
            int[] inside = [.. around.Where(other => !IsHeld(other)).Distinct()];
            double Weight(int other) => Math.Pow(grid.Dx / (grid.Position(other) - grid.Position(node)).Length, 6);
            return inside.Sum(other => Weight(other) * shape.Values[other]) / inside.Sum(Weight);
        }
        var signed = shape.Derived([.. shape.Values.Select((value, node) => IsHeld(node) ? Signed(node) : value)], "");
        var cells = CutMap.Cells(signed, grid.Rim).Where(cell => cell.Corners.Max(Math.Abs) > Still);
        return Contours.Trace(cells.Select(cell => cell with { IsOnEdge = null }), level: Still / 1000);
    }

    /// <summary>
    /// The lines across which a map changes its sign. A held edge is zero too, but is none of them, so they are traced
    /// between the centres of the tiles, less any centre that falls on the edge of a cut.
    /// </summary>
    internal static List<List<Xy>> NodalLines(Raster map)
    {
        var (columns, rows) = (map.Values.GetLength(0), map.Values.GetLength(1));
        bool IsBlank(int i, int j) => i >= 0 && j >= 0 && i < columns && j < rows && double.IsNaN(map.Values[i, j]);
        bool IsBesideACut(int i, int j) => Enumerable.Range(0, 9).Any(k => IsBlank(i + k / 3 - 1, j + k % 3 - 1));
        double At(int i, int j) =>
            Math.Abs(map.Values[i, j]) < Still && IsBesideACut(i, j) ? double.NaN : map.Values[i, j];
        var cells =
            from i in Enumerable.Range(0, columns - 1)
            from j in Enumerable.Range(0, rows - 1)
            let corners = new[] { At(i, j), At(i + 1, j), At(i + 1, j + 1), At(i, j + 1) }
            where double.IsFinite(corners.Sum()) && corners.Max(Math.Abs) > Still
            select new ContourCell(map.CentreOf(i, j), map.CentreOf(i + 1, j + 1), corners);
        return Contours.Trace(cells, level: Still / 1000);
    }

    // Half of a symmetric solid's modes vanish on its middle plane, so the slice is to one side of that.
    private static Section SectionOf(RegionModel model)
    {
        if (model.Dimensions == 2)
        {
            return new(model);
        }
        double[] levels = model.Region.Lines[2];
        return new(model, Normal: 2, double.Lerp(levels[0], levels[^1], 0.3));
    }

    private static int ColumnsFor(int count, double aspect)
    {
        int most = aspect switch
        {
            > 6 => 1,
            > 2.2 => 2,
            < 0.5 => 4,
            _ => count is 4 or > 6 and not 9 ? 4 : 3,
        };
        return Math.Min(count, most);
    }

    private static IEnumerable<double> ZerosOf(LineGrid grid, double[] values)
    {
        int last = -1;
        foreach (int j in Enumerable.Range(0, values.Length).Where(j => Math.Abs(values[j]) > Still))
        {
            if (last >= 0 && values[last] * values[j] < 0)
            {
                yield return double.Lerp(grid.X(last), grid.X(j), values[last] / (values[last] - values[j]));
            }
            last = j;
        }
    }
}
