namespace PdeNotebooks;

/// <summary>
/// A finite-difference scheme: exact coefficients over space offsets and time levels, polynomial in the mesh numbers
/// s = αΔt/Δx² and C = cΔt/Δx. Ending a cell with one shows its molecule.
/// </summary>
public sealed partial class Scheme
{
    private readonly Lazy<VonNeumann> vonNeumann;

    internal Scheme(string name, Poly polynomial)
    {
        Name = name;
        Equation = new DifferenceEquation(polynomial);
        vonNeumann = new(() => new VonNeumann(Equation));
    }

    /// <summary>The name that tables and figures show.</summary>
    public string Name { get; }

    /// <summary>Whether each step solves a system of equations.</summary>
    public bool IsImplicit => Equation.IsImplicit;

    internal DifferenceEquation Equation { get; }

    internal VonNeumann VonNeumann => vonNeumann.Value;

    internal bool HasDampedStart { get; private init; }

    /// <summary>
    /// The same scheme, with each of its first two steps replaced by two backward Euler half-steps (Rannacher's
    /// start). That stops Crank-Nicolson from ringing after a jump, and keeps its second order.
    /// </summary>
    public Scheme WithDampedStart() => Equation.Kind == EquationKind.Wave
        ? throw new BadInputException("scheme", $"A damped start is for heat and transport, but {Name} is a scheme for waves.")
        : HasDampedStart ? this : new(Name + ", damped start", Equation.Polynomial) { HasDampedStart = true };

    /// <summary>The difference equation, with the new level on the left.</summary>
    public override string ToString() => Equation.ToString();
}
