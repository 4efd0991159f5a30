namespace PdeNotebooks;

/// <summary>
/// Takes each step from the waves of the one before. If faster ones arise within it, as when a dam breaks, it is
/// rejected and tried again shorter.
/// </summary>
internal sealed class CourantStepper : Stepper
{
    private readonly CourantPlan plan;
    private readonly LawEvolution evolution;
    private readonly RungeKuttaStep rule;
    private readonly Queue<(double Before, double After)> stops;
    private TimeLevel present,
        spare;
    private double wish;

    public CourantStepper(CourantPlan plan, LawEvolution evolution)
    {
        (this.plan, this.evolution, stops) = (plan, evolution, new(plan.Stops));
        rule = new(plan.Scheme.Tableau!, evolution);
        (present, spare) = (evolution.NewLevel(isInitial: true), evolution.NewLevel());
        evolution.Measure(present);
        wish = CourantPlan.Courant / evolution.FastestRate;
    }

    public override bool HasFinished => present.Time >= plan.Until;

    public override TimeLevel Level => present;

    public override TimeLevel PreviousLevel => spare;

    public override bool TryStep()
    {
        while (stops.Count > 1 && stops.Peek().Before <= present.Time)
        {
            evolution.MoveTo(present, Math.Max(present.Time, stops.Dequeue().After));
        }
        double start = present.Time,
            room = stops.Peek().Before - start,
            length = Math.Min(wish, plan.LongestStep);
        bool arrives = length * 1.01 >= room;
        length = arrives ? room : length;
        plan.AllowSteps(StepsTaken + 1);

        (rule.Length, LatestTry) = (length, (start, length));
        evolution.BeginStep(present, StepsTaken + 1, length);
        evolution.MoveTo(spare, arrives ? stops.Peek().Before : start + length);
        rule.Advance([spare, present]);
        Cost += rule.Cost;

        bool isFinite = !double.IsNaN(evolution.FastestRate) && VectorOperations.AreWithin(spare.State, 1e300),
            isAccepted = isFinite && length * evolution.FastestRate <= 1;

        // A step that is far too long makes waves that are far too fast, so they say little of the right one.
        double safe = isFinite ? CourantPlan.Courant / evolution.FastestRate : 0;
        wish = isAccepted ? safe : Math.Max(safe, length / 4);
        if (isAccepted)
        {
            (present, spare) = (spare, present);
            StepsTaken++;
        }
        return isAccepted;
    }

    public override void Dispose() => rule.Dispose();
}
