using System.Text;
using System.Text.RegularExpressions;

namespace PdeNotebooks;

/// <summary>The number that a book prints beside an equation, such as (3.1), which is not a factor.</summary>
internal static partial class EquationNumbers
{
    // (2), (3.1), (5-12b), (A.2) or [4].
    private const string Label = @"(?<label>[(\[](?:[A-Z]\.)?[0-9]+(?:[-.,][0-9]+)*[a-f]?[)\]])";

    /// <summary>The text with spaces in place of its equation numbers. One that may be a factor is refused.</summary>
    /// <param name="text">One equation or several.</param>
    /// <param name="mistake">Makes the refusal for a place in this text.</param>
    /// <param name="readsArithmetic">Whether one space is a product in s = 0.2 (2) and in (2) u = ….</param>
    public static string Blanked(string text, Func<int, InvariantText, BadInputException> mistake, bool readsArithmetic)
    {
        var blanked = new StringBuilder(text);
        foreach (var found in AtTheStart().Matches(text).Concat(AtTheEnd().Matches(text)))
        {
            var label = found.Groups["label"];
            string before = text[..label.Index];
            if (IsWithinBrackets(before) || AwaitsAnOperand(before))
            {
                continue;
            }

            // Chapters are seldom counted from 0, so (0.5) is a factor unless it stands apart.
            bool standsApart = found.Groups["gap"].Value != " " || found.Groups["stop"].Success,
                isBelowOne = label.Value[1] == '0',
                isArithmetic =
                    readsArithmetic && (label.Index < found.Groups["gap"].Index || OnlyNumbers().IsMatch(before));
            if (standsApart && !isBelowOne)
            {
                blanked.Remove(label.Index, label.Length).Insert(label.Index, " ", label.Length);
            }
            else if (standsApart || !(isBelowOne || isArithmetic))
            {
                throw mistake(
                    label.Index,
                    $"{label.Value} may be the number of the equation, or a factor. "
                        + $"Delete it if it is the number, and join it with * if it is a factor."
                );
            }
        }

        return blanked.ToString();
    }

    private static bool IsWithinBrackets(string before) => before.Count("([{".Contains) > before.Count(")]}".Contains);

    private static bool AwaitsAnOperand(string before) =>
        LastSign().IsMatch(before) || MathFunction.BuiltIn.ContainsKey(LastWord().Match(before).Groups[1].Value);

    [GeneratedRegex(@"(?m)^[ \t]*" + Label + @"(?<gap>[^\S\r\n]+)(?=[\p{L}\p{N}(\[∂∇-])")]
    private static partial Regex AtTheStart();

    [GeneratedRegex(
        @"(?:(?<stop>[.,;])|(?<=\S))(?<gap>(?>\s+))"
            + Label
            + @"(?=\.?[^\S\n]*(?:[,;\n]|$)|\s+(?:for|where|with|and|at|on)\b)"
    )]
    private static partial Regex AtTheEnd();

    // The star of a stage, as in u^*, is no sign.
    [GeneratedRegex(@"(?:[-+/^=<>≤≥√∈]|(?<!\^\**)\*)\s*\z", RegexOptions.RightToLeft)]
    private static partial Regex LastSign();

    [GeneratedRegex(@"(\p{L}+[0-9]*)(?:[²³⁴]|\^[0-9])?\s*\z", RegexOptions.RightToLeft)]
    private static partial Regex LastWord();

    [GeneratedRegex(@"=[-+*/.,0-9() ]+\z", RegexOptions.RightToLeft)]
    private static partial Regex OnlyNumbers();
}
