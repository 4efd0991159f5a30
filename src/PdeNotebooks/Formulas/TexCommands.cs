namespace PdeNotebooks;

/// <summary>The plain text that TeX's commands stand for in a scheme.</summary>
internal static class TexCommands
{
    /// <summary>The commands that take no argument.</summary>
    public static readonly IReadOnlyDictionary<string, string> Symbols = Table(
            ("alpha", "α"),
            ("beta", "β"),
            ("gamma", "γ"),
            ("delta", "δ"),
            ("Delta", "Δ"),
            ("epsilon varepsilon", "ε"),
            ("zeta", "ζ"),
            ("eta", "η"),
            ("theta vartheta", "θ"),
            ("kappa", "κ"),
            ("lambda", "λ"),
            ("mu", "μ"),
            ("nu", "ν"),
            ("xi", "ξ"),
            ("rho", "ρ"),
            ("sigma", "σ"),
            ("tau", "τ"),
            ("phi varphi", "φ"),
            ("Phi", "Φ"),
            ("psi", "ψ"),
            ("omega", "ω"),
            ("ell", "l"),
            ("partial", "∂"),
            ("cdot times ast star", "*"),
            ("ldots dots cdots", "…"),
            ("ge geq", "≥"),
            ("prime", "'"),
            ("{ lbrace", "{"),
            ("} rbrace", "}"),
            ("sin", "sin"),
            ("cos", "cos"),
            ("exp", "exp"),
            ("log ln", "log"),
            ("sqrt", "sqrt"),
            ("max", "max"),
            ("min", "min"),
            ("\\ quad qquad", "\n"),
            (", ; : ! ( ) [ ] displaystyle nonumber notag", " "),
            ("big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr", "")
        )
        .Append(new(" ", " "))
        .ToDictionary();

    /// <summary>The commands that put a mark over their argument.</summary>
    public static readonly IReadOnlyDictionary<string, string> Accents = Table(
        ("bar overline", "\u0304"),
        ("tilde widetilde", "\u0303"),
        ("hat widehat", "\u0302")
    );

    private static Dictionary<string, string> Table(params (string Commands, string Plain)[] rows) =>
        rows.SelectMany(row => row.Commands.Split(' ').Select(command => (command, row.Plain))).ToDictionary();
}
