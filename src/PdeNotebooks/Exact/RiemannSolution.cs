namespace PdeNotebooks;

/// <summary>What a single jump at x = 0 turns into, on a line with no ends. It depends only on the speed x/t.</summary>
internal abstract class RiemannSolution
{
    /// <summary>From left to right.</summary>
    public IReadOnlyList<RiemannWave> Waves { get; protected init; } = [];

    /// <summary>The conserved amounts on the ray x/t = speed.</summary>
    public abstract double[] At(double speed);
}

internal enum WaveKind
{
    Shock,
    Contact,
    Fan,
}

/// <summary>One wave, with the speeds of its two edges. They differ only for a fan.</summary>
internal readonly record struct RiemannWave(WaveKind Kind, double From, double To)
{
    public string Name => Kind.ToString().ToLowerInvariant();

    public override string ToString() =>
        Kind == WaveKind.Fan
            ? $"a fan between the speeds {Digits.Short(From, 4)} and {Digits.Short(To, 4)}"
            : $"a {Name} at the speed {Digits.Short(From, 4)}";
}
