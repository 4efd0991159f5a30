namespace PdeNotebooks;

/// <summary>
/// A finite-difference scheme: exact coefficients over space offsets and time levels, polynomial in the mesh numbers
/// s = αΔt/Δx² and C = cΔt/Δx. Two schemes are equal if they are the same difference equation, but for a factor.
/// </summary>
public sealed partial class Scheme : IEquatable<Scheme>
{
    private readonly Lazy<Truncation> truncation;
    private readonly Lazy<Stability> stability;

    internal Scheme(string name, Poly polynomial)
    {
        Name = name;
        Equation = new DifferenceEquation(polynomial);
        truncation = new(() => new Truncation(this));
        stability = new(() => new Stability(this, Equation.Kind == EquationKind.Heat ? new(S: 1, C: 0) : new(S: 0, C: 1)));
    }

    /// <summary>The name that tables and figures show.</summary>
    public string Name { get; }

    /// <summary>Whether each step solves a system of equations.</summary>
    public bool IsImplicit => Equation.IsImplicit;

    internal DifferenceEquation Equation { get; }

    internal bool HasDampedStart { get; private init; }

    private Poly Normalised => Equation.Polynomial / DifferenceEquation.Leading(Equation.Level(0).Coefficient(Symbols.SpaceShift, 0));

    /// <summary>
    /// Reads a linear difference equation with two or three time levels, such as
    /// <c>(u[j,n+1] - u[j,n])/dt = alpha*(u[j-1,n] - 2*u[j,n] + u[j+1,n])/dx^2</c>. Its constants are alpha and the
    /// velocity or wave speed c, or the mesh numbers s and C.
    /// </summary>
    /// <param name="equation">The equation, of up to 2000 characters, reaching up to 6 nodes to either side.</param>
    /// <param name="name">The name that tables and figures show.</param>
    /// <exception cref="ArgumentException">The text has a mistake; the message has a caret under it.</exception>
    public static Scheme Parse(string equation, string name = "Typed scheme") => new(Require.NotNull(name), SchemeParser.Parse(equation));

    /// <summary>Sets up to 30 schemes side by side: molecule, order, leading error and stability limit.</summary>
    public static SchemeComparison Compare(params IEnumerable<Scheme> schemes) => new(Require.Some(schemes, most: 30));

    /// <summary>The truncation error, the orders and the consistency, by Taylor expansion.</summary>
    public Truncation Truncation() => truncation.Value;

    /// <summary>Von Neumann's analysis. A scheme that holds both C and s is analysed with no diffusion.</summary>
    public Stability Stability() => stability.Value;

    /// <summary>
    /// The same scheme, with each of its first two steps replaced by two backward Euler half-steps (Rannacher's
    /// start). That stops Crank-Nicolson from ringing after a jump, and keeps its second order.
    /// </summary>
    public Scheme WithDampedStart() => Equation.Kind == EquationKind.Wave
        ? throw new BadInputException("scheme", $"A damped start is for heat and transport, but {Name} is a scheme for waves.")
        : HasDampedStart ? this : new(Name + ", damped start", Equation.Polynomial) { HasDampedStart = true };

    /// <inheritdoc/>
    public bool Equals(Scheme? other) => other is not null && Normalised.Equals(other.Normalised);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Scheme);

    /// <inheritdoc/>
    public override int GetHashCode() => Normalised.GetHashCode();

    /// <summary>The difference equation, with the new level on the left, in a form that <see cref="Parse"/> reads back.</summary>
    public override string ToString() => Equation.ToString();
}
