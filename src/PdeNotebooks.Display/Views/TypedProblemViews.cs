namespace PdeNotebooks;

/// <summary>A typed problem as it was read, its exact solution, and one that was manufactured from it.</summary>
internal static class TypedProblemViews
{
    public static View Report(TypedProblem problem)
    {
        var model = problem.Model;
        var (system, missing) = Attempt(() => model.System);
        return new Report(
            Paragraph.Title(Attempt(() => new TypedClassification(model, system).ToString()).Result ?? ""),
            Statements(model),
            MeaningOfOperators(model),
            missing is null ? null : Paragraph.Mistake(missing),
            Attempt(() => new TypedSketch(model, system).Draw()).Result
        );
    }

    public static View Report(ManufacturedSolution made) =>
        new Report(
            Paragraph.Title("The chosen solution"),
            WriterFor(made.Problem.Model).Line(made.Formulas),
            Paragraph.Title("The problem that it solves exactly"),
            Statements(made.Problem.Model),
            StudyViews.Report(made.Convergence)
        );

    public static View Report(TypedExact exact)
    {
        if (exact.Standard is RiemannProblem riemann)
        {
            return RiemannViews.Report(exact, riemann);
        }
        if (exact.Formula is { } formula)
        {
            return Paragraph.Plain($"{formula}, from the exact solution. Read it with At, or pass it to CompareWith.");
        }
        var line = TypedSketch.LineOf(exact.Model);
        if (exact.Standard is ExactProfile)
        {
            return ProfileViews.Exact(line, x => exact.At(new Location(x, 0), t: 0), $"{exact}.");
        }

        // The series is that of the standard problem, in its own names.
        string name = line.ValueName == "u" ? "" : $"Here u stands for {line.ValueName}. ",
            origin = exact.Shift == 0
                ? ""
                : $"Places are measured from {line.Coordinate} = {Digits.Short(exact.Shift)}.";
        return new Report(Paragraph.Note((name + origin).TrimEnd()), DefaultViews.Of(exact.Standard));
    }

    private static TypesetWriter WriterFor(TypedModel model) => new(isOrdinary: model.Words.Variables.Length == 1);

    // In the order of a book: the equations, their data, the domain, the boundary and the start.
    private static Report Statements(TypedModel model)
    {
        static int LineOf(Statement statement) =>
            statement switch
            {
                Statement.Definition => 0,
                Statement.Condition { IsInitial: true } or Statement.Guess => 3,
                Statement.Condition or Statement.Open or Statement.Periodic => 2,
                Statement.Unit => 4,
                _ => 1,
            };
        var writer = WriterFor(model);
        var others = model.Text.Statements.Where(statement => statement is not Statement.Equation).GroupBy(LineOf);
        return new([
            .. model.Text.All<Statement.Equation>().Select(equation => writer.Line(equation)),
            .. others.OrderBy(line => line.Key).Select(writer.Line),
        ]);
    }

    // With r the text does not show whether the body is a cylinder or a sphere.
    private static Report? MeaningOfOperators(TypedModel model)
    {
        string[] coordinates = model.Words.Coordinates;
        var used = model
            .Text.Statements.SelectMany(statement => statement.Formulas)
            .SelectMany(formula => formula.Walk())
            .OfType<Expr.Call>()
            .Select(call => Vocabulary.Operators.GetValueOrDefault(call.Function))
            .Where(name => name is "lap" or "div")
            .Distinct()
            .ToList();
        if (coordinates[0] != "r" || used.Count == 0)
        {
            return null;
        }

        Statement Meaning(string name)
        {
            var operand = Expr.Named(name == "lap" ? "f" : "F");
            Expr[] components = name == "lap" ? [operand] : [.. coordinates.Select(axis => Expr.Named($"F_{axis}"))];
            var call = new Expr.Call(0, name, operand);
            return new Statement.Equation(0, call, new VectorCalculus(model.Text).Apply(call, components)[0]);
        }
        string remark =
            model.Text.All<Statement.Spherical>().Any() ? "r is the radius of a sphere, so:"
            : coordinates.Length == 1
                ? "r is taken as the radius of a cylinder. For a sphere, add the line \"spherical\"."
            : "r is the distance from the axis, so:";
        return new(Paragraph.Note(remark), WriterFor(model).Line(used.Select(name => Meaning(name!))));
    }

    // What is missing from a problem must not hide the rest of it.
    private static (T? Result, string? Refusal) Attempt<T>(Func<T> make)
        where T : class
    {
        try
        {
            return (make(), null);
        }
        catch (BadInputException refusal)
        {
            return (null, refusal.Message);
        }
    }
}
