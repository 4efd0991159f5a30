namespace PdeNotebooks;

/// <summary>
/// The faces between control volumes. Each cell gives a share of its own conductivity and flow to the links along its
/// edges, so a jump between cells, a boundary and a sheet pile all come out right with no special case.
/// </summary>
internal sealed class RegionLinks
{
    private readonly RegionGrid grid;

    public RegionLinks(RegionGrid grid)
    {
        this.grid = grid;
        var (lattice, model) = (grid.Lattice, grid.Model);
        T[][] PerAxis<T>(int count) => [.. lattice.Axes.Select(_ => new T[count])];
        (Behind, Conductance, Flow) = (
            PerAxis<int>(grid.NodeCount),
            PerAxis<double>(grid.NodeCount),
            PerAxis<double>(model.Velocity.Count > 0 ? grid.NodeCount : 0)
        );
        Array.ForEach(Behind, nodes => Array.Fill(nodes, -1));

        foreach (int cell in grid.Cells)
        {
            var centre = lattice.CentreOf(cell);
            for (int axis = 0; axis < lattice.Dimensions; axis++)
            {
                double k = model.ConductivityAt(axis, centre),
                    step = lattice.Axes[axis].Step,
                    area = 2 * lattice.CellVolume / (lattice.Corners * step);
                LargestConductivity = Math.Max(LargestConductivity, k);
                for (int corner = 0; corner < lattice.Corners; corner++)
                {
                    if ((corner >> axis & 1) == 1)
                    {
                        int node = grid.NodeOf(cell, corner);
                        Behind[axis][node] = grid.NodeOf(cell, corner ^ 1 << axis);
                        Conductance[axis][node] += k * area / step;
                        if (model.Velocity.Count > 0)
                        {
                            Flow[axis][node] +=
                                area * model.Velocity[axis].At(MiddleOfQuarter(node, centre, axis, centre[axis]));
                        }
                    }
                }
            }
        }
    }

    /// <summary>
    /// By axis and node: the neighbour on the lower side, or −1. Unlike the upper one, it is always unique.
    /// </summary>
    public int[][] Behind { get; }

    /// <summary>By axis and node: conductivity × area ÷ distance for the link to the neighbour behind.</summary>
    public double[][] Conductance { get; }

    /// <summary>
    /// By axis and node: velocity × area for that link, positive along the axis. Empty if nothing flows.
    /// </summary>
    public double[][] Flow { get; }

    public double LargestConductivity { get; }

    /// <summary>The links of a node along an axis: the neighbour, the conductance, and the flow out to it.</summary>
    public void Visit(int node, int axis, Action<int, double, double> link)
    {
        bool flows = Flow[axis].Length > 0;
        if (Behind[axis][node] >= 0)
        {
            link(Behind[axis][node], Conductance[axis][node], flows ? -Flow[axis][node] : 0);
        }

        // Above the tip of a sheet pile there are two nodes, one after the other.
        int ahead = grid.Neighbour(node, axis, 1);
        for (
            int other = Math.Max(ahead - 1, 0);
            ahead >= 0 && other <= Math.Min(ahead + 1, grid.NodeCount - 1);
            other++
        )
        {
            if (Behind[axis][other] == node)
            {
                link(other, Conductance[axis][other], flows ? Flow[axis][other] : 0);
            }
        }
    }

    /// <summary>What flows out through a boundary face: velocity × area.</summary>
    public double FlowOut(BoundaryFace face) =>
        grid.Model.Velocity.Count == 0
            ? 0
            : face.Outward
                * grid.AreaOf(face)
                * grid.Model.Velocity[face.Axis]
                    .At(
                        MiddleOfQuarter(
                            face.Node,
                            grid.Lattice.CentreOf(face.Cell),
                            face.Axis,
                            grid.Position(face.Node)[face.Axis]
                        )
                    );

    /// <summary>
    /// The conduction into a face that is not held is gain·value − loss·u, since it is k·area·∂u/∂n with
    /// ∂u/∂n = (value − a·u)/b.
    /// </summary>
    public (double Gain, double Loss) Exchange(BoundaryFace face)
    {
        // k is taken in line with the cell's centre, as the link opposite takes it, and just inside the boundary.
        var centre = grid.Lattice.CentreOf(face.Cell);
        double k = grid.Model.ConductivityAt(
            face.Axis,
            centre.With(face.Axis, double.Lerp(grid.Position(face.Node)[face.Axis], centre[face.Axis], 1e-6))
        );
        var condition = face.Condition!.On(() => k, "condition");
        return (k * grid.AreaOf(face) / condition.B, k * grid.AreaOf(face) * condition.A / condition.B);
    }

    // The centre of the part of a face, across an axis, that lies in one cell beside one node.
    private Location MiddleOfQuarter(int node, Location cellCentre, int axis, double level)
    {
        var corner = grid.Position(node);
        return Location.Of(grid.Dimensions, a => a == axis ? level : (corner[a] + cellCentre[a]) / 2);
    }
}
