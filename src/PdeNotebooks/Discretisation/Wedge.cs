namespace PdeNotebooks;

/// <summary>
/// The cells that fan out from a node in one plane, from one boundary round to another or all the way round. Near the
/// node the solution varies as r^λ, and if λ is below 1 its gradient is infinite there.
/// </summary>
/// <param name="Node">The node.</param>
/// <param name="Plane">The two axes of the plane.</param>
/// <param name="Quadrants">The cells in turn, anticlockwise.</param>
/// <param name="Ends">The boundary faces before the first cell and after the last, or null for a whole turn.</param>
internal sealed record Wedge(
    int Node,
    (int A, int B) Plane,
    IReadOnlyList<Quadrant> Quadrants,
    (WedgeEnd First, WedgeEnd Last)? Ends
)
{
    // No corner of a uniform material goes below this.
    private const double LeastUniformExponent = 1.0 / 3;

    /// <summary>The least λ, or 1 if there is none below that.</summary>
    public double Exponent { get; } = CornerExponent.Of(Quadrants, Ends);

    /// <summary>Whether a good conductor narrows to a point here, between poor ones.</summary>
    public bool IsPinched => Exponent < LeastUniformExponent - 1e-6;

    /// <summary>
    /// What the node's links are multiplied by. A quadrant in which u varies as r^λ conducts k·λ·π/2 from its point,
    /// where the grid's two half links conduct k. The power of π/2 makes up for the finite size of a cell.
    /// </summary>
    public double Weakening
    {
        get
        {
            double matched = Exponent * Math.Pow(Math.PI / 2, 1 - Exponent);
            // It sets in gradually below the exponent of a uniform material, whose equations stay the textbook's.
            double uniform = CornerExponent.Of(
                [.. Quadrants.Select(each => each with { Conductivity = (1, 1) })],
                Ends
            );
            double share = Math.Clamp((Math.Min(uniform, 0.5) - Exponent - 1e-9) / 0.08, 0, 1);
            return Math.Pow(matched, share);
        }
    }
}

/// <summary>One cell of a wedge.</summary>
/// <param name="Cell">Its number.</param>
/// <param name="Corner">Which of its corners the node is.</param>
/// <param name="Conductivity">
/// Along the side at which the turn enters it, and along the side at which it leaves.
/// </param>
internal readonly record struct Quadrant(int Cell, int Corner, (double Entering, double Leaving) Conductivity);

/// <summary>A boundary face that ends a wedge, and whether it fixes u at the scale of a cell.</summary>
internal readonly record struct WedgeEnd(BoundaryFace Face, bool IsHeld);
