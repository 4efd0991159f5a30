namespace PdeNotebooks;

/// <summary>
/// An equation or a condition as its left side less its right, with every name replaced by its meaning.
/// </summary>
internal sealed record Balanced(Statement Stated, Expr Residual)
{
    public int Position => Stated.Position;
}

/// <summary>
/// All that is stated of a typed problem. Making one refuses what nothing could mend. What is only missing, such as a
/// condition or a constant's value, is refused by <see cref="System"/>.
/// </summary>
internal sealed class TypedModel
{
    public const int MostUnknowns = 12;

    private readonly Lazy<TypedDomain> domain;
    private readonly Lazy<FieldSystem> system;

    public TypedModel(ProblemText text)
    {
        Text = text;
        if (Words.Coordinates.Length is 0 or > 3)
        {
            throw text.Mistake(
                0,
                $"A problem has one, two or three coordinates, which its domain names, as in: 0 < x < 1. "
                    + $"This has {Words.Coordinates.Length}."
            );
        }
        Meaning = new(text);
        foreach (var definition in text.All<Statement.Definition>())
        {
            Meaning.Check(definition);
        }
        List<Balanced> equations =
            [.. text.All<Statement.Equation>().Select(each => Balance(each, each.Left, each.Right))],
            conditions = [.. text.All<Statement.Condition>().Select(each => Balance(each, each.Left, each.Right))],
            guesses =
            [.. text.All<Statement.Guess>().Select(each => Balance(each, Expr.Named(each.Field), each.Value))];
        foreach (var bound in Bounds(text))
        {
            Meaning.Of(bound);
        }
        RequireAnEquationForEachUnknown(equations);

        IsComplex =
            equations.Concat(conditions).Any(each => each.Residual.Uses(ComplexParts.Unit))
            && Words.IsImaginaryUnit(ComplexParts.Unit);
        (Equations, Conditions, Guesses) = (InRealParts(equations), InRealParts(conditions), InRealParts(guesses));
        Unknowns = IsComplex ? [.. Words.Unknowns.SelectMany(ComplexParts.NamesOf)] : Words.Unknowns;
        Noises =
        [
            .. equations.SelectMany(each => Jet.In(each.Residual, Words.IsNoise)).Select(jet => jet.Field).Distinct(),
        ];
        domain = new(() => Meaning.Undefined is { } missing ? throw missing : new(text, Meaning));
        system = new(() => new(this));
    }

    public ProblemText Text { get; }

    public Vocabulary Words => Text.Words;

    public Meaning Meaning { get; }

    public IReadOnlyList<Balanced> Equations { get; }

    /// <summary>The boundary conditions and the initial ones.</summary>
    public IReadOnlyList<Balanced> Conditions { get; }

    public IReadOnlyList<Balanced> Guesses { get; }

    /// <summary>Whether it uses i, so that each unknown, equation and condition is two real ones.</summary>
    public bool IsComplex { get; }

    /// <summary>The real fields that are sought.</summary>
    public string[] Unknowns { get; }

    /// <summary>The names of the white noises in the equations.</summary>
    public string[] Noises { get; }

    /// <summary>What the noises are drawn from.</summary>
    public double Seed => Words.Defined.Contains(Vocabulary.Seed) ? Domain.NumberOf(Expr.Named(Vocabulary.Seed)) : 0;

    public TypedDomain Domain => domain.Value;

    /// <summary>The problem in the form that is solved. It refuses one that is not fully stated.</summary>
    public FieldSystem System => system.Value;

    /// <summary>Whether a field with no initial condition starts from zero, and is not refused.</summary>
    public bool StartsFromZero { get; init; }

    public bool IsUnknown(string name) => Unknowns.Contains(name);

    /// <summary>The meaning of another formula, which may use all the names of the problem.</summary>
    public Expr Read(string formula)
    {
        string name = Text.Source.Contains("formula", StringComparison.Ordinal) ? "formula00" : "formula";
        var extended = new ProblemText($"{Text.Source}\n{name} = {formula.Trim()}", Text.Bindings, Text.GivenRegion);
        var added = extended.All<Statement.Definition>().FirstOrDefault(definition => definition.Name == name);
        if (
            added is null
            || extended.Statements.Count != Text.Statements.Count + 1
            || !extended.Words.Unknowns.ToHashSet().SetEquals(Words.Unknowns)
        )
        {
            throw new BadInputException(
                nameof(formula),
                $"\"{formula}\" is not one formula in the names of the problem, whose unknowns are "
                    + $"{string.Join(", ", Words.Unknowns)}."
            );
        }
        var meaning = new Meaning(extended);
        var value = meaning.Of(added.Body);
        if (meaning.Undefined is { } missing)
        {
            throw missing;
        }
        if (Jet.In(value, extended.Words.IsPartOfNormal).Any())
        {
            throw new BadInputException(
                nameof(formula),
                $"\"{formula}\" holds the normal, which only a boundary condition has."
            );
        }
        var parts = IsComplex ? ComplexParts.Of(value, extended) : new(value, 0);
        bool isReal =
            parts.Imaginary.IsZero
            && !Jet.In(parts.Real, name => Words.IsImaginaryUnit(name) || Words.IsNoise(name)).Any();
        return isReal
            ? parts.Real
            : throw new BadInputException(
                nameof(formula),
                $"\"{formula}\" is not a real number: it is complex, or holds noise. "
                    + $"Take re(…), im(…) or abs(…) of what is complex."
            );
    }

