using System.Text.RegularExpressions;

namespace PdeNotebooks;

/// <summary>A statement whose grammar has been read, but whose names have no meaning yet.</summary>
/// <param name="Position">Where it begins.</param>
/// <param name="Keyword">The word that opens it, such as "periodic" or "guess", or nothing.</param>
/// <param name="Relations">Its own relation, if it has one, and then those that say where it holds.</param>
/// <param name="Whole">"on the boundary" or "elsewhere", if it ends so.</param>
internal sealed partial record Sentence(int Position, string Keyword, Relation[] Relations, Place? Whole)
{
    public const int MostDepth = 150;

    /// <summary>Whether it is a relation and no more.</summary>
    public bool IsPlain => Keyword == "" && Whole is null && Relations[1..].All(place => !place.IsEquality);

    public IEnumerable<Expr> Formulas => Relations.SelectMany(relation => relation.Sides);

    public static Sentence Read(Formula formula, string respelled, Range piece)
    {
        var (start, text) = (piece.Start.Value, respelled[piece].TrimEnd());
        int position = start + text.Length - text.TrimStart().Length;
        var whole = text[^1] switch
        {
            '∮' => Place.Boundary,
            '∁' => Place.Elsewhere,
            _ => null,
        };
        text = whole is null ? text : text[..^1];
        var opening = Opening().Match(text);
        string keyword = opening.Groups["word"].Value,
            rest = new string(' ', start + opening.Length) + text[opening.Length..];
        if (keyword is "periodic" or "spherical" && string.IsNullOrWhiteSpace(rest))
        {
            return new(position, keyword, [], whole);
        }

        var grammar = keyword == "open" ? ProblemGrammar.Places : ProblemGrammar.Statement;
        var sentence = new Sentence(position, keyword, formula.Read(ProblemGrammar.Whole(grammar), rest), whole);
        return sentence.Formulas.All(side => side.Depth <= MostDepth)
            ? sentence
            : throw formula.Mistake(
                position,
                $"A formula may be {MostDepth} operations deep at most. Name some of its parts."
            );
    }

    [GeneratedRegex(
        @"^\s*(?:(?<word>periodic)(?:\s+(?:in|ends)\b)?"
            + @"|(?<word>open|guess|without(?! +polygon\b)|spherical))(?=\s|$)(?!\s*=)"
            + @"|^\s*(?<word>(?:without +)?polygon)(?=\s*\([^=]*$)"
    )]
    private static partial Regex Opening();
}
