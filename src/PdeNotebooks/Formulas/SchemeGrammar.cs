using Pidgin;
using static PdeNotebooks.Grammar;
using static Pidgin.Parser;

namespace PdeNotebooks;

/// <summary>The words of a difference equation: its nodes, its steps and its constants.</summary>
internal static class SchemeGrammar
{
    public const string Dt = "Δt",
        Dx = "Δx";

    /// <summary>λ and r stand for s in some books and for C in others. The equation shows which.</summary>
    public const string EitherNumber = "r";

    private static readonly Poly TimeStep = Poly.Of(Dt),
        SpaceStep = Poly.Of(Dx);

    /// <summary>
    /// What each name means. α and c are written in the mesh numbers at once, so that the steps can cancel.
    /// </summary>
    public static readonly IReadOnlyDictionary<string, Poly> Names = new (string Spellings, Poly Meaning)[]
    {
        ("Δt dt Dt deltat", TimeStep),
        ("Δx dx Dx deltax h", SpaceStep),
        ("α alpha alfa k κ D", Symbols.S * SpaceStep.Pow(2) * TimeStep.Pow(-1)),
        ("c v a", Symbols.C * SpaceStep * TimeStep.Pow(-1)),
        ("s", Symbols.S),
        ("C ν nu", Symbols.C),
        ("λ lambda r", Poly.Of(EitherNumber)),
    }
        .SelectMany(entry => entry.Spellings.Split(' ').Select(name => (name, entry.Meaning)))
        .ToDictionary();

    public static readonly Parser<char, Expr> Equation = Grammar.Equation(
        _ => OneOf(Node(), Name()),
        name => Names.TryGetValue(name, out var meaning) && (meaning.Equals(TimeStep) || meaning.Equals(SpaceStep))
    );

    // u[j−1,n], u(j−1,n), u[j−1][n], u_{j−1}^n or u^n_{j−1}.
    private static Parser<char, Expr> Node()
    {
        var letter = OneOf("ijklmn".AsEnumerable()).Labelled("an index such as j−1 or n+1").Spaced();
        var shift = Map(
            (sign, size) => sign == '-' ? -size : size,
            OneOf('+', '-').Spaced(),
            SmallNumber.Labelled("a whole number").Spaced()
        );
        var index = Map((name, by) => new NodeIndex(name, by), letter, shift.Or(Parser<char>.Return(0)));
        var script = Bracketed(index).Or(letter.Select(name => new NodeIndex(name, 0)));
        var between = Try(String("]["))
            .Optional()
            .Bind(brackets =>
                brackets.HasValue ? Parser<char>.Return(',') : OneOf(',', ';').Labelled("a comma and the time level")
            )
            .Spaced();
        var indices = OneOf(
            Bracketed(Map((first, second) => (first, second), index, between.Then(index))),
            Map((first, second) => (first, second), Sign('_').Then(script), Sign('^').Then(script)),
            Map((second, first) => (first, second), Sign('^').Then(script), Sign('_').Then(script))
        );
        var unknown = Try(OneOf("uUTφyw".AsEnumerable()).Spaced().Before(Lookahead(OneOf("[(_^".AsEnumerable()))));
        return Map(
            (position, name, at) => (Expr)new Expr.Node(position, name.ToString(), at.first, at.second),
            Here,
            unknown,
            indices
        );
    }

    // Known names may be run together, as in αΔt or 2su[j,n]. Any other word is kept whole, to be refused by name.
    private static Parser<char, Expr> Name()
    {
        var known = OneOf(Names.Keys.OrderByDescending(name => name.Length).Select(name => Try(String(name))));
        var cleanEnd = OneOf("uUTφyw".AsEnumerable()).Optional().Then(Not(Letter));
        var word = Try(known.Before(Lookahead(known.SkipMany().Then(cleanEnd)))).Or(Letter.AtLeastOnceString());
        return Map((position, name) => (Expr)new Expr.Name(position, name), Here, word.Spaced());
    }
}
