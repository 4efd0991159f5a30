namespace PdeNotebooks;

/// <summary>A formula of two coordinates. It is negative on one side of a curve, which is called its inside.</summary>
internal sealed class Level
{
    private static readonly int[] First = [0];

    private readonly Interpreter value;
    private readonly Expr[] slopes;
    private readonly string[] names;

    /// <param name="formula">It has no derivative left in it.</param>
    /// <param name="names">The coordinates.</param>
    /// <param name="position">Where it stands in the text.</param>
    public Level(Expr formula, string[] names, int position)
    {
        (Formula, this.names, Position, value) = (formula, names, position, new(new([formula], names)));
        slopes = [.. names.Select(name => formula.Partial(Expr.Named(name)))];
    }

    public Expr Formula { get; }

    public int Position { get; }

    public bool IsStraight => IsPolynomial && slopes.All(slope => slope.Constant is not null) && !slopes.All(IsZero);

    private bool IsPolynomial =>
        Formula
            .Walk()
            .All(part =>
                part
                    is Expr.Number
                        or Expr.Name
                        or Expr.Operation { Operator: '+' or '-' or '*' }
                        or Expr.Operation { Operator: '/' or '^', Right: Expr.Number }
            );

    public Level Opposite() => new(-Formula, names, Position);

    public double At(Location point)
    {
        double[] scalars = [point.X, point.Y];
        value.Run([], [], scalars, First, scalars, 0, 1);
        return scalars[0];
    }

    public bool Covers(Location point) => At(point) < 0;

    /// <summary>The gradient, as a function of the place.</summary>
    public Func<Location, Location> Gradient()
    {
        Level[] parts = [.. slopes.Select(slope => new Level(slope, names, Position))];
        return point => new(parts[0].At(point), parts[1].At(point));
    }

    /// <summary>The circle, if the formula is a·((x − x₀)² + (y − y₀)² − R²).</summary>
    public (Location Centre, double Radius, bool IsWithin)? Circle()
    {
        double? Second(int first, int second) => slopes[first].Partial(Expr.Named(names[second])).Constant;
        if (!IsPolynomial || Second(0, 0) is not { } bend || bend == 0 || Second(0, 1) != 0 || Second(1, 1) != bend)
        {
            return null;
        }
        var centre = default(Location) - 1 / bend * Gradient()(default);
        double square = -2 * At(centre) / bend;
        return square > 1e-14 * centre.Dot(centre) ? (centre, Math.Sqrt(square), bend > 0) : null;
    }

    /// <summary>
    /// If the formula is c·|a| + b with one such term and c &gt; 0, the two levels c·a + b and −c·a + b. Its inside is
    /// what their insides have in common.
    /// </summary>
    public Level[]? Sides()
    {
        if (Formula.Walk().Where(part => part is Expr.Call { Function: "abs" }).Distinct().ToList() is not [var size])
        {
            return null;
        }
        Level With(Expr signed) => new(Formula.Replace(size, signed), names, Position);
        var standIn = Expr.Named("|a|");
        return IsPolynomialIn(size) && Formula.Replace(size, standIn).Partial(standIn).Constant > 0
            ? [With(size.Parts[0]), With(-size.Parts[0])]
            : null;
    }

    /// <summary>The line of a straight level, long enough to cross a box. One along an axis is exact.</summary>
    public Location[] LineAcross(Interval[] box)
    {
        int steep =
            Math.Abs(slopes[0].Constant!.Value) * box[0].Width > Math.Abs(slopes[1].Constant!.Value) * box[1].Width
                ? 0
                : 1;
        Location Where(double along)
        {
            var onAxis = default(Location).With(1 - steep, along);
            return onAxis.With(steep, 0 - At(onAxis) / slopes[steep].Constant!.Value);
        }
        var (from, to) = (Where(box[1 - steep].Low), Where(box[1 - steep].High));
        bool misses =
            Math.Min(from[steep], to[steep]) > box[steep].High || Math.Max(from[steep], to[steep]) < box[steep].Low;
        return misses ? [] : [from, to];
    }

    // A step, such as an `if` or a `floor`, has no slope, and so would pass for a constant.
    private bool IsPolynomialIn(Expr part) =>
        Formula
            .Walk(part.Equals)
            .All(each =>
                each.Equals(part)
                || each is Expr.Operation { Operator: '+' or '-' or '*' or '/' }
                || !each.Contains(part)
            );

    private static bool IsZero(Expr slope) => slope.IsZero;
}
