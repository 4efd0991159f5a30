using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>The names in a difference equation, and all that books mean by each.</summary>
internal static class SchemeNames
{
    public const string Dt = "Δt",
        Dx = "Δx";

    /// <summary>λ and r stand for s in some books and for C in others. The equation shows which.</summary>
    public const string EitherNumber = "r";

    /// <summary>Names α², which some books use for the diffusivity and others for the wave speed squared.</summary>
    public const string AlphaSquared = "α²";

    /// <summary>Names what δ is divided by: nothing in most books, and the step in some.</summary>
    public const string DeltaDivisor = "δ";

    private const string OpenPrefix = "mesh number ",
        FreePrefix = "free ";

    public static readonly Poly TimeStep = Poly.Of(Dt),
        SpaceStep = Poly.Of(Dx);

    public static readonly string[] Functions = ["sin", "cos", "exp", "log", "sqrt", "abs", "max", "min"];

    // α and c are written in the mesh numbers at once, so that the steps can cancel.
    private static readonly Poly Diffusivity = S * SpaceStep.Pow(2) * TimeStep.Pow(-1),
        Speed = C * SpaceStep * TimeStep.Pow(-1);

    // The λ of aλ and the μ of bμ.
    private static readonly Poly[] StepRatios = [TimeStep * SpaceStep.Pow(-1), TimeStep * SpaceStep.Pow(-2)];

    // The first spelling is the standard one, and the first meaning the usual one.
    private static readonly (string Spellings, Poly[] Meanings)[] Rows =
    [
        ("Δt dt Dt deltat δt", [TimeStep]),
        ("Δx dx Dx deltax δx", [SpaceStep]),
        ("Δy dy deltay δy", [SpaceStep]),
        ("Δz dz deltaz δz", [SpaceStep]),
        ("h", [SpaceStep]),
        ("k", [Diffusivity, TimeStep]),
        ("τ tau", [TimeStep, Open("τ")]),
        ("α alpha alfa", [Diffusivity, Open("α")]),
        ("κ kappa", [Diffusivity]),
        ("D", [Diffusivity]),
        ("K", [Diffusivity]),
        ("b", [Diffusivity]),
        ("c", [Speed, Open("c")]),
        ("v", [Speed]),
        ("a", [Speed]),
        ("u", [Speed]),
        ("U", [Speed]),
        ("s", [S]),
        ("Fo", [S]),
        ("C", [C]),
        ("Co CFL", [C]),
        ("ν nu", [C, Diffusivity]),
        ("λ lambda", [Poly.Of(EitherNumber), .. StepRatios]),
        ("r", [Poly.Of(EitherNumber), .. StepRatios]),
        ("μ mu", [Open("μ"), .. StepRatios, Diffusivity]),
        ("σ sigma", [Open("σ"), .. StepRatios, Diffusivity, Free("σ")]),
        ("F", [Open("F")]),
        ("d", [Open("d")]),
        ("θ theta", [Free("θ")]),
    ];

    private static readonly Dictionary<string, (string Standard, Poly[] Meanings)> BySpelling = (
        from row in Rows
        let spellings = row.Spellings.Split(' ')
        from spelling in spellings
        select (spelling, (spellings[0], row.Meanings))
    ).ToDictionary();

    public static IEnumerable<string> Spellings => BySpelling.Keys;

    /// <summary>The one spelling of a name that has several: α for alpha, and λ_x for lambda_x.</summary>
    public static string Standard(string name)
    {
        string stem = Stem(name);
        return BySpelling.TryGetValue(stem, out var row) ? row.Standard + name[stem.Length..] : name;
    }

    /// <summary>The name without its subscript.</summary>
    public static string Stem(string name) => name.Split('_')[0];

    /// <summary>What a name can mean, the usual meaning first. An unknown name is a free symbol.</summary>
    public static Poly[] MeaningsOf(string name) =>
        name switch
        {
            AlphaSquared => [Diffusivity.Pow(2), Diffusivity, Speed.Pow(2), Open("α").Pow(2)],
            DeltaDivisor => [1, SpaceStep],
            _ => BySpelling.TryGetValue(name, out var row) ? row.Meanings : [Free(name)],
        };

    public static bool IsStep(string name) => IsStep(MeaningsOf(Stem(name))[0]);

    public static bool IsStep(Poly meaning) => meaning.Equals(TimeStep) || meaning.Equals(SpaceStep);

    /// <summary>Whether a symbol is a letter that its place in the equation has yet to make s or C.</summary>
    public static bool IsOpen(string symbol) => symbol.StartsWith(OpenPrefix, StringComparison.Ordinal);

    /// <summary>Whether a symbol is a constant that is neither a step nor part of a mesh number.</summary>
    public static bool IsFree(string symbol) => symbol.StartsWith(FreePrefix, StringComparison.Ordinal);

    public static bool IsMeshNumber(string symbol) => symbol is Diffusion or Courant or EitherNumber || IsOpen(symbol);

    /// <summary>The name behind an open or a free symbol.</summary>
    public static string NameOf(string symbol) => symbol[(IsOpen(symbol) ? OpenPrefix : FreePrefix).Length..];

    private static Poly Open(string name) => Poly.Of(OpenPrefix + name);

    private static Poly Free(string name) => Poly.Of(FreePrefix + name);
}
