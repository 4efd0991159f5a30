namespace PdeNotebooks;

// How fast a node can lose or pass on what it holds, which sets the stable step.
internal sealed partial class RegionOperator
{
    /// <summary>
    /// With central advection the flow may run along one axis, and then meets only that axis's diffusion.
    /// </summary>
    public override MeshNumbers FeltBy(Scheme scheme, double dt) =>
        base.FeltBy(scheme, dt) is { S: > 0, C: > 0 } felt && !scheme.Equation.HasNumericalDiffusion
            ? felt with
            {
                C = Math.Max(felt.C, Math.Sqrt(felt.S * dt * UnknownStrips.Max(SpeedSquared) / Diffusivity)),
            }
            : base.FeltBy(scheme, dt);

    public override double OwnWeight(int j)
    {
        int node = Nodes[j];
        double lost = Enumerable
            .Range(0, Grid.Dimensions)
            .Select(axis => Along(node, axis))
            .Sum(a => a.Linked + a.Loss);
        return Diffusivity == 0 ? 0 : -lost * Dx * Dx / (Diffusivity * Grid.VolumeOf(node));
    }

    private double SpeedSquared(Strip strip) =>
        model.Velocity.Sum(component => Math.Pow(component.At(Grid.Position(strip.Node)), 2));

    // What a node loses along an axis for each unit of its own value: to its neighbours, and through the boundary.
    private (double Linked, double Loss) Along(int node, int axis)
    {
        double linked = 0,
            loss = 0;
        foreach (var link in Links.Of(node))
        {
            linked += link.Axis == axis ? link.Conductance : 0;
        }

        foreach (var face in Grid.FacesAt(node))
        {
            loss += face.Axis == axis ? Links.Exchange(face).Loss : 0;
        }

        return (linked, loss);
    }

    // Along each axis the fastest mode decays at twice the links' conductance, and faster beside a Robin face.
    private (double Stiffness, double Speed, double Peclet) Extremes()
    {
        double fastest = 0,
            speed = 0,
            peclet = 0,
            scale = Diffusivity == 0 ? 0 : Dx * Dx / Diffusivity;
        foreach (var (node, _, _) in UnknownStrips)
        {
            double decay = 0,
                crossing = 0;
            for (int axis = 0; axis < Grid.Dimensions; axis++)
            {
                var (linked, loss) = Along(node, axis);
                decay += linked + double.Hypot(linked, loss);
            }

            foreach (var link in Links.Of(node))
            {
                crossing += Math.Abs(link.FlowOut) / 2;
                peclet = Math.Max(peclet, link.Conductance > 0 ? Math.Abs(link.FlowOut) / link.Conductance : 0);
            }

            fastest = Math.Max(fastest, decay / Grid.VolumeOf(node));
            speed = Math.Max(speed, crossing * Dx / Grid.VolumeOf(node));
        }

        return (fastest * scale > 0 ? fastest * scale / 4 : 1, speed, peclet);
    }
}
