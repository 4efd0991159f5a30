using static PdeNotebooks.SchemeNames;

namespace PdeNotebooks;

/// <summary>
/// Works a typed scheme out, under one reading of its names, into one linear form in the nodes of the unknown, with its
/// fractions cleared.
/// </summary>
internal sealed class SchemeReader
{
    private readonly SchemeText text;
    private readonly SchemeReading reading;
    private readonly SchemeStatements statements;
    private readonly Dictionary<string, Ratio?> defined = [];
    private readonly bool tagsNodes;

    // Where a term with no node was last added to one with a node.
    private int looseTerm;

    /// <param name="statements">The scheme as typed.</param>
    /// <param name="reading">What its names mean.</param>
    /// <param name="tagsNodes">Whether each node's terms carry its <see cref="Tag"/>, to trace a mistake to it.</param>
    public SchemeReader(SchemeStatements statements, SchemeReading reading, bool tagsNodes = false)
    {
        (this.statements, this.reading, this.tagsNodes) = (statements, reading, tagsNodes);
        text = statements.Text;
    }

    public static string Tag(int position) => $"node at {position}";

    /// <summary>What multiplies the unknown, once the stages are eliminated.</summary>
    public Poly Read()
    {
        List<Poly> equations = [.. statements.Equations.Select(LinearForm)];
        var form = SchemeStages.Eliminate(equations, statements.Nodes, text).Coefficient(SchemeNodes.Unknown, 1);
        return form.IsZero ? throw SchemeNodes.NoneLeft(text) : form;
    }

    private Poly LinearForm(Expr equation)
    {
        var form = Value(equation).Top;
        int withNodes = form.Terms.Count(term => term.Monomial.Factors.Any(f => SchemeNodes.MarksANode(f.Symbol)));
        if (withNodes == 0)
        {
            throw SchemeNodes.NoneLeft(text);
        }

        return withNodes == form.Count
            ? form
            : throw text.Mistake(
                looseTerm,
                $"This term has no node in it. A source belongs to the problem: give it with WithSource."
            );
    }

    private Ratio Value(Expr expr) =>
        expr switch
        {
            Expr.Number number => new(text.Multiply(number.Exact, 1, number.Position), 1),
            Expr.Name name => Meaning(name),
            GridValue node => new(Shifts(node), 1),
            DifferenceOperator typed => new(
                SchemeOperators.ValueOf(typed, statements.Nodes.Dimensions, reading, text),
                1
            ),
            _ => Apply((Expr.Operation)expr),
        };

    private Poly Shifts(GridValue node)
    {
        var shifts = statements.Nodes.ValueOf(node);
        return tagsNodes && statements.Nodes.IsOfUnknown(node) ? shifts * Poly.Of(Tag(node.Position)) : shifts;
    }

    private Ratio Meaning(Expr.Name name)
    {
        string standard = Standard(name.Text);
        if (!statements.Definitions.TryGetValue(standard, out var definition))
        {
            return new(reading.MeaningOf(Stem(standard)), 1);
        }

        // A name is null here while its own definition is being worked out.
        if (defined.TryAdd(standard, null))
        {
            defined[standard] = Value(definition);
        }

        return defined[standard] ?? throw text.Mistake(name.Position, $"{name.Text} is defined in terms of itself.");
    }

    private static bool IsAlphaSquared(Expr.Operation power) =>
        power is { Left: Expr.Name name, Right: Expr.Number exponent }
        && Standard(name.Text) == "α"
        && exponent.Value == 2;

    private Ratio Apply(Expr.Operation operation)
    {
        var (a, b, at) = (Value(operation.Left), Value(operation.Right), operation.Position);
        switch (operation.Operator)
        {
            case '*':
                return Product(a, b, at);
            case '/':
                return Product(a, Inverse(b, at), at);
            case '^' when IsAlphaSquared(operation) && reading.Departs(AlphaSquared):
                return new(reading.MeaningOf(AlphaSquared), 1);
            case '^':
                return Power(a, b, at);
            default:
                if (a.HasNode != b.HasNode && !a.Top.IsZero && !b.Top.IsZero)
                {
                    looseTerm = (a.HasNode ? operation.Right : operation.Left).Position;
                }

                var signed = operation.Operator == '-' ? -b.Top : b.Top;
                return a.Bottom.Equals(b.Bottom)
                    ? new(a.Top + signed, a.Bottom)
                    : new(
                        text.Multiply(a.Top, b.Bottom, at) + text.Multiply(signed, a.Bottom, at),
                        text.Multiply(a.Bottom, b.Bottom, at)
                    );
        }
    }

    private Ratio Product(Ratio a, Ratio b, int at) =>
        a.HasNode && b.HasNode
            ? throw Nonlinear(at, "multiplies one value of the unknown by another")
            : new(text.Multiply(a.Top, b.Top, at), text.Multiply(a.Bottom, b.Bottom, at));

    private Ratio Inverse(Ratio a, int at) =>
        a.HasNode ? throw Nonlinear(at, "divides by the unknown")
        : a.Top.IsZero ? throw text.Mistake(at, $"This divides by zero.")
        : a.Top.Count == 1 ? new(a.Bottom * a.Top.Pow(-1), 1)
        : new(a.Bottom, a.Top);

    private Ratio Power(Ratio a, Ratio exponent, int at)
    {
        double power =
            exponent.Top.IsConstant && exponent.Bottom.Equals(1) ? (double)exponent.Top.ConstantTerm : double.NaN;
        if (exponent.HasNode || (a.HasNode && power != 1))
        {
            throw Nonlinear(at, "is a power of the unknown");
        }

        return double.IsInteger(power) && Math.Abs(power) <= Formula.MostPower
            ? Enumerable
                .Repeat(power < 0 ? Inverse(a, at) : a, (int)Math.Abs(power))
                .Aggregate(new Ratio(1, 1), (all, next) => Product(all, next, at))
            : throw text.Mistake(
                at,
                $"A power must be a whole number from −{Formula.MostPower} to {Formula.MostPower}."
            );
    }

    private BadInputException Nonlinear(int at, string how) =>
        text.Mistake(at, $"This term is nonlinear: it {how}. Only linear schemes can be analysed and run.");

    private sealed record Ratio(Poly Top, Poly Bottom)
    {
        public bool HasNode => Top.Symbols.Any(SchemeNodes.MarksANode);
    }
}
