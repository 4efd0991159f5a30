using System.Text.RegularExpressions;

namespace PdeNotebooks;

/// <summary>
/// Letters side by side are a product, as in 2xy or ku_xx. This refuses those that are more likely a word, an operator
/// or an unknown function, which the grammar would multiply together too.
/// </summary>
internal static partial class PdeWords
{
    private const string Constant = $"(?:{PdeGrammar.NamedConstants}|\\p{{L}})",
        Variable = $"[{PdeGrammar.Variables}π]",
        Unknown = $"[{PdeGrammar.Unknowns}]";

    private static readonly string[] Operators = ["lap", "laplace", "laplacian", "nabla", "del", "div", "grad"];

    public static void Check(string equation, Formula formula)
    {
        foreach (Match word in Word().Matches(equation))
        {
            string before = equation[..word.Index],
                after = equation[(word.Index + word.Length)..];
            string? objection = SubscriptMark().IsMatch(before)
                ? ObjectionToSubscript(word.Value, after)
                : Objection(word.Value, after);
            if (objection is not null)
            {
                throw formula.Mistake(word.Index, $"{objection}");
            }
        }
    }

    // In u_xu_y a second derivative follows at once, but u_tau is not u_t·a·u.
    private static string? ObjectionToSubscript(string word, string after)
    {
        string rest = word.TrimStart(PdeGrammar.Variables.ToCharArray());
        bool startsADerivative = rest.Length == 1 && after.StartsWith('_');
        return rest.Length == 0 || startsADerivative
            ? null
            : "A subscript may hold only x, y, z or t. If a factor follows it, put a space or * between them.";
    }

    private static string? Objection(string word, string after)
    {
        if (word.Any(letter => letter is 'Δ' or '∆' or '∇') || Operators.Contains(word.ToLowerInvariant()))
        {
            return "This operator does not say how many dimensions it has. Write its derivatives out: "
                + "in the plane, the Laplacian is u_xx + u_yy.";
        }

        if (Differential().IsMatch(word) && !after.StartsWith('_'))
        {
            return "Write a derivative as u_x or ∂u/∂x. If d is a constant, put a space or * after it.";
        }

        if (
            PdeGrammar.Functions.ContainsKey(LeadingVariables().Replace(word, ""))
            || PdeGrammar.Functions.ContainsKey(word)
        )
        {
            return null;
        }

        if (Bracket().IsMatch(after))
        {
            return IsFactorOfBracket(word, after)
                ? null
                : "This is not a known function. If it is a factor, put * after each of its names. The functions are "
                    + $"{string.Join(", ", PdeGrammar.Functions.Keys)}, and a given one such as f(x, y).";
        }

        // The letter before a subscript is the unknown, whichever it is.
        string factors = after.StartsWith('_') ? word[..^1] + "u" : word;
        return Product().IsMatch(factors)
            ? null
            : "This word is not known. Name a constant with one letter, and put a space or * between factors.";
    }

    // k(u_xx + u_yy) and ru(1 − u) are products, and k(x) is a given function. But k(u) and f(1 − u) could be either.
    private static bool IsFactorOfBracket(string word, string after)
    {
        bool isOneName = OneName().IsMatch(word);
        if (isOneName && VariableList().IsMatch(after))
        {
            return true;
        }

        if (word is "f" or "g" or "F" or "G")
        {
            return false;
        }

        bool isVariableOrUnknown = isOneName && (PdeGrammar.Variables + PdeGrammar.Unknowns).Contains(word[0]);
        return isVariableOrUnknown || (ProductBeforeBracket().IsMatch(word) && !LoneArgument().IsMatch(after));
    }

    [GeneratedRegex(@"[\p{L}∆∇]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"_[(\[{]?\z")]
    private static partial Regex SubscriptMark();

    [GeneratedRegex($"^d(?:{Variable}|{Unknown})+$")]
    private static partial Regex Differential();

    [GeneratedRegex($"^{Variable}+")]
    private static partial Regex LeadingVariables();

    [GeneratedRegex($"^{Constant}$")]
    private static partial Regex OneName();

    // One constant and then variables and the unknown, or two constants, as in EI.
    [GeneratedRegex($"^(?:{Constant}(?:{Variable}|{Unknown})*|[^{PdeGrammar.Variables}]{{2}})$")]
    private static partial Regex Product();

    // Without h, since sh, ch and th are names of the hyperbolic functions.
    [GeneratedRegex($"^{Constant}(?:{Variable}|[uUTφw])*$")]
    private static partial Regex ProductBeforeBracket();

    [GeneratedRegex(@"^\s*[(\[{]")]
    private static partial Regex Bracket();

    [GeneratedRegex(@"^\s*\(\s*[xyzt]\s*(?:,\s*[xyzt]\s*)*\)")]
    private static partial Regex VariableList();

    [GeneratedRegex(@"^\s*[(\[{]\s*\p{L}(?:_\{?[xyzt]+\}?)?\s*[,)\]}]")]
    private static partial Regex LoneArgument();
}
