namespace PdeNotebooks;

/// <summary>Nodal values on a region, made ready to draw: a raster, and cells for level lines. Both are bounded in size.</summary>
internal sealed record FieldMap(Raster Raster, IReadOnlyList<ContourCell> Cells, string Note)
{
    private const int MostTiles = 160, FewestTiles = 96;

    public static FieldMap Of(RegionGrid grid, IReadOnlyList<double> values, string name)
    {
        var region = grid.Model.Region;
        double longest = Math.Max(region.Width, region.Height), mean = values.Average();

        // Whole tiles to a cell keep the edges of a cut sharp.
        int Tiles(GridAxis axis) => axis.Cells > MostTiles
            ? (int)Math.Ceiling(MostTiles * (axis.End - axis.Start) / longest)
            : axis.Cells * (int)Math.Ceiling(FewestTiles * axis.Step / longest - 1e-9);
        GridAxis across = grid.X with { Cells = Tiles(grid.X) }, up = grid.Y with { Cells = Tiles(grid.Y) };
        bool isThinned = across.Cells < grid.X.Cells || up.Cells < grid.Y.Cells;

        double At(double x, double y) => grid.Interpolate(node => values[node], x, y);
        double Extreme(int i, int j) => Thinning.Extreme(
            from column in Thinning.NodesIn(i, across.Cells, grid.X.Cells)
            from row in Thinning.NodesIn(j, up.Cells, grid.Y.Cells)
            where grid.NodeAt(column, row) >= 0
            select values[grid.NodeAt(column, row)],
            mean);

        var tiles = new double[across.Cells, up.Cells];
        var cells = new List<ContourCell>();
        for (int i = 0; i < across.Cells; i++)
        {
            for (int j = 0; j < up.Cells; j++)
            {
                double x = (across[i] + across[i + 1]) / 2, y = (up[j] + up[j + 1]) / 2;
                tiles[i, j] = !region.Covers(x, y) ? double.NaN : isThinned ? Extreme(i, j) : At(x, y);
                Xy[] corners = [(across[i], up[j]), (across[i + 1], up[j]), (across[i + 1], up[j + 1]), (across[i], up[j + 1])];
                if (region.Covers(x, y) && corners.All(corner => region.Contains(corner.X, corner.Y)))
                {
                    cells.Add(new(corners[0], corners[2], [.. corners.Select(corner => At(corner.X, corner.Y))]));
                }
            }
        }

        var raster = Raster.Coloured(tiles, (across.Start, up.Start), (across.End, up.End), name, values.Min(), values.Max());
        return new(raster, cells, isThinned ? Thinning.Notice : "");
    }
}
