using System.Xml.Linq;
using static PdeNotebooks.Cli.MathML;

namespace PdeNotebooks.Cli;

/// <summary>
/// The grammar of a formula, by recursive descent: a row is a run of atoms, each with its scripts, and an atom is a
/// number, a symbol, a command or a row in braces. Malformed TeX throws a <see cref="FormatException"/>.
/// </summary>
internal sealed class TexParser(TexScanner scanner, Action<string> reportUnknown)
{
    private const int DeepestNesting = 100;
    private int depth;

    public TexScanner Scanner => scanner;

    public XElement Formula()
    {
        var formula = TexEnvironments.Lines(this);
        return scanner.Peek() == "" ? formula : throw new FormatException($"{scanner.Peek()} closes nothing");
    }

    /// <summary>Reads up to whatever closes the row, and leaves that to the caller.</summary>
    public XElement ReadRow(string alsoClosedBy = "", bool continuesRow = false)
    {
        List<XElement> items = continuesRow ? [new XElement("mi", "")] : [];
        while (!ClosesRow(scanner.Peek()) && scanner.Peek() != alsoClosedBy)
        {
            items.Add(WithScripts(scanner.Peek() is "^" or "_" ? Row() : Atom()));
        }

        return Row(TexSpacing.Apply(items));
    }

    /// <summary>Without braces an argument is one token, so <c>\frac12</c> is a half.</summary>
    public XElement Argument() =>
        scanner.Peek() switch
        {
            var token when ClosesRow(token) || token is "^" or "_" => throw new FormatException(
                "an argument is missing"
            ),
            [>= '0' and <= '9'] => new XElement("mn", scanner.Take()),
            _ => Atom(),
        };

    public void Expect(string token)
    {
        if (!scanner.TryTake(token))
        {
            throw new FormatException($"a {token} is missing");
        }
    }

    private static bool ClosesRow(string token) => token is "" or "}" or "&" or @"\\" or @"\right" or @"\end";

    private XElement Atom()
    {
        if (++depth > DeepestNesting)
        {
            throw new FormatException("the nesting is too deep");
        }

        string token = scanner.Take();
        var atom = token switch
        {
            "{" => Group(),
            [>= '0' and <= '9'] => new XElement("mn", token + scanner.TakeRestOfNumber()),
            _ => TexCommands.Read(token, this) ?? TexSymbols.Find(token) ?? Unknown(token),
        };
        depth--;
        return atom;
    }

    private XElement Group()
    {
        var row = ReadRow();
        Expect("}");

        // Braces take the spacing off an operator, as in the decimal comma of 0{,}5.
        if (row.Elements().ToList() is [{ Name.LocalName: "mo" } alone])
        {
            alone.WithoutSpacing();
        }

        return row;
    }

    private XElement Unknown(string command)
    {
        reportUnknown(command);
        return Error(command);
    }

    private XElement WithScripts(XElement nucleus)
    {
        XElement? below = null,
            above = null;
        bool stacked = nucleus.Attribute("movablelimits") is not null || nucleus.Is("brace");
        while (scanner.Peek() is "_" or "^" or "'" or @"\limits" or @"\nolimits")
        {
            switch (scanner.Take())
            {
                case "_":
                    below = below is null
                        ? TexSpacing.InScript(Argument())
                        : throw new FormatException("there are two subscripts");
                    break;
                case "^":
                    above = above is null
                        ? TexSpacing.InScript(Argument())
                        : throw new FormatException("there are two superscripts");
                    break;
                case "'":
                    // A font draws its prime already raised.
                    nucleus = Row(nucleus, Tight("′").With("lspace", "0.06em"));
                    break;
                case var placement:
                    stacked = placement == @"\limits";
                    nucleus.With("movablelimits", "false");
                    break;
            }
        }

        return (below, above) switch
        {
            (null, null) => nucleus,
            (_, null) => new XElement(stacked ? "munder" : "msub", nucleus, below),
            (null, _) => new XElement(stacked ? "mover" : "msup", nucleus, above),
            _ => new XElement(stacked ? "munderover" : "msubsup", nucleus, below, above),
        };
    }
}
