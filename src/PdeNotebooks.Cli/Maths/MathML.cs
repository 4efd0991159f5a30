using System.Xml.Linq;

namespace PdeNotebooks.Cli;

/// <summary>Builds the elements of MathML Core, the part of MathML that every current browser draws.</summary>
internal static class MathML
{
    public const string ThinSpace = "0.167em";

    public static XElement Row(params IEnumerable<XElement?> items) => new("mrow", items);

    public static XElement Operator(string symbol) => new("mo", symbol);

    /// <summary>An operator that is set close to its neighbours, at its natural size.</summary>
    public static XElement Tight(string symbol) => Operator(symbol).With("stretchy", "false").WithoutSpacing();

    /// <summary>A bracket that grows with what it stands beside.</summary>
    public static XElement Stretchy(string symbol) =>
        Operator(symbol).With("stretchy", "true").With("symmetric", "true").WithoutSpacing();

    public static XElement Fenced(string open, XElement content, string close) =>
        Row(open == "" ? null : Stretchy(open), content, close == "" ? null : Stretchy(close)).With("class", "fenced");

    public static XElement Upright(string name) => new XElement("mi", name).With("mathvariant", "normal");

    /// <summary>Browsers trim ordinary spaces from the ends of a text, so these are unbreakable ones.</summary>
    public static XElement Text(string text) => new("mtext", text.Replace(' ', '\u00A0'));

    public static XElement Space(string width) =>
        width.StartsWith('-')
            ? new XElement("mspace").With("style", $"margin-left:{width}")
            : new XElement("mspace").With("width", width);

    public static XElement Error(string source) => new("merror", Text(string.Concat(source.Select(Printable))));

    public static XElement With(this XElement element, string attribute, string value)
    {
        element.SetAttributeValue(attribute, value);
        return element;
    }

    public static XElement WithoutSpacing(this XElement symbol) => symbol.With("lspace", "0").With("rspace", "0");

    public static bool Is(this XElement element, string kind) => (string?)element.Attribute("class") == kind;

    private static char Printable(char character) => char.IsControl(character) ? ' ' : character;
}
