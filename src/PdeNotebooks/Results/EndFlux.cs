namespace PdeNotebooks;

/// <summary>What flows in through the ends of a line, to second order.</summary>
internal static class EndFlux
{
    /// <summary>The inflow at each end per unit of area: none at a centre.</summary>
    /// <param name="space">The grid's operator.</param>
    /// <param name="state">The values.</param>
    /// <param name="source">The source per unit of capacity.</param>
    /// <param name="warming">Gives ∂u/∂t at an end that is held.</param>
    public static (double Left, double Right) PerArea(
        LineOperator space,
        PreciseValues state,
        double[]? source,
        Func<LineEnd, double> warming
    )
    {
        var model = space.Grid.Model;
        if (model.IsPeriodic)
        {
            throw new BadInputException(
                "problem",
                $"The ends are joined into a ring, so nothing flows in or out. Ask this of a problem with WithEnds."
            );
        }

        double At(LineEnd end) =>
            model.AreaAt(end.X) == 0
                ? 0
                : (
                    Through(space, state, source, end)
                    + (end.Condition.IsDirichlet ? space.Capacity[space.Grid.NodeOf(end)] * warming(end) : 0)
                ) / model.AreaAt(end.X);
        return (At(model.Boundaries[0]), At(model.Boundaries[1]));
    }

    /// <summary>The whole inflow through an end, less what the control volume of a held node stores.</summary>
    public static double Through(LineOperator space, PreciseValues state, double[]? source, LineEnd end)
    {
        var (model, u, condition) = (space.Grid.Model, state.Rounded, end.Condition);
        int node = space.Grid.NodeOf(end),
            inner = node - end.Outward;
        double inward = -end.Outward * model.Velocity;
        if (!condition.IsDirichlet)
        {
            double derivative = state.Shortfall(u[space.Grid.SlotOf(end)], condition.A, node) / condition.B;
            return model.FluxCoefficient.At(end.X) * model.AreaAt(end.X) * derivative + inward * u[node];
        }

        // A held node takes in what it passes on to its neighbour, less what is generated in its own half cell.
        return space.Inflow(node).Centre * state.Difference(inner, node)
            + inward * (u[node] + u[inner]) / 2
            - space.Capacity[node] * (source?[node] ?? 0);
    }
}
