using MathNet.Numerics;

namespace PdeNotebooks;

/// <summary>
/// Advection and diffusion between held ends. The substitution u = w + exp(px − αp²t)·v, with p = velocity/(2α), leaves
/// the heat equation for v, and so a sine series.
/// </summary>
internal sealed class CarriedSeries : EigenSeries
{
    // The exponential multiplies the series' rounding error too. Beyond this the images take over.
    private const double LargestExponent = 6;

    private readonly double p,
        inlet,
        left,
        right;
    private readonly PiecewisePolynomial departure,
        tilted;

    public CarriedSeries(LineModel model, double tolerance)
        : base(model, tolerance)
    {
        (p, inlet) = (model.Velocity / (2 * Diffusivity), model.Velocity > 0 ? 0 : model.Length);
        double[] held = [.. model.Boundaries.Select(end => end.Condition.Value.At() / end.Condition.A)];
        (left, right) = (held[0], held[1]);
        departure = Fit(model.Initial!, Steady);
        tilted = Fit(model.Initial!, Steady, x => Math.Exp(-p * (x - inlet)));
    }

    public override string Formula =>
        $"u = w(x) + exp(p(x − {Digits.Short(inlet)}) − αp²t)·Σ bₙ·sin(kₙx)·exp(−αkₙ²t),  p = {Digits.Short(p)}";

    public override double Steady(double x)
    {
        // (exp(vx/α) − 1)/(exp(vL/α) − 1), measured from the inlet and written so that it cannot overflow.
        double rate = 2 * Math.Abs(p),
            s = Math.Abs(x - inlet);
        double share =
            Math.Exp(rate * (s - Model.Length))
            * SpecialFunctions.Expm1(-rate * s)
            / SpecialFunctions.Expm1(-rate * Model.Length);
        return p > 0 ? left + (right - left) * share : right + (left - right) * share;
    }

    public override int TermsAt(double t) =>
        DecaySeries.TermsToDecay(Model, Diffusivity, t, Tolerance * Math.Exp(-LargestExponent), Modes.Most);

    public override double Sum(double x, double t) =>
        Exponent(Model.Length - inlet, t) <= LargestExponent ? base.Sum(x, t) : ByImages(x, t);

    public override double PartialSum(double x, double t, int count) =>
        Steady(x)
        + Math.Exp(Exponent(x, t))
            * SumOfModes(x, count, term =>
                term.Amplitude * Math.Exp(-Diffusivity * Math.Pow(term.Mode.Wavenumber, 2) * t)
            );

    protected override SeriesTerm TermOf(Mode mode) => new(mode, Modes.CoefficientIn(tilted, mode));

    private double Exponent(double x, double t) => p * (x - inlet) - Diffusivity * p * p * t;

    // The same sum as a Gaussian carried with the flow, and its mirror images in the ends. No term of it is large.
    private double ByImages(double x, double t)
    {
        double spread = Math.Sqrt(4 * Diffusivity * t),
            origin = x - Model.Velocity * t;
        double Kernel(double from)
        {
            double Image(double distance) =>
                Math.Exp(p * (x - from) - Diffusivity * p * p * t - Math.Pow(distance / spread, 2));
            return Enumerable
                .Range(-3, 7)
                .Sum(n => Image(x - from + 2 * n * Model.Length) - Image(x + from + 2 * n * Model.Length));
        }

        return Steady(x)
            + departure.Integral(Kernel, 12 / spread, origin - 6.5 * spread, origin + 6.5 * spread)
                / (spread * Math.Sqrt(Math.PI));
    }
}
