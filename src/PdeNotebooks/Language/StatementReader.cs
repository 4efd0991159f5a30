namespace PdeNotebooks;

/// <summary>Says what kind of statement a sentence is, and turns its subscripts and primes into derivatives.</summary>
internal sealed class StatementReader(Formula formula, Vocabulary words)
{
    public IEnumerable<Statement> Read(Sentence sentence)
    {
        var (at, relations) = (sentence.Position, sentence.Relations);
        return sentence.Keyword switch
        {
            "spherical" when relations.Length == 0 => [new Statement.Spherical(at)],
            "periodic" => PeriodicAxes(sentence).Select(name => new Statement.Periodic(at, name)),
            "without" when relations.Any(IsInequality) => [new Statement.Hole(at, [.. relations.SelectMany(Bounds)])],
            "without" => [new Statement.Cut(at, [.. relations.SelectMany(Spans)])],
            var word when word.EndsWith("polygon", StringComparison.Ordinal) =>
            [
                new Statement.Polygon(at, [.. relations.Select(Corner)], sentence.Keyword != "polygon"),
            ],
            "open" => PlacesOf(sentence, relations).Select(place => new Statement.Open(at, place)),
            "guess"
                when relations is [{ Signs: "=", Sides: [Expr.Name field, var value] }]
                    && words.IsUnknown(field.Text) => [new Statement.Guess(at, field.Text, Marked(value, []))],
            "guess" => throw formula.Mistake(at, $"A guess gives a value to an unknown, as in: guess u = sin(pi x)."),
            "" when relations[0].IsEquality => Equalities(sentence),
            "" when relations[0].Signs.Length > 0 && sentence.IsPlain => relations.SelectMany(Bounds),
            _ => throw formula.Mistake(
                at,
                $"This is not a statement. An equation has =, and the domain is written as 0 < x < 1."
            ),
        };
    }

    private IEnumerable<string> PeriodicAxes(Sentence sentence)
    {
        string Axis(Relation relation) =>
            relation.Sides is [Expr.Name name] && words.Coordinates.Contains(name.Text)
                ? name.Text
                : throw formula.Mistake(
                    relation.Position,
                    $"This is not a coordinate of the domain. Write, for example: periodic in x."
                );
        return sentence.Relations.Length == 0 ? words.Coordinates : sentence.Relations.Select(Axis);
    }

    private (Expr X, Expr Y) Corner(Relation relation) =>
        relation.Sides is [Expr.Call { Function: ExprWriter.Vector, Parts: [var x, var y] }]
            ? (Marked(x, []), Marked(y, []))
            : throw formula.Mistake(
                relation.Position,
                $"A corner is two numbers with a comma and a space between them, as in: polygon (0, 0), (4, 0), (1, 2)."
            );

    // On a line, and for the time, there are only ranges.
    private bool IsInequality(Relation relation)
    {
        bool isChain =
            relation.Signs.Length > 0
            && (relation.Signs.All(sign => sign is '<' or '≤') || relation.Signs.All(sign => sign is '>' or '≥'));
        bool isOther = relation.Sides.Any(side =>
            side is Expr.Name { Text: Vocabulary.Time } or Expr.Call { Function: ExprWriter.Vector }
        );
        return isChain
            && !isOther
            && words.Coordinates.Length > 1
            && !Vocabulary.SpannedBy(relation).Any(name => !words.IsFormulaOfPlace(name));
    }

    private IEnumerable<Statement> Bounds(Relation relation) =>
        IsInequality(relation)
            ?
            [
                new Statement.Inequality(
                    relation.Position,
                    [.. relation.Sides.Select(side => Marked(side, []))],
                    relation.Signs
                ),
            ]
            : Spans(relation);

