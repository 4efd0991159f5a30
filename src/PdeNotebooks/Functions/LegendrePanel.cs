using MathNet.Numerics.Integration;

namespace PdeNotebooks;

/// <summary>
/// The polynomial Σ cₖ·Pₖ(ξ), −1 ≤ ξ ≤ 1, through a function's values at the Gauss points of an interval.
/// </summary>
internal sealed class LegendrePanel
{
    private const int Terms = 16;

    private static readonly GaussLegendreRule Gauss = new(-1, 1, Terms);

    private readonly double[] c = new double[Terms];

    public LegendrePanel(Func<double, double> f, double from, double to)
    {
        (From, To) = (from, to);
        for (int i = 0; i < Terms; i++)
        {
            double xi = Gauss.GetAbscissa(i),
                weighted = Gauss.GetWeight(i) * f(Middle + HalfWidth * xi);
            double p = 1,
                below = 0;
            for (int k = 0; k < Terms; k++)
            {
                c[k] += (k + 0.5) * weighted * p;
                (below, p) = (p, NextLegendre(k, xi, p, below));
            }
        }
    }

    public double From { get; }

    public double To { get; }

    public double Middle => (From + To) / 2;

    private double HalfWidth => (To - From) / 2;

    public double At(double x)
    {
        double xi = (x - Middle) / HalfWidth,
            sum = 0,
            p = 1,
            below = 0;
        for (int k = 0; k < Terms; k++)
        {
            sum += c[k] * p;
            (below, p) = (p, NextLegendre(k, xi, p, below));
        }

        return sum;
    }

    public double Integral(Func<double, double> weight, double from, double to) =>
        GaussLegendreRule.Integrate(x => At(x) * weight(x), from, to, Terms);

    /// <summary>∫ f(x)·cos(kx − phase) dx, from ∫ Pₙ(ξ)·exp(iωξ) dξ = 2iⁿ·jₙ(ω): as cheap for any k.</summary>
    public double CosineIntegral(double k, double phase)
    {
        Span<double> j = stackalloc double[Terms];
        SphericalBessel(k * HalfWidth, j);
        double real = 0,
            imaginary = 0;
        for (int n = 0; n < Terms; n += 2)
        {
            int sign = n % 4 == 0 ? 1 : -1;
            real += sign * c[n] * j[n];
            imaginary += sign * c[n + 1] * j[n + 1];
        }

        var (sin, cos) = Math.SinCos(k * Middle - phase);
        return 2 * HalfWidth * (real * cos - imaginary * sin);
    }

    private static double NextLegendre(int k, double xi, double p, double below) =>
        ((2 * k + 1) * xi * p - k * below) / (k + 1);

    // All orders at once, by jₙ₊₁ = (2n + 1)·jₙ/ω − jₙ₋₁. That is stable upward while n ≤ ω, and downward beyond.
    private static void SphericalBessel(double omega, Span<double> j)
    {
        int upward = (int)Math.Min(omega, Terms - 1);
        double ratio = 0;
        for (int n = upward == Terms - 1 ? 0 : 3 * Terms; n > upward; n--)
        {
            ratio = omega / (2 * n + 1 - omega * ratio);
            if (n < Terms)
            {
                j[n] = ratio;
            }
        }

        j[0] = omega == 0 ? 1 : Math.Sin(omega) / omega;
        for (int n = 1; n < Terms; n++)
        {
            j[n] =
                n > upward
                    ? j[n] * j[n - 1]
                    : (2 * n - 1) * j[n - 1] / omega - (n == 1 ? Math.Cos(omega) / omega : j[n - 2]);
        }
    }
}
