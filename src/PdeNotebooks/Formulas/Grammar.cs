using System.Globalization;
using System.Numerics;
using Pidgin;
using static Pidgin.Parser;

namespace PdeNotebooks;

/// <summary>
/// Arithmetic as people write it: products with or without a sign, powers with ^, ** or ², and any brackets.
/// </summary>
internal static class Grammar
{
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>The offset in the text that has been reached.</summary>
    public static readonly Parser<char, int> Here = Parser<char>.CurrentOffset.Select(offset => (int)offset);

    /// <summary>Up to three digits.</summary>
    public static readonly Parser<char, int> SmallNumber = Digits
        .Assert(digits => digits.Length <= 3)
        .Select(digits => int.Parse(digits, CultureInfo.InvariantCulture));

    /// <summary>A raised number, such as ² or ⁻⁸.</summary>
    public static readonly Parser<char, Expr> Superscript = Map(
        (position, sign, digits) =>
            (Expr)
                new Expr.Number(
                    position,
                    sign
                        * digits.Aggregate(0.0, (size, digit) =>
                            10 * size + Superscripts.IndexOf(digit, StringComparison.Ordinal)
                        )
                ),
        Here,
        Char('⁻').ThenReturn(-1).Or(Parser<char>.Return(1)),
        OneOf(Superscripts.AsEnumerable()).AtLeastOnceString().Assert(digits => digits.Length <= 3)
    );

    // A comma between digits can only be a decimal comma.
    private static readonly Parser<char, Expr> Number = Map(
        NumberOf,
        Here,
        Digits.Or(Lookahead(Try(Char('.').Then(Digits))).ThenReturn("0")),
        Try(OneOf('.', ',').Then(Digits)).Or(Char('.').ThenReturn("")).Or(Parser<char>.Return("")),
        Try(
                OneOf('e', 'E')
                    .Then(
                        Map(
                            (sign, size) => sign * size,
                            Char('-').ThenReturn(-1).Or(Char('+').Optional().ThenReturn(1)),
                            SmallNumber
                        )
                    )
            )
            .Or(Parser<char>.Return(0))
    );

    private static Parser<char, string> Digits => Parser<char>.Token(char.IsAsciiDigit).AtLeastOnceString();

    /// <summary>Skips the spaces after a token.</summary>
    public static Parser<char, T> Spaced<T>(this Parser<char, T> token) => token.Before(SkipWhitespaces);

    public static Parser<char, char> Sign(char sign) =>
        (sign is '=' or ')' or ']' or '}' ? Char(sign).Labelled($"'{sign}'") : Char(sign)).Spaced();

    /// <summary>Fails, and says in the message what would have done.</summary>
    public static Parser<char, T> Expected<T>(string what) => Parser<char>.Fail<T>().Labelled(what);

    public static Parser<char, T> Bracketed<T>(Parser<char, T> inside) =>
        OneOf(
            inside.Between(Sign('('), Sign(')')),
            inside.Between(Sign('['), Sign(']')),
            inside.Between(Sign('{'), Sign('}'))
        );

    /// <summary>The grammar of left = right, read as left − right.</summary>
    /// <param name="word">
    /// Given the grammar of a bracketed expression, reads a name or whatever else the language has.
    /// </param>
    /// <param name="isStep">Whether a name is a step, so that /2Δt divides by both of its factors.</param>
    public static Parser<char, Expr> Equation(
        Func<Parser<char, Expr>, Parser<char, Expr>> word,
        Func<string, bool> isStep
    )
    {
        Parser<char, Expr> sum = null!;
        var bracketed = Bracketed(Rec(() => sum));
        sum = Sum(word(bracketed).Or(bracketed), isStep);
        var equals = Try(String("==")).Spaced().ThenReturn('=').Or(Sign('='));
        return SkipWhitespaces.Then(Chain(sum, Then('-', equals.Then(sum)), once: true)).Before(Parser<char>.End);
    }

    /// <summary>Sums, products and powers of numbers and of what <paramref name="word"/> reads.</summary>
    public static Parser<char, Expr> Sum(Parser<char, Expr> word, Func<string, bool> isStep)
    {
        var atom = OneOf(Number.Spaced(), word, Expected<Expr>("a number, a name or a bracket"));
        var exponent = Superscript
            .Spaced()
            .Or(Char('^').ThenReturn("").Or(Try(String("**"))).Spaced().Then(Signed(atom)));
        var power = Map(
            (power, position, raised) =>
                raised.HasValue ? new Expr.Operation(position, '^', power, raised.Value) : power,
            atom,
            Here,
            exponent.Optional()
        );

        var steps = Try(
            Map(
                (number, position, step) => (Expr)new Expr.Operation(position, '*', number, step),
                Number,
                Here,
                power.Assert(factor =>
                    (factor is Expr.Operation raised ? raised.Left : factor) is Expr.Name name && isStep(name.Text)
                )
            )
        );
        var product = Chain(
            Signed(power),
            OneOf(
                Then('*', Sign('*').Then(Signed(power))),
                Then('/', Sign('/').Then(steps.Or(Signed(power)))),
                Then(
                    '*',
                    Lookahead(
                            Parser<char>.Token(next =>
                                char.IsLetter(next) || next is '(' or '[' or '{' or '∂' or '∇' or '√' or '⟨'
                            )
                        )
                        .Then(power)
                ),
                Expected<Func<Expr, Expr>>("an operator")
            )
        );
        return Chain(product, OneOf(Then('+', Sign('+').Then(product)), Then('-', Sign('-').Then(product))));
    }

    /// <summary>Operands with a sign between them, joined from the left.</summary>
    public static Parser<char, Expr> Joined(Parser<char, Expr> operand, char sign) =>
        Chain(operand, Then(sign, Sign(sign).Then(operand)));

    private static Expr NumberOf(int position, string whole, string decimals, int exponent)
    {
        double value = double.Parse(
            FormattableString.Invariant($"{whole}.{decimals}e{exponent}"),
            CultureInfo.InvariantCulture
        );
        return new Expr.Number(position, value, ValueOf(whole, decimals, exponent));
    }

    private static Fraction ValueOf(string whole, string decimals, int exponent) =>
        new Fraction(BigInteger.Parse(whole + decimals, CultureInfo.InvariantCulture), 1)
        * ((Fraction)10).Pow(exponent - decimals.Length);

    private static Parser<char, Expr> Signed(Parser<char, Expr> operand) =>
        Map(
            (position, sign, value) =>
                sign == '-' ? new Expr.Operation(position, '-', new Expr.Number(position, 0), value) : value,
            Here,
            OneOf('-', '+').Spaced().Or(Parser<char>.Return('+')),
            operand
        );

    private static Parser<char, Func<Expr, Expr>> Then(char operation, Parser<char, Expr> right) =>
        Map(
            (position, operand) => (Func<Expr, Expr>)(left => new Expr.Operation(position, operation, left, operand)),
            Here,
            right
        );

    private static Parser<char, Expr> Chain(
        Parser<char, Expr> first,
        Parser<char, Func<Expr, Expr>> next,
        bool once = false
    ) =>
        Map(
            (start, rest) => rest.Aggregate(start, (left, extend) => extend(left)),
            first,
            once ? next.Repeat(1) : next.Many()
        );
}
