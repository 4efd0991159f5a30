namespace PdeNotebooks;

/// <summary>
/// A formula of the solution at a node. Its differences are those of the equations, except where those would read a
/// solved field wrongly.
/// </summary>
internal sealed class NodalReading(TypedOperator space, Differencer differences)
{
    private readonly FieldSystem system = space.System;
    private readonly TypedGrid grid = space.Grid;

    public Expr Of(Expr formula, Offset point)
    {
        var jets = system.JetsIn(formula.Expanded(system.IsField)).ToList();
        if (grid.IsPole(point) && jets.Exists(jet => jet.Order > 0) && grid.Axes[0].Cells > 2)
        {
            double reach = grid.Axes[0].Width(0) / grid.Axes[0].Width(1);
            return (1 + reach) * MeanOfRing(formula, point with { I = 2 })
                - reach * MeanOfRing(formula, point with { I = 4 });
        }
        if (jets.Exists(jet => jet.Order > 2))
        {
            return FromCurvatures(formula.Expanded(system.IsField), point);
        }
        return jets.TrueForAll(jet => jet.Order < 2) && (grid.IsGraded || MayJump(formula))
            ? BetweenNodes(formula, jets, point)
            : differences.Value(formula, point);
    }

    private bool MayJump(Expr formula) =>
        formula
            .Walk()
            .Any(part =>
                part is Expr.Operation { Operator: '<' or '≤' or '>' or '≥' } or Expr.Call { Meaning.IsTheUsers: true }
                && !system.HasFields(part)
            );

    // One node stands for all the directions at r = 0, so a slope is carried in from the rings around it.
    private Expr MeanOfRing(Expr formula, Offset point) =>
        Expr.Mean(Enumerable.Range(0, grid.Axes[1].Cells).Select(j => Of(formula, point with { J = 2 * j })));

    // At the limit of two materials k and u_x both jump, and only their product on each side is the flux. Between
    // cells of unequal width, the nearer side counts for more.
    private Expr BetweenNodes(Expr formula, List<Jet> jets, Offset point)
    {
        List<(Offset Point, Expr Weight)> places = [(point, 1)];
        foreach (var (axis, name) in system.Domain.Names.Index())
        {
            bool isInside = grid.CellsTouching(point).TrueForAll(cell => differences.FaceOf(cell, point, axis) is null);
            if (isInside && jets.Exists(jet => jet.OrderIn(name) > 0))
            {
                Expr Nearness(int side) =>
                    grid.Axes[axis].IsGraded
                        ? differences.Step(axis, point.Moved(axis, -side)) / differences.Step(axis, point)
                        : 1;
                places =
                [
                    .. from place in places
                    from side in (int[])[-1, 1]
                    select (place.Point.Moved(axis, side), place.Weight * Nearness(side)),
                ];
            }
        }
        return Expr.Mean(places.Select(place => place.Weight * differences.Value(formula, place.Point)));
    }

    // A condition holds for the grid only to second order, and a third derivative would divide that error by Δx².
    private Expr FromCurvatures(Expr expanded, Offset point)
    {
        var slopes = new Dictionary<Expr, Expr>();
        Expr? SetAside(Expr part)
        {
            if (Jet.Of(part) is not { } jet || !system.IsField(jet.Field))
            {
                return null;
            }
            int axis = Array.FindIndex(system.Domain.Names, name => jet.OrderIn(name) == 3 && jet.Order == 3);
            if (axis < 0)
            {
                return part;
            }
            var name = Expr.Named($"#slope{slopes.Count}");
            slopes[name] = Slope(new Jet(jet.Field, []).By(system.Domain.Names[axis], 2).ToExpr(), axis, point);
            return name;
        }
        return differences.Value(expanded.Replace(SetAside), point).Replace(slopes.GetValueOrDefault);
    }

    private Expr Slope(Expr operand, int axis, Offset point)
    {
        Expr At(int steps) => differences.Value(operand, point.Moved(axis, 2 * steps));
        Expr OneSided(int inward)
        {
            double[] weights = differences.InwardWeights(axis, point, inward, nodes: 3, order: 1);
            return (weights[1] * (At(inward) - At(0)) + weights[2] * (At(2 * inward) - At(0)))
                / differences.Step(axis, point.Moved(axis, inward));
        }
        return differences.OverCells(
            point,
            axis,
            () => (At(1) - At(-1)) / (2 * differences.Step(axis, point)),
            face => OneSided(-face.Outward)
        );
    }
}
