namespace PdeNotebooks;

/// <summary>
/// A linear equation as capacity·u_t + v·∇u = ∇·(K·∇u) + source. A wave has u_tt + damping·u_t on the left, and
/// Poisson's equation nothing.
/// </summary>
internal sealed record LinearTerms(
    EquationKind Kind,
    Expr Capacity,
    Expr[] Conductivities,
    double[] Velocities,
    Expr Source
)
{
    public double Damping { get; init; }

    public int AreaPower { get; init; }

    /// <summary>Null if the equation has any other term.</summary>
    public static LinearTerms? Of(FieldSystem system)
    {
        var (domain, u) = (system.Domain, Expr.Named(system.Fields[0].Name));
        bool isWave = system.Fields.Count == 2;
        var rate = FieldSystem.RateOf(system.Fields[^1].Name);
        var residual = system.FirstOrderInTime(system.Model.Equations[0].Residual);
        var expanded = residual.Expanded(system.IsField);
        Expr[] allowed =
        [
            rate,
            isWave ? Expr.Named(system.Fields[1].Name) : rate,
            .. domain.Names.SelectMany(axis => new[] { u.By(axis), u.By(axis).By(axis) }),
        ];
        if (system.JetsIn(expanded).Any(jet => !allowed.Contains(jet.ToExpr())))
        {
            return null;
        }

        // The equation is turned so that what is stored, or what a steady one conducts, has a plus sign.
        var probes = new Probes(domain);
        var leading = system.IsSteady
            ? -expanded.Partial(u.By(domain.Names[0]).By(domain.Names[0]))
            : expanded.Partial(rate);
        Expr factor = probes.Values(leading).All(value => value < 0) ? -1 : 1;
        if (
            !system.IsSteady
            && probes.ConstantOf(leading) is { } size
            && (isWave || domain.Names.Any(axis => probes.ConstantOf(expanded.Partial(u.By(axis))) is not (0 or null)))
        )
        {
            factor = 1 / size;
        }
        (residual, expanded) = (-factor * residual, -factor * expanded);
        var capacity = system.IsSteady ? 1 : probes.Simplified(-expanded.Partial(rate));
        capacity = Math.Abs((capacity.Constant ?? 0) - 1) < 1e-15 ? 1 : capacity;

        int areaPower = RadialSymmetry.AreaPower(system);
        var alongAxes = domain
            .Names.Select(axis => Along(system, probes, axis, areaPower, residual, expanded))
            .ToList();
        double? damping = isWave ? probes.ConstantOf(-expanded.Partial(Expr.Named(system.Fields[1].Name))) : 0;
        if (alongAxes.Contains(null) || damping is not >= 0 || !probes.IsPositive(capacity))
        {
            return null;
        }
        Expr[] conductivities = [.. alongAxes.Select(terms => terms!.Value.Conductivity)];
        double[] velocities = [.. alongAxes.Select(terms => terms!.Value.Velocity)];
        var source = expanded.Replace(part => system.JetsIn(part).Any() && Jet.Of(part) is not null ? 0 : null);

        bool flows = velocities.Any(speed => speed != 0),
            conducts = conductivities.All(probes.IsPositive),
            isUniform =
                capacity.Constant == 1
                && areaPower == 0
                && conductivities.All(k => k.Constant is not null && k.Equals(conductivities[0]));
        var kind =
            system.IsSteady ? EquationKind.Poisson
            : isWave ? EquationKind.Wave
            : flows ? EquationKind.Transport
            : EquationKind.Heat;
        bool fits = kind switch
        {
            EquationKind.Transport => isUniform && (conducts || conductivities[0].IsZero),
            EquationKind.Wave => isUniform && conducts && !flows,
            _ => conducts && !flows,
        };
        return fits
            ? new(kind, capacity, conductivities, velocities, source) { Damping = damping.Value, AreaPower = areaPower }
            : null;
    }

    private static (Expr Conductivity, double Velocity)? Along(
        FieldSystem system,
        Probes probes,
        string axis,
        int areaPower,
        Expr residual,
        Expr expanded
    )
    {
        var slope = Expr.Named(system.Fields[0].Name).By(axis);
        var (second, first) = (expanded.Partial(slope.By(axis)), expanded.Partial(slope));
        var area = areaPower == 0 ? 1 : Expr.Named(axis).Pow(areaPower);
        if (probes.ConstantOf(second) is { } k)
        {
            if (areaPower > 0)
            {
                return Math.Abs((probes.ConstantOf(first * Expr.Named(axis)) ?? 0) / (areaPower * k) - 1) < 1e-12
                    ? (k, 0)
                    : null;
            }
            return probes.ConstantOf(first) is { } drift ? (k, 0 - drift) : null;
        }

        // A conductivity that varies must stand within the one flux along this axis, as in (k u_x)_x.
        var fluxes = residual
            .Walk(part => part is Expr.Derivative)
            .OfType<Expr.Derivative>()
            .Where(part => part.Variable == axis && system.HasFields(part))
            .ToList();
        if (fluxes is not [var flux] || probes.ConstantOf(residual.Partial(flux) * area) is not { } outside)
        {
            return null;
        }
        bool isPlain = flux.Operand.Replace(slope, 0).IsZero;
        return isPlain ? (outside * flux.Operand.Partial(slope) / area, 0) : null;
    }
}
