using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// Von Neumann's analysis of a scheme: each step multiplies the wave exp(ijθ) by the amplification factor G. Its mesh
/// number is s = αΔt/Δx² for heat, and C = cΔt/Δx for transport and waves. A scheme that holds both is stable in a
/// region of their plane, which <see cref="ToString"/> states and <see cref="IsStableAt(double, double)"/> tests. The
/// members that take or give one mesh number then speak of C with no diffusion.
/// </summary>
public sealed class Stability : Displayable
{
    private const int Waves = 180;

    private readonly MeshNumbers unit;
    private readonly VonNeumann test;
    private readonly Lazy<double?> oscillationLimit;
    private readonly Lazy<StableRegion>? region;

    internal Stability(Scheme scheme, MeshNumbers unit, bool coversThePlane = false, int dimensions = 1)
    {
        (Scheme, this.unit, Dimensions) = (scheme, unit, dimensions);
        Equation =
            dimensions == 1 ? scheme.Equation : new(SumOverAxes.AlongDiagonal(scheme.Equation.Polynomial, dimensions));
        test = new VonNeumann(Equation, unit);
        oscillationLimit = new(() => unit.C == 0 ? Math.Min(Limit, Threshold.Of(KeepsItsSign)) : null);
        region = coversThePlane ? new(() => new StableRegion(scheme.Equation)) : null;
    }

    /// <summary>
    /// The mesh number below which no wave grows: 0 if there is none, +∞ if all are stable. The limit itself may be
    /// unstable, as leapfrog's is. For a scheme that holds both s and C it is the limit of C at s = 0, or at the cell
    /// Péclet number if one was given.
    /// </summary>
    public double Limit => test.Limit;

    /// <summary>
    /// For heat, the largest s up to which every wave decays without oscillating: its largest G is real and not
    /// negative. Null for transport and waves, which oscillate by nature.
    /// </summary>
    public double? OscillationLimit => oscillationLimit.Value;

    /// <summary>G as a formula in the wave number θ, which in several dimensions is the same on every axis.</summary>
    public string AmplificationFactor => FactorWriter.Factor(Equation);

    internal Scheme Scheme { get; }

    /// <summary>The region, if the scheme holds both s and C and no cell Péclet number ties them.</summary>
    internal StableRegion? Region => region?.Value;

    /// <summary>Whether the limit itself is unstable, because two roots meet on the unit circle there.</summary>
    internal bool ExcludesLimit => double.IsFinite(Limit) && !test.IsStableAt(Limit);

    /// <summary>The name of the mesh number.</summary>
    internal string Number => unit.C == 0 ? Symbols.Diffusion : Symbols.Courant;

    /// <summary>s/C, for a scheme that both carries and diffuses.</summary>
    internal double DiffusionPerCourant => unit.C == 0 ? 0 : unit.S / unit.C;

    /// <summary>The number of axes, along each of which the waves have the wave number θ.</summary>
    internal int Dimensions { get; }

    internal DifferenceEquation Equation { get; }

    /// <summary>Whether no wave grows at this mesh number.</summary>
    public bool IsStableAt(double meshNumber) => test.IsStableAt(Require.NotNegative(meshNumber));

    /// <summary>
    /// Whether no wave grows at this pair of mesh numbers. A term that the scheme lacks is added as in a run.
    /// </summary>
    /// <param name="s">The diffusion number, αΔt/Δx².</param>
    /// <param name="courant">The Courant number, |c|Δt/Δx.</param>
    public bool IsStableAt(double s, double courant)
    {
        var numbers = new MeshNumbers(Require.NotNegative(s), Require.NotNegative(courant));
        bool lacksATerm =
            (s > 0 && !Equation.Polynomial.Uses(Symbols.Diffusion))
            || (courant > 0 && !Equation.Polynomial.Uses(Symbols.Courant));
        if (Dimensions > 1 && !lacksATerm)
        {
            return IsStableAt(numbers.Leading);
        }

        Scheme.RequireALine(Number == Symbols.Diffusion ? nameof(courant) : nameof(s));
        var complete = lacksATerm ? Scheme.For(EquationKind.Transport, flows: courant > 0, conducts: s > 0) : Scheme;
        return complete.StabilityAlong(numbers).IsStableAt(numbers.Leading);
    }

    /// <summary>The values of G, the largest first: one for two time levels, and two for three.</summary>
    /// <param name="meshNumber">s or C.</param>
    /// <param name="theta">
    /// The wave number times Δx, in radians: 0 is a constant and π the shortest wave, a sawtooth.
    /// </param>
    public IReadOnlyList<Complex> Roots(double meshNumber, double theta) =>
        RootsAt(Require.NotNegative(meshNumber))(Require.Finite(theta));

