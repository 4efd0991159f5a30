using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>A term of a truncation error: Size·Δt^TimePower·Δx^SpacePower·α^Alphas·c^Speeds·∂ᵏu/∂xᵏ.</summary>
internal sealed record ErrorTerm(Fraction Size, int TimePower, int SpacePower, int Alphas, int Speeds, int Derivative);

/// <summary>
/// What is left when an exact solution is put into a scheme. By Taylor's theorem the shifts are E = exp(ξ) and
/// G = exp(τ), with ξ = Δx·∂/∂x and τ = Δt·∂/∂t. The differential equation gives τ in terms of ξ, so the scheme becomes
/// a series Σ φₖ(s, C)·ξᵏ, which is computed here in exact arithmetic.
/// </summary>
internal sealed class Residual
{
    private const string Xi = "ξ";

    public Residual(DifferenceEquation equation)
    {
        TimeDerivatives = equation.Kind == EquationKind.Wave ? 2 : 1;
        Normaliser = equation.Polynomial.Moment(SpaceShift, 0).Moment(TimeShift, TimeDerivatives) / TimeDerivatives;

        // A wave may run either way.
        var xi = Poly.Of(Xi);
        Poly[] taus = equation.Kind switch
        {
            EquationKind.Heat => [S * xi * xi],
            EquationKind.Transport => [(equation.Polynomial.Uses(Diffusion) ? S * xi * xi : 0) - C * xi],
            _ => [C * xi, -C * xi],
        };
        int degree = 4 * equation.Reach + 10;
        var series = taus.Select(tau =>
                WithoutRounding(Expand(equation.Polynomial, tau, degree), equation.Polynomial, tau, degree)
            )
            .ToList();
        Series = [.. series.SelectMany(way => way.ByPowersOf(Xi)).OrderBy(term => term.Power)];

        // Dividing by Δt (Δt² for a wave) makes it comparable with the differential equation.
        Terms =
            Normaliser.ConstantTerm == 0
                ? []
                :
                [
                    .. series
                        .SelectMany(way => way.Terms)
                        .DistinctBy(term => term.Monomial)
                        .Select(term =>
                        {
                            var (p, q, k) = (term.Monomial[Diffusion], term.Monomial[Courant], term.Monomial[Xi]);
                            return new ErrorTerm(
                                term.Coefficient / Normaliser.ConstantTerm,
                                p + q - TimeDerivatives,
                                k - 2 * p - q,
                                p,
                                q,
                                k
                            );
                        }),
                ];
    }

    /// <summary>1 for heat and transport, 2 for waves.</summary>
    public int TimeDerivatives { get; }

    /// <summary>The factor with which the scheme holds Δt·u_t, or Δt²·u_tt.</summary>
    public Poly Normaliser { get; }

    /// <summary>The φₖ that are not zero, from the lowest k.</summary>
    public IReadOnlyList<(int Power, Poly Coefficient)> Series { get; }

    /// <summary>The same series in powers of Δt and Δx. It is empty if the scheme has no time derivative.</summary>
    public IReadOnlyList<ErrorTerm> Terms { get; }

    // A weight such as 1/√2 arrives rounded. A term that has cancelled to within that rounding is then taken as zero.
    private static Poly WithoutRounding(Poly series, Poly scheme, Poly tau, int degree)
    {
        if (scheme.Terms.All(term => term.Coefficient.Denominator < 1_000_000))
        {
            return series;
        }

        static Poly Absolute(Poly poly) =>
            new(
                poly.Terms.Select(term =>
                    (
                        term.Monomial.Factors.Aggregate(Monomial.One, (product, factor) =>
                            product * Monomial.Of(factor.Symbol, Math.Abs(factor.Power))
                        ),
                        term.Coefficient * term.Coefficient.Sign
                    )
                )
            );
        var sizes = Expand(Absolute(scheme), Absolute(tau), degree).Terms.ToDictionary();
        return new(series.Terms.Where(term => Math.Abs((double)(term.Coefficient / sizes[term.Monomial])) > 1e-12));
    }

    private static Poly Expand(Poly scheme, Poly tau, int degree)
    {
        Poly Cut(Poly series) => new(series.Terms.Where(term => term.Monomial[Xi] <= degree));

        // (lτ)ᵏ/k! for l = 1. Another level only multiplies it by lᵏ.
        List<Poly> powers = [1];
        for (int k = 1; k <= degree; k++)
        {
            powers.Add(Cut(powers[^1] * tau / k));
        }

        return Poly.Sum(
            scheme
                .ByPowersOf(TimeShift)
                .Select(level =>
                    Cut(
                        Poly.Sum(
                            Enumerable
                                .Range(0, degree + 1)
                                .Select(k =>
                                    level.Coefficient.Moment(SpaceShift, k) * Poly.Of(Xi, k) / Fraction.Factorial(k)
                                )
                        ) * Poly.Sum(powers.Select((power, k) => power * ((Fraction)level.Power).Pow(k)))
                    )
                )
        );
    }
}
