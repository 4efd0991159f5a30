using System.Xml.Linq;

namespace PdeNotebooks.Cli;

/// <summary>
/// Bold, script and other letters. MathML Core has no fonts for them: Unicode has each as a character.
/// </summary>
internal static class TexAlphabets
{
    private static readonly Dictionary<string, Alphabet> Alphabets = new()
    {
        [@"\mathrm"] = new(),
        [@"\mathit"] = new(Capitals: 0x1D434, Small: 0x1D44E, Exceptions: "hℎ"),
        [@"\mathbf"] = new(Capitals: 0x1D400, Small: 0x1D41A, Digits: 0x1D7CE, Greek: 0x1D6A8),
        [@"\boldsymbol"] = new(Capitals: 0x1D468, Small: 0x1D482, Digits: 0x1D7CE, Greek: 0x1D71C),
        [@"\mathsf"] = new(Capitals: 0x1D5A0, Small: 0x1D5BA, Digits: 0x1D7E2),
        [@"\mathtt"] = new(Capitals: 0x1D670, Small: 0x1D68A, Digits: 0x1D7F6),
        [@"\mathcal"] = new(Capitals: 0x1D49C, Exceptions: "Bℬ Eℰ Fℱ Hℋ Iℐ Lℒ Mℳ Rℛ"),
        [@"\mathbb"] = new(Capitals: 0x1D538, Small: 0x1D552, Digits: 0x1D7D8, Exceptions: "Cℂ Hℍ Nℕ Pℙ Qℚ Rℝ Zℤ"),
    };

    public static bool Has(string command) => Alphabets.ContainsKey(command);

    public static XElement Apply(string command, XElement formula)
    {
        foreach (var token in formula.DescendantsAndSelf().Where(part => part.Name.LocalName is "mi" or "mn").ToList())
        {
            token.Value = string.Concat(token.Value.Select(Alphabets[command].Convert));
            token.SetAttributeValue("mathvariant", token.Name == "mi" ? "normal" : null);
        }

        return formula;
    }

    /// <summary>Where each run of letters starts. The exceptions had their places in Unicode before the rest.</summary>
    private sealed record Alphabet(
        int Capitals = 'A',
        int Small = 'a',
        int Digits = '0',
        int Greek = 'Α',
        string Exceptions = ""
    )
    {
        public string Convert(char letter) =>
            letter switch
            {
                _ when Exceptions.Split(' ').FirstOrDefault(pair => pair.StartsWith(letter)) is { } pair => pair[1..],
                >= 'A' and <= 'Z' => char.ConvertFromUtf32(Capitals + letter - 'A'),
                >= 'a' and <= 'z' => char.ConvertFromUtf32(Small + letter - 'a'),
                >= '0' and <= '9' => char.ConvertFromUtf32(Digits + letter - '0'),
                >= 'Α' and <= 'Ω' => char.ConvertFromUtf32(Greek + letter - 'Α'),
                // In the styled alphabets the small Greek letters follow the 25 capitals and ∇.
                >= 'α' and <= 'ω' when Greek != 'Α' => char.ConvertFromUtf32(Greek + 26 + letter - 'α'),
                _ => letter.ToString(),
            };
    }
}
