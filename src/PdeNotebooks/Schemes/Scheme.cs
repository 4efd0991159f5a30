namespace PdeNotebooks;

/// <summary>
/// A finite-difference scheme: exact coefficients over space offsets and time levels, polynomial in the mesh numbers
/// s = αΔt/Δx² and C = cΔt/Δx. Two schemes are equal if they are the same difference equation, but for a factor,
/// and are run in the same way: with the same start, the same stages, and both or neither by alternating directions.
/// </summary>
public sealed partial class Scheme : Displayable, IEquatable<Scheme>
{
    private readonly Lazy<Truncation> truncation;
    private readonly Lazy<Stability> inDiffusion,
        inCourant,
        inBoth,
        onItsGrid;
    private readonly Lazy<Scheme?> forTransport;

    internal Scheme(string name, Poly polynomial)
    {
        Name = name;
        Equation = new DifferenceEquation(polynomial);
        truncation = new(() => new Truncation(this));
        inDiffusion = new(() => new Stability(this, new(S: 1, C: 0)));
        inCourant = new(() => new Stability(this, new(S: 0, C: 1)));
        inBoth = new(() => new Stability(this, new(S: 0, C: 1), coversThePlane: true));
        onItsGrid = new(() =>
        {
            MeshNumbers unit = Equation.Kind == EquationKind.Heat ? new(S: 1, C: 0) : new(S: 0, C: 1);
            return new Stability(this, unit, dimensions: Dimensions);
        });
        forTransport = new(() =>
            (
                Equation.Kind == EquationKind.Heat
                    ? AdvectionDiffusion.WithAdvection(Equation)
                    : AdvectionDiffusion.WithDiffusion(Equation)
            )
                is { } completed
                ? new(Name, completed) { HasDampedStart = HasDampedStart, Tableau = Tableau }
                : null
        );
    }

    /// <summary>The name that tables and figures show.</summary>
    public string Name { get; }

    /// <summary>Whether each step solves a system of equations.</summary>
    public bool IsImplicit => Equation.IsImplicit;

    internal DifferenceEquation Equation { get; }

    internal bool HasDampedStart { get; private init; }

    /// <summary>Whether, on a region, it is solved along one axis at a time.</summary>
    internal bool Alternates { get; init; }

    /// <summary>
    /// How many axes it was typed with. Its equation is still the one for a line, whose δ² a region sums over the axes.
    /// </summary>
    internal int Dimensions { get; init; } = 1;

    /// <summary>The stages by which a Runge-Kutta method is run. Its equation is what they add up to.</summary>
    internal Tableau? Tableau { get; private init; }

    /// <summary>
    /// This scheme with the advection or the diffusion that it lacks, or null if that cannot be added.
    /// </summary>
    internal Scheme? ForTransport => forTransport.Value;

    private Poly Normalised =>
        Equation.Polynomial / DifferenceEquation.Leading(Equation.Level(0).Coefficient(Symbols.SpaceShift, 0));

    /// <summary>
    /// Reads a linear difference equation with two or three time levels, such as
    /// <c>(u[j,n+1] - u[j,n])/dt = alpha*(u[j-1,n] - 2*u[j,n] + u[j+1,n])/dx^2</c>. Its constants are alpha and the
    /// velocity or wave speed c, or the mesh numbers s and C. It may be written as books print it: in TeX, with
    /// operators such as δ², in two or three dimensions, or as a predictor and a corrector with a semicolon between.
    /// A definition such as <c>; θ = 1/2</c> may follow.
    /// </summary>
    /// <param name="equation">The equation, of up to 2000 characters, reaching up to 6 nodes to either side.</param>
    /// <param name="name">The name that tables and figures show.</param>
    /// <exception cref="ArgumentException">The text has a mistake; the message has a caret under it.</exception>
    public static Scheme Parse(string equation, string name = "Typed scheme") =>
        SchemeParser.Parse(equation, Require.NotNull(name));

