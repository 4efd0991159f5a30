using System.Xml.Linq;
using static PdeNotebooks.Cli.MathML;

namespace PdeNotebooks.Cli;

/// <summary>Everything that is laid out in rows and columns: aligned equations, cases and matrices.</summary>
internal static class TexEnvironments
{
    /// <summary>Reads from just after <c>\begin</c> to the end of its <c>\end{…}</c>.</summary>
    public static XElement Read(TexParser tex)
    {
        string name = tex.Scanner.TakeText();
        var table = name.TrimEnd('*') switch
        {
            "aligned" or "align" or "split" => Equations(Table(tex, "rl"), "aligned"),
            "gathered" or "gather" or "equation" => Lines(tex),
            "cases" => Fenced("{", Table(tex, "l").With("class", "cases"), ""),
            "array" => Table(tex, string.Concat(tex.Scanner.TakeText().Where("lcr".Contains).DefaultIfEmpty('c'))),
            "matrix" => Table(tex, "c"),
            "pmatrix" => Fenced("(", Table(tex, "c"), ")"),
            "bmatrix" => Fenced("[", Table(tex, "c"), "]"),
            "Bmatrix" => Fenced("{", Table(tex, "c"), "}"),
            "vmatrix" => Fenced("|", Table(tex, "c"), "|"),
            "Vmatrix" => Fenced("‖", Table(tex, "c"), "‖"),
            _ => throw new FormatException($"the environment {name} is unknown"),
        };

        tex.Expect(@"\end");
        return tex.Scanner.TakeText() == name ? table : throw new FormatException($@"\end{{{name}}} is missing");
    }

    /// <summary>One formula, or several centred lines if it has line breaks.</summary>
    public static XElement Lines(TexParser tex)
    {
        var table = Table(tex, "c");
        return table.Elements().Elements().ToList() is [var only]
            ? only.Elements().Single()
            : Equations(table, "gathered");
    }

    private static XElement Equations(XElement table, string kind) =>
        table.With("displaystyle", "true").With("class", kind);

    /// <summary>
    /// The <paramref name="alignments"/> are l, c or r for each column, and repeat if there are more.
    /// </summary>
    private static XElement Table(TexParser tex, string alignments)
    {
        var table = new XElement("mtable");
        do
        {
            tex.Scanner.SkipRowGap();
            table.Add(new XElement("mtr", Cells(tex, alignments)));
        } while (tex.Scanner.TryTake(@"\\") && tex.Scanner.Peek() is not (@"\end" or ""));
        return table;
    }

    private static List<XElement> Cells(TexParser tex, string alignments)
    {
        var cells = new List<XElement>();
        do
        {
            char alignment = alignments[cells.Count % alignments.Length];

            // The right half of an aligned equation continues the left, so a leading + has an operand before it.
            var content = tex.ReadRow(continuesRow: alignments == "rl" && alignment == 'l');

            cells.Add(
                new XElement("mtd", content).With(
                    "columnalign",
                    alignment switch
                    {
                        'l' => "left",
                        'r' => "right",
                        _ => "center",
                    }
                )
            );
        } while (tex.Scanner.TryTake("&"));
        return cells;
    }
}
