namespace PdeNotebooks;

// Which equations a scheme can solve.
public sealed partial class Scheme
{
    internal BadInputException Refusal(string reason) => new("scheme", $"{Name} cannot solve {reason}.");

    /// <summary>The scheme as it runs on an equation, with the terms that it lacks added, or a refusal.</summary>
    internal Scheme For(EquationKind kind, bool flows, bool conducts)
    {
        bool diffuses = Equation.Polynomial.Uses(Symbols.Diffusion);
        return (kind, Equation.Kind) switch
        {
            (EquationKind.Wave, EquationKind.Wave) => this,
            (EquationKind.Wave, _) => throw Refusal(
                "a wave: it has no second difference in time. Use Scheme.ExplicitWave or Scheme.ImplicitWave"
            ),
            (_, EquationKind.Wave) => throw Refusal(
                "this problem: it is a scheme for waves. Use Scheme.Ftcs, Scheme.BackwardEuler or Scheme.CrankNicolson"
            ),
            (EquationKind.Heat, EquationKind.Transport) when !diffuses => throw Refusal(
                "conduction: it has no diffusion term. Use it with Pde.Transport"
            ),
            (EquationKind.Transport, EquationKind.Heat) when flows => ForTransport
                ?? throw Refusal(
                    "transport: it has no advection term, and none can be added to it. Type one in, with c"
                ),
            (EquationKind.Transport, EquationKind.Transport) when !diffuses && conducts => ForTransport!,
            _ => this,
        };
    }
}
