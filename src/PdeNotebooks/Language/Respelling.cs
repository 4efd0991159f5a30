using System.Text;
using System.Text.RegularExpressions;

namespace PdeNotebooks;

/// <summary>
/// Cuts a problem into statements, and gives each word and each comma a sign that has one meaning. Nothing moves, so a
/// caret still finds its place in the user's text.
/// </summary>
internal sealed partial class Respelling
{
    private const int MostStatements = 500,
        MostOperatorsInARow = 8;

    private readonly Formula formula;
    private readonly StringBuilder text;

    public Respelling(Formula formula)
    {
        this.formula = formula;
        text = new(formula.Plain());
        Swap(Comment(), _ => "");
        Units =
        [
            .. UnitStatement()
                .Matches(Text)
                .Select(found => new Statement.Unit(
                    found.Index,
                    Greek.Spelled(found.Groups[1].Value),
                    found.Groups[2].Value.Trim()
                )),
        ];
        Swap(UnitStatement(), _ => "");
        formula.CheckBrackets(Text);
        Swap(Keyword(), Sign);
        Swap(OrdinaryDerivative(), found => LetterD().Replace(found, "∂"));
        MarkCommasAndBars();
        Pieces = [.. Split().Where(piece => !string.IsNullOrWhiteSpace(Text[piece]))];
        if (Pieces.Count > MostStatements)
        {
            throw formula.Mistake(
                Pieces[MostStatements].Start.Value,
                $"A problem may have {MostStatements} statements at most."
            );
        }
    }

    public string Text => text.ToString();

    public IReadOnlyList<Range> Pieces { get; }

    /// <summary>Statements such as "x in cm", whose units are free text.</summary>
    public IReadOnlyList<Statement.Unit> Units { get; }

    /// <summary>Makes the bracket after the name at this place a square one, which never holds arguments.</summary>
    public void MakeFactor(int position)
    {
        while (text[position] != '(')
        {
            position++;
        }
        text[position] = '[';
        for (int depth = 1; depth > 0;)
        {
            position++;
            depth += Nesting(text[position]);
        }
        text[position] = ']';
    }

    private static int Nesting(char letter) =>
        letter switch
        {
            '(' or '[' or '{' => 1,
            ')' or ']' or '}' => -1,
            _ => 0,
        };

    private static string Sign(string word) =>
        word switch
        {
            "and" or "&&" => "&",
            "or" or "||" => "∨",
            "<=" or "⩽" => "≤",
            ">=" or "⩾" => "≥",
            "==" or ":=" => "=",
            "elsewhere" => "∁",
            _ => word.Contains("boundary", StringComparison.Ordinal) ? "∮" : "@",
        };

    private void Swap(Regex pattern, Func<string, string> respell)
    {
        foreach (Match found in pattern.Matches(Text))
        {
            text.Remove(found.Index, found.Length).Insert(found.Index, respell(found.Value).PadRight(found.Length));
        }
    }

    // Within brackets, a comma that parts two things becomes a semicolon. A bar becomes ⟨ or ⟩.
    private void MarkCommasAndBars()
    {
        string before = Text;
        var holdsArguments = new Stack<bool>();
        var openBars = new HashSet<int>();
        for (int i = 0; i < before.Length; i++)
        {
            if (Nesting(before[i]) > 0)
            {
                holdsArguments.Push(before[i] == '(' && NameAtTheEnd().IsMatch(before.AsSpan(Math.Max(0, i - 12)..i)));
            }
            else if (Nesting(before[i]) < 0)
            {
                holdsArguments.Pop();
            }
            else if (before[i] == '|')
            {
                text[i] = openBars.Remove(holdsArguments.Count) || !openBars.Add(holdsArguments.Count) ? '⟩' : '⟨';
            }
            else if (before[i] == ',')
            {
                bool isAmongDigits =
                    i > 0
                    && i + 1 < before.Length
                    && char.IsAsciiDigit(before[i - 1])
                    && char.IsAsciiDigit(before[i + 1]);
                bool isInBrackets = holdsArguments.TryPeek(out bool isCall);
                text[i] =
                    isAmongDigits && !isCall ? '.'
                    : isInBrackets ? ';'
                    : ',';
            }
        }
        var operators = Prefix()
            .Matches(Text)
            .FirstOrDefault(run => run.Groups[1].Captures.Count > MostOperatorsInARow);
        if (operators is not null)
        {
            throw formula.Mistake(operators.Index, $"There are too many operators in a row here.");
        }
    }

