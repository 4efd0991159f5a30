namespace PdeNotebooks;

/// <summary>The series for a string: each mode is an oscillator, T″ + γT′ + (ck)²T = 0.</summary>
internal sealed class VibrationSeries : EigenSeries
{
    private const int MostTerms = 16_384;

    private readonly SteadyState steady;
    private readonly Lazy<(int Count, double LeftOut)> truncation;

    public VibrationSeries(LineModel model, double tolerance)
        : base(model, tolerance)
    {
        steady = new SteadyState(model);
        Departure = Fit(model.Initial!, steady.At);
        InitialVelocity = Fit(model.InitialVelocity, _ => 0);
        truncation = new(Truncate);
    }

    /// <summary>The initial shape less the steady one.</summary>
    public PiecewisePolynomial Departure { get; }

    public PiecewisePolynomial InitialVelocity { get; }

    public double Speed => Math.Sqrt(Diffusivity);

    /// <summary>
    /// An estimate of what the summed terms leave out. A kink or a jump keeps it above the tolerance.
    /// </summary>
    public double LeftOut => truncation.Value.LeftOut;

    public override string Formula =>
        Model.Damping == 0
            ? $"u = w(x) + Σ (bₙ·cos ωₙt + (vₙ/ωₙ)·sin ωₙt)·{Modes.Formula},  ωₙ = {Digits.Short(Speed)}·kₙ"
            : $"u = w(x) + exp(−γt/2)·Σ (bₙ·cos ωₙt + ((vₙ + γbₙ/2)/ωₙ)·sin ωₙt)·{Modes.Formula}, "
                + $" ωₙ² = {Digits.Short(Diffusivity)}·kₙ² − γ²/4";

    public override double Steady(double x) => steady.At(x);

    /// <summary>The steady shape, and the drift of a free string under a net force.</summary>
    public double Background(double x, double t)
    {
        double z = Model.Damping * t;
        return steady.At(x) + steady.Surplus * t * t * (z < 1e-4 ? 0.5 - z / 6 : (z - 1 + Math.Exp(-z)) / (z * z));
    }

    public override int TermsAt(double t) => truncation.Value.Count;

    public override double PartialSum(double x, double t, int count) =>
        Background(x, t)
        + SumOfModes(x, count, term =>
            Oscillator(Diffusivity * Math.Pow(term.Mode.Wavenumber, 2), Model.Damping, term.Amplitude, term.Velocity, t)
        );

    protected override SeriesTerm TermOf(Mode mode) =>
        new(mode, Modes.CoefficientIn(Departure, mode), Modes.CoefficientIn(InitialVelocity, mode));

    /// <summary>The solution of T″ + damping·T′ + stiffness·T = 0 from this value and velocity.</summary>
    public static double Oscillator(double stiffness, double damping, double amplitude, double velocity, double t)
    {
        double decay = damping / 2,
            push = velocity + decay * amplitude;
        double square = stiffness - decay * decay,
            omega = Math.Sqrt(Math.Abs(square));
        if (square >= 0 || omega * t < 1e-6)
        {
            return Math.Exp(-decay * t)
                * (amplitude * Math.Cos(omega * t) + push * (omega == 0 ? t : Math.Sin(omega * t) / omega));
        }

        double slow = Math.Exp((omega - decay) * t),
            fast = Math.Exp(-(omega + decay) * t);
        return (amplitude * (slow + fast) + push / omega * (slow - fast)) / 2;
    }

    // No mode dies away faster than the others, so the number of terms does not depend on the time.
    private (int Count, double LeftOut) Truncate()
    {
        double size = Departure.Size + InitialVelocity.Size * Model.Length / Speed;
        double Reach(int n) =>
            Math.Abs(this[n].Amplitude)
            + Math.Abs(this[n].Velocity) / Math.Max(Speed * this[n].Mode.Wavenumber, Speed / Model.Length);

        // The tail is judged by the octave that follows, starting beyond the shortest wave that the data can hold.
        int count = Math.Clamp(8 * Math.Max(Departure.PanelCount, InitialVelocity.PanelCount), 64, MostTerms);
        double tail;
        while ((tail = Enumerable.Range(count, count).Sum(Reach)) > Tolerance * size && count < MostTerms)
        {
            count = Math.Min(2 * count, MostTerms);
        }

        while (count > 1 && tail + Reach(count - 1) <= Tolerance * size)
        {
            tail += Reach(--count);
        }

        return (count, tail);
    }
}
