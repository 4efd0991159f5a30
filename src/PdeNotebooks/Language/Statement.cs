namespace PdeNotebooks;

/// <summary>One statement of a typed problem, as it was read.</summary>
internal abstract record Statement(int Position)
{
    /// <summary>The formulas in it.</summary>
    public virtual IEnumerable<Expr> Formulas => [];

    public abstract string Write(ExprWriter writer);

    public sealed override string ToString() => Write(new());

    private static string Equality(ExprWriter writer, Expr left, Expr right) =>
        $"{writer.Side(left)} = {writer.Side(right)}";

    public sealed record Equation(int Position, Expr Left, Expr Right) : Statement(Position)
    {
        public override IEnumerable<Expr> Formulas => [Left, Right];

        public override string Write(ExprWriter writer) => Equality(writer, Left, Right);
    }

    /// <summary>k = 1 + x, or with parameters k(s) = 1 + s².</summary>
    public sealed record Definition(int Position, string Name, string[] Parameters, Expr Body) : Statement(Position)
    {
        public override IEnumerable<Expr> Formulas => [Body];

        public override string Write(ExprWriter writer) =>
            Equality(
                writer,
                Parameters.Length == 0 ? Expr.Named(Name) : new Expr.Call(0, Name, [.. Parameters.Select(Expr.Named)]),
                Body
            );
    }

    /// <summary>a &lt; x &lt; b.</summary>
    public sealed record Span(int Position, string Variable, Expr From, Expr To) : Statement(Position)
    {
        public override IEnumerable<Expr> Formulas => [From, To];

        public override string Write(ExprWriter writer) =>
            string.Join($" {writer.Sign('<')} ", writer.Side(From), writer.Name(Variable), writer.Side(To));
    }

    /// <summary>A rectangle or a box that is taken out of the domain.</summary>
    public sealed record Cut(int Position, Span[] Spans) : Statement(Position)
    {
        public override IEnumerable<Expr> Formulas => Spans.SelectMany(span => span.Formulas);

        public override string Write(ExprWriter writer) =>
            "without " + string.Join(" and ", Spans.Select(span => span.Write(writer)));
    }

    /// <summary>Comparisons that bound a plane domain, such as 1 &lt; x² + y² &lt; 4.</summary>
    public sealed record Inequality(int Position, Expr[] Sides, string Signs) : Statement(Position)
    {
        public override IEnumerable<Expr> Formulas => Sides;

        public override string Write(ExprWriter writer) =>
            writer.Side(Sides[0])
            + string.Concat(Signs.Select((sign, k) => $" {writer.Sign(sign)} {writer.Side(Sides[k + 1])}"));
    }

    /// <summary>What is taken out of a plane domain, where all of some ranges and inequalities hold.</summary>
    public sealed record Hole(int Position, Statement[] Bounds) : Statement(Position)
    {
        public override IEnumerable<Expr> Formulas => Bounds.SelectMany(bound => bound.Formulas);

        public override string Write(ExprWriter writer) =>
            "without " + string.Join(" and ", Bounds.Select(bound => bound.Write(writer)));
    }

    /// <summary>A polygon that the domain lies within, or that is taken out of it.</summary>
    public sealed record Polygon(int Position, (Expr X, Expr Y)[] Corners, bool IsHole) : Statement(Position)
    {
        public override IEnumerable<Expr> Formulas => Corners.SelectMany(corner => new[] { corner.X, corner.Y });

        public override string Write(ExprWriter writer) =>
            (IsHole ? "without polygon " : "polygon ")
            + string.Join(", ", Corners.Select(corner => $"({writer.Side(corner.X)}, {writer.Side(corner.Y)})"));
    }

    /// <summary>
    /// Something of a problem built in C# that the language cannot state. A text with one is refused.
    /// </summary>
    public sealed record Unspoken(string Words) : Statement(0)
    {
        public override string Write(ExprWriter writer) => writer.Words(Words);
    }

    /// <summary>A boundary condition, or an initial one.</summary>
    public sealed record Condition(int Position, Expr Left, Expr Right, Place Place) : Statement(Position)
    {
        public bool IsInitial => Place.Variable == Vocabulary.Time;

        public override IEnumerable<Expr> Formulas => [Left, Right, .. Place.Formulas];

        public override string Write(ExprWriter writer) => $"{Equality(writer, Left, Right)} {Place.Write(writer)}";
    }

    public sealed record Open(int Position, Place Place) : Statement(Position)
    {
        public override IEnumerable<Expr> Formulas => Place.Formulas;

        public override string Write(ExprWriter writer) => "open " + Place.Write(writer);
    }

    /// <summary>Where Newton's method starts.</summary>
    public sealed record Guess(int Position, string Field, Expr Value) : Statement(Position)
    {
        public override IEnumerable<Expr> Formulas => [Value];

        public override string Write(ExprWriter writer) => "guess " + Equality(writer, Expr.Named(Field), Value);
    }

    public sealed record Periodic(int Position, string Variable) : Statement(Position)
    {
        public override string Write(ExprWriter writer) => "periodic in " + writer.Name(Variable);
    }

    /// <summary>Makes lap and div those of a sphere, and not of a cylinder.</summary>
    public sealed record Spherical(int Position) : Statement(Position)
    {
        public override string Write(ExprWriter writer) => "spherical";
    }

    /// <summary>The label of a variable's or a field's unit.</summary>
    public sealed record Unit(int Position, string Name, string Label) : Statement(Position)
    {
        public override string Write(ExprWriter writer) => $"{writer.Name(Name)} in {writer.Words(Label)}";
    }
}

/// <summary>
/// Where a condition holds: at a value of one variable, on a curve, on the whole boundary, or wherever no other does.
/// </summary>
internal sealed record Place(string? Variable, Expr? Value, Statement.Span[] Within)
{
    public static readonly Place Boundary = new(null, null, []),
        Elsewhere = Boundary with { IsElsewhere = true };

    public bool IsElsewhere { get; private init; }

    /// <summary>
    /// What has the value, if that is no variable, as in "at x² + y² = 1". The variable is then empty.
    /// </summary>
    public Expr? Curve { get; private init; }

    /// <summary>What limits it besides ranges, as in "for y > 0".</summary>
    public Statement.Inequality[] Inequalities { get; init; } = [];

    public Expr Subject => Curve ?? Expr.Named(Variable!);

    public IEnumerable<Statement> Bounds => [.. Within, .. Inequalities];

    public IEnumerable<Expr> Formulas =>
        new[] { Curve, Value }.OfType<Expr>().Concat(Bounds.SelectMany(bound => bound.Formulas));

    public static Place OnCurve(Expr left, Expr right) => new("", right, []) { Curve = left };

    public string Write(ExprWriter writer)
    {
        if (Variable is null)
        {
            return IsElsewhere ? "elsewhere" : "on the boundary";
        }
        string within = string.Join(" and ", Bounds.Select(bound => bound.Write(writer)));
        return $"at {writer.Side(Subject)} = {writer.Side(Value!)}{(within.Length > 0 ? " for " + within : "")}";
    }
}
