namespace PdeNotebooks;

/// <summary>Steps that are as long as the fastest wave allows.</summary>
internal sealed class CourantPlan : ChosenPlan
{
    /// <summary>The Courant number that is aimed at. A step that meets more than 1 is taken again.</summary>
    public const double Courant = 0.9;

    private readonly LawEvolution evolution;

    public CourantPlan(LawEvolution evolution, double until, SolveOptions options)
        : base(evolution.States.Start.Length, until, options)
    {
        (this.evolution, Scheme) = (evolution, ShockStages.Of(evolution.Scheme));
        AllowSteps(until * evolution.FastestRate);
        var survey = evolution.Survey(until);
        MayMissData = survey is { IsSettled: false };
        AllowSteps(survey?.LeastSteps ?? 1);
        (LongestStep, Stops) = (until / (survey?.LeastSteps ?? 1), StopsFor(survey));
    }

    public override Scheme Scheme { get; }

    public override bool MayMissData { get; }

    public override string Pace => $"Courant number {Digits.Short(Courant)}";

    // It keeps nothing from one step to the next, so one serves the run and every replay of it.
    public override Evolution NewEvolution() => evolution;

    public override Stepper NewStepper() => new CourantStepper(this, evolution);
}
