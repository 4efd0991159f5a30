namespace PdeNotebooks;

/// <summary>
/// Separation of variables: u = w(x) + Σ Tₙ(t)·Xₙ(x). The steady state w takes care of the ends and the source, and the
/// modes Xₙ carry what the initial condition differs from it by. Terms are computed as they are first needed.
/// </summary>
internal abstract class EigenSeries
{
    private readonly List<SeriesTerm> terms = [];
    private readonly Lock termsLock = new();

    protected EigenSeries(LineModel model, double tolerance) =>
        (Model, Tolerance, Modes) = (model, tolerance, Modes.Of(model));

    public LineModel Model { get; }

    public Modes Modes { get; }

    public double Tolerance { get; }

    public string Name => Modes.SeriesName;

    /// <summary>The whole series as a formula.</summary>
    public abstract string Formula { get; }

    /// <summary>α for heat, c² for a wave.</summary>
    protected double Diffusivity => Model.FluxCoefficient.At() / Model.Capacity.At();

    public SeriesTerm this[int n]
    {
        get
        {
            lock (termsLock)
            {
                while (terms.Count <= n)
                {
                    Job.Pulse();
                    terms.Add(TermOf(Modes.Find(terms.Count)));
                }

                return terms[n];
            }
        }
    }

    public abstract int TermsAt(double t);

    public virtual double Sum(double x, double t) => PartialSum(x, t, TermsAt(t));

    public abstract double PartialSum(double x, double t, int count);

    /// <summary>The steady part w.</summary>
    public abstract double Steady(double x);

    protected abstract SeriesTerm TermOf(Mode mode);

    protected double SumOfModes(double x, int count, Func<SeriesTerm, double> amplitude)
    {
        double sum = 0;
        for (int n = count - 1; n >= 0; n--)
        {
            var term = this[n];
            sum += amplitude(term) * Modes.Shape(term.Mode, x);
        }

        return sum;
    }

    /// <summary>Fits (given − steady)·factor, ready for its coefficients to be taken.</summary>
    protected PiecewisePolynomial Fit(Given given, Func<double, double> steady, Func<double, double>? factor = null)
    {
        double Factor(double x) => Modes.Weight(x) * (factor?.Invoke(x) ?? 1);
        double size = Enumerable
            .Range(0, 9)
            .Select(i => i * Model.Length / 8)
            .Max(x => Math.Abs(steady(x) * Factor(x)));
        var fit = new PiecewisePolynomial(
            x => (given.At(x) - steady(x)) * Factor(x),
            Model.Length,
            noise: 1e-13 * size
        );
        return fit.IsResolved
            ? fit
            : throw new NoExactSolutionException(
                "the initial condition is too rough to expand in a series. Is it random?"
            );
    }
}

/// <summary>A mode with its coefficient in the initial value and, for a wave, in the initial velocity.</summary>
internal sealed record SeriesTerm(Mode Mode, double Amplitude, double Velocity = 0);
