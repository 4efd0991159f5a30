using System.Xml.Linq;

namespace PdeNotebooks.Cli.Tests;

public sealed class TexTests
{
    private readonly List<string> warnings = [];

    [Theory]
    [InlineData(@"u_j^{n+1}", "msubsup(u j (n + 1))")]
    [InlineData(@"x^23", "(msup(x 2) 3)")]
    [InlineData(@"0.835\alpha", "(0.835 α)")]
    [InlineData(@"\frac12", "mfrac(1 2)")]
    [InlineData(@"\frac{\partial u}{\Delta t}", "mfrac((∂ u) (Δ t))")]
    [InlineData(@"\sqrt{x} \sqrt[3]y", "(msqrt(x) mroot(y 3))")]
    [InlineData(@"\sum_{n=1}^\infty", "munderover(∑ (n = 1) ∞)")]
    [InlineData(@"\int_0^L", "msubsup(∫ 0 L)")]
    [InlineData(@"\int\limits_0^L", "munderover(∫ 0 L)")]
    [InlineData(@"2\sin^2 x", "(2 mspace() msup(sin 2) mspace() x)")]
    [InlineData(@"\cos(x)", "(cos ( x ))")]
    [InlineData(@"u'_j", "msub((u ′) j)")]
    [InlineData(@"\hat u", "mover(u ˆ)")]
    [InlineData(@"\left. x \right|_0", "msub((x |) 0)")]
    [InlineData(@"\mathbf{A1}\mathbb R\mathcal O\boldsymbol\beta", "((𝐀 𝟏) ℝ 𝒪 𝜷)")]
    [InlineData(@"\text{5\% más}", "5%\u00A0más")]
    [InlineData(@"a<b % a remark", "(a < b)")]
    [InlineData(
        @"\begin{pmatrix} 1 & 2 \\[2pt] 3 & 4 \\ \end{pmatrix}",
        "(( mtable(mtr(mtd(1) mtd(2)) mtr(mtd(3) mtd(4))) ))"
    )]
    [InlineData(@"\begin{cases} 1 & a \end{cases}", "({ mtable(mtr(mtd(1) mtd(a))))")]
    [InlineData(@"a \\ b", "mtable(mtr(mtd(a)) mtr(mtd(b)))")]
    public void Has_the_structure_that_TeX_gives_it(string tex, string outline)
    {
        Assert.Equal(outline, Outline(Typeset(tex).Elements().Single()));
        Assert.Empty(warnings);
    }

    [Theory]
    [InlineData("a - b", false)]
    [InlineData("(a) - b", false)]
    [InlineData("a = -b", true)]
    [InlineData(@"a, \quad -b", true)]
    [InlineData(@"\begin{aligned} a &\quad - b \end{aligned}", false)]
    public void A_sign_sits_closer_than_a_subtraction(string tex, bool isSign) =>
        Assert.Equal(
            isSign,
            Typeset(tex).Descendants("mo").Single(symbol => symbol.Value == "−").Attribute("rspace") is not null
        );

    [Fact]
    public void Aligned_equations_meet_at_the_ampersand() =>
        Assert.Equal(
            ["right", "left"],
            Typeset(@"\begin{aligned} a &= b \end{aligned}")
                .Descendants("mtd")
                .Select(cell => (string?)cell.Attribute("columnalign"))
        );

    [Fact]
    public void An_unknown_command_shows_and_warns_and_the_rest_is_typeset()
    {
        Assert.Equal(@"(merror(\mystery) msup(x 2))", Outline(Typeset(@"\mystery x^2").Elements().Single()));
        Assert.Contains(@"\mystery", Assert.Single(warnings));
    }

    [Theory]
    [InlineData(@"\frac{a}")]
    [InlineData("{a")]
    [InlineData("a}")]
    [InlineData("a^")]
    [InlineData("a_1_2")]
    [InlineData(@"\left(a")]
    [InlineData(@"\text{a\")]
    [InlineData(@"\begin{cases}a\end{matrix}")]
    [InlineData(@"\begin{picture}\end{picture}")]
    public void Malformed_TeX_shows_as_typed_and_warns(string tex)
    {
        Assert.Equal(tex, Typeset(tex).Element("merror")!.Value);
        Assert.Single(warnings);
    }

    [Fact]
    public void Endless_nesting_does_not_overflow_the_stack() =>
        Assert.NotNull(Typeset(new string('{', 100_000)).Element("merror"));

    [Fact]
    public void Any_jumble_of_tokens_gives_well_formed_MathML()
    {
        string[] tokens =
        [
            "{",
            "}",
            "^",
            "_",
            "&",
            "'",
            "[",
            "]",
            "<",
            "1",
            "x",
            "𝐮",
            " ",
            "\\",
            "\n",
            "\u0001",
            @"\\",
            @"\frac",
            @"\sqrt",
            @"\left",
            @"\right",
            @"\text",
            @"\mathbf",
            @"\sin",
            @"\limits",
            @"\begin{aligned}",
            @"\end{aligned}",
            @"\displaystyle",
        ];
        var random = new Random(1);
        for (int trial = 0; trial < 5000; trial++)
        {
            Assert.Single(Typeset(string.Concat(random.GetItems(tokens, random.Next(8)))).Elements());
        }
    }

    private XElement Typeset(string tex) => XElement.Parse(Tex.ToMathML(tex, display: true, warnings.Add));

    /// <summary>The tree in brief: a token is its text, and a row is a bare pair of brackets.</summary>
    private static string Outline(XElement element) =>
        (element.Name.LocalName, element.Elements().ToList()) switch
        {
            ("mi" or "mn" or "mo" or "mtext", _) => element.Value,
            ("mrow", [var only]) => Outline(only),
            var (name, parts) => $"{(name == "mrow" ? "" : name)}({string.Join(' ', parts.Select(Outline))})",
        };
}
