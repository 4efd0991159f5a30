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
        Equations =
        [
            .. text.All<Statement.Equation>().Select(equation => Balance(equation, equation.Left, equation.Right)),
        ];
        Conditions =
        [
            .. text.All<Statement.Condition>().Select(condition => Balance(condition, condition.Left, condition.Right)),
        ];
        foreach (
            var formula in text
                .Statements.Where(each =>
                    each is not (Statement.Definition or Statement.Equation or Statement.Condition)
                )
                .SelectMany(each => each.Formulas)
                .Concat(text.All<Statement.Condition>().SelectMany(condition => condition.Place.Formulas))
        )
        {
            Meaning.Of(formula);
        }
        RequireAnEquationForEachUnknown();
        domain = new(() => Meaning.Undefined is { } missing ? throw missing : new(text, Meaning));
        system = new(() => new(this));
    }

    public ProblemText Text { get; }

    public Vocabulary Words => Text.Words;

    public Meaning Meaning { get; }

    public IReadOnlyList<Balanced> Equations { get; }

    /// <summary>The boundary conditions and the initial ones.</summary>
    public IReadOnlyList<Balanced> Conditions { get; }

    public TypedDomain Domain => domain.Value;

    /// <summary>The problem in the form that is solved. It refuses one that is not fully stated.</summary>
    public FieldSystem System => system.Value;

    /// <summary>The meaning of another formula, which may use all the names of the problem.</summary>
    public Expr Read(string formula)
    {
        const string Name = "formula0";
        var extended = new ProblemText($"{Text.Source}\n{Name} = {formula}", Text.Bindings, Text.GivenRegion);
        var added = extended.All<Statement.Definition>().FirstOrDefault(definition => definition.Name == Name);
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
        return meaning.Undefined is { } missing ? throw missing : value;
    }

    public string UnitOf(string name) =>
        Text.All<Statement.Unit>().FirstOrDefault(unit => unit.Name == name)?.Label ?? "";

    /// <summary>The units of the first coordinate, of the time and of a field.</summary>
    public Units UnitsOf(string field) => new(UnitOf(Words.Coordinates[0]), UnitOf(Vocabulary.Time), UnitOf(field));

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
            && residual.Walk().Any(part => part is Expr.Derivative { Variable: Vocabulary.Normal })
        )
        {
            throw Text.Mistake(
                stated.Position,
                $"A derivative along the normal n belongs in a boundary condition, such as: u_n = 0 on the boundary."
            );
        }
        return new(stated, residual);
    }

    private void RequireAnEquationForEachUnknown()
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
        if (Equations.Count < unknowns.Length)
        {
            var last = Text
                .Statements.SelectMany(each => each.Formulas)
                .SelectMany(formula => formula.Walk())
                .FirstOrDefault(Expr.Named(unknowns[^1]).Equals);
            throw Text.Mistake(
                last?.Position ?? 0,
                $"There are fewer equations ({Equations.Count}) than unknowns ({list}). "
                    + $"Every name that is differentiated and not defined is an unknown: "
                    + $"add an equation, or a definition."
            );
        }
        if (Equations.Count > unknowns.Length)
        {
            throw Meaning.Undefined
                ?? Text.Mistake(
                    Equations[^1].Position,
                    $"There are more equations ({Equations.Count}) than unknowns ({list}). "
                        + $"If one is a condition, say where it holds: at t = 0, or at {Words.Coordinates[0]} = 0."
                );
        }
    }
}