    /// <summary>Sets up to 30 schemes side by side: molecule, order, leading error and stability limit.</summary>
    public static SchemeComparison Compare(params IEnumerable<Scheme> schemes) => new(Require.Some(schemes, most: 30));

    /// <summary>The truncation error, the orders and the consistency, by Taylor expansion.</summary>
    public Truncation Truncation() => truncation.Value;

    /// <summary>
    /// Von Neumann's analysis. A scheme that holds both s and C gets its stable region. One that was typed in two or
    /// three dimensions gets its limit on a grid with equal spacings.
    /// </summary>
    public Stability Stability()
    {
        if (Dimensions > 1)
        {
            return onItsGrid.Value;
        }

        if (Equation.Polynomial.Uses(Symbols.Diffusion) && Equation.Polynomial.Uses(Symbols.Courant))
        {
            return inBoth.Value;
        }

        return Equation.Kind == EquationKind.Heat ? inDiffusion.Value : inCourant.Value;
    }

    /// <summary>
    /// Von Neumann's analysis in C, for advection with diffusion. The term that the scheme lacks is added as in a run.
    /// </summary>
    /// <param name="cellPeclet">|v|Δx/α, which is C/s. It is +∞ for no diffusion.</param>
    public Stability Stability(double cellPeclet)
    {
        RequireALine(nameof(cellPeclet));
        double diffusion = double.IsPositiveInfinity(cellPeclet)
            ? 0
            : 1 / Require.Within(Require.Positive(cellPeclet), 1e-6, 1e12, nameof(cellPeclet));
        return For(EquationKind.Transport, flows: true, conducts: diffusion > 0)
            .StabilityAlong(new(S: diffusion, C: 1));
    }

    /// <summary>
    /// The same scheme, with each of its first two steps replaced by two backward Euler half-steps (Rannacher's
    /// start). That stops Crank-Nicolson from ringing after a jump, and keeps its second order.
    /// </summary>
    public Scheme WithDampedStart() =>
        Equation.Kind == EquationKind.Wave
            ? throw new BadInputException(
                "scheme",
                $"A damped start is for heat and transport, but {Name} is a scheme for waves."
            )
        : HasDampedStart ? this
        : new(Name + ", damped start", Equation.Polynomial)
        {
            HasDampedStart = true,
            Tableau = Tableau,
            Alternates = Alternates,
            Dimensions = Dimensions,
        };

    /// <inheritdoc/>
    public bool Equals(Scheme? other) =>
        other is not null
        && HasDampedStart == other.HasDampedStart
        && Alternates == other.Alternates
        && Dimensions == other.Dimensions
        && Equals(Tableau, other.Tableau)
        && Normalised.Equals(other.Normalised);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Scheme);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Normalised, HasDampedStart, Alternates, Tableau, Dimensions);

    /// <summary>
    /// The difference equation, with the new level on the left, in a form that <see cref="Parse"/> reads back.
    /// </summary>
    public override string ToString()
    {
        if (Dimensions == 1)
        {
            return Equation.ToString();
        }

        var (left, right) = SumOverAxes.Sides(Equation.Polynomial, Dimensions, (space, time) => $"u[{space},{time}]");
        return $"{left} = {right}";
    }

    /// <summary>Refuses to add advection or diffusion to the analysis of a scheme in several dimensions.</summary>
    internal void RequireALine(string argument)
    {
        if (Dimensions > 1)
        {
            throw new BadInputException(
                argument,
                $"{Name} is typed in {Dimensions} dimensions, and a term that a scheme lacks is analysed only on a "
                    + $"line. Use Stability().Limit, or type the scheme for a line."
            );
        }
    }

    /// <summary>
    /// The analysis as Δt varies on a grid that has these mesh numbers: in C if there is one, and otherwise in s.
    /// </summary>
    internal Stability StabilityAlong(MeshNumbers numbers) =>
        numbers.C <= 1e-100 * numbers.S ? inDiffusion.Value
        : numbers.S <= 1e-100 * numbers.C ? inCourant.Value
        : new(this, new(S: numbers.S / numbers.C, C: 1));
}
