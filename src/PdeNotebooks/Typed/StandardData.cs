namespace PdeNotebooks;

/// <summary>
/// A typed problem's formulas and conditions, as the functions and the boundaries that a standard one takes.
/// </summary>
internal sealed class StandardData(FieldSystem system, LinearTerms terms)
{
    private readonly TypedDomain domain = system.Domain;

    public double Shift => domain.Dimensions == 1 ? domain.Ranges[0].Low : 0;

    public Given Given(Expr formula, string name)
    {
        formula = formula.Expanded(system.IsField);
        if (formula.Constant is { } number)
        {
            return PdeNotebooks.Given.Number(number, name);
        }
        var (value, shift) = (new PointFormula(formula, domain), Shift);
        double least = domain.HasAxis ? 1e-25 * domain.Ranges[0].High : double.NegativeInfinity;
        string[] inSpace = domain.Names.Any(formula.Uses)
                ? [.. Location.AxisNames[..domain.Dimensions].Select(letter => $"{letter}")]
                : [],
            variables = formula.Uses(Vocabulary.Time) ? [.. inSpace, Vocabulary.Time] : inSpace;
        return PdeNotebooks.Given.OfFormula(name, string.Join(", ", variables), (point, t) =>
            value.At(point with { X = Math.Max(least, point.X + shift) }, t)
        );
    }

    /// <summary>The condition as a·u + ∂u/∂n = g, or u = g. Null if it is neither.</summary>
    public Boundary? ConditionOn(Face face)
    {
        var rules = system.Boundary.On(face);
        Expr OnFace(Expr formula) =>
            formula.Expanded(system.IsField).Replace(Expr.Named(domain.Names[face.Axis]), face.Centre[face.Axis]);
        if (domain.IsAxis(face) && terms.AreaPower > 0)
        {
            return rules.IsSymmetric && rules.Rows.Count == 0 ? Boundary.Insulated : null;
        }
        if (rules.Rows.TryGetValue(0, out var row))
        {
            return row.Kind == RowKind.Held
                ? Boundary.Mixed(1, 0, Given(OnFace(row.Formula), "the boundary value"))
                : null;
        }
        if (!rules.Derivatives.TryGetValue((0, 1), out var slope))
        {
            // Where a flow leaves, it needs no condition.
            bool isOutlet = terms.Conductivities[face.Axis].IsZero && face.Outward * terms.Velocities[face.Axis] >= 0;
            return isOutlet && !rules.Concerns(0) ? Boundary.Insulated : null;
        }

        return OfSlope(OnFace(face.Outward * slope));
    }

    /// <summary>The same on a curved domain.</summary>
    public Boundary? ConditionOnArc(Face face)
    {
        var rules = system.Boundary.On(face);
        if (terms.Conductivities.Any(k => k.IsZero))
        {
            return null;
        }
        if (rules.Rows.TryGetValue(0, out var row))
        {
            return row.Kind == RowKind.Held ? Boundary.Mixed(1, 0, Given(row.Formula, "the boundary value")) : null;
        }

        // A standard condition gives the flux, which across a slanted edge of an anisotropic material is no multiple of
        // u_n.
        bool givesFlux = terms.Conductivities.Distinct().Count() == 1 || face.Arc!.Normal is { X: 0 } or { Y: 0 };
        return
            givesFlux && rules.Derivatives.TryGetValue((0, 1), out var slope) && !Vocabulary.NormalParts.Any(slope.Uses)
            ? OfSlope(slope.Expanded(system.IsField))
            : null;
    }

    private Boundary? OfSlope(Expr outward)
    {
        var u = Expr.Named(system.Fields[0].Name);
        var rest = outward.Replace(part =>
            part is Expr.Derivative ? part
            : part.Equals(u) ? 0
            : null
        );
        return outward.Partial(u).Constant is { } factor && double.IsFinite(factor) && !system.HasFields(rest)
            ? Boundary.Mixed(0 - factor, 1, Given(rest, "the boundary condition"))
            : null;
    }
}
