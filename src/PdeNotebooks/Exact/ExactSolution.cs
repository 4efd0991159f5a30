namespace PdeNotebooks;

/// <summary>The exact solution u(x, t) of a problem on a line.</summary>
public sealed class ExactSolution : Displayable
{
    private readonly Func<double, double, double> value;

    internal ExactSolution(
        LineModel model,
        string method,
        Func<double, double, double> value,
        EigenSeries? series = null
    ) => (Model, Method, this.value, Series) = (model, method, value, series);

    internal LineModel Model { get; }

    internal string Method { get; }

    internal EigenSeries? Series { get; }

    /// <summary>The value at a place in the domain and a time t ≥ 0.</summary>
    public double At(double x, double t)
    {
        (x, t) = (Require.Within(x, 0, Model.Length), Require.NotNegative(t));
        var held = Model.Boundaries.FirstOrDefault(end => end.X == x && end.Condition.IsDirichlet)?.Condition;
        return held is not null ? held.Value.At(t: t) / held.A
            : t == 0 ? Model.Initial!.At(Model.IsPeriodic && x == Model.Length ? 0 : x)
            : value(x, t);
    }

    /// <summary>How many terms of its series the solution needs at time t &gt; 0 to meet its tolerance.</summary>
    public int TermsAt(double t) => RequireSeries().TermsAt(Require.Positive(t));

    /// <summary>How the solution is computed.</summary>
    public override string ToString() => Method;

    internal EigenSeries RequireSeries() =>
        Series
        ?? throw new BadInputException(
            "solution",
            $"This solution is not a series, so it has no terms: it is {Method}."
        );
}
