namespace PdeNotebooks;

/// <summary>The force of the fluid on a unit length of edge: p·n − ν(∇v + ∇vᵀ)·n, where n points out of the fluid.</summary>
internal static class Traction
{
    public static Location On(EdgePiece piece, FlowField flow)
    {
        var (line, normal, tangent) = (piece.Line, piece.Line.Normal, piece.Tangent);
        var onEdge = line.Beside(piece.Bulge);
        double pressure = piece.Opening is null
            ? PressureWeights
                .At(flow.System.Grid, onEdge, piece.Cell)
                .Sum(each => each.Weight * flow.Pressures[each.Cell.Index])
            : piece.Condition.GivenPressure;

        // With no divergence, the fluid stretches along n as fast as it shrinks along the edge.
        Location At(Location point) =>
            Location.Of(2, axis =>
                flow.System.Readings.OnEdge(piece, point, axis, from: null).ValueOf(flow.Velocities, flow.Time)
            );
        var alongEdge = 2 / line.Length * (At(line.From.Towards(line.To, 0.75)) - At(line.From.Towards(line.To, 0.25)));
        double stretching = -2 * alongEdge.Dot(tangent),
            shear = piece.Condition.Kind == FlowEdgeKind.Slip
                ? 0
                : OutwardSlope(piece, onEdge, At(onEdge), flow).Dot(tangent) + alongEdge.Dot(normal);
        return pressure * normal - flow.Model.Viscosity * (stretching * normal + shear * tangent);
    }

    /// <summary>The same on a side of a cell, of the fluid behind it on the fluid ahead.</summary>
    public static Location Across(CellSide side, FlowField flow)
    {
        var (grid, normal, tangent) = (flow.System.Grid, side.Normal, default(Location).With(1 - side.Axis, 1));
        Location Beside(int way)
        {
            var point =
                side.Centre + way * grid.Lattice.Width(side.Axis, way < 0 ? side.Line - 1 : side.Line) / 2 * normal;
            return flow.Model.Region.Contains(grid.Lattice.InBox(point)) ? point : side.Centre;
        }
        var (behind, ahead) = (Beside(-1), Beside(1));
        var along = 1 / side.Width * (flow.VelocityAt(side.End(1)) - flow.VelocityAt(side.End(-1)));
        double rise = (flow.VelocityAt(ahead) - flow.VelocityAt(behind)).Dot(tangent),
            shear = (behind == ahead ? 0 : rise / (ahead - behind).Length) + along.Dot(normal),
            stretching = -2 * along.Dot(tangent);
        return flow.PressureAt(side.Centre) * normal - flow.Model.Viscosity * (stretching * normal + shear * tangent);
    }

    // ∂v/∂n, from the parabola through the edge and two points inside, a cell apart or as far as there is room.
    private static Location OutwardSlope(EdgePiece piece, Location onEdge, Location velocity, FlowField flow)
    {
        var (normal, size) = (piece.Line.Normal, piece.Cell.Size);
        double step = double.Hypot(size.X * normal.X, size.Y * normal.Y);
        bool IsInside(double depth) =>
            flow.Model.Region.Contains(flow.System.Grid.Lattice.InBox(onEdge - depth * normal));
        for (int tries = 0; tries < 10 && !(IsInside(step) && IsInside(2 * step)); tries++)
        {
            step /= 2;
        }
        var (near, far) = (flow.VelocityAt(onEdge - step * normal), flow.VelocityAt(onEdge - 2 * step * normal));
        return 1 / (2 * step) * (3 * velocity - 4 * near + far);
    }
}
