using System.Text;

namespace PdeNotebooks;

/// <summary>
/// Rewrites TeX, and Unicode's small letters, as the plain text that the grammar of schemes reads. Each character
/// remembers where it was typed, so that a caret can point into the user's own text.
/// </summary>
internal sealed class SchemeTypography
{
    /// <summary>The combining bar, tilde and hat. Each follows what it stands over.</summary>
    public const string Accents = "\u0304\u0303\u0302";

    private const string Lowered = "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₗₘₙₚₜₓ",
        LoweredAsPlain = "0123456789+-ijklmnptx",
        Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱʲᵏˡᵐⁿᵖᵗ",
        RaisedAsPlain = "0123456789+-ijklmnpt";

    private static readonly Dictionary<char, string> Variants = new()
    {
        ['$'] = " ",
        ['&'] = " ",
        ['~'] = " ",
        ['½'] = "(1/2)",
        ['µ'] = "μ",
        ['ϕ'] = "φ",
        ['ϑ'] = "θ",
        ['′'] = "'",
        ['ū'] = "u\u0304",
        ['Ū'] = "U\u0304",
        ['ũ'] = "u\u0303",
        ['Ũ'] = "U\u0303",
        ['û'] = "u\u0302",
        ['Û'] = "U\u0302",
    };

    private readonly Formula formula;
    private readonly string typed;
    private readonly StringBuilder plain = new();
    private readonly List<int> origins = [];
    private int next;

    public SchemeTypography(Formula formula, string typed)
    {
        (this.formula, this.typed) = (formula, typed);
        while (next < typed.Length)
        {
            CopyToken();
        }

        Plain = plain.ToString();
    }

    public string Plain { get; }

    /// <summary>Where a character of the plain text was typed.</summary>
    public int OriginOf(int position) => position < origins.Count ? origins[position] : typed.Length;

    private void Write(string text, int origin)
    {
        plain.Append(text);
        origins.AddRange(Enumerable.Repeat(origin, text.Length));
    }

    private string Ahead(Func<char, bool> belongs) => string.Concat(typed.Skip(next).TakeWhile(belongs));

    private void SkipSpaces() => next += Ahead(char.IsWhiteSpace).Length;

    private void CopyToken()
    {
        char first = typed[next];
        string raised = Ahead(Raised.Contains);
        if (first == '\\')
        {
            CopyCommand();
        }
        else if (first == 'Δ')
        {
            Write("Δ", next);
            JoinVariable(next++);
        }
        else if (first == '∇')
        {
            WriteBackwardDifference(next++);
        }
        else if (Lowered.Contains(first))
        {
            CopyScript("_", Lowered, LoweredAsPlain);
        }
        else if (!raised.All(Grammar.Superscripts.Contains))
        {
            CopyScript("^", Raised, RaisedAsPlain);
        }
        else
        {
            Write(Variants.GetValueOrDefault(first, first.ToString()), next);
            next++;
        }
    }

    private void CopyScript(string sign, string small, string asPlain)
    {
        Write(sign + "{", next);
        foreach (char letter in Ahead(small.Contains))
        {
            Write(asPlain[small.IndexOf(letter)].ToString(), next);
            next++;
        }

        Write("}", next - 1);
    }

    private void CopyCommand()
    {
        int start = next++;
        string name = Ahead(char.IsAsciiLetter);
        if (name.Length == 0 && next < typed.Length)
        {
            name = typed[next].ToString();
        }

        next += name.Length;
        switch (name)
        {
            case "frac" or "dfrac" or "tfrac":
                Write("((", start);
                CopyArgument(start);
                Write(")/(", next - 1);
                CopyArgument(start);
                Write("))", next - 1);
                break;
            case "text" or "textrm" or "mbox" or "mathrm" or "mathit" or "mathbf" or "boldsymbol" or "operatorname":
                CopyArgument(start);
                break;
            case "begin" or "end" or "label" or "tag" or "hspace":
                SkipArgument(start);
                break;
            case "left" or "right":
                next += typed.AsSpan(next).StartsWith('.') ? 1 : 0;
                break;
            case "nabla":
                WriteBackwardDifference(start);
                break;
            case "Delta" or "delta":
                Write(TexCommands.Symbols[name], start);
                JoinVariable(start);
                break;
            case var _ when TexCommands.Accents.TryGetValue(name, out string? accent):
                CopyArgument(start);
                Write(accent, start);
                break;
            case var _ when TexCommands.Symbols.TryGetValue(name, out string? symbol):
                Write(symbol, start);
                break;
            default:
                throw formula.Mistake(
                    start,
                    $"This TeX command has no meaning in a scheme. Fractions, Greek letters, accents, brackets "
                        + $"and spaces are read."
                );
        }
    }

    private void WriteBackwardDifference(int nabla)
    {
        if (typed.AsSpan(next) is ['²' or '^', ..] or ['_', _, '²' or '^', ..])
        {
            throw formula.Mistake(nabla, $"∇² is a derivative. Write δ²/Δx² for its central difference.");
        }

        Write("Δ_-", nabla);
    }

    // Δ t, \Delta t and \Delta{t} are each one name.
    private void JoinVariable(int command)
    {
        SkipSpaces();
        if (typed.AsSpan(next) is ['{', 't' or 'x' or 'y' or 'z', '}', ..])
        {
            CopyArgument(command);
        }
    }

    // An argument is a group in braces, which are dropped, or else one character.
    private void CopyArgument(int command)
    {
        SkipSpaces();
        if (next == typed.Length || typed[next] is '}' or '\\')
        {
            throw formula.Mistake(command, $"This TeX command needs its argument in braces.");
        }

        if (typed[next] != '{')
        {
            CopyToken();
            return;
        }

        int closing = ClosingBrace();
        next++;
        while (next < closing)
        {
            CopyToken();
        }

        next = closing + 1;
    }

    private void SkipArgument(int command)
    {
        SkipSpaces();
        if (!typed.AsSpan(next).StartsWith('{'))
        {
            throw formula.Mistake(command, $"This TeX command needs its argument in braces.");
        }

        next = ClosingBrace() + 1;
    }

    private int ClosingBrace()
    {
        int depth = 0;
        for (int i = next; i < typed.Length; i++)
        {
            if (typed[i] == '{')
            {
                depth++;
            }
            else if (typed[i] == '}' && --depth == 0)
            {
                return i;
            }
        }

        throw formula.Mistake(next, $"This bracket is never closed.");
    }
}
