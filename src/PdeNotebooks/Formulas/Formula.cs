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

    public Formula(string text, string argument, int mostCharacters = MostCharacters)
    {
        (this.text, this.argument) = (Require.NotNull(text, argument), argument);
        if (text.Length > mostCharacters)
        {
            throw Mistake(
                mostCharacters,
                $"The text has {text.Length} characters, and the limit is {mostCharacters}. Collect its terms."
            );
        }
    }

    public Expr Read(Parser<char, Expr> grammar)
    {
        CheckBrackets(text);
        return Read(grammar, EquationNumbers.Blanked(Plain(), Mistake, readsArithmetic: true));
    }

    /// <summary>Reads a respelling of the text, or of its beginning, in which all stands where it stood.</summary>
    public T Read<T>(Parser<char, T> grammar, string respelled)
    {
        var result = grammar.Parse(respelled);
        if (result.Success)
        {
            return result.Value;
        }

        var error = result.Error!;
        string[] expected =
        [
            .. error.Expected.Select(item => item.Label).OfType<string>().Distinct().Order(StringComparer.Ordinal),
        ];
        int place = Math.Min((int)error.ErrorOffset, respelled.Length);
        string found = place == respelled.Length ? "The equation ends too soon" : $"'{text[place]}' does not fit here";
        throw Mistake(place, $"{found}{(expected.Length > 0 ? ": expected " + string.Join(", or ", expected) : "")}.");
    }

    /// <summary>A refusal that quotes a line of the text, with a caret under the place.</summary>
    public BadInputException Mistake(int position, InvariantText reason)
    {
        int lineStart = text.AsSpan(0, position).LastIndexOf('\n') + 1,
            lineEnd = text.IndexOf('\n', position) is var end and >= 0 ? end : text.Length;
        int from = Math.Max(lineStart, position - Context),
            to = Math.Min(lineEnd, position + Context);
        string before = from > lineStart ? "…" : "",
            after = to < lineEnd ? "…" : "";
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

    /// <summary>Swaps look-alike characters one for one, so that positions still match the user's text.</summary>
    public string Plain()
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

    public void CheckBrackets(string text)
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
