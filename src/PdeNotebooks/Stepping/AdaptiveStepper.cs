namespace PdeNotebooks;

/// <summary>
/// Chooses its own steps. Each is taken by two methods of different order on the same stages, whose difference
/// estimates the error. A step that errs by more than the tolerance is rejected, and tried again shorter.
/// </summary>
internal sealed class AdaptiveStepper : Stepper
{
    private const double Safety = 0.8,
        MostGrowth = 5,
        MostShrinking = 0.1,
        ErrorOfALeap = 10;

    private readonly AdaptivePlan plan;
    private readonly Evolution evolution;
    private readonly RungeKuttaStep rule;
    private readonly ErrorScale scale;
    private readonly Queue<(double Before, double After)> jumps;

    // The level that is being tried, and the present one.
    private readonly TimeLevel[] trying = new TimeLevel[2];
    private TimeLevel present,
        spare;
    private double wish;
    private bool wasRejected;

    public AdaptiveStepper(AdaptivePlan plan, Evolution evolution)
    {
        (this.plan, this.evolution) = (plan, evolution);
        rule = new(plan.Scheme.Tableau!, evolution);
        (present, spare) = (evolution.NewLevel(isInitial: true), evolution.NewLevel());
        scale = new(plan, evolution, present);
        jumps = new(plan.Stops);
        // Short enough for the fastest mode. If the data are smooth, the steps soon grow.
        wish = Math.Pow(plan.Tolerance!.Value, 0.25) * Math.Min(1 / evolution.FastestRate, plan.Until);
    }

    public override bool HasFinished => present.Time >= plan.Until;

    public override TimeLevel Level => present;

    public override TimeLevel PreviousLevel => spare;

    public override DataRange? Data => evolution.Data;

    public override bool TryStep()
    {
        // The data jump between two times that differ only by rounding, and the run is carried across.
        while (jumps.Count > 1 && jumps.Peek().Before <= present.Time)
        {
            evolution.MoveTo(present, Math.Max(present.Time, jumps.Dequeue().After));
        }
        double start = present.Time,
            room = jumps.Peek().Before - start,
            length = Math.Min(wish, plan.LongestStep);
        bool arrives = length * 1.05 >= room;
        length = arrives ? room : length;
        plan.AllowSteps(StepsTaken + 1);

        (rule.Length, LatestTry) = (length, (start, length));
        (trying[0], trying[1]) = (spare, present);
        evolution.MoveTo(spare, arrives ? jumps.Peek().Before : start + length);
        rule.Advance(trying);
        Cost += rule.Cost;

        double error = scale.ErrorOf(rule, spare);
        if (error <= 1 && evolution.HasLeapt(present, spare))
        {
            error = ErrorOfALeap;
        }

        // A step that can be no shorter is taken as it is.
        bool isAccepted = error <= 1 || length <= 1e-14 * start || length <= 1e-30 * plan.Until;
        wish = isAccepted && arrives ? wish : length * Change(error, isAccepted);
        wasRejected = !isAccepted;
        if (isAccepted)
        {
            scale.Include(spare);
            (present, spare) = (spare, present);
            StepsTaken++;
            Record(rule, trying, StepRole.Regular);
        }
        return isAccepted;
    }

    public override void Dispose() => rule.Dispose();

    // The estimate goes as Δtᵖ, so this factor would bring it just below the tolerance.
    private double Change(double error, bool isAccepted)
    {
        double factor = Safety * Math.Pow(error, -1.0 / plan.Scheme.Tableau!.ErrorOrder);
        if (!isAccepted)
        {
            return factor > MostShrinking ? factor : MostShrinking;
        }
        // An implicit method keeps its factorised matrix unless much is to be gained.
        bool keepsLength = plan.Scheme.IsImplicit ? factor < 1.5 : wasRejected && factor > 1;
        return keepsLength || double.IsNaN(factor) ? 1 : Math.Clamp(factor, Safety, MostGrowth);
    }
}
