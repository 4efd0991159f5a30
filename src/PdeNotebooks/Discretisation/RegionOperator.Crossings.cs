namespace PdeNotebooks;

// How a flow enters and leaves through edges that are not held.
internal sealed partial class RegionOperator
{
    public override double RateAlongInlets() =>
        Mesh.UnknownStrips.Max(strip =>
            AlongInlet(strip.Node).Sum(along => along.Flow) / (2 * Grid.VolumeOf(strip.Node))
        );

    // Mends a boundary node's row, as on a line. It returns the change to the node's own weight, before scaling.
    private double AddCrossings(SparseRows rows, int node, double scale, double advection, double upwinding)
    {
        double own = 0;
        void AddDifference(Link link, double weight)
        {
            rows.Add(Mesh.PlaceOf(node + link.Offset), scale * weight);
            own -= weight;
        }

        foreach (var (link, faces, flow, crossing) in PassagesAt(node))
        {
            // The weights of u[inner] − u and of Δ·∂u/∂n that are added.
            var (difference, derivative) = crossing switch
            {
                Crossing.Outlet => (-upwinding, 0),
                Crossing.DiffusiveInlet => (0, 0),
                Crossing.FastInlet => (-advection / 2 - upwinding, -advection / 2),
                _ => (-advection / 2, upwinding - advection / 2),
            };
            AddDifference(link, flow * difference);
            foreach (var face in faces)
            {
                // ∂u/∂n = (value − a·u)/b.
                var condition = face.Condition!.On(() => Links.ConductivityAt(face), "condition");
                double share = Grid.AreaOf(face) / faces.Sum(Grid.AreaOf);
                double weight = flow * share * derivative * Grid.Lattice.Width(face.Cell, link.Axis) / condition.B;
                own -= weight * condition.A;
                if (slots.TryGetValue(face, out int slot))
                {
                    rows.Add(slot, scale * weight);
                }
            }
        }
        foreach (var (link, flow) in AlongInlet(node))
        {
            AddDifference(link, flow * (-advection / 2 - upwinding));
        }
        return own;
    }

    // An inlet that only its condition steers hands its values along the edge, and then back into the region. Central
    // differences would let a wiggle grow on that round, so the flow that diffusion does not tame is upwinded.
    private IEnumerable<(Link Link, double Flow)> AlongInlet(int node)
    {
        var passages = PassagesAt(node);
        if (!passages.Exists(passage => passage.Crossing is Crossing.FastInlet or Crossing.PureInlet))
        {
            return [];
        }
        return from link in Links.Of(node).ToArray()
               where !passages.Exists(passage => passage.Link.Axis == link.Axis)
               select (link, Math.Max(0, Math.Abs(link.FlowOut) - 2 * link.Conductance));
    }

    private List<Passage> PassagesAt(int node)
    {
        var passages = new List<Passage>();
        foreach (var link in Grid.FacesAt(node).Count == 0 || Grid.Rim is not null ? [] : Links.Of(node))
        {
            int outward = -Math.Sign(link.Offset);
            BoundaryFace[] faces =
            [
                .. Grid.FacesAt(node).Where(face => face.Axis == link.Axis && face.Outward == outward),
            ];
            double inflow = -faces.Sum(Links.FlowOut),
                flow = Math.Min(Math.Abs(inflow), Math.Abs(link.FlowOut));
            // At a wall, rounding leaves a trace of a flow.
            if (inflow * link.FlowOut > 0 && flow > Require.Rounding * Math.Abs(link.FlowOut))
            {
                double conductance = link.Conductance * flow / Math.Abs(link.FlowOut),
                    loss = faces.Sum(face => Links.Exchange(face).Loss);
                passages.Add(new(link, faces, flow, Crossings.Of(Math.Sign(inflow) * flow, conductance, loss)));
            }
        }
        return passages;
    }

    /// <summary>
    /// A flow that passes straight through a boundary node: by these faces, and by the link opposite.
    /// </summary>
    private sealed record Passage(Link Link, BoundaryFace[] Faces, double Flow, Crossing Crossing);
}
