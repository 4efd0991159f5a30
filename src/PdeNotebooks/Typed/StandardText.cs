using System.Text.RegularExpressions;

namespace PdeNotebooks;

/// <summary>
/// What problems on a line and on a region have in common when they are written in the language of problems.
/// </summary>
internal sealed partial class StandardText(ProblemModel model)
{
    public static readonly Expr U = Expr.Named("u");

    private readonly string[] coordinates = model is RegionModel region
        ? [.. Enumerable.Range(0, region.Dimensions).Select(region.AxisName)]
        : [((LineModel)model).Coordinate];
    private readonly List<Delegate> boundaryFunctions =
    [
        .. model.Conditions.Select(condition => condition.Value.Stated).OfType<Delegate>().Distinct(),
    ];

    /// <summary>The user's functions that have been written so far, by their names in the text.</summary>
    public Dictionary<string, object> Bindings { get; } = [];

    /// <summary>The number, or a call that stands for the user's function.</summary>
    public Expr Formula(Given given, string name)
    {
        if (given.Constant is { } number)
        {
            return number;
        }
        string[] variables = given.Variables.Split(", ");
        Bindings[name] = Bound(given, name, variables);
        var arguments = variables.Select(variable => variable == "x" ? coordinates[0] : variable);
        return new Expr.Call(0, name, [.. arguments.Select(Expr.Named)]);
    }

    /// <summary>capacity·u_t + flow = conduction + source, or its form for a wave or a steady problem.</summary>
    public Statement Equation(Expr capacity, Expr flow, Expr conduction)
    {
        var (rate, gain) = (U.By(Vocabulary.Time), conduction + Formula(model.Source, "Q"));
        return model.Kind switch
        {
            EquationKind.Poisson => new Statement.Equation(0, gain, 0),
            EquationKind.Wave => new Statement.Equation(0, rate.By(Vocabulary.Time) + model.Damping * rate, gain),
            _ => new Statement.Equation(0, capacity * rate + flow, gain),
        };
    }

    /// <summary>The two sides of a·u + b·u_n = g, with <paramref name="b"/> as it is at that place.</summary>
    public (Expr Left, Expr Right) Sides(Boundary condition, Expr b)
    {
        if (condition.WaterLevel is { } level)
        {
            return (U, new Expr.Call(0, "max", [level, Expr.Named("y")]));
        }
        var (factor, given) = condition.Value.Multiple ?? (1, condition.Value);
        var value = Formula(given, $"g{boundaryFunctions.IndexOf(given.Stated!) + 1}");
        var conducted = b * U.By("n");
        bool isConvection = condition.Value.Multiple is not null;
        if (isConvection)
        {
            return condition.IsDirichlet ? (U, value) : (conducted, factor * (value - U));
        }
        return (condition.A * U + conducted, value);
    }

    /// <summary>The statements on one line, followed by the initial conditions and the units.</summary>
    public string Write(IEnumerable<Statement> statements)
    {
        string text = string.Join("; ", [.. statements, .. InitialConditions(), .. Units()]);

        // Averaging is a way to lay the values on a grid, and no part of the problem.
        return model.AveragesInitial ? text + "  # the initial values are averaged at jumps" : text;
    }

    private static BoundFunction Bound(Given given, string name, string[] variables)
    {
        int[] slots = [.. "xyzt".Select(variable => Array.IndexOf(variables, $"{variable}"))];
        double Value(double a, double b, double c, double d)
        {
            double Argument(int slot) =>
                slots[slot] switch
                {
                    0 => a,
                    1 => b,
                    2 => c,
                    3 => d,
                    _ => 0,
                };
            return given.At(new Location(Argument(0), Argument(1), Argument(2)), Argument(3));
        }
        return new(MathFunction.OfUser(name, variables.Length, Value), variables);
    }

    private IEnumerable<Statement> InitialConditions()
    {
        var start = new Place(Vocabulary.Time, 0, []);
        if (model.Initial is { } initial)
        {
            yield return new Statement.Condition(0, U, Formula(initial, "f"), start);
        }
        if (model.Kind == EquationKind.Wave)
        {
            yield return new Statement.Condition(0, U.By(Vocabulary.Time), Formula(model.InitialVelocity, "v"), start);
        }
    }

    private IEnumerable<Statement> Units()
    {
        List<(string Name, string Unit)> units = [.. coordinates.Select(name => (name, model.Units.Length))];
        if (model.Kind != EquationKind.Poisson)
        {
            units.Add((Vocabulary.Time, model.Units.Time));
        }
        units.Add(("u", model.Units.Value));
        return from each in units
               let label = EndOfUnit().Replace(each.Unit, " ").Trim()
               where label.Length > 0
               select new Statement.Unit(0, each.Name, label);
    }

    // A unit is free text, and must not start another statement or a comment.
    [GeneratedRegex(@"[;=#\r\n]|/{2,}")]
    private static partial Regex EndOfUnit();
}

/// <summary>That the soil may be dry. The language has no such statement, so a text with one is refused.</summary>
internal sealed record WaterTableStatement() : Statement(0)
{
    public override string Write(ExprWriter writer) => "dry above the water table";
}

/// <summary>A sheet pile. The language has no such statement, so a text with one is refused.</summary>
internal sealed record SheetPileStatement(Slit Pile) : Statement(0)
{
    public override string Write(ExprWriter writer) =>
        "sheet pile " + new Place("x", Pile.X, [new(0, "y", Pile.Tip, Pile.Top)]).Write(writer);
}

/// <summary>A contact resistance. No text can state one, so it is printed in words that are refused.</summary>
internal sealed record ContactStatement(string Coordinate, LineContact Contact) : Statement(0)
{
    public override string Write(ExprWriter writer) =>
        $"contact resistance {writer.Write(Contact.Resistance)} " + new Place(Coordinate, Contact.X, []).Write(writer);
}
