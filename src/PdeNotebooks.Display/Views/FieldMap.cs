namespace PdeNotebooks;

/// <summary>
/// A section of a field, made ready to draw: a raster, and cells for level lines. Both are bounded in size.
/// </summary>
internal sealed class FieldMap
{
    private readonly ScalarField field;
    private readonly GridAxis across,
        up;

    public FieldMap(ScalarField field, Section section, int mostTiles = 140)
    {
        (this.field, Section) = (field, section);
        GridAxis[] axes = field.Grid.Lattice.Axes;

        // Whole tiles to a cell keep the edges of a cut sharp.
        GridAxis Tiled(GridAxis axis) =>
            new(
                axis.Start,
                axis.End,
                axis.Cells > mostTiles || axis.IsGraded
                    ? (int)Math.Ceiling(mostTiles * (axis.End - axis.Start) / section.Size)
                    : axis.Cells * Math.Max(1, (int)(0.75 * mostTiles * axis.Step / section.Size + 1e-9))
            );
        (across, up) = section.IsRound
            ? section.Tiles(mostTiles)
            : (Tiled(axes[section.Across]), Tiled(axes[section.Up]));
        static bool HidesLines(GridAxis tiles, GridAxis axis) =>
            axis.IsGraded ? axis.Narrowest < tiles.Step : tiles.Cells < axis.Cells;
        IsThinned = !section.IsRound && (HidesLines(across, axes[section.Across]) || HidesLines(up, axes[section.Up]));
    }

    public Section Section { get; }

    public bool IsThinned { get; }

    /// <summary>
    /// Whether the field is known to have no sawtooth, so that a steep slope need not be taken for one.
    /// </summary>
    public bool IsSmooth { get; init; }

    /// <summary>Whether every tile has the value at its centre, even where that hides a peak.</summary>
    public bool TakesCentres { get; init; }

    private bool IsGraded => this.field.Grid.Lattice.IsGraded;

    public string Note => IsThinned && !TakesCentres ? Thinning.Notice : "";

    /// <summary>The map, coloured over a range that is by default the field's own.</summary>
    public Raster Raster((double Low, double High)? range = null) =>
        field.Grid.Rim is null ? Tiles(range) : CutMap.Trimmed(Tiles(range), field.Model, point => field.At(point));

    /// <summary>The cells in which level lines are traced.</summary>
    public List<ContourCell> Cells() => field.Grid.Rim is { } rim ? CutMap.Cells(field, rim) : WholeTiles();

    /// <summary>A map of only the tiles whose centres lie in the region.</summary>
    public Raster Tiles((double Low, double High)? range = null)
    {
        GridAxis columns = field.Grid.Lattice.Axes[Section.Across],
            rows = field.Grid.Lattice.Axes[Section.Up];
        var (least, greatest, mean) = Thinning.Spread(field.Values);
        var (low, high) = range ?? (least, greatest);
        static double Snap(GridAxis tiled, int tile, GridAxis grid) =>
            grid[grid.LineAt(tiled[tile] + 0.49 * tiled.Step)];
        double Nearest(int i, int j) =>
            Snap(across, i, columns) is var x && x <= across[i]
                ? At(x, Snap(up, j, rows), fromRight: true)
                : At(x, Snap(up, j, rows));
        var tiles = new double[across.Cells, up.Cells];
        for (int k = 0; k < tiles.Length; k++)
        {
            var (i, j) = Math.DivRem(k, up.Cells);
            double centre = At((across[i] + across[i + 1]) / 2, (up[j] + up[j + 1]) / 2);
            var nodes =
                from x in PlacesIn(i, across, columns)
                from y in PlacesIn(j, up, rows)
                select At(x, y, fromRight: columns.IsGraded && x < (across[i] + across[i + 1]) / 2);

            // A tile keeps its smooth value unless that would hide a peak, or a sawtooth, which is 0 between nodes.
            double sharp =
                Section.IsRound || TakesCentres || (IsSmooth && !IsThinned) || (IsGraded && double.IsNaN(centre))
                    ? centre
                : IsThinned || IsGraded ? Thinning.Extreme(nodes, mean)
                : across.Cells <= 2 * columns.Cells || up.Cells <= 2 * rows.Cells ? Nearest(i, j)
                : centre;
            tiles[i, j] = Math.Abs(sharp - centre) > 0.1 * (high - low) ? sharp : centre;
        }

        string name =
            field.Name is "head u" or "error" || field.Name == field.Model.ValueName
                ? Units.Label(field.Name, field.Model.Units.Value)
                : field.Name;
        return PdeNotebooks.Raster.Coloured(tiles, (across.Start, up.Start), (across.End, up.End), name, low, high);
    }

    /// <summary>The tiles that lie wholly in the region. Each takes its own side of a sheet pile.</summary>
    private List<ContourCell> WholeTiles()
    {
        double[] xs = EdgesOfCells(across, Section.Across),
            ys = EdgesOfCells(up, Section.Up);
        return
        [
            .. from i in Enumerable.Range(0, xs.Length - 1)
            from j in Enumerable.Range(0, ys.Length - 1)
            let corners = new[]
            {
                At(xs[i], ys[j], true),
                At(xs[i + 1], ys[j]),
                At(xs[i + 1], ys[j + 1]),
                At(xs[i], ys[j + 1], true),
            }
            where double.IsFinite(corners.Sum() + At((xs[i] + xs[i + 1]) / 2, (ys[j] + ys[j + 1]) / 2))
            select new ContourCell((xs[i], ys[j]), (xs[i + 1], ys[j + 1]), corners),
        ];
    }

    // The grid lines within a tile, or its middle where a graded grid is coarser than the tiles.
    private IEnumerable<double> PlacesIn(int tile, GridAxis tiles, GridAxis grid)
    {
        var lines = IsGraded
            ? Thinning.LinesIn(tile, tiles.Cells, grid)
            : Thinning.NodesIn(tile, tiles.Cells, grid.Cells);
        return IsGraded && lines.Count() < (IsSmooth ? 3 : 2)
            ? [(tiles[tile] + tiles[tile + 1]) / 2]
            : lines.Select(line => grid[line]);
    }

    // On a graded axis level lines follow the grid's own lines, as far as the eye can part them, and every mark.
    private double[] EdgesOfCells(GridAxis tiles, int axis)
    {
        var grid = field.Grid.Lattice.Axes[axis];
        if (!grid.IsGraded || Section.IsRound)
        {
            return [.. Enumerable.Range(0, tiles.Cells + 1).Select(line => tiles[line])];
        }
        var fine = grid.Refined(Math.Clamp((int)(grid.Step / tiles.Step), 1, 8));
        var marked = field.Model.Marks(axis).Select(fine.LineAt).ToHashSet();
        List<double> edges = [fine.Start];
        for (int line = 1; line <= fine.Cells; line++)
        {
            if (marked.Contains(line) || fine[line] - edges[^1] > tiles.Step / 4)
            {
                edges.Add(fine[line]);
            }
        }
        return [.. edges];
    }

    private double At(double x, double y, bool fromRight = false)
    {
        var point = Section.IsRound ? Section.PolarPointAt(x, y, slack: across.Step / 100) : Section.PointAt(x, y);
        return point is null ? double.NaN : field.At(point.Value, fromRight);
    }
}
