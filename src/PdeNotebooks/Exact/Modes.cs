using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace PdeNotebooks;

/// <summary>A mode's wave number k and, for a sine or a cosine, the phase in cos(kx − phase).</summary>
internal readonly record struct Mode(double Wavenumber, double Phase = 0);

/// <summary>The shapes X with ∇²X = −k²X that meet a problem's boundary conditions with zero right sides.</summary>
internal abstract class Modes(double length)
{
    public abstract string SeriesName { get; }

    /// <summary>The n-th shape as a formula.</summary>
    public abstract string Formula { get; }

    /// <summary>The most terms that are quick enough to compute.</summary>
    public virtual int Most => 200_000;

    protected double Length { get; } = length;

    public static Modes Of(LineModel model) =>
        (model.Geometry, model.Ends) switch
        {
            (_, null) => new RingModes(model.Length),
            (Geometry.Slab, var (left, right)) => new SlabModes(model.Length, left, right),
            (Geometry.Cylinder, var (_, surface)) => new CylinderModes(model.Length, surface),
            (_, var (_, surface)) => new SphereModes(model.Length, surface),
        };

    /// <summary>The mode of this index, from 0, by rising wave number.</summary>
    public abstract Mode Find(int n);

    public virtual double Shape(Mode mode, double x) => Math.Cos(mode.Wavenumber * x - mode.Phase);

    /// <summary>The mode's coefficient in f: ∫f·X dV / ∫X² dV.</summary>
    public virtual double CoefficientIn(PiecewisePolynomial weighted, Mode mode) =>
        weighted.CosineIntegral(mode.Wavenumber, mode.Phase) / Norm(mode);

    /// <summary>∫cos²(kx − phase) dx over the length.</summary>
    public double Norm(Mode mode) =>
        mode is (not 0 and var k, var phase)
            ? Length / 2 + (Math.Sin(2 * (k * Length - phase)) + Math.Sin(2 * phase)) / (4 * k)
            : Length;

    /// <summary>What a function is multiplied by before it is fitted for <see cref="CoefficientIn"/>.</summary>
    public virtual double Weight(double x) => 1;

    protected static double Root(Func<double, double> f, double low, double high)
    {
        // A root that rounding has pushed just outside lies at the nearer end.
        double atLow = f(low),
            atHigh = f(high);
        return Math.Sign(atLow) * Math.Sign(atHigh) >= 0
            ? (Math.Abs(atLow) <= Math.Abs(atHigh) ? low : high)
            : Brent.FindRoot(
                x => f(x * high) / Math.Abs(atHigh - atLow),
                low / high,
                1,
                accuracy: 1e-15,
                maxIterations: 500
            ) * high;
    }
}

/// <summary>A constant, then a cosine and a sine for each whole number of waves round the ring.</summary>
internal sealed class RingModes(double length) : Modes(length)
{
    public override string SeriesName => "Fourier series";

    public override string Formula => "cos(kₙx − φₙ)";

    public override Mode Find(int n) => new((n + 1) / 2 * 2 * Math.PI / Length, n > 0 && n % 2 == 0 ? Math.PI / 2 : 0);
}

/// <summary>cos(kx − φ₀), where each end sets a phase tan φ = a/(bk), and kL = φ₀ + φ_L + nπ.</summary>
internal sealed class SlabModes(double length, Boundary left, Boundary right) : Modes(length)
{
    public override string SeriesName => "Fourier series";

    public override string Formula =>
        left.IsDirichlet ? "sin(kₙx)"
        : left.IsNeumann ? "cos(kₙx)"
        : "cos(kₙx − φₙ)";

    public override Mode Find(int n)
    {
        double Phases(double k) => Phase(left, k) + Phase(right, k) + n * Math.PI;
        double k =
            left.A * left.B == 0 && right.A * right.B == 0
                ? Phases(1) / Length
                : Root(k => k * Length - Phases(k), n * Math.PI / Length, (n + 1) * Math.PI / Length);
        return new(k, Phase(left, k));
    }

    private static double Phase(Boundary end, double k) => Math.Atan2(Math.Abs(end.A), Math.Abs(end.B) * k);
}

/// <summary>
/// A round body's modes X(kr): one root of a·X(z) + b·(z/R)·X′(z), z = kR, lies between each two zeros of X.
/// </summary>
internal abstract class RoundModes(double radius, Boundary surface) : Modes(radius)
{
    public override Mode Find(int n)
    {
        double z =
            Math.Abs(surface.B) <= 1e-11 * Math.Abs(surface.A) * Length ? Zero(n + 1)
            : surface.IsNeumann && n == 0 ? 0
            : Root(z => surface.A * X(z) + surface.B * z / Length * Slope(z), n == 0 ? 0 : Zero(n), Zero(n + 1));
        return new(z / Length);
    }

    public override double Shape(Mode mode, double x) => X(mode.Wavenumber * x);

    protected abstract double X(double z);

    protected abstract double Slope(double z);

    /// <summary>The n-th zero of X, counted from 1.</summary>
    protected abstract double Zero(int n);
}

internal sealed class CylinderModes(double radius, Boundary surface) : RoundModes(radius, surface)
{
    public override string SeriesName => "Bessel series";

    public override string Formula => "J₀(kₙr)";

    public override int Most => 1_500;

    public override double CoefficientIn(PiecewisePolynomial weighted, Mode mode)
    {
        double z = mode.Wavenumber * Length;
        return weighted.Integral(r => r * Shape(mode, r), mode.Wavenumber)
            / (Length * Length / 2 * (X(z) * X(z) + Slope(z) * Slope(z)));
    }

    protected override double X(double z) => SpecialFunctions.BesselJ(0, z);

    protected override double Slope(double z) => -SpecialFunctions.BesselJ(1, z);

    protected override double Zero(int n) => Root(X, (n - 0.5) * Math.PI, n * Math.PI);
}

internal sealed class SphereModes(double radius, Boundary surface) : RoundModes(radius, surface)
{
    public override string SeriesName => "Fourier series for the sphere";

    public override string Formula => "sin(kₙr)/(kₙr)";

    public override double Weight(double x) => x;

    public override double CoefficientIn(PiecewisePolynomial weighted, Mode mode)
    {
        // The closed forms cancel when kR is small.
        double k = mode.Wavenumber;
        return k * Length < 1
            ? weighted.Integral(r => r * Shape(mode, r), k)
                / Integrate.GaussLegendre(r => Math.Pow(r * Shape(mode, r), 2), 0, Length, 16)
            : k * base.CoefficientIn(weighted, mode with { Phase = Math.PI / 2 });
    }

    protected override double X(double z) => z == 0 ? 1 : Math.Sin(z) / z;

    protected override double Slope(double z) => z < 1e-3 ? z * (z * z / 30 - 1.0 / 3) : (Math.Cos(z) - X(z)) / z;

    protected override double Zero(int n) => n * Math.PI;
}
