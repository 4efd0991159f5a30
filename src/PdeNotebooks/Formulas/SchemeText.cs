using System.Text.RegularExpressions;
using Pidgin;

namespace PdeNotebooks;

/// <summary>
/// The text of a typed scheme, divided into its equations. Positions count in the plain text, and a mistake is shown in
/// the text as it was typed.
/// </summary>
internal sealed partial class SchemeText
{
    private readonly Formula formula;
    private readonly SchemeTypography typography;
    private readonly string typed;

    public SchemeText(string equation)
    {
        formula = new(equation, nameof(equation));
        typed = equation;
        formula.CheckBrackets(equation);
        typography = new(formula, formula.Plain());
        Plain = EquationNumbers.Blanked(typography.Plain, Mistake, readsArithmetic: true);
    }

    private string Plain { get; }

    [GeneratedRegex(@"[;\n]|(?<!\d),|,(?!\d)|\b(where|with|and)\b")]
    private static partial Regex Separator { get; }

    // A caption such as "Predictor:", and the punctuation of the sentence around an equation.
    [GeneratedRegex(@"^\s*\p{L}[\p{L}\d ]*:|(?<=\S\s*)\.\s*$")]
    private static partial Regex Prose { get; }

    // The start of "j = 1, 2, …, N" or "for n ≥ 0".
    [GeneratedRegex(@"^\s*(for\s+)?[ijmn]\s*[=≥>]")]
    private static partial Regex IndexRange { get; }

    /// <summary>Each equation, as its left side minus its right.</summary>
    public List<Expr> Read(Parser<char, Expr> grammar) =>
        [.. Statements().Select(statement => Read(grammar, statement.Start, statement.Text))];

    public BadInputException Mistake(int position, InvariantText reason) =>
        formula.Mistake(typography.OriginOf(position), reason);

    /// <summary>a·b, unless multiplying it out would take long.</summary>
    public Poly Multiply(Poly a, Poly b, int position) => formula.Multiply(a, b, typography.OriginOf(position));

    private Expr Read(Parser<char, Expr> grammar, int start, string statement)
    {
        // Spaces stand in for all that is not this equation, so that positions hold.
        string bare = Prose.Replace(statement, prose => new string(' ', prose.Length));
        var result = grammar.Parse(new string(' ', start) + bare);
        if (result.Success)
        {
            return result.Value;
        }

        var error = result.Error!;
        int place = (int)error.ErrorOffset;
        string found =
            place >= start + statement.Length
                ? "The equation ends too soon"
                : $"'{typed[typography.OriginOf(place)]}' does not fit here";
        var labels = error.Expected.Select(item => item.Label).OfType<string>().Distinct();
        string expected = string.Join(", or ", labels.Order(StringComparer.Ordinal));
        throw Mistake(place, $"{found}{(expected.Length > 0 ? ": expected " + expected : "")}.");
    }

    // A long equation may run over several lines, so a separator ends one only if another follows.
    private List<(int Start, string Text)> Statements()
    {
        List<(int Start, string Text)> statements = [];
        bool isInARange = false;
        foreach (var (start, text) in Pieces().Where(piece => !string.IsNullOrWhiteSpace(piece.Text)))
        {
            bool continuesARange = isInARange && !text.Contains('=') && !text.Any("_[".Contains);
            isInARange = continuesARange || (statements.Count > 0 && IndexRange.IsMatch(text));
            if (isInARange)
            {
                continue;
            }

            if (statements.Count == 0 || (statements[^1].Text.Contains('=') && StartsAnEquation(text)))
            {
                statements.Add((start, text));
            }
            else
            {
                int first = statements[^1].Start;
                statements[^1] = (first, Plain[first..(start + text.Length)]);
            }
        }

        return statements.Count > 0 ? statements : [(0, Plain)];
    }

    private static bool StartsAnEquation(string piece) => piece.Contains('=') || piece.Contains(':');

    private IEnumerable<(int Start, string Text)> Pieces()
    {
        int start = 0;
        foreach (var separator in Separator.Matches(Plain).Where(match => IsOutsideBrackets(match.Index)))
        {
            yield return (start, Plain[start..separator.Index]);
            start = separator.Index + separator.Length;
        }

        yield return (start, Plain[start..]);
    }

    private bool IsOutsideBrackets(int position) =>
        Plain.Take(position).Count("([{".Contains) == Plain.Take(position).Count(")]}".Contains);
}
