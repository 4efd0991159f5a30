namespace PdeNotebooks;

/// <summary>
/// Looks at the highest derivative of each equation. With the wrong sign, as in heat run backwards, the shortest waves
/// grow fastest, and no grid gives the answer. It also finds a flow that enters where nothing is given.
/// </summary>
internal sealed class IllPosedness
{
    private readonly TypedOperator space;
    private readonly List<(int Field, int Axis, int Order, StripSweep Factor)> highest = [];
    private readonly double[] factors;
    private readonly UnmetInflow throughCurves;

    public IllPosedness(TypedOperator space)
    {
        (this.space, factors, throughCurves) = (space, new double[space.NodeCount], new(space));
        foreach (var (field, equation) in space.System.Fields.Index().Where(each => each.Item.Evolves))
        {
            for (int axis = 0; axis < space.Grid.Dimensions; axis++)
            {
                int order = space.System.OrderOf(equation, axis);
                var factor = space.System.Coefficient(field, axis, order);
                bool isLoneWave =
                    order == 1
                    && space.Grid.Cut is null
                    && Waves.Along(space.System, axis).Exists(group => group.Fields is [var lone] && lone == field);
                bool isSound = (order, factor.Constant) is (2, > 0) or (4, < 0);
                if ((order is 2 or 4 || isLoneWave) && !factor.IsZero && !isSound)
                {
                    var sweep = space.SweepOf(pattern =>
                        [pattern.Rows[field].Kind == RowKind.Rate ? pattern.Value(factor) : 0]
                    );
                    highest.Add((field, axis, order, sweep));
                }
            }
        }
    }

    /// <summary>A warning, once a flow has been seen to enter through a face that has no condition.</summary>
    public string? OfInflow { get; private set; }

    /// <summary>
    /// Difference equations may have a root at which a conductivity k(u) is negative in places, and which means
    /// nothing.
    /// </summary>
    public static string? OfSteady(TypedOperator space, double[] state)
    {
        double[] factors = new double[space.NodeCount];
        foreach (var (field, equation) in space.System.Fields.Index().Where(each => !each.Item.Evolves))
        {
            var factor = space.System.Coefficient(field, axis: 0, order: 2);
            if (space.System.OrderOf(equation, axis: 0) != 2 || !space.System.HasFields(factor))
            {
                continue;
            }
            space.SweepOf(pattern => [pattern.Value(factor)]).Run(state, t: 0, factors);
            var range = VectorOperations.RangeOf([.. factors.Where(double.IsFinite)]);
            if (Math.Min(-range.Low, range.High) > 1e-3 * range.Size)
            {
                int node = Array.IndexOf(factors, -range.Low < range.High ? range.Low : range.High);
                return $"Ill-posed: in this solution the factor of the second derivative changes sign, for "
                    + $"{space.Describe(field * space.NodeCount + node)}. "
                    + "It may solve only the difference equations. Check that the coefficient stays positive, or give "
                    + "a guess.";
            }
        }
        return null;
    }

    public string? At(double[] state, double t)
    {
        OfInflow ??= throughCurves.At(state, t);
        foreach (var (field, axis, order, sweep) in highest)
        {
            sweep.Run(state, t, factors);
            var range = VectorOperations.RangeOf(factors);
            double size = range.Size;
            if (order == 1)
            {
                OfInflow ??= Inflow(field, axis, 1e-3 * size, t);
                continue;
            }

            // u_t = a·u_xx needs a > 0, and u_t = a·u_xxxx needs a < 0. So do their waves.
            int sign = order == 2 ? 1 : -1;
            if (sign * range.Low >= 0 && sign * range.High >= 0)
            {
                continue;
            }
            int worst = Enumerable
                .Range(0, factors.Length)
                .MinBy(node => double.IsFinite(factors[node]) ? sign * factors[node] : 0);
            if (sign * factors[worst] < -1e-2 * size)
            {
                var equation = space.System.Fields[field];
                string name = space.System.Fields[equation.IsVelocity ? field - 1 : field].Name;
                var term = new Jet(name, []).By(space.System.Domain.Names[axis], order);
                return $"Ill-posed: the factor of {term} is {Digits.Short(factors[worst], 4)} at "
                    + $"{space.System.Domain.Describe(space.Grid.Position(worst))} and t = {Digits.Short(t, 4)}. "
                    + $"With that sign {(equation.IsVelocity ? "there are no waves" : "it is heat run backwards")}: "
                    + $"the shortest ripples grow fastest, and a finer grid is worse. Check the sign.";
            }
        }
        return null;
    }

    private string? Inflow(int field, int axis, double least, double t)
    {
        var domain = space.System.Domain;
        foreach (var face in domain.Faces.Where(face => face.Axis == axis && !domain.IsAxis(face)))
        {
            var rules = space.System.Boundary.On(face);
            if (
                !rules.IsOpen
                && !rules.Concerns(field)
                && face.Outward * factors[space.Grid.NodeNear(face.Centre)] > least
            )
            {
                string name = space.System.Fields[field].Name;
                return $"At t = {Digits.Short(t, 4)} the flow enters at {domain.Describe(face)}, where {name} has "
                    + $"no condition, so {name} keeps its value there. A condition belongs where the flow enters.";
            }
        }
        return null;
    }
}
