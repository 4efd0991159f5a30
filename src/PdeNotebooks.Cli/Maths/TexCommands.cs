using System.Text.RegularExpressions;
using System.Xml.Linq;
using static PdeNotebooks.Cli.MathML;

namespace PdeNotebooks.Cli;

/// <summary>The commands that take arguments.</summary>
internal static partial class TexCommands
{
    /// <summary>Reads the arguments of a command that has just been taken. Null if it is not one of these.</summary>
    public static XElement? Read(string command, TexParser tex) =>
        command switch
        {
            @"\frac" => Fraction(tex),
            @"\dfrac" or @"\cfrac" => Row(Fraction(tex)).With("displaystyle", "true"),
            @"\tfrac" => Row(Fraction(tex)).With("displaystyle", "false"),
            @"\binom" => Fenced("(", Fraction(tex).With("linethickness", "0"), ")"),
            @"\sqrt" => Root(tex),

            @"\left" => LeftToRight(tex),
            @"\middle" => Stretchy(Delimiter(tex)),
            @"\big" or @"\bigl" or @"\bigr" => Sized(tex, "1.2em"),
            @"\Big" or @"\Bigl" or @"\Bigr" => Sized(tex, "1.8em"),
            @"\bigg" or @"\biggl" or @"\biggr" => Sized(tex, "2.4em"),
            @"\Bigg" or @"\Biggl" or @"\Biggr" => Sized(tex, "3em"),

            @"\hat" or @"\widehat" => Accent(tex, "ˆ", stretches: command == @"\widehat"),
            @"\tilde" or @"\widetilde" => Accent(tex, "˜", stretches: command == @"\widetilde"),
            @"\bar" => Accent(tex, "¯"),
            @"\dot" => Accent(tex, "˙"),
            @"\ddot" => Accent(tex, "¨"),
            @"\vec" => new XElement("mover", tex.Argument(), Tight("→").With("mathsize", "70%")).With("accent", "true"),
            @"\overline" or @"\underline" or @"\boxed" => Row(tex.Argument()).With("class", command[1..]),
            @"\underbrace" => new XElement("munder", tex.Argument(), Operator("⏟")).With("class", "brace"),
            @"\overbrace" => new XElement("mover", tex.Argument(), Operator("⏞")).With("class", "brace"),
            @"\overset" or @"\stackrel" => Stack("mover", tex),
            @"\underset" => Stack("munder", tex),

            @"\text" or @"\textrm" or @"\mbox" => Words(tex),
            @"\textbf" or @"\textit" or @"\texttt" => Words(tex).With("class", command[1..]),
            @"\operatorname" => Upright(Words(tex).Value).With("class", "function"),
            @"\tag" => Row(Space("2em"), Text($"({Words(tex).Value})")),
            @"\phantom" => new XElement("mphantom", tex.Argument()),
            @"\displaystyle" => tex.ReadRow().With("displaystyle", "true"),
            @"\textstyle" => tex.ReadRow().With("displaystyle", "false"),
            @"\begin" => TexEnvironments.Read(tex),
            _ => TexAlphabets.Has(command) ? TexAlphabets.Apply(command, tex.Argument()) : null,
        };

    private static XElement Fraction(TexParser tex) => new("mfrac", tex.Argument(), tex.Argument());

    private static XElement Root(TexParser tex)
    {
        if (!tex.Scanner.TryTake("["))
        {
            return new XElement("msqrt", tex.Argument());
        }

        var degree = tex.ReadRow(alsoClosedBy: "]");
        tex.Expect("]");
        return new XElement("mroot", tex.Argument(), degree);
    }

    private static XElement LeftToRight(TexParser tex)
    {
        string open = Delimiter(tex);
        var content = tex.ReadRow();
        tex.Expect(@"\right");
        return Fenced(open, content, Delimiter(tex));
    }

    private static string Delimiter(TexParser tex) =>
        tex.Scanner.Take() switch
        {
            "." => "",
            "<" => "⟨",
            ">" => "⟩",
            var token => TexSymbols.Brackets.GetValueOrDefault(token)
                ?? throw new FormatException("a bracket is missing"),
        };

    private static XElement Sized(TexParser tex, string height) =>
        Stretchy(Delimiter(tex)).With("minsize", height).With("maxsize", height);

    private static XElement Accent(TexParser tex, string mark, bool stretches = false) =>
        new XElement("mover", tex.Argument(), stretches ? Operator(mark) : Tight(mark)).With("accent", "true");

    private static XElement Stack(string kind, TexParser tex)
    {
        var label = tex.Argument();
        var nucleus = tex.Argument();
        return Row(Space(ThinSpace), new XElement(kind, nucleus, label), Space(ThinSpace));
    }

    private static XElement Words(TexParser tex) =>
        Text(
            TextMarkup()
                .Replace(tex.Scanner.TakeText(), found =>
                    found.Groups["space"].Success ? " " : found.Groups["escaped"].Value
                )
        );

    [GeneratedRegex(@"(?<space>\\[ ,;]|[~\s\p{Cc}]+)|\\(?<escaped>[%&_#${}])|[{}]")]
    private static partial Regex TextMarkup();
}