    public string UnitOf(string name) =>
        Text.All<Statement.Unit>().FirstOrDefault(unit => unit.Name == name)?.Label ?? "";

    /// <summary>The units of the first coordinate, of the time and of a field.</summary>
    public Units UnitsOf(string field) => new(UnitOf(Words.Coordinates[0]), UnitOf(Vocabulary.Time), UnitOf(field));

    // The ends of ranges, and the places of conditions.
    private static IEnumerable<Expr> Bounds(ProblemText text) =>
        text.Statements.SelectMany(statement =>
            statement switch
            {
                Statement.Condition condition => condition.Place.Formulas,
                Statement.Span or Statement.Cut or Statement.Open => statement.Formulas,
                Statement.Inequality or Statement.Hole or Statement.Polygon => statement.Formulas,
                _ => [],
            }
        );

    private List<Balanced> InRealParts(List<Balanced> all) =>
        !IsComplex
            ? all
            :
            [
                .. from each in all
                let parts = ComplexParts.Of(each.Residual, Text)
                from part in (Expr[])[parts.Real, parts.Imaginary]
                where !part.IsZero || each.Stated is Statement.Equation
                select each with
                {
                    Residual = part,
                },
            ];

    private Balanced Balance(Statement stated, Expr left, Expr right)
    {
        var residual = Meaning.Of(left) - Meaning.Of(right);
        var nestings = new Dictionary<Expr, int>();
        int Nesting(Expr expr) =>
            nestings.TryGetValue(expr, out int known)
                ? known
                : nestings[expr] =
                    (expr is Expr.Derivative ? 1 : 0) + expr.Parts.Select(Nesting).DefaultIfEmpty().Max();
        if (Nesting(residual) > 6)
        {
            throw Text.Mistake(
                stated.Position,
                $"Derivatives go up to the fourth order in space, and to the second in time."
            );
        }
        if (
            stated is not Statement.Condition { IsInitial: false }
            && residual
                .Walk()
                .Any(part =>
                    part is Expr.Derivative { Variable: Vocabulary.Normal }
                    || (part is Expr.Name name && Words.IsPartOfNormal(name.Text))
                )
        )
        {
            throw Text.Mistake(
                stated.Position,
                $"A derivative along the normal n belongs in a boundary condition, such as: u_n = 0 on the boundary."
            );
        }
        if ((stated is not Statement.Equation || Words.IsSteady) && Jet.In(residual, Words.IsNoise).Any())
        {
            throw Text.Mistake(
                stated.Position,
                $"Noise belongs in an equation in time. For rough initial values, write random(x)."
            );
        }
        return new(stated, residual);
    }

    private void RequireAnEquationForEachUnknown(List<Balanced> equations)
    {
        string[] unknowns = Words.Unknowns;
        if (unknowns.Length == 0)
        {
            var defined = Text.All<Statement.Definition>()
                .FirstOrDefault(definition => Words.Differentiated.Contains(definition.Name));
            throw defined is null
                ? Text.Mistake(
                    0,
                    $"The problem has no unknown, since nothing is differentiated. "
                        + $"Write derivatives as u_t, u_xx or u''."
                )
                : Text.Mistake(
                    defined.Position,
                    $"This defines {defined.Name}, so the problem has no unknown. "
                        + $"If it is a condition, say where it holds: at t = 0, or at {Words.Coordinates[0]} = 0."
                );
        }
        string list = string.Join(", ", unknowns);
        if (unknowns.Length > MostUnknowns)
        {
            throw Text.Mistake(
                0,
                $"A problem may have {MostUnknowns} unknowns at most, and this has {unknowns.Length}."
            );
        }
        if (equations.Count < unknowns.Length)
        {
            var last = Text
                .Statements.SelectMany(each => each.Formulas)
                .SelectMany(formula => formula.Walk())
                .FirstOrDefault(Expr.Named(unknowns[^1]).Equals);
            throw Text.Mistake(
                last?.Position ?? 0,
                $"There are fewer equations ({equations.Count}) than unknowns ({list}). "
                    + $"Every name that is differentiated and not defined is an unknown: "
                    + $"add an equation, or a definition."
            );
        }
        if (equations.Count > unknowns.Length)
        {
            throw Meaning.Undefined
                ?? Text.Mistake(
                    equations[^1].Position,
                    $"There are more equations ({equations.Count}) than unknowns ({list}). "
                        + $"If one is a condition, say where it holds: at t = 0, or at {Words.Coordinates[0]} = 0."
                );
        }
    }
}