    // The time runs from 0 until the time that Solve is given, so "t > 0" adds nothing.
    private IEnumerable<Statement.Span> Spans(Relation relation)
    {
        if (
            !relation.IsEquality
            && relation.Sides.Any(side => side is Expr.Name { Text: Vocabulary.Time })
            && relation.Sides.Any(side => side.IsZero)
        )
        {
            return [];
        }
        bool rises = relation.Signs.All(sign => sign is '<' or '≤'),
            falls = relation.Signs.All(sign => sign is '>' or '≥');
        string[] names = [.. Vocabulary.SpannedBy(relation)];
        if (names.Length == 0 || !(rises || falls) || names.Contains(Vocabulary.Time))
        {
            throw formula.Mistake(
                relation.Position,
                $"A range has a coordinate between two bounds, as in 0 < x < 1. The domain is made of such ranges, "
                    + $"and the time starts at 0."
            );
        }
        var (low, high) = rises ? (relation.Sides[0], relation.Sides[2]) : (relation.Sides[2], relation.Sides[0]);
        return names.Select(name => new Statement.Span(relation.Position, name, Marked(low, []), Marked(high, [])));
    }

    private List<Place> PlacesOf(Sentence sentence, Relation[] relations)
    {
        var bounds = relations
            .Where(relation => relation.Signs.Length > 0 && !relation.IsEquality)
            .SelectMany(Bounds)
            .ToList();
        Statement.Span[] within = [.. bounds.OfType<Statement.Span>()];
        Statement.Inequality[] inequalities = [.. bounds.OfType<Statement.Inequality>()];
        if (sentence.Whole is not null && inequalities.Length > 0)
        {
            throw formula.Mistake(
                inequalities[0].Position,
                $"For a part of the boundary, name its curve, as in: u = 1 at x^2 + y^2 = 1 for y > 0."
            );
        }
        List<Place> places = sentence.Whole is null ? [] : [sentence.Whole];
        foreach (var relation in relations.Where(relation => relation.Signs.Length == 0 || relation.IsEquality))
        {
            if (relation.Sides is [var left, var right] && words.Coordinates.Length == 2 && IsCurve(left))
            {
                var curve = Place.OnCurve(Marked(left, []), Marked(right, []));
                places.Add(curve with { Within = within, Inequalities = inequalities });
                continue;
            }
            string? variable = relation.Sides switch
            {
                [Expr.Name name, _] => name.Text,
                [_] => places.LastOrDefault()?.Variable,
                _ => null,
            };
            if (variable is null || !words.IsVariable(variable))
            {
                string variables = string.Join(" or ", words.Variables.Select(name => $"at {name} = 0"));
                throw formula.Mistake(relation.Position, $"A place gives a value to one variable, as in: {variables}.");
            }
            places.Add(new(variable, Marked(relation.Sides[^1], []), within) { Inequalities = inequalities });
        }
        return places.Count > 0 || sentence.Keyword == ""
            ? places
            : throw formula.Mistake(sentence.Position, $"Say where, as in: open at x = 1, or: open on the boundary.");
    }

    private bool IsCurve(Expr subject) => subject is not Expr.Name name || words.IsFormulaOfPlace(name.Text);

    // a = b = 0 is a = 0 and b = 0.
    private IEnumerable<Statement> Equalities(Sentence sentence)
    {
        var (sides, tail) = (sentence.Relations[0].Sides, sentence.Relations[1..]);
        var places = PlacesOf(sentence, tail);
        var bounds = places.Count == 0 ? tail.SelectMany(Bounds).ToArray() : [];
        foreach (var side in sides[..^1])
        {
            int at = side == sides[0] ? sentence.Position : side.Position;
            bool isDefinition = places.Count == 0 && words.IsDefinition(side, sides[^1]);
            List<Place> points = [];
            var (left, right) = (isDefinition ? side : Marked(side, points), Marked(sides[^1], points));
            if (points.Count > 0)
            {
                yield return AtPoints(
                    at,
                    (left, right),
                    [.. points.DistinctBy(point => (point.Variable, point.Value))],
                    bounds,
                    places
                );
                continue;
            }
            foreach (var place in places)
            {
                yield return new Statement.Condition(at, left, right, place);
            }
            if (places.Count == 0)
            {
                yield return isDefinition
                    ? Definition(at, left, right, bounds)
                    : new Statement.Equation(at, left, right);
                foreach (var bound in bounds)
                {
                    yield return bound;
                }
            }
        }
    }

    private Statement.Definition Definition(int at, Expr left, Expr right, Statement[] spans)
    {
        string name = Vocabulary.TextOf(left)!;
        if (words.IsVariable(name))
        {
            throw formula.Mistake(
                at,
                $"{name} is a variable, so it cannot be given a value. A condition is written as: u = 0 at {name} = 1."
            );
        }
        return spans.Length == 0
            ? new(at, name, [.. left.Parts.Select(part => Vocabulary.TextOf(part)!)], right)
            : throw formula.Mistake(
                spans[0].Position,
                $"A definition holds everywhere. For one in parts, write: {name} = if(x < 1, 2, 3)."
            );
    }

