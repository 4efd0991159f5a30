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
    private const string Fractions = "½⅓⅔¼¾⅙⅛",
        Numerators = "1121311",
        Denominators = "2334468";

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

    // π is a word of its own, so that nπx is a product.
    private static Parser<char, string> Letters
    {
        get
        {
            var letter = Parser<char>.Token(next => char.IsLetter(next) && next != 'π' && !IsLowered(next));
            var digit = Parser<char>.Token(char.IsAsciiDigit);
            string Spelled(char first, string rest) => Greek.Spelled(first + rest);
            return Map(Spelled, Char('π'), digit.ManyString())
                .Or(Map(Spelled, letter.Labelled("letter"), letter.Or(digit).ManyString()));
        }
    }

    // _xx, _{xx} or ₓₓ. Whether these are variables or a part of the name is known only once the domain is.
    private static Parser<char, string> Subscript
    {
        get
        {
            var marks = Parser<char>
                .Token(next => char.IsLetterOrDigit(next) && !IsLowered(next))
                .Labelled("a subscript")
                .AtLeastOnceString()
                .Or(String("∞"));
            var braced = marks.Spaced().AtLeastOnceString().Between(Sign('{'), Char('}'));
            return OneOf(
                    Char('_').Then(marks.Or(braced)),
                    Parser<char>.Token(Greek.LoweredDigits.Contains).AtLeastOnceString(),
                    Parser<char>.Token(Greek.LoweredLetters.Contains).AtLeastOnceString(),
                    String("∞")
                )
                .Select(typed => Greek.Spelled(typed).TrimStart('_'));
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

    // Books mean either thing by ∂_x u².
    private static Parser<char, Unit> NoPower =>
        Lookahead(Try(OneOf((Superscripts + "⁻^").AsEnumerable()).IgnoreResult().Or(String("**").IgnoreResult())))
            .Optional()
            .Bind(power =>
                power.HasValue ? Expected<Unit>("brackets, as in ∂_x(u²) or (∂_x u)²") : Parser<char>.Return(Unit.Value)
            );

    // ½ is one number, so x/½ is 2x.
    private static Parser<char, Expr> SmallFraction =>
        Map(
            (at, k) =>
                (Expr)
                    new Expr.Operation(
                        at,
                        '/',
                        new Expr.Number(at, Numerators[k] - '0'),
                        new Expr.Number(at, Denominators[k] - '0')
                    ),
            Here,
            OneOf(Fractions.AsEnumerable()).Spaced().Select(sign => Fractions.IndexOf(sign, StringComparison.Ordinal))
        );

    public static Parser<char, T> Whole<T>(Parser<char, T> grammar) =>
        SkipWhitespaces.Then(grammar).Before(Parser<char>.End);

    private static bool IsLowered(char letter) => Greek.LoweredLetters.Contains(letter, StringComparison.Ordinal);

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
            SmallFraction,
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

    // ∂²u/∂x∂y, ∂u(x, t)/∂t, ∂(k u)/∂x, ∂/∂x(k u) and ∂_x u.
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
                    Map(
                            Differentiated,
                            Lookahead(Try(MarkedName.Then(Char('(')))).Then(Called(MarkedName)).Spaced(),
                            below
                        )
                        .Spaced(),
                    Called(ofName).Spaced(),
                    Map((by, inner) => Differentiated(inner, by), Beside(head.order), operand).Before(NoPower)
                );
            });

    // What follows the ∂ of ∂_xx, ∂_x² or ∂²_x.
    private static Parser<char, string> Beside(int order) =>
        Map((by, times) => string.Concat(Enumerable.Repeat(by, order * times)), Subscript, Order);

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
            (first, interval, rest) =>
                interval.HasValue
                    ? interval.Value(first)
                    : new Relation(
                        [first, .. rest.Select(next => next.side)],
                        string.Concat(rest.Select(next => next.sign))
                    ),
            side,
            Interval().Before(Not(OneOf(signs.AsEnumerable()))).Optional(),
            Map((sign, side) => (sign, side), OneOf(signs.AsEnumerable()).Spaced(), side).Many()
        );

    // x ∈ [a, b) is a ≤ x < b.
    private static Parser<char, Func<Expr, Relation>> Interval()
    {
        char SignOf(char bracket) => bracket is '[' or ']' ? '≤' : '<';
        return Map(
            (opening, low, high, closing) =>
                (Func<Expr, Relation>)(middle => new([low, middle, high], $"{SignOf(opening)}{SignOf(closing)}")),
            Sign('∈').Then(OneOf('[', '(').Labelled("an interval such as [0, 1]").Spaced()),
            Side.Before(Sign(';').Labelled("a comma and the upper bound")),
            Side,
            OneOf(']', ')').Labelled("the end of the interval").Spaced()
        );
    }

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
