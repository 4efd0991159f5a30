using System.Xml.Linq;
using static PdeNotebooks.Cli.MathML;

namespace PdeNotebooks.Cli;

/// <summary>The spacing that TeX works out from a symbol's neighbours, and that browsers do not.</summary>
internal static class TexSpacing
{
    public static IEnumerable<XElement> Apply(IReadOnlyList<XElement> row)
    {
        for (int index = 0; index < row.Count; index++)
        {
            var item = row[index];
            var before = row.Take(index).LastOrDefault(other => other.Name != "mspace");
            var after = row.ElementAtOrDefault(index + 1);

            // In "a = -b" the minus is a sign, which sits close, and not a subtraction.
            if (item is { Name.LocalName: "mo", Value: "−" or "+" or "±" or "∓" } && !EndsOperand(before))
            {
                item.WithoutSpacing();
            }

            // A function's name stands apart from its neighbours, as in "2 sin x", but not from a bracket.
            bool isFunction = Nucleus(item).Is("function");
            if (isFunction && EndsOperand(before) && !Nucleus(before!).Is("function"))
            {
                yield return Space(ThinSpace);
            }

            yield return item;

            if (isFunction && after is not null && Nucleus(after).Name != "mo")
            {
                yield return Space(ThinSpace);
            }
        }
    }

    /// <summary>Operators in a subscript or a superscript have no space around them.</summary>
    public static XElement InScript(XElement script)
    {
        foreach (var symbol in script.DescendantsAndSelf("mo"))
        {
            symbol.WithoutSpacing();
        }

        return script;
    }

    private static bool EndsOperand(XElement? item) =>
        item is not null
        && Nucleus(item) is not { Name.LocalName: "mo", Value: not (")" or "]" or "}" or "⟩" or "|" or "‖" or "!") };

    private static XElement Nucleus(XElement item) =>
        item.Name.LocalName is "msub" or "msup" or "msubsup" or "munder" or "munderover"
            ? item.Elements().First()
            : item;
}
