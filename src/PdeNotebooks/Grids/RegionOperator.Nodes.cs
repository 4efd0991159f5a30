namespace PdeNotebooks;

// The region's nodes as places, control volumes and a network.
internal sealed partial class RegionOperator
{
    

    public override int Dimensions => Grid.Dimensions;

    public override int ProbesPerCell => Grid.ProbesPerCell;

    public override IEnumerable<LinkRun> LinkRuns()
    {
        foreach (var strip in UnknownStrips)
        {
            for (int k = strip.Links.Start.Value; k < strip.Links.End.Value; k++)
            {
                yield return new(strip.Place, neighbourPlaces[k], strip.Count, Links.All[k].Conductance);
            }
        }
    }

    public override IEnumerable<Opening> Openings()
    {
        foreach (var face in Grid.Faces.Where(face => !face.IsHeld && !face.Condition!.IsInsulated))
        {
            int place = PlaceOf(face.Node);
            if (IsUnknown(place))
            {
                int? slot = slots.TryGetValue(face, out int found) ? found : null;
                yield return new(place, slot, Links.Exchange(face).Gain, face.Condition!.A);
            }
        }
    }

    public override IEnumerable<(int Place, int Count, double Capacity)> CapacityRuns() =>
        UnknownStrips.Select(strip => (strip.Place, strip.Count, Grid.CapacityOf(strip.Node)));

    public override double CapacityAt(int place) => Grid.CapacityOf(NodeAt(place));

    public override SpaceOperator Refined(int refinement) => new RegionOperator(Grid.Refined(refinement));

    public override IEnumerable<NodeTriple> Triples()
    {
        foreach (var strip in strips)
        {
            // The link behind a node comes just before the one ahead.
            for (int k = strip.Links.Start.Value + 1; k < strip.Links.End.Value; k++)
            {
                if (Links.All[k - 1].Axis == Links.All[k].Axis)
                {
                    yield return new(neighbourPlaces[k - 1], strip.Place, neighbourPlaces[k], strip.Count);
                }
            }
        }
    }

    public override Location PositionAt(int place) => Grid.Position(NodeAt(place));

    public override IEnumerable<Box> ControlVolume(int place)
    {
        int node = NodeAt(place);
        return from corner in Enumerable.Range(0, Grid.Lattice.Corners)
            where (Grid.CellsOf(node) >> corner & 1) == 1
            select new Box(Grid.Position(node), Grid.Lattice.CentreOf(Grid.CellAt(node, corner)));
    }

    public override IEnumerable<int> PlacesNear(Location point, double cells) =>
        Grid.NodesNear(point, cells).Select(PlaceOf);

    protected override void DivideByHeatCapacity(double[] values)
    {
        if (!model.HasMaterial)
        {
            return;
        }
        foreach (var (node, place, count) in strips)
        {
            double heatCapacity = Grid.CapacityOf(node) / Grid.VolumeOf(node);
            foreach (ref double value in values.AsSpan(place, count))
            {
                value /= heatCapacity;
            }
        }
    }

    protected override double HeatCapacityAt(Location point) => model.CapacityAt(point);

    private int NodeAt(int place)
    {
        var strip = strips[Sorted.LastAtMost(firstPlaces ??= [.. strips.Select(each => each.Place)], place)];
        return strip.Node + place - strip.Place;
    }
}
