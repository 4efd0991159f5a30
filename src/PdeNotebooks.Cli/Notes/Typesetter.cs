using System.Xml;
using System.Xml.Linq;

namespace PdeNotebooks.Cli;

/// <summary>Typesets the formulas of one page, in reading order, as MathML that needs no script.</summary>
internal sealed class Typesetter(EquationNumbers numbers, Action<string> warn)
{
    private const int LongestQuotation = 200;

    private readonly Temml temml = new();

    /// <summary>A formula that cannot be typeset is shown in red, as typed, with a warning.</summary>
    public string ToHtml(string tex, bool display)
    {
        display |= TexDialect.NeedsDisplay(tex);
        var math = Typeset(tex, display);
        bool onlyDefinesMacros = math.Value == "" && math.Descendants().All(part => part.Name == "mrow");
        if (onlyDefinesMacros)
        {
            return "";
        }

        string mathML = math.ToString(SaveOptions.DisableFormatting);
        return display ? $"""<span class="equation">{mathML}</span>""" : mathML;
    }

    /// <summary>TeX leaves no space around the operators of a subscript or a superscript, and Chromium does.</summary>
    private static void TightenScripts(XElement math)
    {
        var scripts = math.Descendants()
            .Where(part => part.Name.LocalName is "msub" or "msup" or "msubsup" or "munder" or "munderover")
            .SelectMany(part => part.Elements().Skip(1));
        foreach (var symbol in scripts.DescendantsAndSelf("mo"))
        {
            symbol.SetAttributeValue("lspace", "0");
            symbol.SetAttributeValue("rspace", "0");
        }
    }

    private XElement Typeset(string tex, bool display)
    {
        try
        {
            string mathML = temml.ToMathML(TexDialect.ForTemml(tex, display), display);
            var root = XElement.Parse(mathML, LoadOptions.PreserveWhitespace);

            // A reference that stands alone comes as a bare link.
            var math = root.Name == "math" ? root : new XElement("math", root);
            TightenScripts(math);
            numbers.WriteInto(math, warn);
            return math;
        }
        catch (Exception problem) when (problem is FormatException or XmlException)
        {
            string quoted = tex.Length > LongestQuotation ? tex[..LongestQuotation] + "…" : tex;
            string cause = problem is XmlException ? "A character cannot be shown" : problem.Message;
            warn($"{cause} in ${quoted}$".ReplaceLineEndings(" "));
            string typed = string.Concat(tex.Where(letter => XmlConvert.IsXmlChar(letter) || char.IsSurrogate(letter)));
            return new XElement("math", new XElement("merror", new XElement("mtext", typed)));
        }
    }
}
