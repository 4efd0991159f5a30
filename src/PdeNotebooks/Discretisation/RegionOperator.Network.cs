namespace PdeNotebooks;

// The region as a network of capacities and conductances.
internal sealed partial class RegionOperator
{
    public override IEnumerable<LinkRun> LinkRuns()
    {
        foreach (var strip in Mesh.UnknownStrips)
        {
            var (first, end) = Links.RangeOf(strip.Index);
            for (int k = first; k < end; k++)
            {
                yield return new(
                    strip.Place,
                    neighbourPlaces[k],
                    strip.Count,
                    Links.ConductancesOf(strip.Index, Links.All[k])
                );
            }
        }
    }

    public override IEnumerable<Opening> Openings()
    {
        foreach (var face in Grid.Faces.Where(face => !face.IsHeld && !face.Condition!.IsInsulated))
        {
            int place = Mesh.PlaceOf(face.Node);
            if (Mesh.IsUnknown(place))
            {
                int? slot = slots.TryGetValue(face, out int found) ? found : null;
                double gain = Links.Exchange(face).Gain;
                double step = Grid.Lattice.Width(face.Cell, face.Axis);
                double reach = gain * step / (Links.ConductivityAt(face) * Grid.AreaOf(face));
                yield return new(place, slot, gain, face.Condition!.A, reach);
            }
        }
    }

    public override IEnumerable<(int Place, int Count, double Capacity)> CapacityRuns() =>
        Mesh.UnknownStrips.Select(strip => (strip.Place, strip.Count, Grid.CapacityOf(strip.Node)));

    public override double CapacityAt(int place) => Grid.CapacityOf(Mesh.NodeAt(place));

    protected override void DivideByHeatCapacity(double[] values)
    {
        if (!model.HasMaterial)
        {
            return;
        }
        foreach (var (node, place, count) in Mesh.Strips)
        {
            double heatCapacity = Grid.CapacityOf(node) / Grid.VolumeOf(node);
            foreach (ref double value in values.AsSpan(place, count))
            {
                value /= heatCapacity;
            }
        }
    }

    protected override double HeatCapacityAt(Location point) => model.CapacityAt(point);
}
