using System.Runtime.InteropServices;

namespace PdeNotebooks;

/// <summary>The face between a node's control volume and a neighbour's.</summary>
/// <param name="Offset">The neighbour's number less the node's.</param>
/// <param name="Axis">The axis along which they lie, or in a cut cell the nearest.</param>
/// <param name="Conductance">Conductivity × area ÷ distance.</param>
/// <param name="FlowOut">Velocity × area, towards the neighbour.</param>
internal readonly record struct Link(int Offset, int Axis, double Conductance, double FlowOut);

/// <summary>
/// The faces between control volumes. Each cell gives a share of its own conductivity and flow to the links along its
/// edges, so a jump between cells, a boundary and a slit all come out right with no special case. Only where a
/// good conductor narrows to a point are the links weakened, since a node is far wider than a point.
/// </summary>
internal sealed partial class RegionLinks
{
    private readonly RegionGrid grid;
    private readonly Currents? currents;

    // The nodes of a strip have the same links, which are stored once.
    private readonly List<Link> links;
    private readonly int[] starts;

    // By cell, axis and the corner at the lower end: what the pinched wedges at its ends add to a link's resistance.
    private readonly Dictionary<(int Cell, int Axis, int Corner), double> addedResistance = [];

    // Where the material varies along strips. By axis and lattice point: the conductance of the link ahead.
    private readonly double[][]? profiles;

    private readonly ILookup<int, (int Twin, double Conductance)> contacts;

    public RegionLinks(RegionGrid grid)
    {
        (this.grid, starts, contacts) = (grid, new int[grid.Strips.Count + 1], ContactsOf(grid.Rim));
        currents = grid.Model.Velocity.Count > 0 ? new(grid.Model.Velocity) : null;
        bool isTilted = grid.Model.IsTilted;
        links = new(2 * grid.Dimensions * grid.Strips.Count);

        bool hasCapacities = grid.Model.Kind == EquationKind.Heat && grid.Model.Zones.Count > 0;
        Wedges = grid.Rim is null ? new WedgeFinder(grid).All() : [];
        foreach (var wedge in Wedges.Where(wedge => wedge.Exponent < 0.5 && wedge.Weakening < 1))
        {
            Weaken(wedge);
        }
        profiles = grid.Model.HasProfiles
            ? [.. grid.Lattice.Axes.Select(_ => LargeVector.Zeros(grid.Lattice.Count))]
            : null;
        foreach (var (strip, (node, count)) in grid.Strips.Index())
        {
            if (strip % 65_536 == 0)
            {
                Job.Pulse();
            }

            int owned = grid.CellsOf(node);
            for (int axis = 0; axis < grid.Dimensions; axis++)
            {
                // The links behind, and then those ahead.
                for (int upper = 1; upper >= 0; upper--)
                {
                    for (int corner = 0; corner < grid.Lattice.Corners; corner++)
                    {
                        if ((owned >> corner & 1) == 1 && (corner >> axis & 1) == upper)
                        {
                            int cell = grid.CellAt(node, corner);
                            double k = grid.Conductivities[axis, cell];
                            double capacity = hasCapacities
                                ? grid.Model.CapacityAt(grid.Lattice.CentreOf(cell))
                                : grid.Model.Capacity;
                            Include(k, capacity);
                            Add(ShareOfLink(node, cell, corner, axis, k), starts[strip]);
                            if (profiles is not null && count > 1 && corner == 0)
                            {
                                var range = VectorOperations.RangeOf(grid.Conductivities.From(axis, cell), count);
                                Include(range.Low, capacity);
                                Include(range.High, capacity);
                            }
                        }
                    }
                }
            }

            if (isTilted)
            {
                AddTilt(node, owned, starts[strip]);
            }
            if (grid.TrianglesAt(node).Count > 0)
            {
                AddTriangles(node, starts[strip]);
            }
            if (profiles is not null && count > 1)
            {
                WriteProfiles(node, count);
            }
            starts[strip + 1] = links.Count;
        }
    }

    /// <summary>The corners of the shape, the conditions and the materials.</summary>
    public IReadOnlyList<Wedge> Wedges { get; }

    /// <summary>The links of the first node of each strip in turn.</summary>
    public ReadOnlySpan<Link> All => CollectionsMarshal.AsSpan(links);

    public double LargestConductivity { get; private set; }

    public double LargestDiffusivity { get; private set; }

    public double SmallestConductivity { get; private set; } = double.PositiveInfinity;

    /// <summary>The links of a node, by axis. The tip of a slit has two upward.</summary>
    public ReadOnlySpan<Link> Of(int node)
    {
        int strip = grid.StripOf(node),
            along = node - grid.Strips[strip].First;
        if (profiles is null || along == 0)
        {
            return OfStrip(strip);
        }
        Link[] own = [.. OfStrip(strip)];
        for (int k = 0; k < own.Length; k++)
        {
            own[k] = own[k] with { Conductance = ConductancesOf(strip, own[k])[along] };
        }
        return own;
    }

    /// <summary>The links of a strip's first node.</summary>
    public ReadOnlySpan<Link> OfStrip(int strip) => All[starts[strip]..starts[strip + 1]];

    /// <summary>The conductance of one of those at each node of the strip.</summary>
    public Weights ConductancesOf(int strip, Link link)
    {
        if (profiles is null || grid.Strips[strip].Count == 1)
        {
            return link.Conductance;
        }
        int point = grid.PointOf(grid.Strips[strip].First);
        return new(1, profiles[link.Axis], link.Offset > 0 ? point : point - grid.Lattice.Stride(link.Axis));
    }

