namespace PdeNotebooks;

/// <summary>Lays a scheme on a grid, as steps of any length.</summary>
internal sealed class Stepper(Scheme scheme, SpaceOperator space)
{
    private readonly WideRows? wideRows =
        space is LineOperator line && WideRows.AreNeeded(scheme, line.Grid.Model)
            ? new WideRows(scheme, line.Grid)
            : null;

    public LevelFactory Levels { get; } = new(space);

    /// <summary>The scheme's own step.</summary>
    public IStep Regular(double dt) =>
        scheme.Tableau is { } tableau ? new RungeKuttaStep(tableau, space, Levels, dt)
        : scheme.Alternates && space is RegionOperator region ? new AdiStep(region, Levels, dt)
        : new LinearStep(Lay(scheme.Equation, dt), space, dt);

    /// <summary>The first step of a wave.</summary>
    public IStep FromVelocity(double dt) => new LinearStep(Lay(scheme.Equation, dt).FromVelocity(), space, dt);

    /// <summary>
    /// A θ step over the scheme's differences in space. For a Runge-Kutta method those are the plain ones.
    /// </summary>
    public IStep Theta(Fraction theta, double dt) =>
        new LinearStep(
            Lay((scheme.Tableau is null ? scheme : Scheme.Ftcs.ForTransport!).Equation.OneStep(theta), dt),
            space,
            dt
        );

    private StepEquations Lay(DifferenceEquation equation, double dt)
    {
        var equations = wideRows is null
            ? StepEquations.Conservative(equation, space, dt)
            : StepEquations.Wide(equation, space, dt, wideRows);
        double damping = space.Problem.Damping;
        return damping == 0
            ? equations
            : equations.WithDrag(damping * dt / 2 * (double)equation.Mass.Moment(Symbols.SpaceShift, 0).ConstantTerm);
    }
}
