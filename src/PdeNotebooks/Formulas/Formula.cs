using System.Text;
using Pidgin;

namespace PdeNotebooks;

/// <summary>
/// An equation that a user has typed: reads it within stated limits, and points at what is wrong in it.
/// </summary>
internal sealed class Formula
{
    public const int MostCharacters = 2000,
        MostNesting = 20,
        MostPower = 12;

    private const int MostProducts = 20_000,
        MostBits = 2000,
        Context = 45;

    private readonly string text,
        argument;

    public Formula(string text, string argument)
    {
        (this.text, this.argument) = (Require.NotNull(text, argument), argument);
        if (text.Length > MostCharacters)
        {
            throw Mistake(
                MostCharacters,
                $"The text has {text.Length} characters, and the limit is {MostCharacters}. Collect its terms."
            );
        }
    }

    public Syntax Read(Parser<char, Syntax> grammar)
    {
        CheckBrackets();
        var result = grammar.Parse(Plain());
        if (result.Success)
        {
            return result.Value;
        }

        var error = result.Error!;
        string[] expected =
        [
            .. error.Expected.Select(item => item.Label).OfType<string>().Distinct().Order(StringComparer.Ordinal),
        ];
        int place = Math.Min((int)error.ErrorOffset, text.Length);
        string found = place == text.Length ? "The equation ends too soon" : $"'{text[place]}' does not fit here";
        throw Mistake(place, $"{found}{(expected.Length > 0 ? ": expected " + string.Join(", or ", expected) : "")}.");
    }

    /// <summary>A refusal that quotes the text, with a caret under the place.</summary>
    public BadInputException Mistake(int position, InvariantText reason)
    {
        int from = Math.Max(0, position - Context),
            to = Math.Min(text.Length, position + Context);
        string before = from > 0 ? "…" : "",
            after = to < text.Length ? "…" : "";
        string quoted = string.Concat(
            text[from..to].Select(letter => char.IsControl(letter) || char.IsSurrogate(letter) ? ' ' : letter)
        );
        return new(
            argument,
            $"{reason}\n  {before}{quoted}{after}\n  {new string(' ', before.Length + position - from)}^"
        );
    }

    /// <summary>a·b, unless multiplying it out would take long.</summary>
    public Poly Multiply(Poly a, Poly b, int position)
    {
        static long Bits(Poly poly) =>
            poly
                .Terms.Select(term =>
                    term.Coefficient.Numerator.GetBitLength()
                    + term.Coefficient.Denominator.GetBitLength()
                    + 20L * term.Monomial.Factors.Sum(f => Math.Abs(f.Power))
                )
                .DefaultIfEmpty()
                .Max();

        return
            (long)a.Count * b.Count <= MostProducts
            && Bits(a) + Bits(b) <= MostBits
            && a * b is { Count: <= 500 } product
            ? product
            : throw Mistake(position, $"This is too large to multiply out. Simplify it.");
    }

    // Swaps look-alike characters one for one, so that positions still match the user's text.
    private string Plain()
    {
        var plain = new StringBuilder(text);
        foreach (
            var (variants, standard) in new[]
            {
                ("−–—‐‑", '-'),
                ("·×⋅∙∗", '*'),
                ("÷∕", '/'),
                ("∆", 'Δ'),
                ("\u00a0\u200b\ufeff", ' '),
            }
        )
        {
            foreach (char variant in variants)
            {
                plain.Replace(variant, standard);
            }
        }

        return plain.ToString();
    }

    private void CheckBrackets()
    {
        var open = new Stack<int>();
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is '(' or '[' or '{')
            {
                open.Push(i);
                if (open.Count > MostNesting)
                {
                    throw Mistake(i, $"Brackets may be nested {MostNesting} deep at most. Multiply some out.");
                }
            }
            else if (text[i] is ')' or ']' or '}' && !open.TryPop(out _))
            {
                throw Mistake(i, $"This bracket closes nothing.");
            }
        }

        if (open.TryPop(out int unclosed))
        {
            throw Mistake(unclosed, $"This bracket is never closed.");
        }
    }
}
