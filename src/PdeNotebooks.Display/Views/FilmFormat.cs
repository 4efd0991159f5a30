namespace PdeNotebooks;

/// <summary>How a run is made into maps that play.</summary>
/// <param name="Frames">The most maps.</param>
/// <param name="Tiles">The most tiles along a side of each.</param>
internal sealed record FilmFormat(int Frames, int Tiles)
{
    /// <summary>Whether the run is known to have no sawtooth.</summary>
    public bool IsSmooth { get; init; }

    /// <summary>
    /// The share of the values that may lie beyond the colour bar, which is then centred on 0. Without that, the thin
    /// layer at a wall would leave all the rest pale.
    /// </summary>
    public double Outliers { get; init; }
}
