namespace PdeNotebooks;

/// <summary>The series for heat: each mode decays as exp(−α·k²·t).</summary>
internal sealed class DecaySeries : EigenSeries
{
    private readonly SteadyState steady;
    private readonly PiecewisePolynomial departure;

    public DecaySeries(LineModel model, double tolerance)
        : base(model, tolerance)
    {
        steady = new SteadyState(model);
        departure = Fit(model.Initial!, steady.At);
    }

    public override string Formula =>
        $"u = w({Model.Coordinate}){(Rate == 0 ? "" : $" + {Digits.Short(Rate)}·t")} + Σ "
        + $"bₙ·{Shape}·exp(−{Digits.Short(Diffusivity)}·kₙ²·t)";

    // On a ring, a flow only carries the modes round.
    private string Shape =>
        Model.Velocity == 0 ? Modes.Formula : Modes.Formula.Replace("x", "(x − vt)", StringComparison.Ordinal);

    private double Rate => steady.Surplus / Model.Capacity.At();

    public override double Steady(double x) => steady.At(x);

    public override int TermsAt(double t) => TermsToDecay(Model, Diffusivity, t, Tolerance, Modes.Most);

    public override double PartialSum(double x, double t, int count) =>
        Steady(x)
        + Rate * t
        + SumOfModes(x - Model.Velocity * t, count, term =>
            term.Amplitude * Math.Exp(-Diffusivity * Math.Pow(term.Mode.Wavenumber, 2) * t)
        );

    /// <summary>The terms needed for a tolerance. They grow as 1/√t, so early times need many.</summary>
    public static int TermsToDecay(LineModel model, double diffusivity, double t, double tolerance, int most)
    {
        // kₙ ≥ nπ/L and no term exceeds twice the data, so the tail beyond N is under 2·exp(−aN²)·(1 + 1/(2aN)).
        double a = diffusivity * t * Math.Pow(Math.PI / model.Length, 2),
            margin = Math.Log(2 / tolerance);
        double needed = 1 + Math.Sqrt((margin + Math.Log(1 + 1 / (2 * Math.Sqrt(a * margin)))) / a);
        double earliest = 1.1 * (margin + Math.Log(most)) / (diffusivity * Math.Pow(most * Math.PI / model.Length, 2));
        return needed <= most
            ? (int)Math.Ceiling(needed)
            : throw new NoExactSolutionException(
                $"t = {Digits.Short(t)} is so early that the series needs more than {Digits.Count(most)} terms. "
                    + $"It reaches back to about t = {Digits.Short(earliest, 2)}"
            );
    }

    protected override SeriesTerm TermOf(Mode mode) => new(mode, Modes.CoefficientIn(departure, mode));
}
