using System.Text.RegularExpressions;

namespace PdeNotebooks;

/// <summary>A small Greek letter and its name are the same word, so nobody has to find α on a keyboard.</summary>
internal static partial class Greek
{
    /// <summary>Unicode's subscripts. It has none for y, so a small γ stands in.</summary>
    public const string LoweredDigits = "₀₁₂₃₄₅₆₇₈₉",
        LoweredLetters = "ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜₓᵧ";

    private const string Lowered = LoweredDigits + LoweredLetters,
        LoweredAsPlain = "0123456789aehijklmnoprstxy";

    private const string Letters = "αβγδεζηθικλμνξπρστυφχψω",
        Variants = "ϵϑϕµ",
        Usual = "εθφμ";

    private static readonly string[] Names = (
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu "
        + "nu xi pi rho sigma tau upsilon phi chi psi omega"
    ).Split(' ');

    /// <summary>The name with each Greek letter spelled out, and plain subscripts: θ₀ is theta_0.</summary>
    public static string Spelled(string name) => string.Concat(Subscript().Replace(name, "_$0").Select(Spelled));

    /// <summary>The name as it is shown: alpha1 is α1.</summary>
    public static string Shown(string name) =>
        Word().Replace(name, word => Array.IndexOf(Names, word.Value) is var k and >= 0 ? $"{Letters[k]}" : word.Value);

    private static string Spelled(char letter)
    {
        if (letter == '∞')
        {
            return "inf";
        }
        if (Lowered.IndexOf(letter, StringComparison.Ordinal) is var lowered and >= 0)
        {
            return $"{LoweredAsPlain[lowered]}";
        }
        int variant = Variants.IndexOf(letter, StringComparison.Ordinal),
            index = Letters.IndexOf(variant < 0 ? letter : Usual[variant], StringComparison.Ordinal);
        return index < 0 ? $"{letter}" : Names[index];
    }

    [GeneratedRegex($"[{LoweredDigits}]+|[{LoweredLetters}]+|(?<=[^_])∞")]
    private static partial Regex Subscript();

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex Word();
}
