using System.Globalization;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>
/// Lifts the formulas out of Markdown before it is parsed, as Jupyter does, and puts them back typeset. Otherwise
/// a <c>|</c> in a formula would split a table's cell, and a line that begins with <c>-</c> would start a list.
/// </summary>
internal sealed partial class Formulas(Action<string> warn, EquationNumbers? numbers = null)
{
    private readonly Typesetter typesetter = new(numbers ?? new EquationNumbers(), warn);
    private readonly List<(string Typed, Lazy<string> Typeset)> lifted = [];

    /// <summary>Leaves a numbered marker, between two private-use characters, in the place of each formula.</summary>
    public string Lift(string markdown) =>
        CodeOrFormula()
            .Replace(markdown, found =>
            {
                if (!found.Groups["display"].Success && !found.Groups["inline"].Success)
                {
                    return found.Value;
                }

                lifted.Add((found.Value, new Lazy<string>(() => Typeset(found))));
                return $"\uE000{lifted.Count - 1}\uE001";
            });

    /// <summary>In code and in attributes, where MathML cannot go, a formula goes back as it was typed.</summary>
    public string PutBackTypeset(string html) =>
        PlainPlaceOrMarker()
            .Replace(html, found =>
                found.Value[0] == '<'
                    ? PutBack(found.Value, index => Html.Escape(lifted[index].Typed))
                    : PutBack(found.Value, index => lifted[index].Typeset.Value)
            );

    /// <summary>Typesets a <c>text/latex</c> output: a bare formula, or text with formulas in it.</summary>
    public string TypesetLatex(string latex)
    {
        string marked = Lift(latex.Trim());
        bool isBare = !latex.Contains('$', StringComparison.Ordinal) && !marked.StartsWith('\uE000');
        return isBare ? typesetter.ToHtml(latex, display: true) : PutBackTypeset(Html.Escape(marked));
    }

    private string PutBack(string html, Func<int, string> form) =>
        Marker()
            .Replace(html, found =>
                int.TryParse(found.Groups[1].Value, CultureInfo.InvariantCulture, out int index) && index < lifted.Count
                    ? form(index)
                    : found.Value
            );

    private string Typeset(Match formula) =>
        formula.Groups["inline"] is { Success: true } inline
            ? typesetter.ToHtml(inline.Value, display: false)
            : typesetter.ToHtml(QuoteMarks().Replace(formula.Groups["display"].Value, "\n"), display: true);

    [GeneratedRegex(
        """
              (?<fence>`{3,}|~{3,}) [\s\S]*? \k<fence>                        # a block of code
            | (?<ticks>`+) ((?!\n\n)[\s\S])+? \k<ticks>                       # code in a line
            | \$\$ (?<display>[\s\S]+?) \$\$
            | (?<display>\\begin\{(?<name>[a-zA-Z]+\*?)\} [\s\S]*? \\end\{\k<name>\})
            | \\\\\[ (?<display>((?!\n\n)[\s\S])+?) \\\\\]
            | \\\\\( (?<inline>((?!\n\n)[\s\S])+?) \\\\\)
            | (?<inline>\\(eq)?ref\{[^{}]*\})                                 # a reference needs no dollar signs
            | \\.                                                             # an escape, such as \$
            | \$ (?<inline>(\\.|(?!\n\n)[^$`\\])+) \$ (?![0-9])               # but not two prices: $5 or $6
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex CodeOrFormula();

    [GeneratedRegex("\uE000([0-9]+)\uE001")]
    private static partial Regex Marker();

    [GeneratedRegex("<code[\\s\\S]*?</code>|<[^>]*>|\uE000[0-9]+\uE001")]
    private static partial Regex PlainPlaceOrMarker();

    /// <summary>What begins each line of a formula inside a block quote.</summary>
    [GeneratedRegex(@"\n>+")]
    private static partial Regex QuoteMarks();
}
