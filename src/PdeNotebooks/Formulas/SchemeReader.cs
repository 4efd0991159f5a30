using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>
/// Works a typed difference equation out into one linear form in the nodes, with its fractions cleared.
/// </summary>
internal sealed class SchemeReader(Formula formula)
{
    /// <summary>Marks the unknown, so that a term's power of it shows whether the term is linear.</summary>
    public const string Unknown = "u";

    private readonly List<(int Position, int Offset, int Level)> nodes = [];
    private (string Unknown, char Space, char Time)? letters;

    /// <summary>Each node in the order it was typed.</summary>
    public IReadOnlyList<(int Position, int Offset, int Level)> Nodes => nodes;

    /// <summary>Where a term with no node was last added to one with a node.</summary>
    public int LooseTerm { get; private set; }

    public Poly Read() => Value(formula.Read(SchemeGrammar.Equation)).Top;

    private Ratio Value(Expr expr) =>
        expr switch
        {
            Expr.Number number => new(formula.Multiply(number.Exact, 1, number.Position), 1),
            Expr.Name name => new(Meaning(name), 1),
            Expr.Node node => new(Shifts(node), 1),
            _ => Apply((Expr.Operation)expr),
        };

    private Poly Meaning(Expr.Name name) =>
        SchemeGrammar.Names.TryGetValue(name.Text, out var meaning)
            ? meaning
            : throw (
                name.Text switch
                {
                    "u" or "U" or "T" => formula.Mistake(
                        name.Position,
                        $"{name.Text} needs its node and level, as in {name.Text}[j,n]."
                    ),
                    "sin" or "cos" or "exp" or "log" or "sqrt" or "abs" or "max" or "min" => formula.Mistake(
                        name.Position,
                        $"{name.Text} is a nonlinear function. A scheme must be linear in u, "
                            + $"with coefficients that are polynomials in s and C."
                    ),
                    _ => formula.Mistake(
                        name.Position,
                        $"'{name.Text}' is not a known name. Use dt, dx, alpha, c, or the mesh numbers s and C, "
                            + $"and write any other constant as a number."
                    ),
                }
            );

    private Poly Shifts(Expr.Node node)
    {
        var (space, time) =
            node.First.Letter is 'n' or 'l' && node.Second.Letter != 'n'
                ? (node.Second, node.First)
                : (node.First, node.Second);
        var used = (node.Unknown, space.Letter, time.Letter);
        if (space.Letter == time.Letter || (letters ??= used) != used)
        {
            var (unknown, j, n) = letters ?? (node.Unknown, 'j', 'n');
            throw formula.Mistake(
                node.Position,
                $"Write every node with the same letters, one for space and one for time, as in {unknown}[{j},{n}]."
            );
        }

        nodes.Add((node.Position, space.Shift, time.Shift));
        return Poly.Of(Unknown) * Poly.Of(SpaceShift, space.Shift) * Poly.Of(TimeShift, time.Shift);
    }

    private Ratio Apply(Expr.Operation operation)
    {
        var (a, b, at) = (Value(operation.Left), Value(operation.Right), operation.Position);
        switch (operation.Operator)
        {
            case '*':
                return Product(a, b, at);
            case '/':
                return Product(a, Inverse(b, at), at);
            case '^':
                return Power(a, b, at);
            default:
                if (a.HasNode != b.HasNode && !a.Top.IsZero && !b.Top.IsZero)
                {
                    LooseTerm = (a.HasNode ? operation.Right : operation.Left).Position;
                }

                var signed = operation.Operator == '-' ? -b.Top : b.Top;
                return a.Bottom.Equals(b.Bottom)
                    ? new(a.Top + signed, a.Bottom)
                    : new(
                        formula.Multiply(a.Top, b.Bottom, at) + formula.Multiply(signed, a.Bottom, at),
                        formula.Multiply(a.Bottom, b.Bottom, at)
                    );
        }
    }

    private Ratio Product(Ratio a, Ratio b, int at) =>
        a.HasNode && b.HasNode
            ? throw Nonlinear(at, "multiplies one value of the unknown by another")
            : new(formula.Multiply(a.Top, b.Top, at), formula.Multiply(a.Bottom, b.Bottom, at));

    private Ratio Inverse(Ratio a, int at) =>
        a.HasNode ? throw Nonlinear(at, "divides by the unknown")
        : a.Top.IsZero ? throw formula.Mistake(at, $"This divides by zero.")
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
            : throw formula.Mistake(
                at,
                $"A power must be a whole number from −{Formula.MostPower} to {Formula.MostPower}."
            );
    }

    private BadInputException Nonlinear(int at, string how) =>
        formula.Mistake(at, $"This term is nonlinear: it {how}. Only linear schemes can be analysed and run.");

    private sealed record Ratio(Poly Top, Poly Bottom)
    {
        public bool HasNode => Top.Uses(Unknown);
    }
}
