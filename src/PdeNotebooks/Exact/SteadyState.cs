namespace PdeNotebooks;

/// <summary>
/// The exact solution of −x⁻ᵐ(xᵐ·k·w′)′ = Q, by integrating twice: xᵐ·k·w′ = F − I(x), then w = w₀ + F·R(x) − J(x),
/// with I = ∫Q·xᵐ, R = ∫1/k and J = ∫I/(xᵐk). The two ends fix w₀ and F.
/// </summary>
internal sealed class SteadyState
{
    private readonly PiecewisePolynomial resistance,
        slopeFromSource;
    private readonly double start,
        flux;

    // What each contact adds to R and to J.
    private readonly (double X, double R, double J)[] contacts;

    public SteadyState(LineModel model)
    {
        var (k, m, length) = (model.FluxCoefficient, model.AreaPower, model.Length);
        var source = new PiecewisePolynomial(x => model.Source.At(x), length);
        double Volume(double x) => Math.Pow(x, m + 1) / (m + 1);

        Floats = model.Floats;
        if (Floats)
        {
            double[] inflows =
            [
                .. model.Boundaries.Select(end =>
                    k.At(end.X) * model.AreaAt(end.X) * end.Condition.Value.At() / end.Condition.B
                ),
            ];
            double net = source.IntegralTo(length, m) + inflows.Sum(),
                gross = source.Size * Volume(length) + inflows.Sum(Math.Abs);
            Surplus = Math.Abs(net) > Require.Rounding * gross ? net / Volume(length) : 0;
        }

        double I(double x) => source.IntegralTo(x, m) - Surplus * Volume(x);
        resistance = new(x => 1 / k.At(x), length, jumps: k.Jumps);
        slopeFromSource = new(
            x => I(x) / (model.AreaAt(x) * k.At(x)),
            length,
            noise: 1e-13 * source.Size * length * resistance.Size,
            k.Jumps
        );
        contacts =
        [
            .. from contact in model.Contacts
            let added = contact.Resistance / model.AreaAt(contact.X)
            select (contact.X, added, added * I(contact.X)),
        ];
        double r = resistance.IntegralTo(length) + contacts.Sum(contact => contact.R),
            j = slopeFromSource.IntegralTo(length) + contacts.Sum(contact => contact.J);

        if (model.Ends is not var (left, right))
        {
            flux = j / r;
        }
        else if (Floats)
        {
            flux = -k.At(0) * left.Value.At() / left.B;
        }
        else
        {
            // a·w + b·∂w/∂n = value at each end, as two equations in w₀ and F.
            double slopePerFlux = 1 / (model.AreaAt(length) * k.At(length));
            var (a1, b1, c1) = (left.A, -left.B / k.At(0), left.Value.At());
            var (a2, b2, c2) = (
                right.A,
                right.A * r + right.B * slopePerFlux,
                right.Value.At() + right.A * j + right.B * slopePerFlux * I(length)
            );
            double determinant = a1 * b2 - a2 * b1;
            (start, flux) =
                Math.Abs(determinant) > 1e-12 * Math.Abs(a1 * b2)
                    ? ((c1 * b2 - c2 * b1) / determinant, (a1 * c2 - a2 * c1) / determinant)
                    : throw new NoExactSolutionException(
                        "the two ends do not determine a steady state. Check the signs of a and b"
                    );
        }

        if (Floats)
        {
            double noise = 1e-13 * (Math.Abs(flux * r) + slopeFromSource.Size * length);
            start =
                -new PiecewisePolynomial(At, length, noise, model.Marks[1..^1]).IntegralTo(length, m) / Volume(length);
        }
    }

    /// <summary>Whether no end fixes the level of w. It is then given a zero mean.</summary>
    public bool Floats { get; }

    /// <summary>
    /// The net gain per unit volume of a floating problem. It is left out of Q, and raises the mean for ever.
    /// </summary>
    public double Surplus { get; }

    /// <summary>The solution of a steady problem, which has none if it floats and gains or loses heat.</summary>
    public static SteadyState Balanced(LineModel model) =>
        new SteadyState(model) is var steady && steady.Surplus == 0
            ? steady
            : throw new BadInputException(
                "problem",
                $"The source does not balance the flux through the boundary: "
                    + $"there is a net gain of {steady.Surplus:G6} per unit of volume, and no steady state. "
                    + $"Hold an end, or make them balance."
            );

    public double At(double x) =>
        start
        + flux * resistance.IntegralTo(x)
        - slopeFromSource.IntegralTo(x)
        + (contacts.Length == 0 ? 0 : contacts.Where(at => at.X < x).Sum(at => flux * at.R - at.J));
}
