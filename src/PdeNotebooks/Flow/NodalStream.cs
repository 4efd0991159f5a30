namespace PdeNotebooks;

/// <summary>ψ at the nodes. From one to the next it rises by the flow that passes between them.</summary>
internal static class NodalStream
{
    public static double[] Of(FlowField flow)
    {
        var nodes = flow.System.Nodes;
        double[] psi = new double[nodes.NodeCount];
        bool[] isKnown = new bool[nodes.NodeCount];

        // The flow across a whole side is known exactly, so those steps come first.
        Queue<(int Node, double Psi)> exact = [],
            rough = [];
        for (int first = 0; first < psi.Length; first++)
        {
            exact.Enqueue((first, 0));
            while (exact.TryDequeue(out var next) || rough.TryDequeue(out next))
            {
                if (isKnown[next.Node])
                {
                    continue;
                }
                (psi[next.Node], isKnown[next.Node]) = (next.Psi, true);
                foreach (int neighbour in NeighboursOf(nodes, next.Node).Where(node => !isKnown[node]))
                {
                    var step = new Segment(nodes.Position(next.Node), nodes.Position(neighbour));
                    double? across = AcrossWholeSide(flow, step);
                    (across is null ? rough : exact).Enqueue((neighbour, next.Psi + (across ?? Across(flow, step))));
                }
            }
        }
        return psi;
    }

    private static IEnumerable<int> NeighboursOf(RegionGrid nodes, int node)
    {
        int[] onLines =
        [
            nodes.Neighbour(node, 0, -1),
            nodes.Neighbour(node, 0, 1),
            nodes.Neighbour(node, 1, -1),
            nodes.Neighbour(node, 1, 1),
        ];
        return onLines
            .Where(other => other >= 0)
            .Concat(nodes.TrianglesAt(node).SelectMany(each => each.Triangle.Nodes));
    }

    private static double Across(FlowField flow, Segment step) => flow.VelocityAt(step.Middle).Cross(step.Way);

    private static double? AcrossWholeSide(FlowField flow, Segment step)
    {
        var (grid, axis) = (flow.System.Grid, step.NormalAxis);
        if (axis < 0)
        {
            return null;
        }
        var (line, row) = (
            grid.Lattice[axis].LineAt(step.From[axis]),
            grid.Lattice.IndexAt(1 - axis, step.Middle[1 - axis])
        );
        double touch = 10 * FlowLattice.Touch * step.Length;
        var side = Array.Find(grid.SidesAt(axis, line, row), side =>
            Math.Abs(side.Width - step.Length) < touch
            && (grid.Lattice.Near(side.Centre, step.Middle) - step.Middle).Length < touch
        );
        return side is null ? null : flow.Velocities[side.Index] * side.Normal.Cross(step.Way);
    }
}
