namespace PdeNotebooks;

/// <summary>
/// The saturated part of a soil, to which the figures of a flow keep. In a confined flow that is all.
/// </summary>
internal sealed class WetPart(SeepageFlow flow)
{
    private const int Samples = 300;

    private readonly WaterTable? table = flow.Water?.Table;

    /// <summary>The least and the greatest head in it.</summary>
    public (double Low, double High) Heads =>
        table is null ? (flow.Values.Min(), flow.Values.Max()) : (flow.Balance.Range.Low, flow.Balance.Range.High);

    public bool Covers(Xy point) => table?.Covers(new(point.X, point.Y)) != false;

    /// <summary>The water table and the seepage faces.</summary>
    public IEnumerable<Mark> Marks()
    {
        if (flow.Water is not { } water)
        {
            yield break;
        }
        yield return new Curve([.. TablePoints()], Palette.Sky, "water table") { Width = 3 };

        var faces = SeepageFaces.Of(water).Where(face => water.Network.Roles[face.Node] == NodeRole.Open).ToList();
        if (faces.Count > 0 && !flow.IsStill)
        {
            Xy[] Ends(BoundaryFace face)
            {
                var (node, centre) = (flow.Grid.Position(face.Node), flow.CentreOf(face));
                return [(node.X, node.Y), (2 * centre.X - node.X, 2 * centre.Y - node.Y)];
            }
            yield return Curve.Strokes(faces.Select(Ends), Palette.Pink, width: 5, "seepage face");
        }
    }

    /// <summary>The pieces of a line that lie in it. Each ends on the water table.</summary>
    public IEnumerable<List<Xy>> Clip(List<Xy> line)
    {
        List<Xy> piece = [];
        foreach (var (k, point) in line.Index())
        {
            if (k > 0 && Covers(point) != Covers(line[k - 1]))
            {
                piece.Add(Covers(point) ? Crossing(point, line[k - 1]) : Crossing(line[k - 1], point));
            }
            if (Covers(point))
            {
                piece.Add(point);
            }
            else if (piece.Count > 0)
            {
                yield return piece;
                piece = [];
            }
        }
        if (piece.Count > 0)
        {
            yield return piece;
        }
    }

    /// <summary>The map with its dry tiles blank.</summary>
    public Raster Clip(Raster map)
    {
        if (table is null)
        {
            return map;
        }
        var (tiles, depths) = ((double[,])map.Values.Clone(), (double[,])map.Values.Clone());
        var places = Enumerable.Range(0, tiles.Length).Select(k => Math.DivRem(k, tiles.GetLength(1))).ToList();
        foreach (var (i, j) in places)
        {
            depths[i, j] = table.DepthAt(new(map.CentreOf(i, j).X, map.CentreOf(i, j).Y));
        }

        // A tile that overhangs a slope is as wet as the slope beside it.
        var overhang = map.Trim is null ? [] : CutMap.NearestOnOutline(map with { Values = depths }, flow.Model);
        foreach (var (i, j) in places)
        {
            bool isDry = overhang.TryGetValue((i, j), out var point) ? !table.Covers(point) : depths[i, j] < 0;
            tiles[i, j] = isDry ? double.NaN : tiles[i, j];
        }
        return map with { Values = tiles };
    }

    private Xy Crossing(Xy wet, Xy dry)
    {
        for (int halving = 0; halving < 8; halving++)
        {
            Xy middle = ((wet.X + dry.X) / 2, (wet.Y + dry.Y) / 2);
            (wet, dry) = Covers(middle) ? (middle, dry) : (wet, middle);
        }
        return wet;
    }

    // It is drawn where it runs through the soil: not under a reservoir, and not along a dry floor.
    private IEnumerable<Xy> TablePoints()
    {
        var (region, axis) = (flow.Model.Region, flow.Grid.X);
        double[] piles = [.. flow.Model.Slits.Select(pile => pile.X)];
        var places = Enumerable
            .Range(0, Samples + 1)
            .Select(k => double.Lerp(axis.Start, axis.End, (double)k / Samples));
        Xy[] PointsAt(double x) =>
            piles.Contains(x) ? [(x, table!.At(x)), Xy.Gap, (x, table.At(x, fromRight: true))] : [(x, table!.At(x))];
        Xy[] points = [.. places.Union(piles).Order().SelectMany(PointsAt)];
        bool IsInSoil(int k) =>
            k >= 0
            && k < points.Length
            && points[k].IsFinite
            && region.Contains(new(points[k].X, points[k].Y + 1e-4 * region.Height))
            && region.Contains(new(points[k].X, points[k].Y - 1e-4 * region.Height));
        bool IsEnd(int k) => points[k].IsFinite && (IsInSoil(k - 1) || IsInSoil(k + 1));
        return points.Select((point, k) => IsInSoil(k) || IsEnd(k) ? point : Xy.Gap);
    }
}
