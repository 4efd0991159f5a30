namespace PdeNotebooks;

/// <summary>
/// The stream function ψ of a steady flow in the plane: the water that passes between two places is their difference in
/// ψ.
/// </summary>
internal static class StreamFunction
{
    /// <summary>
    /// ψ at each node, from 0. Null if a hole takes in or gives out water, since ψ then has no single value.
    /// </summary>
    public static ScalarField? Of(SeepageFlow flow)
    {
        if ((flow.Grid.Rim is null ? OnWholeCells(flow) : CutFlow.StreamFunction(flow)) is not { } psi)
        {
            return null;
        }

        // ψ has its extremes on the boundary. Inside, a mean over cut cells may overshoot them beside falling water.
        double lowest = flow.Grid.Faces.Min(face => psi[face.Node]),
            highest = flow.Grid.Faces.Max(face => psi[face.Node]);
        return flow.Derived(Array.ConvertAll(psi, value => Math.Clamp(value, lowest, highest) - lowest), "ψ");
    }

    private static double[]? OnWholeCells(SeepageFlow flow)
    {
        var grid = flow.Grid;

        // What crosses half a cell, from its centre to the middle of one side: ψ rises to the left of the flow.
        double ToSide(int cell, int axis, int side)
        {
            double velocity = DarcyVelocity.AlongSide(flow, cell, corner: (side + 1) / 2 << axis, 1 - axis);
            return (axis == 1 ? side : -side) * velocity * grid.Lattice.Width(cell, axis) / 2;
        }

        double[] atCell = [.. Enumerable.Repeat(double.NaN, grid.Lattice.Count)];
        double allowed = 1e-3 * flow.Discharge;
        foreach (int start in grid.Cells.Where(cell => double.IsNaN(atCell[cell])))
        {
            atCell[start] = 0;
            for (var pending = new Queue<int>([start]); pending.TryDequeue(out int cell);)
            {
                for (int way = 0; way < 4; way++)
                {
                    int axis = way / 2,
                        side = way % 2 * 2 - 1,
                        next = grid.CellBeside(cell, axis, side);
                    double value = next < 0 ? 0 : atCell[cell] + ToSide(cell, axis, side) - ToSide(next, axis, -side);
                    if (next >= 0 && double.IsNaN(atCell[next]))
                    {
                        atCell[next] = value;
                        pending.Enqueue(next);
                    }
                    else if (next >= 0 && Math.Abs(value - atCell[next]) > allowed)
                    {
                        return null;
                    }
                }
            }
        }

        // An inner node lies between the centres of its four cells, and nearer to a smaller one. A boundary node is
        // reached along one of its faces.
        var psi = new double[grid.NodeCount];
        double Nearness(int node, int corner, int axis)
        {
            double before = grid.WidthBeside(node, axis, -1),
                after = grid.WidthBeside(node, axis, 1);
            return ((corner >> axis & 1) == 1 ? after : before) / (before + after);
        }
        foreach (int cell in grid.Cells)
        {
            for (int corner = 0; corner < 4; corner++)
            {
                int node = grid.NodeOf(cell, corner);
                psi[node] += atCell[cell] * Nearness(node, corner, 0) * Nearness(node, corner, 1);
            }
        }

        foreach (var face in grid.Faces)
        {
            int toward = grid.LineOf(face.Node, 1 - face.Axis) > grid.Lattice.LineOf(face.Cell, 1 - face.Axis) ? 1 : -1;
            psi[face.Node] =
                atCell[face.Cell]
                + ToSide(face.Cell, face.Axis, face.Outward)
                + (face.Axis == 1 ? 1 : -1) * toward * face.Outward * flow.InflowThrough(face);
        }
        return psi;
    }
}
