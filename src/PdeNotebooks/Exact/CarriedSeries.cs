using MathNet.Numerics;

namespace PdeNotebooks;

/// <summary>
/// Advection and diffusion between held ends. The substitution u = w + exp(px − αp²t)·v, with p = velocity/(2α), leaves
/// the heat equation for v, and so a sine series.
/// </summary>
internal sealed class CarriedSeries : EigenSeries
{
    // The series is multiplied by the exponential, and so is its rounding error.
    private const double LargestExponent = 16;

    private readonly double p, inlet, left, right;
    private readonly PiecewisePolynomial departure;

    public CarriedSeries(LineModel model, double tolerance)
        : base(model, tolerance)
    {
        (p, inlet) = (model.Velocity / (2 * Diffusivity), model.Velocity > 0 ? 0 : model.Length);
        double[] held = [.. model.Boundaries.Select(end => end.Condition.Value.At() / end.Condition.A)];
        (left, right) = (held[0], held[1]);
        departure = Fit(model.Initial!, Steady, x => Math.Exp(-p * (x - inlet)));
    }

    public override string Formula =>
        $"u = w(x) + exp(p(x − {Digits.Short(inlet)}) − αp²t)·Σ bₙ·sin(kₙx)·exp(−αkₙ²t),  p = {Digits.Short(p)}";

    public override double Steady(double x)
    {
        // (exp(vx/α) − 1)/(exp(vL/α) − 1), measured from the inlet and written so that it cannot overflow.
        double rate = 2 * Math.Abs(p), s = Math.Abs(x - inlet);
        double share = Math.Exp(rate * (s - Model.Length)) * SpecialFunctions.Expm1(-rate * s) / SpecialFunctions.Expm1(-rate * Model.Length);
        return p > 0 ? left + (right - left) * share : right + (left - right) * share;
    }

    public override int TermsAt(double t) => DecaySeries.TermsToDecay(
        Model, Diffusivity, t, Tolerance * Math.Exp(-Math.Clamp(Exponent(Model.Length - inlet, t), 0, LargestExponent)), Modes.Most);

    public override double Sum(double x, double t) => Exponent(x, t) <= LargestExponent
        ? base.Sum(x, t)
        : throw new NoExactSolutionException(
            $"at the Péclet number vL/α = {Digits.Short(2 * Math.Abs(p) * Model.Length, 3)} the series loses its digits to cancellation before "
            + $"t = {Digits.Short(1.01 * (Math.Abs(p) * Model.Length - LargestExponent) / (Diffusivity * p * p), 3)}. Compare at a later time");

    public override double PartialSum(double x, double t, int count) => Steady(x) + Math.Exp(Exponent(x, t))
        * SumOfModes(x, count, term => term.Amplitude * Math.Exp(-Diffusivity * Math.Pow(term.Mode.Wavenumber, 2) * t));

    protected override SeriesTerm TermOf(Mode mode) => new(mode, Modes.CoefficientIn(departure, mode));

    private double Exponent(double x, double t) => p * (x - inlet) - Diffusivity * p * p * t;
}
