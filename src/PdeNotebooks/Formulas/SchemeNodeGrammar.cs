using Pidgin;
using static PdeNotebooks.Grammar;
using static Pidgin.Parser;

namespace PdeNotebooks;

/// <summary>The ways to write a value on the grid: u[j−1,n], u(j−1,n), u[j−1][n], u_{j−1}^n, w_{i,j}, u_j^*.</summary>
internal static class SchemeNodeGrammar
{
    /// <summary>The letters that are taken for a node on sight, so that a slip in its indices is named.</summary>
    public const string UsualUnknowns = "uUTφyw";

    private static readonly Parser<char, char> IndexLetter = AnyOf("ijklmnpqt")
        .Labelled("an index such as j−1 or n+1")
        .Spaced();

    private static readonly Parser<char, GridIndex> Index = Map(
        (letter, halfSteps) => new GridIndex(letter, halfSteps),
        IndexLetter,
        Map((sign, size) => sign == '-' ? -size : size, AnyOf("+-").Spaced(), HalfSteps()).Or(Parser<char>.Return(0))
    );

    private static readonly Parser<char, string> Accents = AnyOf(SchemeTypography.Accents + "'").ManyString().Spaced();

    private static readonly Parser<char, Script> Stars = Sign('*').AtLeastOnceString().Select(Script.Mark);

    private static readonly Parser<char, Script> Comma = AnyOf(",;").Spaced().ThenReturn(Script.Mark(""));

    private static readonly Parser<char, Script> Entry = Map(
        (index, accents, end) => new Script([index], accents, end),
        Index,
        Accents,
        Here
    );

    private static readonly Parser<char, Script> BareIndex = Map(
        (letter, end) => new Script([new GridIndex(letter, 0)], "", end),
        IndexLetter,
        Here
    );

    private static readonly Parser<char, Script> List = Bracketed(
        Map(Script.Join, Entry.Or(Stars), NextEntry().Many().Select(Script.Join))
    );

    private static readonly Parser<char, Script> Subscript = Sign('_').Then(List.Or(BareIndex));

    private static readonly Parser<char, Script> Superscript = Sign('^').Then(Level());

    public static readonly Parser<char, Expr> Node = Map(
        (position, head, script) =>
            (Expr)new GridValue(position, head.Letter, head.Marks + script.Marks, script.Indices, script.End),
        Here,
        Try(Head()),
        OneOf(
            List,
            Map(Script.Join, Subscript, Superscript.Or(Parser<char>.Return(Script.Mark("")))),
            Map((upper, lower) => Script.Join(lower, upper), Superscript, InSpace())
        )
    );

    public static Parser<char, char> AnyOf(string characters) => OneOf(characters.AsEnumerable());

    // 1, 1/2, 0.5 or TeX's ((1)/(2)).
    private static Parser<char, int> HalfSteps()
    {
        var whole = SmallNumber.Labelled("a whole number").Spaced();
        var numerator = whole.Or(Bracketed(whole));
        var halves = numerator.Before(Sign('/')).Before(Sign('2').Or(Bracketed(Sign('2'))));
        var withDecimal = SmallNumber.Before(String(".5")).Spaced().Select(steps => 2 * steps + 1);
        return OneOf(Try(halves), Try(Bracketed(halves)), Try(withDecimal), whole.Select(steps => 2 * steps));
    }

    private static Parser<char, Script> InSpace() =>
        OneOf(Subscript, List, Expected<Script>("the index in space, as in u_j^n"));

    // The comma may be left out, as in u_{ij}.
    private static Parser<char, Script> NextEntry() => OneOf(NextBracket(), Comma.Then(Entry.Or(Stars)), Entry, Stars);

    // The middle of u[j][n], but not of u[j,n][1 − 2s].
    private static Parser<char, Script> NextBracket() =>
        Try(String("][").Spaced().Before(Lookahead(Index.Then(Char(']'))))).ThenReturn(Script.Mark(""));

    // n, {n+1}, {(n+1)}, *, {n+1,*} or {(1)}.
    private static Parser<char, Script> Level()
    {
        var stage = SmallNumber.Between(Sign('('), Sign(')')).Select(number => Script.Mark($"({number})"));
        var prime = Sign('\'').ThenReturn(Script.Mark("'"));
        var mark = OneOf(Try(stage), Stars, prime);
        var marked = Map(Script.Join, Entry, mark.Or(Comma).Many().Select(Script.Join));
        return OneOf(mark, Bracketed(OneOf(mark, marked, Bracketed(marked))), BareIndex);
    }

    // Any letter can name a grid function. One that may also be a factor, as in v(k + 1), needs indices in plain view.
    private static Parser<char, (char Letter, string Marks)> Head()
    {
        var opening = AnyOf("([{").Spaced();
        var inSpace = Index.Assert(index => index.Letter != 't');
        var inView = OneOf(
            Try(Sign('_').Then(opening.Optional()).Then(IndexLetter.Assert(letter => letter != 't'))),
            Try(Superscript.Then(Char('_'))),
            Try(opening.Then(Index).Then(AnyOf(",;").Spaced()).Then(IndexLetter.Or(Char('*')))),
            Try(Sign('[').Then(inSpace.Assert(index => index.Letter != 'k')).Then(Char(']')))
        );
        var derivative = Sign('_').Then(opening.Optional()).Then(AnyOf("xyzt"));
        var timesNodes = opening.AtLeastOnce().Then(Letter).Then(AnyOf("[(_^"));
        var onSight = Not(Try(derivative)).Then(Not(Try(timesNodes))).Then(AnyOf("[(_^"));
        var marks = Map((accents, stars) => accents + stars, Accents, Sign('*').ManyString());
        var usual = Map((letter, accents) => (letter, accents), AnyOf(UsualUnknowns), Accents);
        var any = Map((letter, marked) => (letter, marked), Letter, marks);
        return Try(usual.Before(Lookahead(onSight))).Or(any.Before(Lookahead(inView)));
    }

    /// <summary>Some of the indices and marks of a node, and the place after the last of those indices.</summary>
    private sealed record Script(GridIndex[] Indices, string Marks, int End)
    {
        public static Script Mark(string marks) => new([], marks, 0);

        public static Script Join(Script first, Script second) =>
            new([.. first.Indices, .. second.Indices], first.Marks + second.Marks, Math.Max(first.End, second.End));

        public static Script Join(IEnumerable<Script> parts) => parts.Aggregate(Mark(""), Join);
    }
}
