using System.Xml.Linq;

namespace PdeNotebooks.Cli.Tests;

/// <summary>The TeX that notebooks are written in, and that the notes of every release have understood.</summary>
public sealed class TexCoverageTests
{
    private const string Symbols = """
        \{ \} \| \lbrace \rbrace \langle \rangle \vert \lvert \rvert \Vert \lVert \rVert \lfloor \rfloor \lceil \rceil
        \alpha \beta \gamma \delta \epsilon \varepsilon \zeta \eta \theta \vartheta \iota \kappa \lambda \mu \nu \xi
        \pi \rho \varrho \sigma \tau \upsilon \phi \varphi \chi \psi \omega \partial \ell \hbar \imath \jmath \Gamma
        \Delta \Theta \Lambda \Xi \Pi \Sigma \Upsilon \Phi \Psi \Omega \nabla \infty \emptyset \forall \exists \Re \Im
        \prime \degree \top \dagger \checkmark \square \angle \vdots \ddots \% \$ \# \& \_ \ldots \dots \cdots \pm \mp
        \times \cdot \div \ast \star \circ \bullet \otimes \oplus \cup \cap \setminus \land \wedge \lor \vee \neg
        \colon \le \leq \ge \geq \leqslant \geqslant \lt \gt \ne \neq \ll \gg \approx \sim \simeq \cong \equiv \propto
        \lesssim \gtrsim \coloneqq \in \notin \subset \subseteq \supset \perp \parallel \mid \therefore \to
        \rightarrow \leftarrow \gets \leftrightarrow \mapsto \uparrow \downarrow \Rightarrow \Leftarrow
        \Leftrightarrow \longrightarrow \Longrightarrow \implies \Longleftrightarrow \iff \int \iint \iiint \oint \sum
        \prod \bigcup \bigcap \lim \max \min \sup \inf \, \: \; \! \enspace \quad \qquad \nonumber \notag \sin \cos
        \tan \cot \sec \csc \arcsin \arccos \arctan \sinh \cosh \tanh \coth \exp \ln \log \det \arg \dim \deg
        """;

    private const string Constructs = """
        \frac12 \dfrac ab \cfrac{a}{b} \tfrac ab \binom nk \sqrt{x} \sqrt[3]y u'_j x^23 \int\limits_0^L
        \left. x \middle| y \right|_0 \left< a \right> \left\{ a \right/
        \big( \bigl[ \bigr] \Big| \Bigl( \Bigr) \bigg( \biggl( \biggr) \Bigg) \Biggl\{ \Biggr\}
        \hat u \widehat{uv} \tilde u \widetilde{uv} \bar u \dot u \ddot u \vec u \overline{u} \underline{u}
        \boxed{a} \underbrace{a}_b \overbrace{a}^b \overset ab \stackrel ab \underset ab \phantom{a} \cancel{a}
        \text{5\% más} \textrm{a} \mbox{a b} \textbf{a} \textit{a} \texttt{a} \operatorname{erf} x \textstyle a
        \text{a_b ^ & # 5%} \text{¿año? °C}
        \mathrm d \mathit{a} \mathbf{A1} \boldsymbol\beta \mathsf a \mathtt a \mathcal O \mathbb R \displaystyle a
        a<b % a remark
        α ≤ ∂u × 5° ñ
        a \tag{1}
        a \\ b
        a &= b \\ c &= d \tag{2}
        \begin{equation} a \\ b \end{equation}
        \begin{equation*} a \end{equation*}
        \begin{split} a &= b \\ &= c \end{split}
        \begin{align*} a &= b \end{align*}
        \begin{aligned} a &= b \end{aligned} \begin{gathered} a \\ b \end{gathered}
        \begin{gather} a \\ b \end{gather}
        \begin{cases} 1 & a \end{cases} \begin{array}{l|cr} 1 & 2 & 3 \end{array}
        \begin{pmatrix} 1 & 2 \\[2pt] 3 & 4 \\ \end{pmatrix} \begin{matrix} 1 \end{matrix}
        \begin{bmatrix} 1 \end{bmatrix} \begin{Bmatrix} 1 \end{Bmatrix}
        \begin{vmatrix} 1 \end{vmatrix} \begin{Vmatrix} 1 \end{Vmatrix}
        {\rm d}x {\bf A} {\it a} {\cal O} u_{\rm max} {a \over b}
        \begin{eqnarray*} a &=& b \cr &=& c \end{eqnarray*}
        \pmatrix{a \cr b} \matrix{a & b} \cases{a & b} \eqalign{a &= b \cr c &= d}
        \require{cancel} a \cr b
        """;

