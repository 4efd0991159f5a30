namespace PdeNotebooks;

/// <summary>Lays a scheme on a grid, as steps of any length.</summary>
internal sealed class StepBuilder(Scheme scheme, SpaceOperator space, SolveOptions options)
{
    private readonly WideRows? wideRows = space.WideRowsFor(scheme);

    public LevelFactory Levels { get; } = new(space);

    /// <summary>The scheme's own step.</summary>
    public IStepRule Regular(double dt)
    {
        if (scheme.Tableau is { } tableau)
        {
            return new RungeKuttaStep(tableau, LinearEvolution.Of(space, Levels, options)) { Length = dt };
        }
        return scheme.Alternates && space.Dimensions > 1
            ? new AdiStep(space, Levels, dt, options)
            : Lay(scheme.Equation, dt);
    }

    /// <summary>The first step of a wave.</summary>
    public IStepRule FromVelocity(double dt) => Lay(scheme.Equation, dt, foldsOldest: true);

    /// <summary>
    /// A θ step over the scheme's differences in space. For a Runge-Kutta method those are the plain ones.
    /// </summary>
    public IStepRule Theta(Fraction theta, double dt) =>
        Lay((scheme.Tableau is null ? scheme : Scheme.Ftcs.ForTransport!).Equation.OneStep(theta), dt);

    private SchemeStep Lay(DifferenceEquation equation, double dt, bool foldsOldest = false)
    {
        var equations = wideRows is null
            ? StepEquations.Conservative(equation, space, dt, foldsOldest)
            : StepEquations.Wide(equation, space, dt, wideRows, foldsOldest);
        return new(equations, space, dt, options);
    }
}
