using MathNet.Numerics;
using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>The differential equation plus the first term of the residual, taken at fixed mesh numbers.</summary>
internal sealed class ModifiedEquation(DifferenceEquation equation, Residual residual)
{
    private readonly (int Power, Poly Coefficient) first = residual.Series.Count > 0 ? residual.Series[0] : (0, 0);

    private bool IsHeat => equation.Kind == EquationKind.Heat;

    // 1/Δt is α/(sΔx²) or c/(CΔx), and 1/Δt² is c²/(CΔx)².
    private Poly Numerator => first.Coefficient * Poly.Of(equation.MeshNumber, -residual.TimeDerivatives);

    private int BaseOrder => equation.Kind == EquationKind.Transport ? 1 : 2;

    /// <summary>The error term, such as (s/2 − 1/12)·αΔx²·u_xxxx.</summary>
    public string Error
    {
        get
        {
            var scale = Poly.Of(IsHeat ? "α" : "c", residual.TimeDerivatives) * Poly.Of("Δx", first.Power - BaseOrder);
            string rest = $"{scale}·{ErrorWriter.Derivative(first.Power)}";
            return residual.Normaliser.IsZero ? "none"
                : residual.Normaliser.IsConstant ? PolyWriter.Times(Numerator / residual.Normaliser.ConstantTerm, rest)
                : $"{PolyWriter.Bracketed(Numerator)}/({residual.Normaliser})·{rest}";
        }
    }

    public IReadOnlyList<SpecialValue> SpecialValues
    {
        get
        {
            if (
                first.Coefficient.Symbols.ToList() is not [var symbol]
                || equation.Polynomial.Uses(symbol == Diffusion ? Courant : Diffusion)
            )
            {
                return [];
            }

            var lowered = first.Coefficient * Poly.Of(symbol, -first.Coefficient.LowestPower(symbol));
            double[] coefficients =
            [
                .. Enumerable
                    .Range(0, lowered.HighestPower(symbol) + 1)
                    .Select(k => (double)lowered.Coefficient(symbol, k).ConstantTerm),
            ];
            return
            [
                .. new Polynomial(coefficients)
                    .Roots()
                    .Where(root => root.Real > 0 && Math.Abs(root.Imaginary) < 1e-7 * root.Real)
                    .Select(root =>
                        Fraction.Near(root.Real, 1e-7) is { } near && lowered.Substitute(symbol, near).IsZero
                            ? (double)near
                            : root.Real
                    )
                    .Distinct()
                    .Order()
                    .Select(value => new SpecialValue(value, OrderAt(value)))
                    .Where(special =>
                        special.Order is null or > 0 && !VanishesAt(residual.Normaliser, special.MeshNumber)
                    ),
            ];
        }
    }

    public double CoefficientAt(double meshNumber)
    {
        var numbers = IsHeat ? new MeshNumbers(meshNumber, 0) : new MeshNumbers(0, meshNumber);
        return numbers.ValueOf(Numerator) / numbers.ValueOf(residual.Normaliser);
    }

    public override string ToString()
    {
        string[] stated = equation.Kind switch
        {
            EquationKind.Heat => ["u_t", "−α·u_xx"],
            EquationKind.Wave => ["u_tt", "−c²·u_xx"],
            _ => equation.Polynomial.Uses(Diffusion) ? ["u_t", "c·u_x", "−α·u_xx"] : ["u_t", "c·u_x"],
        };
        return residual.Normaliser.IsZero
            ? "none: the scheme has no time derivative"
            : PolyWriter.Sum([.. stated, Error, "…"]) + " = 0";
    }

    private static bool VanishesAt(Poly poly, double value) =>
        Math.Abs(poly.Evaluate(_ => value))
        <= 1e-9 * poly.Terms.Sum(term => Math.Abs((double)term.Coefficient) * Math.Pow(value, term.Monomial.Degree));

    private int? OrderAt(double value) =>
        residual
            .Series.Where(term => !VanishesAt(term.Coefficient, value))
            .Select(term => (int?)term.Power - BaseOrder)
            .FirstOrDefault();
}
