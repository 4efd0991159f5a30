namespace PdeNotebooks;

/// <summary>What makes the map of a field on cut cells follow the true outline.</summary>
internal static class CutMap
{
    // In tiles. Colours are blended between tiles, so one more is needed than the outline passes through.
    private const int Overhang = 2;

    private const int SurfaceTiles = 32;

    /// <summary>
    /// The map with its tiles carried a little beyond the outline, where the picture is then trimmed. Each of those
    /// has the value at the nearest point of the outline.
    /// </summary>
    public static Raster Trimmed(Raster map, RegionModel model, Func<Location, double> valueAt)
    {
        var tiles = (double[,])map.Values.Clone();
        foreach (var ((i, j), point) in NearestOnOutline(map, model))
        {
            tiles[i, j] = valueAt(point) is var value && double.IsFinite(value) ? value : double.NaN;
        }
        return map with { Values = tiles, Trim = Array.ConvertAll(BorderLines.Inside(model), map.ShareOf) };
    }

    /// <summary>A surface over the region, whose outermost points are moved onto the outline.</summary>
    public static Raster Surface(ScalarField field, Raster map)
    {
        // The first and the last points of each row and column lie on the box around the region.
        var (across, up) = new Section(field.Model).Tiles(SurfaceTiles);
        var tiles = new double[across.Cells + 1, up.Cells + 1];
        for (int k = 0; k < tiles.Length; k++)
        {
            var (i, j) = Math.DivRem(k, up.Cells + 1);
            tiles[i, j] = field.At(new Location(across[i], up[j]));
        }
        var surface = map with
        {
            Values = tiles,
            From = (across.Start - across.Step / 2, up.Start - up.Step / 2),
            To = (across.End + across.Step / 2, up.End + up.Step / 2),
        };
        var moved = NearestOnOutline(surface, field.Model, reach: 1);
        foreach (var ((i, j), point) in moved)
        {
            tiles[i, j] = field.At(point);
        }
        return surface with
        {
            Moved = moved.ToDictionary(tile => tile.Key, tile => new Xy(tile.Value.X, tile.Value.Y)),
        };
    }

    /// <summary>For each tile that is outside the region but near it, the nearest point of the outline.</summary>
    public static Dictionary<(int I, int J), Location> NearestOnOutline(
        Raster map,
        RegionModel model,
        int reach = Overhang
    )
    {
        var (columns, rows) = (map.Values.GetLength(0), map.Values.GetLength(1));
        var (width, height) = ((map.To.X - map.From.X) / columns, (map.To.Y - map.From.Y) / rows);
        IEnumerable<int> Near(double place, int count) =>
            Enumerable.Range((int)place - reach, 2 * reach + 1).Where(tile => tile >= 0 && tile < count);
        var nearest = new Dictionary<(int, int), Location>();
        foreach (var point in BorderLines.AlongOutline(model, Math.Min(width, height) / 3))
        {
            var tiles =
                from i in Near((point.X - map.From.X) / width, columns)
                from j in Near((point.Y - map.From.Y) / height, rows)
                where double.IsNaN(map.Values[i, j])
                select (i, j);
            foreach (var (i, j) in tiles)
            {
                var centre = new Location(map.CentreOf(i, j).X, map.CentreOf(i, j).Y);
                if (!nearest.TryGetValue((i, j), out var rival) || (point - centre).Length < (rival - centre).Length)
                {
                    nearest[(i, j)] = point;
                }
            }
        }
        return nearest;
    }

    /// <summary>The grid's own whole cells and triangles, so that level lines reach the edge.</summary>
    public static List<ContourCell> Cells(ScalarField field, Rim rim)
    {
        var grid = field.Grid;
        var chords = rim.Chords.Where(chord => chord.Border.Divide.Separates).ToList();
        var curves = chords.Select(c => c.Border).Distinct().ToDictionary(b => b, b => BorderLines.Of(field.Model, b));
        var curveOf = chords.ToDictionary(chord => (chord.From, chord.To), chord => curves[chord.Border]);
        var onEdge = chords.SelectMany(chord => (int[])[chord.From, chord.To]).ToHashSet();

        Xy At(int node) => (grid.Position(node).X, grid.Position(node).Y);
        ContourCell CellOf(params int[] nodes) =>
            new(Array.ConvertAll(nodes, At), Array.ConvertAll(nodes, node => field.Values[node]));
        ContourCell Whole(int cell) =>
            CellOf(grid.NodeOf(cell, 0), grid.NodeOf(cell, 1), grid.NodeOf(cell, 3), grid.NodeOf(cell, 2));
        ContourCell Cut(int[] nodes) =>
            CellOf(nodes) with
            {
                IsOnEdge = Array.ConvertAll(nodes, onEdge.Contains),
                Curves = [.. nodes.Select((node, k) => curveOf.GetValueOrDefault((node, nodes[Triangle.Next(k)])))],
            };
        return
        [
            .. grid
                .Cells.Select(Whole)
                .Concat(rim.Triangles.Select(triangle => Cut(triangle.Nodes)))
                .Where(cell => double.IsFinite(cell.Corners.Sum())),
        ];
    }
}
