using System.Text.RegularExpressions;

namespace PdeNotebooks;

/// <summary>Writes text so that pdfLaTeX prints it as typed, with no package.</summary>
internal static partial class Latex
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾ⁿ",
        Subscripts = "₀₁₂₃₄₅₆₇₈₉₋₊₍₎ₙ",
        Plain = "0123456789-+()n";

    private static readonly Dictionary<char, string> Mathematical = (
        "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta κkappa λlambda μmu µmu νnu ξxi πpi ρrho σsigma τtau "
        + "φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ∂partial ∇nabla ∞infty "
        + "≤le ≥ge ←gets ■bullet ✓surd ✗times ℓell "
        + "≠ne ≈approx ·cdot ×times ÷div ±pm →to √surd ∫int ‖Vert ●bullet ○circ |vert \\backslash"
    )
        .Split(' ')
        .ToDictionary(entry => entry[0], entry => "\\" + entry[1..]);

    public static string Escape(string text) => Adjacent().Replace(string.Concat(text.Select(Escape)), "");

    private static string Escape(char c) =>
        c switch
        {
            '&' or '%' or '#' or '_' or '{' or '}' => $"\\{c}",
            '$' => @"\textdollar{}",
            '~' => @"\textasciitilde{}",
            '^' => @"\textasciicircum{}",
            '"' => "\\texttt{\"}",
            '[' or ']' or '*' or '-' => $"{{{c}}}",
            '<' or '>' => $@"\({c}\)",
            '−' => @"\(-\)",
            '′' => @"\({}'\)",
            '″' => @"\({}''\)",
            '‴' => @"\({}'''\)",
            '⁗' => @"\({}''''\)",
            _ when char.IsControl(c) => " ",
            _ when Mathematical.TryGetValue(c, out string? command) => $@"\({command}{{}}\)",
            _ when Superscripts.IndexOf(c, StringComparison.Ordinal) is var k and >= 0 => $@"\({{}}^{{{Plain[k]}}}\)",
            _ when Subscripts.IndexOf(c, StringComparison.Ordinal) is var k and >= 0 => $@"\({{}}_{{{Plain[k]}}}\)",
            _ => c.ToString(),
        };

    [GeneratedRegex(@"\\\)\\\(")]
    private static partial Regex Adjacent();
}