    private IEnumerable<Range> Split()
    {
        string whole = Text;
        int start = 0,
            depth = 0;
        for (int i = 0; i < whole.Length; i++)
        {
            depth += Nesting(whole[i]);
            if (depth > 0 || whole[i] is not (';' or ',' or '\n'))
            {
                continue;
            }
            var sofar = whole.AsSpan(start..i);
            if (whole[i] == ',' && JoiningSign(sofar, whole.AsSpan(i + 1)) is { } sign)
            {
                text[i] = sign;
            }
            else if (whole[i] != '\n' || !(GoesOn().IsMatch(sofar) || Continues().IsMatch(whole.AsSpan(i))))
            {
                yield return start..i;
                start = i + 1;
            }
        }
        yield return start..whole.Length;
    }

    // A comma ends a statement, except in "0 < x, y < 1", "periodic in x, y" and "at x = 0, 1".
    private static char? JoiningSign(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        if (HalfRange().IsMatch(before) && NameOfARange().IsMatch(after))
        {
            return ';';
        }
        bool isList = before.Contains('@') || before.TrimStart().StartsWith("periodic", StringComparison.Ordinal);
        return isList && OneMorePlace().IsMatch(after) ? '&' : null;
    }

    [GeneratedRegex(@"(?:#|//)[^\n]*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"(?<=^|[;\n])[ \t]*(?!periodic\b)(\p{L}[\p{L}\d]*)[ \t]+in[ \t]+([^;\n=]+)(?=[;\n]|$)")]
    private static partial Regex UnitStatement();

    [GeneratedRegex(@"\b(?:on +(?:the +)?boundary|elsewhere|at|on|for|when|and|or)\b|&&|\|\||[<>=:]=|[⩽⩾]")]
    private static partial Regex Keyword();

    // du/dx, d²T/dx², d(k u)/dx and d/dx.
    [GeneratedRegex(
        @"(?<![\p{L}_])d(?:[²³⁴]|\^[234])? ?(?:\p{L}[\p{L}\d]*|\([^()]*\))? ?/ ?d(?:[xyzrtnsθ]|theta)(?![\p{L}\d_])"
    )]
    private static partial Regex OrdinaryDerivative();

    [GeneratedRegex(@"^d|(?<=/ ?)d(?=[^/]*$)")]
    private static partial Regex LetterD();

    [GeneratedRegex(@"(?:\p{L}[\d²³⁴]*|['′’´″‴⁗}]|\b(?:min|max|if|mod|atan2|random) +)$")]
    private static partial Regex NameAtTheEnd();

    [GeneratedRegex(@"(?:((?:[∇√]|∂[²³⁴^\d\s]*/(?:\s*∂\s*[\p{L}\d²³⁴^]+)+)[²⁴^\d*.]*)\s*)+")]
    private static partial Regex Prefix();

    [GeneratedRegex(@"[-+*/=^]\s*$", RegexOptions.RightToLeft)]
    private static partial Regex GoesOn();

    [GeneratedRegex(@"^\n[ \t]*[+*/=]")]
    private static partial Regex Continues();

    [GeneratedRegex(@"^[^<≤=]*[<≤][\s\p{L},]+$")]
    private static partial Regex HalfRange();

    [GeneratedRegex(@"^\s*\p{L}+\s*[,<≤]")]
    private static partial Regex NameOfARange();

    [GeneratedRegex(
        @"^(?![ \t]*(?:periodic|open|spherical|[\r\n]|$))[ \t]*(?:[xyz][ \t]*=)?[^=<>≤≥@∮∁;,\n]+(?:[;,\n]|$)"
    )]
    private static partial Regex OneMorePlace();
}
