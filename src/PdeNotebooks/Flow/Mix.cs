namespace PdeNotebooks;

/// <summary>One component of the velocity that the user has given at a point of an edge.</summary>
internal sealed record EdgeValue(Given Velocity, Location Point);

/// <summary>A weighted sum of unknown velocities and given ones. Every difference of a flow is built as one.</summary>
internal readonly struct Mix
{
    private readonly (int Unknown, EdgeValue? Given, double Weight)[]? terms;

    private Mix((int, EdgeValue?, double)[] terms) => this.terms = terms;

    public static Mix Zero => default;

    /// <summary>Each is an unknown, by its index, unless it is given.</summary>
    public ReadOnlySpan<(int Unknown, EdgeValue? Given, double Weight)> Terms => terms;

    public static Mix operator +(Mix a, Mix b) => new([.. a.Terms, .. b.Terms]);

    public static Mix operator -(Mix a, Mix b) => a + -1 * b;

    public static Mix operator *(double factor, Mix mix)
    {
        var scaled = factor == 0 ? [] : mix.Terms.ToArray();
        foreach (ref var term in scaled.AsSpan())
        {
            term.Weight *= factor;
        }
        return new(scaled);
    }

    public static Mix Of(Passage passage) => new([(passage.Index, null, 1)]);

    public static Mix Of(Given velocity, Location point) =>
        velocity.IsZero ? Zero : new([(-1, new(velocity, point), 1)]);

    /// <summary>The value that lies this share of the way to another.</summary>
    public Mix Towards(Mix other, double share) => (1 - share) * this + share * other;

    public double ValueOf(double[] velocities, double t)
    {
        double sum = 0;
        foreach (var (unknown, given, weight) in Terms)
        {
            sum += weight * (given is null ? velocities[unknown] : given.Velocity.At(given.Point, t));
        }
        return sum;
    }
}
