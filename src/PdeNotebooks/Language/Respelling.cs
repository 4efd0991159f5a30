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
        Swap(InAnInterval(), _ => "∈");
        text = new(EquationNumbers.Blanked(Text, formula.Mistake, readsArithmetic: false));
        Swap(FullStop(), _ => "");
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
        string withCommas = Text;
        MarkCommasAndBars();
        PartRanges(withCommas);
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

    // The signs that stand in the bracket that opens here, and not in a bracket within it.
    private static IEnumerable<int> OwnPlaces(string whole, int opening)
    {
        for (int i = opening + 1, depth = 1; (depth += Nesting(whole[i])) > 0; i++)
        {
            if (depth == 1)
            {
                yield return i;
            }
        }
    }

    private static bool IsCommaAmongDigits(string whole, int i) =>
        whole[i] == ','
        && i > 0
        && i + 1 < whole.Length
        && char.IsAsciiDigit(whole[i - 1])
        && char.IsAsciiDigit(whole[i + 1]);

    // Whether 0,5 is two things in the bracket that opens here. It is in max(0,5) and x ∈ [0,5], but not in
    // max(0,5; 1) or x ∈ [0,5, 1], which are parted in another way.
    private static bool CommasPart(string whole, int opening)
    {
        if (whole.AsSpan(0, opening).TrimEnd().EndsWith('∈'))
        {
            return !OwnPlaces(whole, opening).Any(i => whole[i] == ',' && !IsCommaAmongDigits(whole, i));
        }
        return whole[opening] == '(' && NameAtTheEnd().IsMatch(whole.AsSpan(Math.Max(0, opening - 12)..opening));
    }

    // Within brackets, a comma that parts two things becomes a semicolon. A bar becomes ⟨ or ⟩.
    private void MarkCommasAndBars()
    {
        string before = Text;
        var brackets = new Stack<(bool CommasPart, bool UsesSemicolons)>();
        var openBars = new HashSet<int>();
        for (int i = 0; i < before.Length; i++)
        {
            if (Nesting(before[i]) > 0)
            {
                bool usesSemicolons =
                    (brackets.TryPeek(out var outer) && outer.UsesSemicolons)
                    || OwnPlaces(before, i).Any(place => before[place] == ';');
                brackets.Push((!usesSemicolons && CommasPart(before, i), usesSemicolons));
            }
            else if (Nesting(before[i]) < 0)
            {
                brackets.Pop();
            }
            else if (before[i] == '|')
            {
                text[i] = openBars.Remove(brackets.Count) || !openBars.Add(brackets.Count) ? '⟩' : '⟨';
            }
            else if (before[i] == ',')
            {
                bool isInBrackets = brackets.TryPeek(out var bracket);
                text[i] =
                    IsCommaAmongDigits(before, i) && !bracket.CommasPart ? '.'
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

    // No statement has as many signs as 0<x<1,0<y<1, so its comma cannot be a decimal one.
    private void PartRanges(string withCommas)
    {
        foreach (Match bounds in TwoBoundsInOne().Matches(Text))
        {
            int[] commas = [.. Enumerable.Range(bounds.Index, bounds.Length).Where(i => withCommas[i] == ',')];
            if (commas.Length > 1)
            {
                throw formula.Mistake(
                    commas[0],
                    $"A comma between digits is read as a decimal comma. Put a space after the one that ends the range."
                );
            }
            Array.ForEach(commas, comma => text[comma] = ',');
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

    // A comma ends a statement, except in "0 < x, y < 1", "x, y ∈ [0, 1]", "periodic in x, y" and "at x = 0, 1".
    private static char? JoiningSign(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        if ((HalfRange().IsMatch(before) || Coordinates().IsMatch(before)) && NameOfARange().IsMatch(after))
        {
            return ';';
        }
        bool isList = before.Contains('@') || OpensAList().IsMatch(before);
        return isList && OneMorePlace().IsMatch(after) ? '&' : null;
    }

    [GeneratedRegex(@"(?:#|//)[^\n]*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^\s*(?:periodic|(?:without +)?polygon\b)")]
    private static partial Regex OpensAList();

    // The word in "x in [0, 1]", which gives no unit.
    [GeneratedRegex(@"\bin(?=[ \t]*[(\[][^)\]\n]*[,;])")]
    private static partial Regex InAnInterval();

    [GeneratedRegex(@"(?<!\.)\.(?=[^\S\n]*(?:\n|$))")]
    private static partial Regex FullStop();

    [GeneratedRegex(@"(?<==|[<≤>≥] *\p{L}+ *[<≤>≥])[^=<≤>≥,;\n@&∨()\[\]{}⟨⟩]+(?=[<≤>≥])")]
    private static partial Regex TwoBoundsInOne();

    [GeneratedRegex(@"^\s*(?:(?:[xyzrθ]|theta)[\s,]*)+$")]
    private static partial Regex Coordinates();

    [GeneratedRegex(@"(?<=^|[;\n])[ \t]*(?!periodic\b)(\p{L}[\p{L}\d]*)[ \t]+in[ \t]+([^;\n=]+)(?=[;\n]|$)")]
    private static partial Regex UnitStatement();

    [GeneratedRegex(@"\b(?:on +(?:the +)?boundary|elsewhere|at|on|for|when|and|or)\b|&&|\|\||[<>=:]=|[⩽⩾]")]
    private static partial Regex Keyword();

    // du/dx, d²T/dx², d(k u)/dx, du(x)/dx and d/dx.
    [GeneratedRegex(
        @"(?<![\p{L}_])d(?:[²³⁴]|\^[234])? ?(?:\p{L}[\p{L}\d₀-₉]*)?(?:\([^()]*\))?"
            + @" ?/ ?d(?:[xyzrtnsθ]|theta)(?![\p{L}\d_])"
    )]
    private static partial Regex OrdinaryDerivative();

    [GeneratedRegex(@"^d|(?<=/ ?)d(?=[^/]*$)")]
    private static partial Regex LetterD();

    [GeneratedRegex(@"(?:[\p{L}_][\d²³⁴₀-₉∞]*|['′’´″‴⁗}]|\b(?:min|max|if|mod|atan2|random) +)$")]
    private static partial Regex NameAtTheEnd();

    [GeneratedRegex(
        @"(?:((?:[∇√]|∂[²³⁴^\d\s]*/(?:\s*∂\s*[\p{L}\d²³⁴^]+)+"
            + @"|∂[\p{N}^\s]*(?:_\{[^{}]*\}|_[\p{L}\d]+|_?∞|[\p{Lm}₀-₉]+))[\p{N}^*.]*)\s*)+"
    )]
    private static partial Regex Prefix();

    [GeneratedRegex(@"[-+*/=^]\s*$", RegexOptions.RightToLeft)]
    private static partial Regex GoesOn();

    [GeneratedRegex(@"^\n[ \t]*[+*/=]")]
    private static partial Regex Continues();

    [GeneratedRegex(@"^[^<≤=]*[<≤][\s\p{L},]+$")]
    private static partial Regex HalfRange();

    [GeneratedRegex(@"^\s*\p{L}+\s*[,<≤∈]")]
    private static partial Regex NameOfARange();

    [GeneratedRegex(
        @"^(?![ \t]*(?:periodic|open|spherical|[\r\n]|$))[ \t]*(?:[xyz][ \t]*=)?[^=<>≤≥∈@∮∁;,\n]+(?:[;,\n]|$)"
    )]
    private static partial Regex OneMorePlace();
}
