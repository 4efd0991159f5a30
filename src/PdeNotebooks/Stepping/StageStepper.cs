namespace PdeNotebooks;

/// <summary>Takes steps of a fixed Δt through any evolution, by a Runge-Kutta method or a θ scheme.</summary>
internal sealed class StageStepper : Stepper
{
    private const int DampedSteps = 2;

    // Two half-steps of backward Euler.
    private static readonly Tableau Damping = new(
        [
            [new(1, 2)],
            [new(1, 2), new(1, 2)],
        ],
        [new(1, 2), new(1, 2)]
    );

    private readonly Evolution evolution;
    private readonly TimeGrid times;
    private readonly RungeKuttaStep regular;
    private readonly RungeKuttaStep? damped;
    private TimeLevel present,
        previous;

    public StageStepper(Scheme scheme, Evolution evolution, TimeGrid times)
    {
        (this.evolution, this.times) = (evolution, times);
        regular = new(TableauOf(scheme)!, evolution);
        damped = scheme.HasDampedStart ? new(Damping, evolution) : null;
        (present, previous) = (evolution.NewLevel(isInitial: true), evolution.NewLevel());
    }

    public override bool HasFinished => StepsTaken == times.Steps;

    public override TimeLevel Level => present;

    public override TimeLevel PreviousLevel => previous;

    /// <summary>
    /// A scheme's stages, or null if it is more than a method in time, and so fits only its own equation.
    /// </summary>
    public static Tableau? TableauOf(Scheme scheme)
    {
        if (scheme.Tableau is not null || scheme.Alternates)
        {
            return scheme.Tableau;
        }

        // The θ scheme is G − 1 − s·δ²·(θ·G + 1 − θ), but for a factor.
        var polynomial = scheme.Equation.Polynomial;
        var newLevel = scheme.Equation.Level(0);
        var factor = newLevel.ConstantTerm;
        if (factor == 0)
        {
            return null;
        }
        var theta =
            -newLevel.Coefficient(Symbols.SpaceShift, 1).Coefficient(Symbols.Diffusion, 1).ConstantTerm / factor;
        if (
            !(polynomial / factor).Equals(
                Symbols.Next - 1 - Symbols.S * Symbols.SecondDifference * (theta * Symbols.Next + 1 - theta)
            )
        )
        {
            return null;
        }
        return theta == 0 || theta == 1
            ? new(
                [
                    [theta],
                ],
                [1]
            )
            : new(
                [
                    [],
                    [1 - theta, theta],
                ],
                [1 - theta, theta]
            );
    }

    public override bool TryLeapTo(long step)
    {
        AdvanceTo(step);
        return true;
    }

    public override bool TryStep()
    {
        long step = ++StepsTaken;
        var rule = step <= DampedSteps ? damped ?? regular : regular;
        rule.Length = step == times.Steps ? times.LastDt : times.Dt;
        LatestTry = (present.Time, rule.Length);
        evolution.BeginStep(present, step, rule.Length);
        (present, previous) = (previous, present);
        evolution.MoveTo(present, times.TimeOf(step));
        rule.Advance([present, previous]);
        Cost += rule.Cost;
        return true;
    }

    public override void Dispose() => regular.Dispose();
}
