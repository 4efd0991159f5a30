using Pidgin;
using static PdeNotebooks.Grammar;
using static Pidgin.Parser;

namespace PdeNotebooks;

/// <summary>Formulas with = or comparisons between them, such as 0 &lt; x ≤ 1.</summary>
internal sealed record Relation(Expr[] Sides, string Signs)
{
    public bool IsEquality => Signs.Length > 0 && Signs.All(sign => sign == '=');

    public int Position => Sides[0].Walk().Min(part => part.Position);
}

/// <summary>The words of a problem, in the spelling that <see cref="Respelling"/> gives them.</summary>
internal static class ProblemGrammar
{
    private static readonly Parser<char, Expr> Side = Sum(Rec(Word), isStep: _ => false);

    private static readonly Parser<char, Expr> Listed = Joined(
        Joined(RelationOf(Side, "<≤>≥").Select(Comparisons), '&'),
        '∨'
    );

    /// <summary>Where something holds: what follows "at" or "for".</summary>
    public static readonly Parser<char, Relation[]> Places = OneOf('@', '&')
        .Spaced()
        .Then(RelationOf(Side, "=<≤>≥"))
        .Many()
        .Select(places => places.ToArray());

    /// <summary>A relation, and then its places.</summary>
    public static readonly Parser<char, Relation[]> Statement = Map(
        (first, places) => (Relation[])[first, .. places],
        RelationOf(OneOrVector(Side), "=<≤>≥"),
        Places
    );

    private static Parser<char, string> Letters =>
        Map(
            (first, rest) => Greek.Spelled(first + rest),
            Letter,
            Parser<char>.Token(next => char.IsLetter(next) || char.IsAsciiDigit(next)).ManyString()
        );

    // _xx or _{xx}. Whether these are variables or a part of the name is known only once the domain is.
    private static Parser<char, string> Subscript
    {
        get
        {
            var marks = Parser<char>.Token(char.IsLetterOrDigit).Labelled("a subscript").AtLeastOnceString();
            var braced = marks.Spaced().AtLeastOnceString().Between(Sign('{'), Char('}'));
            return Char('_').Then(marks.Or(braced)).Select(Greek.Spelled);
        }
    }

    private static Parser<char, string> Primes =>
        OneOf("'′’´″‴⁗\"".AsEnumerable())
            .Select(mark => new string(
                '\'',
                mark switch
                {
                    '″' or '"' => 2,
                    '‴' => 3,
                    '⁗' => 4,
                    _ => 1,
                }
            ))
            .AtLeastOnceString();

    private static Parser<char, string> MarkedName =>
        Map((name, marks) => name + marks, Letters, Subscript.Select(marks => "_" + marks).Or(Primes).ManyString());

    private static Parser<char, int> Order =>
        Superscript
            .Select(raised => (int)raised.Constant!)
            .Or(Char('^').Then(SmallNumber))
            .Assert(order => order is >= 1 and <= 8)
            .Or(Parser<char>.Return(1))
            .Spaced();

    private static Parser<char, Expr[]> Arguments =>
        Listed
            .SeparatedAtLeastOnce(Sign(';'))
            .Between(Sign('('), Char(')').Labelled("')'"))
            .Select(all => all.ToArray());

    public static Parser<char, T> Whole<T>(Parser<char, T> grammar) =>
        SkipWhitespaces.Then(grammar).Before(Parser<char>.End);

    private static Parser<char, Expr> Word()
    {
        var inside = OneOrVector(Listed);
        var closed = OneOf(
            inside.Between(Sign('('), Char(')').Labelled("')'")),
            inside.Between(Sign('['), Char(']').Labelled("']'")),
            inside.Between(Sign('{'), Char('}').Labelled("'}'")),
            Map(CallOf("abs"), Here, Side.Between(Sign('⟨'), Char('⟩').Labelled("'|'")))
        );
        Parser<char, Expr> word = null!;
        var operand = Rec(() => word).Or(Expected<Expr>("a name or a bracket"));
        var root = Map(CallOf("sqrt"), Here.Before(Sign('√')), operand.Or(SmallNumber.Spaced().Select(n => (Expr)n)));
        return word = OneOf(
            Marked(closed),
            BuiltIn(closed),
            Nabla(operand),
            root,
            Quotient(closed, operand),
            Marked(Called(MarkedName))
        );
    }

    // A derivative of what has just been read: (k u_x)_x.
    private static Parser<char, Expr> Marked(Parser<char, Expr> operand) =>
        Map(
                (inner, marks) => marks.Aggregate(inner, (all, mark) => new Expr.Derivative(mark.At, all, mark.By)),
                operand,
                Map((at, by) => (At: at, By: by), Here, Subscript.Or(Primes)).Many()
            )
            .Spaced();

    // A bracket that touches a name holds arguments, until the name is found to be a factor.
    private static Parser<char, Expr> Called(Parser<char, string> name) =>
        Map(
            (at, text, arguments) =>
                arguments.HasValue ? new Expr.Call(at, text, arguments.Value) : (Expr)new Expr.Name(at, text),
            Here,
            name,
            Arguments.Optional()
        );

