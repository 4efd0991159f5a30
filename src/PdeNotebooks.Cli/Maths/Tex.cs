using System.Xml.Linq;

namespace PdeNotebooks.Cli;

/// <summary>
/// Typesets the TeX of a mathematics course as MathML, which browsers draw with no script and no download.
/// </summary>
internal static class Tex
{
    /// <summary>What cannot be understood is shown in red, as typed, and reported to <paramref name="warn"/>.</summary>
    public static string ToMathML(string tex, bool display, Action<string> warn)
    {
        XElement formula;
        try
        {
            formula = new TexParser(new TexScanner(tex), command =>
                warn($"unknown command {command} in ${tex}$")
            ).Formula();
        }
        catch (FormatException problem)
        {
            warn($"{problem.Message} in ${tex}$");
            formula = MathML.Error(tex);
        }

        return new XElement("math", display ? new XAttribute("display", "block") : null, formula).ToString(
            SaveOptions.DisableFormatting
        );
    }
}
