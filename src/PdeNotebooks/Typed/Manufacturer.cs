using System.Text.RegularExpressions;

namespace PdeNotebooks;

/// <summary>Puts a chosen solution into each equation and condition, and adds to it whatever is left over.</summary>
internal sealed partial class Manufacturer
{
    private readonly TypedModel model;

    public Manufacturer(TypedModel model, string solution)
    {
        this.model = model;
        _ = model.Domain;
        if (model.IsComplex || model.Noises.Length > 0)
        {
            throw new BadInputException(
                "problem",
                $"A solution can be manufactured only for real equations with no noise."
            );
        }
        Solution = Read(solution);

        List<Statement> kept =
        [
            .. (IsCurved ? model.Text.OwnStatements : model.Text.Statements).Where(statement =>
                statement is not (Statement.Equation or Statement.Condition or Statement.Guess or Statement.Open)
            ),
        ];
        var stated = model.Text.All<Statement.Condition>().Where(condition => !condition.IsInitial).ToList();
        var system = ModelOf([
            .. model.Text.All<Statement.Equation>(),
            .. kept,
            .. stated.Count > 0 ? stated
            : IsCurved ? HeldCurves()
            : HeldEdges(),
            .. InitialConditions(),
        ]).System;
        var guesses = system
            .Fields.Where(field => !field.Evolves && !system.IsLinear)
            .Select(field => new Statement.Guess(0, field.Name, AtTime(Solution[field.Name])));
        Made = ModelOf([
            .. model.Equations.SelectMany(WithSource),
            .. kept,
            .. IsCurved ? ConditionsOnCurves(system) : BoundaryConditions(system),
            .. InitialConditions(),
            .. guesses,
        ]);
    }

    /// <summary>The formula of each unknown.</summary>
    public Dictionary<string, Expr> Solution { get; }

    public TypedModel Made { get; }

    private bool IsCurved => model.Domain.Curved is not null;

    private static Expr AtTime(Expr formula) => formula.Replace(Expr.Named(Vocabulary.Time), 0);

    [GeneratedRegex(@"^\s*([\p{L}\d_]+)\s*=(.*)$")]
    private static partial Regex Assignment();

    private Dictionary<string, Expr> Read(string solution)
    {
        string[] unknowns = model.Words.Unknowns;
        var formulas = new Dictionary<string, Expr>();
        foreach (
            string part in solution.Split(
                [';', '\n'],
                StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
            )
        )
        {
            var match = Assignment().Match(part);
            string name = match.Success ? Greek.Spelled(match.Groups[1].Value) : unknowns[0];
            var formula = model.Read(match.Success ? match.Groups[2].Value : part).Expanded(model.Words.IsUnknown);
            if (Jet.In(formula, model.Words.IsUnknown).Any() || !formulas.TryAdd(name, formula))
            {
                formulas.Clear();
                break;
            }
        }
        string example = string.Join("; ", unknowns.Select(name => $"{name} = sin({model.Words.Coordinates[0]})"));
        return formulas.Keys.ToHashSet().SetEquals(unknowns)
            ? formulas
            : throw new BadInputException(
                nameof(solution),
                $"Give each unknown one formula of {string.Join(" and ", model.Words.Variables)}, as in "
                    + $"\"{example}\"."
            );
    }

    private TypedModel ModelOf(IEnumerable<Statement> statements) =>
        new(new(string.Join('\n', statements), model.Text.Bindings, IsCurved ? model.Text.GivenRegion : null));

    private Expr AtSolution(Expr formula)
    {
        var value = formula
            .Replace(part => part is Expr.Name name ? Solution.GetValueOrDefault(name.Text) : null)
            .Expanded(_ => false);
        return value.Size <= Meaning.MostSize / 4
            ? value
            : throw new BadInputException(
                "solution",
                $"The source that this solution needs is too long to write down. Choose a simpler solution."
            );
    }

    private IEnumerable<Jet> JetsOf(string name) =>
        model.Equations.SelectMany(equation =>
            Jet.In(equation.Residual.Expanded(model.Words.IsUnknown), other => other == name)
        );