    private Statement AtPoints(
        int at,
        (Expr Left, Expr Right) sides,
        Place[] points,
        Statement[] bounds,
        List<Place> places
    )
    {
        if (points is [var only] && places.Count == 0)
        {
            return new Statement.Condition(
                at,
                sides.Left,
                sides.Right,
                only with
                {
                    Within = [.. bounds.OfType<Statement.Span>()],
                    Inequalities = [.. bounds.OfType<Statement.Inequality>()],
                }
            );
        }
        bool joinsEnds =
            points is [var first, var second] && first.Variable == second.Variable && first.Variable != Vocabulary.Time;
        return joinsEnds && sides.Left.Equals(sides.Right)
            ? new Statement.Periodic(at, points[0].Variable!)
            : throw formula.Mistake(
                at,
                $"A condition holds at one place, but this names several. To join two ends, write: periodic in x."
            );
    }

    /// <summary>The formula with its derivatives as nodes. The places in it, as in u(0, t), go into a list.</summary>
    private Expr Marked(Expr expr, List<Place> points)
    {
        if (expr is Expr.Derivative derivative)
        {
            var variables = words.VariablesIn(derivative.Variable)
                ?? throw NotAVariable(expr.Position, derivative.Variable);
            return Differentiated(Marked(derivative.Operand, points), variables, expr.Position);
        }
        if (expr is Expr.Name name && words.IsLaplacian(name.Text))
        {
            return new Expr.Call(
                expr.Position,
                "lap",
                Marked(new Expr.Name(expr.Position + 1, name.Text[1..]), points)
            );
        }
        if (Vocabulary.TextOf(expr) is not { } text)
        {
            return expr.Verbatim([.. expr.Parts.Select(part => Marked(part, points))]);
        }

        var jet = words.Split(text);
        if (expr is Expr.Call && !words.IsUnknown(jet.Field) && !IsAtAPlace(expr, jet.Field))
        {
            return expr.Verbatim([.. expr.Parts.Select(part => Marked(part, points))]);
        }
        if (expr is Expr.Call call && PointOf(call) is { } point)
        {
            points.Add(point);
        }
        return Differentiated(new Expr.Name(expr.Position, jet.Field), jet.Variables, expr.Position);
    }

    // With T defined by the unknowns, T(0, t) is a place just as u(0, t) is.
    private bool IsAtAPlace(Expr call, string name) =>
        words.Parameters.GetValueOrDefault(name) is []
        && call.Parts.Count > 1
        && call.Parts.Count == words.Variables.Length;

    private Expr Differentiated(Expr operand, IEnumerable<string> variables, int at) =>
        variables.Contains("'")
            ? throw formula.Mistake(
                at,
                $"A prime needs a domain with exactly one coordinate. Write the derivative as u_x."
            )
            : variables.Aggregate(operand, (inner, variable) => new Expr.Derivative(at, inner, variable));

    // u(x, t) is no place, and u(0, t) is x = 0.
    private Place? PointOf(Expr.Call call)
    {
        string[] variables = words.Variables;
        var values = call.Parts.Where(part => !(part is Expr.Name name && variables.Contains(name.Text))).ToList();
        string[] given = [.. variables.Where(variable => !call.Parts.Contains(Expr.Named(variable)))];
        if (call.Parts.Count != variables.Length || values.Count != given.Length || values.Count > 1)
        {
            throw formula.Mistake(
                call.Position,
                $"Here {call.Function} has the arguments ({string.Join(", ", variables)}), of which a condition "
                    + $"gives one a value. "
                    + $"For a product, put a space or * before the bracket."
            );
        }
        return values.Count == 0 ? null : new(given[0], Marked(values[0], []), []);
    }

    private BadInputException NotAVariable(int at, string marks) =>
        formula.Mistake(
            at,
            $"A derivative is taken along {string.Join(" or ", words.Coordinates.Append(Vocabulary.Time))}, and "
                + $"\"{marks}\" is none of them. The domain names the coordinates, as in 0 < x < 1."
        );
}
