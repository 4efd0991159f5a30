using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>Rewrites the looser TeX of notebooks in the form that Temml reads.</summary>
internal static partial class TexDialect
{
    /// <summary>Whether the formula can only stand on a line of its own, even between single dollar signs.</summary>
    public static bool NeedsDisplay(string tex) => DisplayOnly().IsMatch(tex);

    public static string ForTemml(string tex, bool display)
    {
        tex = Definition().Replace(tex, @"\global$0");
        tex = PlainWords().Replace(tex, words => SpecialInText().Replace(words.Value, Escaped));
        tex = Eqnarray().Replace(tex, AsAlign);
        tex = Multline().Replace(tex, found => NumberedOnce(found.Value));
        tex = Equation().Replace(tex, found => found.Groups["begin"].Value + Stacked(found.Groups["body"].Value));
        tex = Stacked(tex);

        // A label is there to be cited, so its formula needs a number.
        bool lacksNumber = display && tex.Contains(@"\label", StringComparison.Ordinal) && !NeedsDisplay(tex);
        return lacksNumber ? $"\\begin{{equation}}{tex}\n\\end{{equation}}" : tex;
    }

    private static string Escaped(Match special) => special.Value == "^" ? @"\textasciicircum{}" : @"\" + special.Value;

    /// <summary>A row <c>a &amp;=&amp; b</c> becomes <c>a &amp;= b</c>.</summary>
    private static string AsAlign(Match eqnarray)
    {
        string body = eqnarray.Groups["body"].Value;
        char[] rows = body.ToCharArray();
        int column = 0;
        foreach (var separator in OuterSeparators(body))
        {
            column = separator.Value == "&" ? column + 1 : 0;
            if (column == 2)
            {
                rows[separator.Index] = ' ';
            }
        }

        string name = "align" + eqnarray.Groups["star"].Value;
        return $@"\begin{{{name}}}{new string(rows)}\end{{{name}}}";
    }

    /// <summary>Temml would number every row of a long equation.</summary>
    private static string NumberedOnce(string rows)
    {
        foreach (var separator in OuterSeparators(rows).Reverse())
        {
            rows = rows.Insert(separator.Index, @"\notag ");
        }

        return rows;
    }

    /// <summary>Puts rows and columns that have no environment into one, and leaves their tag outside it.</summary>
    private static string Stacked(string tex)
    {
        var separators = OuterSeparators(tex).ToList();
        if (separators.Count == 0 || NumberedEnvironment().IsMatch(tex))
        {
            return tex;
        }

        string name = separators.Any(separator => separator.Value == "&") ? "aligned" : "gathered";
        string tags = string.Concat(Tag().Matches(tex).Select(tag => tag.Value));
        return $"\\begin{{{name}}}{Tag().Replace(tex, "")}\n\\end{{{name}}}{tags}";
    }

    /// <summary>The ends of rows and columns that lie in no braces and in no inner environment.</summary>
    private static IEnumerable<Match> OuterSeparators(string tex)
    {
        int depth = 0;
        foreach (Match token in Token().Matches(tex))
        {
            switch (token.Value)
            {
                case "{" or @"\begin":
                    depth++;
                    break;
                case "}" or @"\end":
                    depth--;
                    break;
                case "&" or @"\\" or @"\cr" when depth == 0:
                    yield return token;
                    break;
            }
        }
    }

    [GeneratedRegex(@"\\[a-zA-Z]+|\\.|%.*|[{}&]")]
    private static partial Regex Token();

    [GeneratedRegex(@"\\tag\b|\\begin\{(equation|eqnarray|align|alignat|gather|multline|split|CD)\*?\}")]
    private static partial Regex DisplayOnly();

    [GeneratedRegex(@"\\begin\{(equation|align|alignat|gather|multline)\*?\}")]
    private static partial Regex NumberedEnvironment();

    [GeneratedRegex(@"\\tag\*?\s*\{[^{}]*\}")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\\(def|let)(?![a-zA-Z])")]
    private static partial Regex Definition();

    [GeneratedRegex(@"\\(text(rm|bf|it|tt)?|mbox)\s*\{[^{}$]*\}")]
    private static partial Regex PlainWords();

    [GeneratedRegex(@"(?<!\\)([_^&%]|#(?![1-9]))")]
    private static partial Regex SpecialInText();

    [GeneratedRegex(@"\\begin\{eqnarray(?<star>\*?)\}(?<body>[\s\S]*?)\\end\{eqnarray\k<star>\}")]
    private static partial Regex Eqnarray();

    [GeneratedRegex(@"(?<=\\begin\{multline\})[\s\S]*?(?=\\end\{multline\})")]
    private static partial Regex Multline();

    [GeneratedRegex(@"(?<begin>\\begin\{equation\*?\})(?<body>[\s\S]*?)(?=\\end\{equation)")]
    private static partial Regex Equation();
}
