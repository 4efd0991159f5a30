namespace PdeNotebooks;

/// <summary>Watches the run of a flow.</summary>
internal sealed class FlowChecks(FlowSystem system, FlowScales scales, Stepper stepper, double until) : RunChecks
{
    private readonly FlowWarnings warnings = new(system, scales.LeastSpeed);
    private double observedUntil = until / 4;
    private bool hasRunAway;

    // A sudden start has layers thinner than any grid, which soon thicken.
    public override bool Passes()
    {
        if (stepper.Level.Time > until / 4)
        {
            warnings.Observe(stepper.Level.State, stepper.Level.Time, duration: stepper.Level.Time - observedUntil);
            observedUntil = stepper.Level.Time;
        }
        return true;
    }

    // Wiggles that feed on themselves make the speed grow without bound, and the steps shrink with it.
    public override bool StopsAfterRejection()
    {
        double speed = VectorOperations.RangeOf(stepper.Level.State).Size;
        hasRunAway = stepper.LatestTry.Length < 1e-9 * until && speed > 1000 * scales.LeastSpeed;
        return hasRunAway;
    }

    public override (List<string> Warnings, bool IsStable) Verdict()
    {
        warnings.Observe(stepper.Level.State, stepper.Level.Time);
        string stop =
            $"The speed grew without bound, so the run stops at t = {Digits.Short(stepper.Level.Time)}. "
            + "A true flow cannot do that: take a smaller dx, or move the outlet away from the eddies. "
            + "If the fluid enters by a slanted opening, give it a FlowBoundary.Velocity there.";
        return (hasRunAway ? [stop, .. warnings.All()] : warnings.All(), !hasRunAway);
    }
}
