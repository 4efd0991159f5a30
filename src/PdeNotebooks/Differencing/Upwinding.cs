namespace PdeNotebooks;

/// <summary>
/// Central differences leave an equation of first order with nothing to damp its shortest waves. This adds, across each
/// face, the flux (λ/2)·(Δu − L), where λ is the fastest speed and L is a mean of the differences on either side. Where
/// u is smooth that is of third order. At a jump L vanishes, which leaves the upwind scheme (Jameson's SLIP).
/// </summary>
internal sealed class Upwinding
{
    private readonly FieldSystem system;
    private readonly TypedGrid grid;
    private readonly List<Waves>[] waves;
    private readonly List<(Expr Amount, Expr Factor)>[] stored;
    private readonly Dictionary<Expr, double> spreads;

    /// <param name="system">The problem.</param>
    /// <param name="grid">The nodes.</param>
    /// <param name="spreadOf">The spread of an amount's data, beside which a difference counts as a jump.</param>
    public Upwinding(FieldSystem system, TypedGrid grid, Func<Expr, double> spreadOf)
    {
        (this.system, this.grid, stored) = (system, grid, StoredAmounts.Of(system));
        waves = [.. grid.Axes.Select((_, axis) => Waves.Along(system, axis))];
        var carried = waves
            .SelectMany(groups => groups)
            .SelectMany(group => group.Fields)
            .SelectMany(field => stored[field]);
        spreads = carried.Select(each => each.Amount).Distinct().ToDictionary(amount => amount, spreadOf);
    }

    /// <summary>Whether the data have a spread, beside which a jump can be told.</summary>
    public bool IsLimited => spreads.Values.Any(spread => spread > 0);

    public List<(Expr Amount, Expr Factor)> StoredIn(int field) => stored[field];

    /// <summary>What is added to a field's equation at a node.</summary>
    public Expr Term(Differencer differences, int field, Offset point)
    {
        var term = Expr.Sum(
            from axis in Enumerable.Range(0, grid.Dimensions)
            where system.OrderOf(system.Fields[field], axis) == 1
            select system.Fields[field].Evolves
                ? InTime(differences, field, axis, point)
                : Steady(differences, field, axis, point)
        );
        return differences.IsForShow && !term.IsZero ? Expr.Named("damping") : term;
    }

    private Expr InTime(Differencer differences, int field, int axis, Offset point)
    {
        if (waves[axis].Find(group => group.Fields.Contains(field)) is not { } along)
        {
            return 0;
        }
        Expr Gain(Expr amount) =>
            Divergence(differences, axis, point, face =>
                differences.Value(along.Fastest, face) * Roughness(differences, amount, axis, face, IsLimited)
            );

        // Where a wave enters and no value is given, the central difference would look downstream. This cancels it.
        Expr Inflow(Face face)
        {
            var rules = system.Boundary.On(face);
            if (rules.IsSymmetric || along.Fields.Any(rules.Rows.ContainsKey))
            {
                return 0;
            }
            var inside = point.Moved(axis, -face.Outward);
            var speed = MathFunction.Max.Of(0, differences.Value(along.Reach - face.Outward * along.Middle, inside));
            var given = differences.Value(rules.Derivatives.GetValueOrDefault((field, 1), 0), point);
            var slope =
                Rise(differences, Expr.Named(system.Fields[field].Name), axis, inside) / differences.Step(axis, inside);
            return -face.Outward * speed * (slope - given);
        }
        return Expr.Sum(stored[field].Select(each => differences.Value(each.Factor, point) * Gain(each.Amount)))
            + differences.OverCells(point, axis, () => 0, Inflow);
    }

    // With no time, the flow is taken to leave the end that has the condition.
    private Expr Steady(Differencer differences, int field, int axis, Offset point)
    {
        int[] ends =
        [
            .. system
                .Domain.Faces.Where(face => face.Axis == axis && system.Boundary.On(face).Concerns(field))
                .Select(face => face.Outward)
                .Distinct(),
        ];
        return ends is [var outward]
            ? outward
                * differences.Value(system.Coefficient(field, axis, order: 1), point)
                * Divergence(differences, axis, point, face =>
                    Roughness(differences, Expr.Named(system.Fields[field].Name), axis, face, isLimited: false)
                )
            : 0;
    }

    public static Expr Divergence(Differencer differences, int axis, Offset point, Func<Offset, Expr> flux)
    {
        Expr Through(int side) => differences.Area(axis, point.Moved(axis, side)) * flux(point.Moved(axis, side));
        Expr PerVolume(Expr gain, int side) =>
            gain / differences.MeanArea(axis, point, side) / differences.Step(axis, point.Moved(axis, side));
        return differences.OverCells(
            point,
            axis,
            () => PerVolume(Through(1) - Through(-1), side: 0),
            face => PerVolume(-2 * face.Outward * Through(-face.Outward), -face.Outward)
        );
    }

    private static Expr Rise(Differencer differences, Expr amount, int axis, Offset face) =>
        differences.Value(amount, face.Moved(axis, 1)) - differences.Value(amount, face.Moved(axis, -1));

    public Expr Roughness(Differencer differences, Expr amount, int axis, Offset face, bool isLimited)
    {
        var here = Rise(differences, amount, axis, face);

        // The rise that the slope in the next cell would give across this one.
        Expr Beside(int side)
        {
            var next = face.Moved(axis, 2 * side);
            var stretch = grid.Axes[axis].IsGraded ? differences.Step(axis, face) / differences.Step(axis, next) : 1;
            return grid.CellsTouching(next).Count > 0 ? stretch * Rise(differences, amount, axis, next) : here;
        }
        return Roughness(Beside(-1), here, Beside(1), amount, axis, isLimited);
    }

    /// <summary>(Δu − L)/2, from the rise across a face and those before and after it.</summary>
    public Expr Roughness(Expr before, Expr here, Expr after, Expr amount, int axis, bool isLimited)
    {
        // Differences below this are a smooth peak, which must not be clipped.
        double small = 8 * spreads.GetValueOrDefault(amount) * Math.Pow(grid.Axes[axis].Cells, -1.5) + 1e-140;
        var size = MathFunction.Abs.Of(before) + MathFunction.Abs.Of(after);
        var trust = isLimited ? 1 - ((after - before).Pow(2) / (size.Pow(2) + small * small)).Pow(2) : 1;
        return (here - trust * (before + after) / 2) / 2;
    }
}
