namespace PdeNotebooks;

/// <summary>So many nodes that are alike, from this one on, and where a state holds them.</summary>
internal readonly record struct Strip(int Node, int Place, int Count)
{
    /// <summary>Its number among the grid's strips.</summary>
    public int Index { get; init; }
}

/// <summary>The nodes of a region. A state holds the unknown ones first, and then the held ones.</summary>
internal sealed class RegionMesh : Mesh
{
    private readonly int[] placeOfStrip;
    private readonly double[] xs;
    private int[]? nodes,
        firstPlaces;

    public RegionMesh(RegionGrid grid)
    {
        (Grid, placeOfStrip, Strips) = (grid, new int[grid.Strips.Count], new(grid.Strips.Count));
        var byKind = grid.Strips.Index().ToLookup(strip => grid.FacesAt(strip.Item.First).Any(face => face.IsHeld));
        int place = 0;
        foreach (var (index, (first, count)) in byKind[false].Concat(byKind[true]))
        {
            Strips.Add(new(first, place, count) { Index = index });
            (placeOfStrip[index], place) = (place, place + count);
        }
        UnknownStrips = Strips[..byKind[false].Count()];
        Unknowns = UnknownStrips.Sum(strip => strip.Count);
        xs = [.. Enumerable.Range(0, grid.X.Cells + 1).Select(line => grid.X[line])];
    }

    public RegionGrid Grid { get; }

    /// <summary>In the order of their places.</summary>
    public List<Strip> Strips { get; }

    public List<Strip> UnknownStrips { get; }

    /// <summary>The node at each place of a state.</summary>
    public int[] Nodes => nodes ??= [.. Strips.SelectMany(strip => Enumerable.Range(strip.Node, strip.Count))];

    public override IReadOnlyList<GridAxis> Axes => Grid.Lattice.Axes;

    public override int NodeCount => Grid.NodeCount;

    public override int FirstUnknown => 0;

    public override int Unknowns { get; }

    public override int ProbesPerCell => Grid.ProbesPerCell;

    public int PlaceOf(int node)
    {
        int strip = Grid.StripOf(node);
        return placeOfStrip[strip] + node - Grid.Strips[strip].First;
    }

    public int NodeAt(int place)
    {
        var strip = Strips[Sorted.LastAtMost(firstPlaces ??= [.. Strips.Select(each => each.Place)], place)];
        return strip.Node + place - strip.Place;
    }

    /// <summary>The values of a state in the order of the nodes' numbers.</summary>
    public double[] ByNode(double[] state)
    {
        double[] values = LargeVector.Zeros(NodeCount);
        Strips.ForEach(strip => Array.Copy(state, strip.Place, values, strip.Node, strip.Count));
        return values;
    }

    public override Location PositionAt(int place) => Grid.Position(NodeAt(place));

    public override IEnumerable<Box> ControlVolume(int place)
    {
        int node = NodeAt(place);
        return from corner in Enumerable.Range(0, Grid.Lattice.Corners)
               where (Grid.CellsOf(node) >> corner & 1) == 1
               select new Box(Grid.Position(node), Grid.Lattice.CentreOf(Grid.CellAt(node, corner)));
    }

    public override IEnumerable<(Location At, double Size)> CutVolume(int place) =>
        from each in Grid.TrianglesAt(NodeAt(place))
        from turn in Enumerable.Range(1, 2)
        let own = each.Triangle.Corners[each.Corner]
        let onSide = own.Towards(each.Triangle.Corners[(each.Corner + turn) % 3], 0.25)
        select (onSide.Towards(each.Triangle.Centre, 0.4), each.Triangle.Area / 6);

    public override bool TouchesCutCell(int place) => Grid.Rim is not null && Grid.TrianglesAt(NodeAt(place)).Count > 0;

    public override IEnumerable<(int, int)> CutSides()
    {
        var onBorders = (Grid.Rim?.Chords ?? []).Select(chord => (chord.From, chord.To)).ToHashSet();
        return from triangle in Grid.Rim?.Triangles ?? []
               from corner in Enumerable.Range(0, 3)
               let side = (From: triangle.Nodes[corner], To: triangle.Nodes[Triangle.Next(corner)])
               where side.From < side.To && !onBorders.Contains(side)
               select (PlaceOf(side.From), PlaceOf(side.To));
    }

    public override IEnumerable<int> PlacesNear(Location point, double cells) =>
        Grid.NodesNear(point, cells).Select(PlaceOf);

    public override int Neighbour(int place, int axis, int side)
    {
        int node = Grid.Neighbour(NodeAt(place), axis, side);
        return node < 0 ? -1 : PlaceOf(node);
    }

    public override IEnumerable<NodeTriple> Triples()
    {
        foreach (var (node, place, count) in Strips)
        {
            for (int axis = 0; axis < Grid.Dimensions; axis++)
            {
                if (Grid.NodesBeside(node, axis) is var (before, after))
                {
                    yield return new(PlaceOf(before), place, PlaceOf(after), count);
                }
            }
        }
    }

    public override Mesh Refined(int refinement) => new RegionMesh(Grid.Refined(refinement));

    public override void Sample(Given function, double[] values, double t, bool unknownsOnly = false)
    {
        foreach (var (node, place, count) in unknownsOnly ? UnknownStrips : Strips)
        {
            var first = Grid.Position(node);
            ReadOnlySpan<double> along = count == 1 ? [first.X] : xs.AsSpan(Grid.LineOf(node, 0), count);
            function.Along(first, along, t, values.AsSpan(place));
        }
    }

    public override double Interpolate(double[] state, Location point) =>
        Grid.Interpolate(node => state[PlaceOf(node)], point);
}
