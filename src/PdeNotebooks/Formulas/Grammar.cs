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

    // A comma between digits can only be a decimal comma.
    private static readonly Parser<char, Syntax> Number = Map(
        (position, whole, decimals, exponent) =>
            (Syntax)new Syntax.Number(position, ValueOf(whole, decimals, exponent)),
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
    public static Parser<char, Syntax> Equation(
        Func<Parser<char, Syntax>, Parser<char, Syntax>> word,
        Func<string, bool> isStep
    )
    {
        Parser<char, Syntax> sum = null!;
        var bracketed = Bracketed(Rec(() => sum));
        var atom = OneOf(
            Number.Spaced(),
            word(bracketed),
            bracketed,
            Expected<Syntax>("a number, a name or a bracket")
        );

        var superscript = Map(
            (position, digit) =>
                (Syntax)new Syntax.Number(position, Superscripts.IndexOf(digit, StringComparison.Ordinal)),
            Here,
            OneOf(Superscripts.AsEnumerable())
        );
        var exponent = superscript
            .Spaced()
            .Or(Char('^').ThenReturn("").Or(Try(String("**"))).Spaced().Then(Signed(atom)));
        var power = Map(
            (power, position, raised) =>
                raised.HasValue ? new Syntax.Operation(position, '^', power, raised.Value) : power,
            atom,
            Here,
            exponent.Optional()
        );

        var steps = Try(
            Map(
                (number, position, step) => (Syntax)new Syntax.Operation(position, '*', number, step),
                Number,
                Here,
                power.Assert(factor =>
                    (factor is Syntax.Operation raised ? raised.Left : factor) is Syntax.Name name && isStep(name.Text)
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
                    Lookahead(Parser<char>.Token(next => char.IsLetter(next) || next is '(' or '[' or '{' or '∂'))
                        .Then(power)
                ),
                Expected<Func<Syntax, Syntax>>("an operator")
            )
        );
        sum = Chain(product, OneOf(Then('+', Sign('+').Then(product)), Then('-', Sign('-').Then(product))));

        var equals = Try(String("==")).Spaced().ThenReturn('=').Or(Sign('='));
        return SkipWhitespaces.Then(Chain(sum, Then('-', equals.Then(sum)), once: true)).Before(Parser<char>.End);
    }

    private static Fraction ValueOf(string whole, string decimals, int exponent) =>
        new Fraction(BigInteger.Parse(whole + decimals, CultureInfo.InvariantCulture), 1)
        * ((Fraction)10).Pow(exponent - decimals.Length);

    private static Parser<char, Syntax> Signed(Parser<char, Syntax> operand) =>
        Map(
            (position, sign, value) =>
                sign == '-' ? new Syntax.Operation(position, '-', new Syntax.Number(position, 0), value) : value,
            Here,
            OneOf('-', '+').Spaced().Or(Parser<char>.Return('+')),
            operand
        );

    private static Parser<char, Func<Syntax, Syntax>> Then(char operation, Parser<char, Syntax> right) =>
        Map(
            (position, operand) =>
                (Func<Syntax, Syntax>)(left => new Syntax.Operation(position, operation, left, operand)),
            Here,
            right
        );

    private static Parser<char, Syntax> Chain(
        Parser<char, Syntax> first,
        Parser<char, Func<Syntax, Syntax>> next,
        bool once = false
    ) =>
        Map(
            (start, rest) => rest.Aggregate(start, (left, extend) => extend(left)),
            first,
            once ? next.Repeat(1) : next.Many()
        );
}
