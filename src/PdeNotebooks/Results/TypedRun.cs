namespace PdeNotebooks;

/// <summary>The steps and the states of a typed run.</summary>
internal sealed class TypedRun(RunRecord record, Units units, GridAxis axis) : TransientResult(record, units, axis)
{
    private protected override string Ending =>
        FormattableString.Invariant($"stopped at t = {Times[^1]:G10}. {string.Join(' ', Warnings)}");
}
