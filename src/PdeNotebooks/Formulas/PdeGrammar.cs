using Pidgin;
using static PdeNotebooks.Grammar;
using static Pidgin.Parser;

namespace PdeNotebooks;

/// <summary>The words of a differential equation: derivatives, variables, functions and named constants.</summary>
internal static class PdeGrammar
{
    public const string Variables = "xyzt",
        Unknowns = "uUTφwh",
        NamedConstants = "alpha|beta|gamma|kappa|lambda|rho|nu|mu|pi";

    public static readonly IReadOnlyDictionary<string, MathFunction> Functions = MathFunction
        .BuiltIn.Where(entry =>
            entry.Value.Arity == 1 && entry.Key.All(char.IsLetter) && entry.Key is not ("re" or "im" or "conj")
        )
        .ToDictionary();

    public static readonly Parser<char, Expr> Equation = Grammar.Equation(Word, isStep: _ => false);

    private static Parser<char, Expr> Word(Parser<char, Expr> bracketed)
    {
        var function = Try(Letter.AtLeastOnceString().Assert(Functions.ContainsKey)).Spaced();
        var call = Map(
            (position, name, argument) => (Expr)new Expr.Call(position, name, argument),
            Here,
            function,
            bracketed.Or(Expected<Expr>("its argument in brackets"))
        );

        // Any other letter is a name of its own, so 2xy is a product; PdeWords has refused what is not.
        // A given function, f(x, y) or rho(x), is one name.
        var constant = OneOf(NamedConstants.Split('|').Select(name => Try(String(name))));
        var arguments = OneOf(Variables.AsEnumerable())
            .Spaced()
            .SeparatedAtLeastOnce(Sign(','))
            .Between(Sign('('), Sign(')'));
        var givenName = constant
            .Or(Letter.Select(letter => letter.ToString()))
            .Assert(name => name is not ("pi" or "π") && !Variables.Contains(name, StringComparison.Ordinal));
        var given = Try(
            Map(
                (name, of) =>
                    Unknowns.Contains(name, StringComparison.Ordinal) ? name : $"{name}({string.Join(", ", of)})",
                givenName.Spaced(),
                arguments
            )
        );
        var name = OneOf(given, Subscripted(), Quotient(), constant, Letter.Select(letter => letter.ToString()));
        return call.Or(Map((position, text) => (Expr)new Expr.Name(position, text), Here, name.Spaced()));
    }

    // u_xy, u_{xy} or uxy.
    private static Parser<char, string> Subscripted()
    {
        var variables = OneOf(Variables.AsEnumerable()).Labelled("x, y, z or t").AtLeastOnceString();
        var marked = Map(Derivative, Try(Letter.Before(Char('_'))), variables.Or(Bracketed(variables)));
        return marked.Or(Try(Map(Derivative, OneOf(Unknowns.AsEnumerable()), variables)));
    }

    // ∂²u/∂x² or ∂²u/∂x∂y.
    private static Parser<char, string> Quotient()
    {
        var times = OneOf("¹²³⁴".AsEnumerable())
            .Select(digit => Superscripts.IndexOf(digit, StringComparison.Ordinal))
            .Or(Char('^').Then(SmallNumber))
            .Or(Parser<char>.Return(1))
            .Spaced();
        var below = Map(
            (variable, count) => new string(variable, count),
            Sign('∂').Then(OneOf(Variables.AsEnumerable()).Labelled("x, y, z or t")),
            times
        );
        return Map(
                (order, unknown, variables) => (order, unknown, variables),
                Sign('∂').Then(times),
                Letter.Spaced().Before(Sign('/')),
                below.AtLeastOnceString()
            )
            .Assert(parts => parts.order == parts.variables.Length)
            .Select(parts => Derivative(parts.unknown, parts.variables));
    }

    private static string Derivative(char unknown, string variables) =>
        $"{unknown}_{string.Concat(variables.OrderBy(Variables.IndexOf))}";
}
