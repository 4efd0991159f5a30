using System.Xml.Linq;
using static PdeNotebooks.Cli.MathML;

namespace PdeNotebooks.Cli;

/// <summary>The tokens that stand for one symbol. Each table lists a token and then what it is drawn as.</summary>
internal static class TexSymbols
{
    public static readonly IReadOnlyDictionary<string, string> Brackets = Table(
        """
        ( (   ) )   [ [   ] ]   \{ {   \} }   | |   \| ‖   / /   \lbrace {   \rbrace }   \langle ⟨   \rangle ⟩
        \vert |   \lvert |   \rvert |   \Vert ‖   \lVert ‖   \rVert ‖   \lfloor ⌊   \rfloor ⌋   \lceil ⌈   \rceil ⌉
        """
    );

    private static readonly Dictionary<string, string> Italics = Table(
        """
        \alpha α   \beta β   \gamma γ   \delta δ   \epsilon ϵ   \varepsilon ε   \zeta ζ   \eta η   \theta θ
        \vartheta ϑ   \iota ι   \kappa κ   \lambda λ   \mu μ   \nu ν   \xi ξ   \pi π   \rho ρ   \varrho ϱ   \sigma σ
        \tau τ   \upsilon υ   \phi ϕ   \varphi φ   \chi χ   \psi ψ   \omega ω   \partial ∂   \ell ℓ   \hbar ℏ
        \imath ı   \jmath ȷ
        """
    );

    private static readonly Dictionary<string, string> Uprights = Table(
        """
        \Gamma Γ   \Delta Δ   \Theta Θ   \Lambda Λ   \Xi Ξ   \Pi Π   \Sigma Σ   \Upsilon Υ   \Phi Φ   \Psi Ψ   \Omega Ω
        \nabla ∇   \infty ∞   \emptyset ∅   \forall ∀   \exists ∃   \Re ℜ   \Im ℑ   \prime ′   \degree °   \top ⊤
        \dagger †   \checkmark ✓   \square □   \angle ∠   \vdots ⋮   \ddots ⋱   \% %   \$ $   \# #   \& &   \_ _   . .
        \ldots …   \dots …   \cdots ⋯
        """
    );

    private static readonly Dictionary<string, string> Operators = Table(
        """
        - −   * ∗   \pm ±   \mp ∓   \times ×   \cdot ⋅   \div ÷   \ast ∗   \star ⋆   \circ ∘   \bullet ∙   \otimes ⊗
        \oplus ⊕   \cup ∪   \cap ∩   \setminus ∖   \land ∧   \wedge ∧   \lor ∨   \vee ∨   \neg ¬   \colon :
        \le ≤   \leq ≤   \ge ≥   \geq ≥   \leqslant ⩽   \geqslant ⩾   \lt <   \gt >   \ne ≠   \neq ≠   \ll ≪   \gg ≫
        \approx ≈   \sim ∼   \simeq ≃   \cong ≅   \equiv ≡   \propto ∝   \lesssim ≲   \gtrsim ≳   \coloneqq ≔
        \in ∈   \notin ∉   \subset ⊂   \subseteq ⊆   \supset ⊃   \perp ⊥   \parallel ∥   \mid ∣   \therefore ∴
        \to →   \rightarrow →   \leftarrow ←   \gets ←   \leftrightarrow ↔   \mapsto ↦   \uparrow ↑   \downarrow ↓
        \Rightarrow ⇒   \Leftarrow ⇐   \Leftrightarrow ⇔   \longrightarrow ⟶   \Longrightarrow ⟹   \implies ⟹
        \Longleftrightarrow ⟺   \iff ⟺   \int ∫   \iint ∬   \iiint ∭   \oint ∮
        """
    );

    /// <summary>In a displayed formula these take their scripts below and above.</summary>
    private static readonly Dictionary<string, string> OperatorsWithLimits = Table(
        """
        \sum ∑   \prod ∏   \bigcup ⋃   \bigcap ⋂   \lim lim   \max max   \min min   \sup sup   \inf inf
        """
    );

    private static readonly Dictionary<string, string> Spaces = Table(
        """
        \, 0.167em   \: 0.222em   \; 0.278em   \! -0.167em   ~ 0.333em   \enspace 0.5em   \quad 1em   \qquad 2em
        \nonumber 0   \notag 0
        """
    );

    private static readonly string[] Functions = Words(
        """
        \sin \cos \tan \cot \sec \csc \arcsin \arccos \arctan \sinh \cosh \tanh \coth \exp \ln \log \det \arg \dim \deg
        """
    );

    /// <summary>Null for a command that is in none of the tables.</summary>
    public static XElement? Find(string token) =>
        token switch
        {
            _ when Brackets.TryGetValue(token, out string? bracket) => Tight(bracket),
            _ when Italics.TryGetValue(token, out string? letter) => new XElement("mi", letter),
            _ when Uprights.TryGetValue(token, out string? letter) => Upright(letter),
            _ when Operators.TryGetValue(token, out string? symbol) => Operator(symbol).With("stretchy", "false"),
            _ when OperatorsWithLimits.TryGetValue(token, out string? symbol) => Operator(symbol)
                .With("movablelimits", "true")
                .With("lspace", ThinSpace)
                .With("rspace", ThinSpace),
            _ when Spaces.TryGetValue(token, out string? width) => Space(width),
            _ when Functions.Contains(token) => Upright(token[1..]).With("class", "function"),
            ['\\', ' ' or '\n'] => Space(Spaces["~"]),
            ['\\', ..] => null,
            _ when char.IsControl(token[0]) => throw new FormatException("there is a control character"),
            _ when Uprights.ContainsValue(token) => Upright(token),
            _ when char.IsLetter(token, 0) || Italics.ContainsValue(token) => new XElement("mi", token),
            _ => Operator(token),
        };

    private static Dictionary<string, string> Table(string pairs) =>
        Words(pairs).Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);

    private static string[] Words(string text) => text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