    private readonly List<string> warnings = [];

    [Fact]
    public void Every_symbol_is_typeset()
    {
        foreach (string symbol in Symbols.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            Typeset($"a {symbol} b");
        }

        Assert.True(warnings.Count == 0, string.Join('\n', warnings));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Every_construct_is_typeset(bool display)
    {
        foreach (string tex in Constructs.ReplaceLineEndings("\n").Split('\n'))
        {
            Typeset(tex, display);
        }

        Assert.True(warnings.Count == 0, string.Join('\n', warnings));
    }

    [Theory]
    [InlineData(@"{\bf A}", "𝐀")]
    [InlineData(@"\text{a_b<i>}", "a_b<i>")]
    [InlineData(@"a \\ b", "a;b")]
    [InlineData(@"\begin{eqnarray*} a &=& b \cr &<& c \end{eqnarray*}", "a=b;<c")]
    [InlineData(@"\newcommand{\p}[2][x]{#2_#1} \p u \p[t]{v}", "uxvt")]
    public void A_formula_reads_as_it_should(string tex, string rows)
    {
        var math = Typeset(tex);
        var lines = math.Descendants("mtr").DefaultIfEmpty(math);

        Assert.Equal(rows, string.Join(';', lines.Select(line => line.Value)));
    }

    [Theory]
    [InlineData(@"\mystery x^2")]
    [InlineData(@"\frac{a}")]
    [InlineData("{a")]
    [InlineData("a}<b>")]
    [InlineData("a_1_2")]
    [InlineData(@"\left(a")]
    [InlineData(@"\text{a\")]
    [InlineData(@"\begin{cases}a\end{matrix}")]
    [InlineData(@"\begin{picture}\end{picture}")]
    [InlineData(@"\href{javascript:alert(1)}{a}")]
    [InlineData(@"\def\a{\a}\a")]
    [InlineData(@"\def\a#1{\a{#1#1}}\a x")]
    [InlineData(@"\newcommand{\a}[1][x]{\a}\a")]
    public void Bad_or_endless_TeX_shows_as_typed_and_warns(string tex)
    {
        Assert.Equal(tex, Typeset(tex).Descendants("merror").Single().Value);
        Assert.Single(warnings);
    }

    [Fact]
    public void Deep_nesting_is_typeset_and_endless_nesting_does_not_overflow_the_stack()
    {
        string tenFractions = string.Concat(Enumerable.Repeat(@"\frac{1}{1+", 10)) + "x" + new string('}', 10);

        Assert.Single(Typeset(new string('{', 100_000)).Descendants("merror"));
        Assert.Equal(10, Typeset(tenFractions).Descendants("mfrac").Count());
    }

    [Fact]
    public void Operators_sit_close_only_in_a_script() =>
        Assert.Equal(
            ["0", null],
            Typeset("u^{n+1} + v").Descendants("mo").Select(sign => sign.Attribute("rspace")?.Value)
        );

    [Fact]
    public void A_large_matrix_is_not_taken_for_a_runaway()
    {
        string row = string.Join('&', Enumerable.Repeat(@"-\frac{r}{2}\,\dots", 15));
        string rows = string.Join(@"\\", Enumerable.Repeat(row, 15));

        Assert.Equal(225, Typeset($@"\begin{{pmatrix}}{rows}\end{{pmatrix}}").Descendants("mfrac").Count());
    }

    private XElement Typeset(string tex, bool display = true) =>
        XElement.Parse(new Typesetter(new EquationNumbers(), warnings.Add).ToHtml(tex, display));
}