    // sin(x), sin (x), sin²(x) and lap u.
    private static Parser<char, Expr> BuiltIn(Parser<char, Expr> closed)
    {
        var name = Try(
                Letters.Assert(text => MathFunction.BuiltIn.ContainsKey(text) || Vocabulary.Operators.ContainsKey(text))
            )
            .Spaced();
        var bare = MarkedName.Spaced();
        return Map((at, function, power) => (at, function, power), Here, name, Order)
            .Bind(head =>
            {
                var field = Map((at, text) => (Expr[])[new Expr.Name(at, text)], Here, bare);
                var arguments = OneOf(
                    Arguments,
                    closed.Select(one => (Expr[])[one]),
                    Vocabulary.Operators.ContainsKey(head.function)
                        ? field
                        : Expected<Expr[]>("its argument in brackets")
                );
                return Marked(arguments.Select(all => Raised(head.at, head.function, head.power, all)));
            });
    }

    private static Expr Raised(int at, string function, int power, Expr[] arguments)
    {
        Expr call = new Expr.Call(at, Vocabulary.Operators.GetValueOrDefault(function, function), arguments);
        if (power == 2 && call is Expr.Call { Function: "lap" })
        {
            return new Expr.Call(at, "lap", call);
        }
        return power == 1 ? call : new Expr.Operation(at, '^', call, new Expr.Number(at, power));
    }

    // ∇u, ∇·F, ∇²u and ∇⁴u.
    private static Parser<char, Expr> Nabla(Parser<char, Expr> operand) =>
        Map(
            (at, kind, inner) =>
                kind switch
                {
                    0 => new Expr.Call(at, "div", inner),
                    1 => new Expr.Call(at, "grad", inner),
                    _ => Raised(at, "lap", kind / 2, [inner]),
                },
            Here.Before(Sign('∇')),
            OneOf('*', '.').Spaced().ThenReturn(0).Or(Order.Assert(order => order is 1 or 2 or 4)),
            operand
        );

    // ∂²u/∂x∂y, ∂(k u)/∂x and ∂/∂x(k u).
    private static Parser<char, Expr> Quotient(Parser<char, Expr> closed, Parser<char, Expr> operand) =>
        Map((at, order) => (at, order), Here.Before(Sign('∂')), Order)
            .Bind(head =>
            {
                var below = Sign('/').Then(Below(head.order));
                Expr Differentiated(Expr inner, string by) => new Expr.Derivative(head.at, inner, by);
                var ofName = Map((name, by) => $"{name}_{by}", MarkedName.Spaced(), below);
                return OneOf(
                    Map((by, inner) => Differentiated(inner, by), below.Spaced(), operand),
                    Map(Differentiated, closed.Spaced(), below).Spaced(),
                    Called(ofName).Spaced()
                );
            });

    private static Parser<char, string> Below(int order)
    {
        var times = Superscript
            .Select(raised => (int)raised.Constant!)
            .Or(Char('^').Then(SmallNumber))
            .Or(Parser<char>.Return(1));
        var one = Map((name, count) => (name, count), Sign('∂').Labelled("∂ and a variable").Then(Letters), times);
        return one.Assert(part => part.count >= 1 && part.count <= order)
            .Bind(part =>
                (
                    part.count == order ? Parser<char>.Return("") : SkipWhitespaces.Then(Below(order - part.count))
                ).Select(rest => string.Concat(Enumerable.Repeat(part.name, part.count)) + rest)
            );
    }

    private static Parser<char, Expr> OneOrVector(Parser<char, Expr> part) =>
        Map(
            (at, parts) => parts.Length == 1 ? parts[0] : new Expr.Call(at, ExprWriter.Vector, parts),
            Here,
            part.SeparatedAtLeastOnce(Sign(';')).Select(parts => parts.ToArray())
        );

    private static Parser<char, Relation> RelationOf(Parser<char, Expr> side, string signs) =>
        Map(
            (first, rest) =>
                new Relation([first, .. rest.Select(next => next.side)], string.Concat(rest.Select(next => next.sign))),
            side,
            Map((sign, side) => (sign, side), OneOf(signs.AsEnumerable()).Spaced(), side).Many()
        );

    // a < x < b is a < x and x < b.
    private static Expr Comparisons(Relation relation) =>
        relation.Signs.Length == 0
            ? relation.Sides[0]
            : relation
                .Signs.Select(
                    (sign, k) =>
                        (Expr)
                            new Expr.Operation(
                                relation.Sides[k].Position,
                                sign,
                                relation.Sides[k],
                                relation.Sides[k + 1]
                            )
                )
                .Aggregate((all, next) => new Expr.Operation(all.Position, '&', all, next));

    private static Func<int, Expr, Expr> CallOf(string function) =>
        (at, argument) => new Expr.Call(at, function, argument);
}
