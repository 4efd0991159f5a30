using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

// A derivative across the boundary. A condition may give it; or give its operand, and then the control volume is half
// a cell, which comes to the textbook's ghost node; or do neither, and then the difference is one-sided.
internal sealed partial class Differencer
{
    private readonly HashSet<(Expr, Site)> underWay = [];

    private Expr AtFace(Expr.Derivative derivative, Site site)
    {
        var face = site.On!.Value;
        var rules = system.Boundary.On(face);
        var within = site with { IsOutermost = false };
        var jet = Jet.Of(derivative) is { } plain && system.IsField(plain.Field) ? plain : null;
        var expanded = derivative.Expanded(system.IsField);
        if (
            rules.IsSymmetric
            && !system.JetsIn(derivative).Any(each => rules.Rows.ContainsKey(system.IndexOf(each.Field)))
        )
        {
            if (IsRadialFlux(derivative))
            {
                return HalfCell(derivative, within, onFace: 0);
            }
            return jet is null ? At(expanded, within) : Mirrored(jet, site.Point);
        }

        var (operandOrder, isOperandGiven) = HighestAcross(derivative.Operand.Expanded(system.IsField), face, rules);
        bool isGiven = HighestAcross(expanded, face, rules).IsGiven;
        if ((site.IsOutermost && operandOrder == 0 && system.HasFields(derivative)) || (isOperandGiven && !isGiven))
        {
            return HalfCell(derivative, within, onFace: At(derivative.Operand, within));
        }
        if (jet is null)
        {
            return At(expanded, within);
        }
        return (isGiven ? Given(jet, jet.OrderIn(derivative.Variable), within) : null) ?? OneSided(jet, within);
    }

    private (int Order, bool IsGiven) HighestAcross(Expr expanded, Face face, FaceRules rules)
    {
        var jets = system
            .JetsIn(expanded)
            .Select(jet => (Field: system.IndexOf(jet.Field), Order: jet.OrderIn(axes[face.Axis])))
            .ToList();
        int highest = jets.Select(jet => jet.Order).DefaultIfEmpty().Max();
        return (highest, jets.Exists(jet => jet.Order == highest && rules.Derivatives.ContainsKey(jet)));
    }

    private Expr HalfCell(Expr.Derivative derivative, Site site, Expr onFace)
    {
        var (axis, inward) = (site.On!.Value.Axis, -site.On.Value.Outward);
        var inside = Value(derivative.Operand, site.Point.Moved(axis, inward));

        // The sign is kept with the stencil, where a reader looks for it.
        Expr rise = (inside - onFace).IsZero ? 0 : new Expr.Operation(0, '*', 2 * inward, inside - onFace);
        return OverVolume(rise / Step(axis, site.Point.Moved(axis, inward)), derivative, site.Point, inward);
    }

    // Null if it is not given, or at a corner where each of two conditions needs the other.
    private Expr? Given(Jet jet, int order, Site site)
    {
        var face = site.On!.Value;
        if (!system.Boundary.On(face).Derivatives.TryGetValue((system.IndexOf(jet.Field), order), out var value))
        {
            return null;
        }
        var alongFace = jet.Without(axes[face.Axis]).Differentiate(value);
        if (!underWay.Add((alongFace, site)))
        {
            return null;
        }
        var result = At(alongFace, site);
        underWay.Remove((alongFace, site));
        return result;
    }

    // The derivative of the polynomial that fits the nearest nodes, and the lower derivatives that are given.
    private Expr OneSided(Jet jet, Site site)
    {
        var (axis, inward) = (site.On!.Value.Axis, -site.On.Value.Outward);
        int order = jet.OrderIn(axes[axis]);
        var given = Enumerable
            .Range(1, order - 1)
            .Select(lower => (Order: lower, Value: Given(jet, lower, site)))
            .Where(each => each.Value is not null)
            .ToList();
        int nodes = order + 2 - given.Count;

        // Row p says that the formula is right for xᵖ/p!, with x in steps.
        double[] distances = InwardDistances(axis, site.Point, inward, nodes);
        var step = Step(axis, site.Point.Moved(axis, inward));
        var fits = Matrix<double>.Build.Dense(order + 2, order + 2, (p, k) => k < nodes
                ? Math.Pow(distances[k], p) / (double)Fraction.Factorial(p)
            : given[k - nodes].Order == p ? 1
            : 0);
        var weights = fits.Solve(Vector<double>.Build.Dense(order + 2, p => p == order ? 1 : 0))
            .Map(weight => grid.Axes[axis].IsGraded ? weight : (double)Fraction.Near(Math.Round(weight, 13), 1e-11));

        // The weights of the nodes add up to zero, so differences keep the datum out of the rounding error.
        Expr AtNode(int k) => Value(jet.Without(axes[axis]).ToExpr(), site.Point.Moved(axis, 2 * inward * k));
        var sum =
            Expr.Sum(Enumerable.Range(1, nodes - 1).Select(k => weights[k] * (AtNode(k) - AtNode(0))))
            + Expr.Sum(given.Select((each, k) => weights[nodes + k] * step.Pow(each.Order) * each.Value!));
        return sum / step.Pow(order);
    }

    // At r = 0 a field is even in r, so Taylor's series has only even derivatives, and u_r/r becomes u_rr.
    private Expr Mirrored(Jet jet, Offset point)
    {
        int order = jet.OrderIn(axes[0]),
            lowest = order + order % 2,
            highest = IsOfFourthOrderInR ? Math.Max(4, lowest) : lowest;
        Expr Width(int halves) => Step(0, point with { I = Math.Abs(halves) });
        Expr Even(int line, int left)
        {
            if (left == 0)
            {
                return Value(jet.Without(axes[0]).ToExpr(), point with { I = 2 * Math.Abs(line) });
            }
            Expr ahead = Even(line + 1, left - 2) - Even(line, left - 2),
                behind = Even(line, left - 2) - Even(line - 1, left - 2);
            var (after, before) = (Width(2 * line + 1), Width(2 * line - 1));
            return after.Equals(before)
                ? (ahead - behind) / after.Pow(2)
                : 2 * (ahead / after - behind / before) / (after + before);
        }
        Expr series = 0;
        for (int even = lowest; even <= highest; even += 2)
        {
            series += Coordinate(0, point).Pow(even - order) * Even(0, even) / (double)Fraction.Factorial(even - order);
        }
        return series;
    }
}