    private IEnumerable<Statement> InitialConditions() =>
        from name in model.Words.Unknowns
        from order in Enumerable.Range(
            0,
            JetsOf(name).Select(jet => jet.OrderIn(Vocabulary.Time)).DefaultIfEmpty().Max()
        )
        let left = new Jet(name, []).By(Vocabulary.Time, order).ToExpr()
        select new Statement.Condition(0, left, AtTime(AtSolution(left)), new(Vocabulary.Time, 0, []));

    // As many derivatives, from the value up, as each end takes. The lower end has the odd one.
    private IEnumerable<Statement.Condition> HeldEdges() =>
        from face in model.Domain.Faces
        where !model.Domain.IsAxis(face)
        from name in model.Words.Unknowns
        let axis = model.Domain.Names[face.Axis]
        let highest = JetsOf(name).Select(jet => jet.OrderIn(axis)).DefaultIfEmpty().Max()
        from order in Enumerable.Range(0, (highest + (face.Outward < 0 == (highest == 1) ? 1 : 0)) / 2)
        select new Statement.Condition(
            0,
            new Jet(name, []).By(axis, order).ToExpr(),
            0,
            new(axis, face.Centre[face.Axis], [])
        );

    private IEnumerable<Statement.Condition> HeldCurves() =>
        from name in model.Words.Unknowns
        where JetsOf(name).Any(jet => jet.Without(Vocabulary.Time).Order > 0)
        select new Statement.Condition(0, Expr.Named(name), 0, Place.Boundary);

    // Each keeps its place, and its data may use the normal there.
    private IEnumerable<Statement> ConditionsOnCurves(FieldSystem system)
    {
        Expr? AlongNormal(Expr part) =>
            part is Expr.Derivative { Variable: Vocabulary.Normal } normal
                ? FaceRules.AlongNormal(normal.Operand, system.Domain.Names)
                : null;
        return system
            .Model.Text.All<Statement.Condition>()
            .Where(condition => !condition.IsInitial)
            .Select(condition => Met(system, condition, formula => AtSolution(formula.Replace(AlongNormal))));
    }

    private static Statement.Condition Met(FieldSystem system, Statement.Condition condition, Func<Expr, Expr> valueOf)
    {
        var (left, right) = (system.Model.Meaning.Of(condition.Left), system.Model.Meaning.Of(condition.Right));
        return condition with
        {
            Right = system.HasFields(right) ? condition.Right + valueOf(left - right) : valueOf(left),
        };
    }

    private IEnumerable<Statement> WithSource(Balanced equation, int index)
    {
        var (stated, source) = ((Statement.Equation)equation.Stated, AtSolution(equation.Residual));
        string name = model.Equations.Count == 1 ? "source" : $"source{index + 1}";
        while (model.Words.Defined.Contains(name) || model.Words.IsUnknown(name))
        {
            name += "0";
        }
        return source.IsZero
            ? [stated]
            : [stated with { Right = stated.Right + Expr.Named(name) }, new Statement.Definition(0, name, [], source)];
    }

    private IEnumerable<Statement> BoundaryConditions(FieldSystem system)
    {
        var domain = system.Domain;
        foreach (var plane in domain.Faces.GroupBy(face => (face.Axis, face.Centre[face.Axis])))
        {
            bool isAlike = plane.DistinctBy(system.Boundary.On).Count() == 1;
            foreach (var face in isAlike ? plane.Take(1) : plane)
            {
                var (rules, axis) = (system.Boundary.On(face), domain.Names[face.Axis]);
                var place = new Place(
                    axis,
                    face.Centre[face.Axis],
                    isAlike
                        ? []
                        :
                        [
                            .. domain
                                .PatchOf(face)
                                .Select(side => new Statement.Span(0, domain.Names[side.Axis], side.From, side.To)),
                        ]
                );
                Expr OnFace(Expr formula) =>
                    AtSolution(rules.WithoutNormal(formula))
                        .Replace(Expr.Named(axis), domain.IsAxis(face) ? 0 : place.Value!);
                foreach (var condition in rules.Conditions.Select(each => (Statement.Condition)each.Stated))
                {
                    yield return Met(system, condition, OnFace) with
                    {
                        Place = place,
                    };
                }
            }
        }
    }
}
