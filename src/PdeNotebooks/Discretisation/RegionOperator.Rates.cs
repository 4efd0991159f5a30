namespace PdeNotebooks;

// How fast a node can lose or pass on what it holds, which sets the stable step.
internal sealed partial class RegionOperator
{
    public override double Compression =>
        model.Velocity.Count == 0
            ? 0
            : Mesh.UnknownStrips.Max(strip => -NetFlowOut(strip.Node) / Grid.VolumeOf(strip.Node));

    public override double EndlessStiffness
    {
        get
        {
            double[] k = [.. model.FluxCoefficient.Select(along => model.IsUniform && !along.IsZero ? along.At() : 1)];
            return Grid.Lattice.Axes.Select((axis, a) => k[a] / k.Max() * Math.Pow(Dx / axis.Narrowest, 2)).Sum();
        }
    }

    public override IEnumerable<(double X, double Y)> CrossingRates() =>
        Mesh.UnknownStrips.Select(strip => (CrossingRate(strip.Node, 0), CrossingRate(strip.Node, 1)));

    public override double LargestSpeed()
    {
        double Along(int node, int axis) =>
            CrossingRate(node, axis) * (Grid.WidthBeside(node, axis, -1) + Grid.WidthBeside(node, axis, 1)) / 2;
        return Mesh.UnknownStrips.Max(strip => double.Hypot(Along(strip.Node, 0), Along(strip.Node, 1)));
    }

    public override double OwnWeight(int j)
    {
        int node = Mesh.Nodes[j];
        double lost =
            Links.Of(node).ToArray().Sum(link => link.Conductance)
            + Grid.FacesAt(node).Sum(face => Links.Exchange(face).Loss);
        return Diffusivity == 0 ? 0 : -lost * Dx * Dx / (Diffusivity * Grid.CapacityOf(node));
    }

    private double NetFlowOut(int node) =>
        Links.Of(node).ToArray().Sum(link => link.FlowOut) + Grid.FacesAt(node).Sum(Links.FlowOut);

    private double CrossingRate(int node, int axis)
    {
        double flow = 0;
        foreach (var link in Links.Of(node))
        {
            flow += link.Axis == axis ? Math.Abs(link.FlowOut) / 2 : 0;
        }
        return flow / Grid.VolumeOf(node);
    }

    // What a node loses along an axis for each unit of its own value: to its neighbours, and through the boundary.
    private (double Linked, double Loss) Along(ReadOnlySpan<Link> links, IReadOnlyList<BoundaryFace> faces, int axis)
    {
        double linked = 0,
            loss = 0;
        foreach (var link in links)
        {
            linked += link.Axis == axis ? Math.Abs(link.Conductance) : 0;
        }
        for (int k = 0; k < faces.Count; k++)
        {
            loss += faces[k].Axis == axis ? Links.Exchange(faces[k]).Loss : 0;
        }
        return (linked, loss);
    }

    private int BestLinkedIn(Strip strip)
    {
        Span<double> sums = strip.Count <= 4096 ? stackalloc double[strip.Count] : new double[strip.Count];
        foreach (var link in Links.OfStrip(strip.Index))
        {
            Links.ConductancesOf(strip.Index, link).AddTo(sums);
        }
        return sums.IndexOf(VectorOperations.RangeOf(sums).High);
    }

    // Along one axis the fastest mode decays at twice the links' conductance, and faster beside a Robin face. The sum
    // over the axes is an estimate. The bound is Gershgorin's.
    private (double Stiffness, double DecayBound, double Speed, double Peclet) Extremes()
    {
        double fastest = 0,
            bound = 0,
            speed = 0,
            peclet = 0,
            scale = Diffusivity == 0 ? 0 : Dx * Dx / Diffusivity;
        foreach (var strip in Mesh.UnknownStrips)
        {
            int node = strip.Node + (model.HasProfiles ? BestLinkedIn(strip) : 0);
            double decay = 0,
                rowSum = 0,
                capacity = Grid.CapacityOf(node);
            var links = Links.Of(node);
            for (int axis = 0; axis < Grid.Dimensions; axis++)
            {
                var (linked, loss) = Along(links, Grid.FacesAt(node), axis);
                decay += linked + double.Hypot(linked, loss);
                rowSum += 2 * linked + loss;
            }
            (fastest, bound) = (Math.Max(fastest, decay / capacity), Math.Max(bound, rowSum / capacity));
            if (model.Velocity.Count > 0)
            {
                speed = Math.Max(speed, (CrossingRate(node, 0) + CrossingRate(node, 1)) * Dx);

                // A side of a cut cell may conduct next to nothing only because of its angles.
                foreach (var link in Grid.TrianglesAt(node).Count == 0 ? Links.Of(node) : [])
                {
                    peclet = Math.Max(peclet, link.Conductance > 0 ? Math.Abs(link.FlowOut) / link.Conductance : 0);
                }
            }
        }
        return (fastest * scale > 0 ? fastest * scale / 4 : 1, bound * scale, speed, peclet);
    }
}