    /// <summary>The verdict, such as "stable for s ≤ 1/2" or "stable for C² ≤ 2s ≤ 1".</summary>
    public override string ToString() => Region is { } plane ? VerdictOn(plane) : VerdictOnOneNumber();

    /// <summary>The factor by which the differential equation itself multiplies the wave in one step.</summary>
    internal Complex ExactFactor(double meshNumber, double theta)
    {
        double length = WaveVectorLength(theta);
        return Complex.Exp(new Complex(-meshNumber * unit.S * length * length, -meshNumber * unit.C * length));
    }

    /// <summary>The roots as a function of θ.</summary>
    internal Func<double, Complex[]> RootsAt(double meshNumber) =>
        new WavePolynomial(Equation, new(meshNumber * unit.S, meshNumber * unit.C)).Roots;

    /// <summary>
    /// The speed of each wave on the grid over its true speed, for θ from just above 0 to just below π.
    /// </summary>
    internal IEnumerable<(double Theta, double Ratio)> PhaseSpeeds(double courant)
    {
        // The physical root is followed from G = 1, and its phase is added up so that it may pass −π.
        var roots = RootsAt(courant);
        Complex previous = 1,
            turn = ExactFactor(courant, Math.PI / Waves);
        double phase = 0;
        for (int k = 1; k < Waves; k++)
        {
            var next = roots(k * Math.PI / Waves).MinBy(root => (root - previous * turn).Magnitude);
            (turn, previous) = (next / previous, next);
            phase += turn.Phase;
            yield return (k * Math.PI / Waves, -phase / WaveVectorLength(courant * k * Math.PI / Waves));
        }
    }

    /// <summary>The roots of a₀Gᵈ + a₁Gᵈ⁻¹ + … = 0.</summary>
    internal static IEnumerable<Complex> Solve(Complex[] a) =>
        a switch
        {
            [var lead, ..] when lead == 0 || !a.All(value => Complex.IsFinite(value / lead)) => a[1..]
                .Select(_ => new Complex(double.PositiveInfinity, 0)),
            [var lead, var last] => [-last / lead],
            [var lead, var middle, var last] when Complex.Sqrt(middle * middle - 4 * lead * last) is var root =>
            [
                (-middle + root) / (2 * lead),
                (-middle - root) / (2 * lead),
            ],
            _ => Matrix<Complex>
                .Build.Dense(a.Length - 1, a.Length - 1, (i, j) => i == 0 ? -a[j + 1] / a[0]
                    : i == j + 1 ? 1
                    : 0)
                .Evd()
                .EigenValues,
        };

    private double WaveVectorLength(double theta) => Math.Sqrt(Dimensions) * theta;

    private string VerdictOnOneNumber()
    {
        if (double.IsPositiveInfinity(Limit))
        {
            return $"stable for every {Number}";
        }

        if (Limit > 0)
        {
            return $"stable for {Number} {(ExcludesLimit ? '<' : '≤')} {Fraction.Describe(Limit)}";
        }

        double[] longSteps = [1, 2, 10, 1000];
        return longSteps.Any(IsStableAt) ? $"unstable for small {Number}" : "never stable";
    }

    private string VerdictOn(StableRegion plane)
    {
        if (plane.IsEverything)
        {
            return Limit == double.PositiveInfinity ? "stable for every s and C" : "stable for every s > 0 and every C";
        }

        if (!plane.IsEmpty)
        {
            return plane.Formula is { } formula
                ? $"stable for {formula}"
                : "stable in a region of s and C that has no short formula";
        }

        bool carries = Limit > 0,
            diffuses = Scheme.StabilityAlong(new(S: 1, C: 0)).Limit > 0;
        return (carries, diffuses) switch
        {
            (true, true) => "never stable with both s > 0 and C > 0",
            (true, false) => "never stable for s > 0",
            (false, true) => "never stable for C > 0",
            _ => "never stable",
        };
    }

    private bool KeepsItsSign(double s)
    {
        var roots = RootsAt(s);
        return Enumerable
            .Range(0, Waves + 1)
            .Select(k => roots(k * Math.PI / Waves))
            .All(all =>
                all.Where(root => root.Magnitude >= all[0].Magnitude * (1 - 1e-12))
                    .All(root => root.Real >= -1e-14 && Math.Abs(root.Imaginary) < 1e-6 * Math.Max(root.Real, 1e-6))
            );
    }
}
