using Pidgin;
using static PdeNotebooks.Grammar;
using static PdeNotebooks.SchemeNodeGrammar;
using static Pidgin.Parser;

namespace PdeNotebooks;

/// <summary>The words of a difference equation: its nodes, its operators and its names.</summary>
internal static class SchemeGrammar
{
    private static readonly Parser<char, Expr> Word = OneOf(Node, Try(Operator()), Name());

    private static readonly Parser<char, Expr> WithConstantK = Grammar.Equation(_ => Word, SchemeNames.IsStep);

    private static readonly Parser<char, Expr> WithStepK = Grammar.Equation(
        _ => Word,
        name => name == "k" || SchemeNames.IsStep(name)
    );

    /// <summary>The grammar of one equation. /2k divides by k only where k is the time step.</summary>
    public static Parser<char, Expr> Equation(bool kIsAStep) => kIsAStep ? WithStepK : WithConstantK;

    private static Parser<char, string> Longest(IEnumerable<string> words) =>
        OneOf(words.OrderByDescending(word => word.Length).Select(word => Try(String(word))));

    // δ², δ_x^2, δ_0, Δ_{+x}, D_+ or μδ. With no subscript D is a constant, and δt and Δx are steps.
    private static Parser<char, Expr> Operator()
    {
        var axisOrSide = AnyOf("+-0xyzt");
        var subscript = Char('_').Then(Bracketed(axisOrSide.Spaced().AtLeastOnceString()).Or(Single(axisOrSide)));
        var side = Single(AnyOf("+-0"));
        var raisedSide = Try(Char('^').Then(Bracketed(side).Or(side)));
        var scripts = subscript.Or(raisedSide).Many().Select(string.Concat);
        var digit = AnyOf("123456").Select(power => power - '0');
        var raisedDigit = AnyOf(Superscripts[1..7]).Select(power => Superscripts.IndexOf(power));
        var power = raisedDigit.Or(Char('^').Then(Bracketed(digit).Or(digit))).Or(Parser<char>.Return(1));

        Parser<char, DifferenceOperator> After(Parser<char, char> head) =>
            Map(
                (position, letter, before, times, after) =>
                    new DifferenceOperator(position, letter, before + after, times),
                Here,
                head,
                scripts,
                power,
                scripts
            );

        var notAStep = Not(AnyOf("xyzt"));
        var mean = After(Char('μ').Spaced().Before(Char('δ')).Before(notAStep))
            .Assert(found => found.Power == 1 && found.Scripts.Length <= 1 && !found.Scripts.Any("+-0".Contains));
        var divided = After(Char('D').Before(Lookahead(Try(raisedSide.Then(Char('_'))).Or(Char('_')))));
        var plain = After(AnyOf("δΔ").Before(notAStep));
        return OneOf(mean, divided, plain).Spaced().Select(found => (Expr)found);
    }

    private static Parser<char, string> Single(Parser<char, char> character) =>
        character.Select(found => found.ToString());

    // Known names may be run together, as in αΔt or 2su[j,n]. Any other word is kept whole, to be refused by name.
    private static Parser<char, Expr> Name()
    {
        var function = Try(Longest(SchemeNames.Functions).Before(Not(Letter)));
        var greek = Single(Parser<char>.Token(letter => letter is >= 'Α' and <= 'ω'));
        var known = Longest(SchemeNames.Spellings).Or(greek);
        var node = Try(Letter.Then(AnyOf("_[" + SchemeTypography.Accents))).IgnoreResult();
        var cleanEnd = node.Or(AnyOf(UsualUnknowns).Optional().Then(Not(Letter)));
        var word = OneOf(
            function,
            Try(known.Before(Lookahead(known.SkipMany().Then(cleanEnd)))),
            Try(Single(Letter).Before(Lookahead(node.Or(greek.IgnoreResult())))),
            Letter.AtLeastOnceString(),
            String("∂")
        );

        // The axis of s_x, or the variables of a derivative such as u_xx.
        var variables = AnyOf("xyzt").AtLeastOnceString();
        var subscript = Try(Char('_').Then(Bracketed(variables).Or(variables))).Select(letters => "_" + letters);
        return Map(
            (position, name, below) => (Expr)new Expr.Name(position, name + below),
            Here,
            word,
            subscript.Or(Parser<char>.Return("")).Spaced()
        );
    }
}