    /// <summary>Where the links of a strip stand among <see cref="All"/>.</summary>
    public (int First, int End) RangeOf(int strip) => (starts[strip], starts[strip + 1]);

    /// <summary>What flows out through a boundary face: velocity × area.</summary>
    public double FlowOut(BoundaryFace face) =>
        face.Chord is { } chord
            ? FlowOut(chord)
            : face.Outward * Flow(face.Node, face.Cell, face.Axis, grid.Position(face.Node)[face.Axis]);

    /// <summary>
    /// The conduction into a face that is not held is gain·value − loss·u, since it is k·area·∂u/∂n with
    /// ∂u/∂n = (value − a·u)/b.
    /// </summary>
    public (double Gain, double Loss) Exchange(BoundaryFace face)
    {
        double k = ConductivityAt(face);
        var condition = face.Condition!.On(() => k, "condition");
        return (k * grid.AreaOf(face) / condition.B, k * grid.AreaOf(face) * condition.A / condition.B);
    }

    /// <summary>
    /// k in line with the cell's centre, as the link opposite takes it, and just inside the boundary.
    /// </summary>
    public double ConductivityAt(BoundaryFace face)
    {
        if (face.Chord is { } chord)
        {
            var inside = grid.Position(face.Node).Towards(chord.Triangle.Centre, 1e-6);
            return grid.Model.ConductivityOf(chord.Triangle.Part, inside).Along(face.Normal);
        }
        var centre = grid.Lattice.CentreOf(face.Cell);
        double level = double.Lerp(grid.Position(face.Node)[face.Axis], centre[face.Axis], 1e-6);
        return grid.Model.ConductivityAt(face.Axis, centre.With(face.Axis, level));
    }

    /// <summary>
    /// The conductivity with which a cell carries the link that runs from one of its corners along an axis.
    /// </summary>
    public double ConductivityAlong(int cell, int corner, int axis) =>
        grid.Conductivities[axis, cell] / ResistanceFactor(cell, corner, axis);

    private void Include(double k, double capacity)
    {
        LargestConductivity = Math.Max(LargestConductivity, k);
        SmallestConductivity = Math.Min(SmallestConductivity, k);
        LargestDiffusivity = Math.Max(LargestDiffusivity, k / capacity);
    }

    private double ResistanceFactor(int cell, int corner, int axis) =>
        addedResistance.Count == 0 ? 1 : 1 + addedResistance.GetValueOrDefault((cell, axis, corner & ~(1 << axis)));

    // The strip lies inside the region, so every cell around it has a share. A link may be written again from its other
    // end, with the same terms in the same order.
    private void WriteProfiles(int node, int count)
    {
        var lattice = grid.Lattice;
        for (int side = 0; side < 2 * grid.Dimensions; side++)
        {
            var (axis, upper) = Math.DivRem(side, 2);
            var conductances = profiles![axis].AsSpan(grid.PointOf(node) - upper * lattice.Stride(axis), count);
            conductances.Clear();
            for (int corner = 0; corner < lattice.Corners; corner++)
            {
                if ((corner >> axis & 1) == upper)
                {
                    AddShares(conductances, grid.CellAt(node, corner), corner, axis);
                }
            }
        }
    }

    private void AddShares(Span<double> conductances, int cell, int corner, int axis)
    {
        double shape = grid.Lattice.ShareOfSide(cell, axis) / grid.Lattice.Width(cell, axis);
        if (addedResistance.Count == 0)
        {
            (shape * grid.Conductivities.From(axis, cell)).AddTo(conductances);
            return;
        }
        for (int i = 0; i < conductances.Length; i++)
        {
            conductances[i] += shape * ConductivityAlong(cell + i, corner, axis);
        }
    }

    private void Weaken(Wedge wedge)
    {
        foreach (var (cell, corner, _) in wedge.Quadrants)
        {
            foreach (int axis in (int[])[wedge.Plane.A, wedge.Plane.B])
            {
                var link = (cell, axis, corner & ~(1 << axis));
                addedResistance[link] = addedResistance.GetValueOrDefault(link) + 1 / wedge.Weakening - 1;
            }
        }
    }

    private Link ShareOfLink(int node, int cell, int corner, int axis, double k)
    {
        double flow = grid.Model.Velocity.Count == 0 ? 0 : Flow(node, cell, axis, grid.Lattice.CentreOf(cell)[axis]);
        return new(
            grid.NodeOf(cell, corner ^ 1 << axis) - node,
            axis,
            k
                / ResistanceFactor(cell, corner, axis)
                * grid.Lattice.ShareOfSide(cell, axis)
                / grid.Lattice.Width(cell, axis),
            (corner >> axis & 1) == 1 ? -flow : flow
        );
    }

    private void Add(Link share, int first)
    {
        for (int k = first; k < links.Count; k++)
        {
            if (links[k] is var (offset, axis, conductance, flow) && offset == share.Offset)
            {
                links[k] = new(offset, axis, conductance + share.Conductance, flow + share.FlowOut);
                return;
            }
        }

        links.Add(share);
    }

    // Velocity × area, through the part of a face at this level along an axis that lies in one cell beside one node.
    private double Flow(int node, int cell, int axis, double level)
    {
        if (currents is null)
        {
            return 0;
        }

        // On a grid of whole cells the velocity is taken at the middle of the face, as textbooks take it.
        var (corner, centre) = (grid.Position(node), grid.Lattice.CentreOf(cell));
        var face = new Segment(corner.With(axis, level), centre.With(axis, level));
        double speed = grid.Rim is null ? grid.Model.Velocity[axis].At(face.Middle) : currents.MeanAlong(face, axis);
        return grid.Lattice.ShareOfSide(cell, axis) * speed;
    }
}
