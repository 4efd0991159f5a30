using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace PdeNotebooks.Cli;

/// <summary>
/// Writes the numbers of one page's equations, and of the references to them, which Temml leaves to a script. A
/// reference to a later equation is looked up in <paramref name="firstPass"/>, an earlier reading of the same page.
/// </summary>
internal sealed partial class EquationNumbers(EquationNumbers? firstPass = null)
{
    private const string IdPrefix = "eq_";

    private readonly Dictionary<string, string> numbersById = [];
    private int count;

    public bool HasUnknownReferences { get; private set; }

    /// <summary>An id of letters, digits and dashes that no other label has, and no heading.</summary>
    public static string IdOf(string label) =>
        IdPrefix
        + NotInId().Replace(label, found => $"-{Convert.ToHexStringLower(Encoding.UTF8.GetBytes(found.Value))}-");

    public void WriteInto(XElement math, Action<string> warn)
    {
        foreach (var row in math.Descendants("mtr").ToList())
        {
            Number(row, warn);
        }

        foreach (var reference in math.Descendants("a").Where(link => Is(link, "tml-ref")).ToList())
        {
            reference.ReplaceWith(new XElement("mtext", Link(reference, warn)));
        }
    }

    private void Number(XElement row, Action<string> warn)
    {
        var lastCell = row.Elements().LastOrDefault();
        if (lastCell?.Element("mtext")?.Element("span") is { } blank && Is(blank, "tml-eqn"))
        {
            count++;
            blank.Parent!.SetAttributeValue("class", "tml-tag");
            blank.ReplaceWith($"({count.ToString(CultureInfo.InvariantCulture)})");
        }

        if (row.Attribute("id") is not { } id)
        {
            return;
        }

        // The label of a long equation may be on another of its rows than its number.
        var tag = Tags(row).FirstOrDefault() ?? Tags(row.Parent!).LastOrDefault();
        if (tag is not null && !numbersById.TryAdd(id.Value, tag.Value is ['(', .. var bare, ')'] ? bare : tag.Value))
        {
            warn($"the label {LabelOf(id.Value)} is used twice");
            id.Remove();
        }
    }

    private XNode Link(XElement reference, Action<string> warn)
    {
        string id = reference.Attribute("href")!.Value.TrimStart('#');
        string? number = numbersById.GetValueOrDefault(id) ?? firstPass?.numbersById.GetValueOrDefault(id);
        string text = Is(reference, "tml-eqref") ? $"({number ?? "??"})" : number ?? "??";
        if (number is not null)
        {
            return new XElement("a", new XAttribute("href", "#" + id), text);
        }

        HasUnknownReferences = true;
        warn($"no numbered equation has the label {LabelOf(id)}");
        return new XText(text);
    }

    private static IEnumerable<XElement> Tags(XElement part) => part.Descendants().Where(tag => Is(tag, "tml-tag"));

    private static bool Is(XElement element, string className) =>
        element.Attribute("class")?.Value.Split(' ').Contains(className) == true;

    private static string LabelOf(string id) =>
        CodedInId()
            .Replace(id[IdPrefix.Length..], found =>
                Encoding.UTF8.GetString(Convert.FromHexString(found.Groups[1].Value))
            );

    [GeneratedRegex("[^A-Za-z0-9_]+")]
    private static partial Regex NotInId();

    [GeneratedRegex("-([0-9a-f]+)-")]
    private static partial Regex CodedInId();
}
