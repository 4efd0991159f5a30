namespace PdeNotebooks;

/// <summary>A rule that computes a new time level from older ones.</summary>
internal interface IStepRule : IDisposable
{
    /// <summary>The multiplications that one step takes.</summary>
    long Cost { get; }

    /// <summary>
    /// Fills in the unknown nodes of <c>levels[0]</c> from the older levels, newest first, that follow it.
    /// </summary>
    void Advance(IReadOnlyList<TimeLevel> levels);

    /// <summary>
    /// The states at which the latest step took its fluxes, and for how much of the step each one counted.
    /// </summary>
    IEnumerable<(double Duration, TimeLevel Level)> Quadrature(IReadOnlyList<TimeLevel> levels);
}
