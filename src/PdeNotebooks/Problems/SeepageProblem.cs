namespace PdeNotebooks;

/// <summary>
/// Steady seepage through a vertical section of soil: Kx·∂²u/∂x² + Ky·∂²u/∂y² = 0. The head u is the pressure head
/// plus the height y. The problem is immutable: each <c>With…</c> returns a new one.
/// </summary>
public sealed class SeepageProblem
{
    internal SeepageProblem(PlaneModel model) => Model = model;

    internal PlaneModel Model { get; }

    /// <summary>Sets the condition on a stretch of the boundary, in place of any that it had.</summary>
    public SeepageProblem WithEdge(Edge edge, Boundary condition) => new(Model.With(Require.NotNull(edge), Steady(condition)));

    /// <summary>Sets the condition on all of the boundary that <see cref="WithEdge"/> does not name.</summary>
    public SeepageProblem WithOtherEdges(Boundary condition) => new(Model with { OtherEdges = Steady(condition) });

    /// <summary>Names the units for axes and tables. Nothing is converted: keep your numbers in one system.</summary>
    public SeepageProblem WithUnits(string length = "", string time = "") => new(Model with { Units = Units.Named(length, time, length) });

    /// <summary>The nodes at spacing <paramref name="dx"/> and <paramref name="dy"/>, which by default is the same.</summary>
    public RegionGrid Grid(double dx, double? dy = null) => new(Model, dx, dy, new SolveOptions());

    /// <summary>Solves for the head at every node, by sparse factorisation.</summary>
    /// <param name="dx">The distance between columns of nodes. Every corner must fall on a node.</param>
    /// <param name="dy">The distance between rows of nodes, by default <paramref name="dx"/>.</param>
    /// <param name="options">Progress, cancellation and the limits on work.</param>
    public SeepageFlow Solve(double dx, double? dy = null, SolveOptions? options = null) =>
        new(new PlaneSystem(new RegionGrid(Model.Complete(), dx, dy, options ??= new())).Solve(options));

    /// <summary>The matched cosine series for one weir on a rectangular layer, with a given head on each side.</summary>
    /// <param name="tolerance">The relative error allowed in the discharge.</param>
    /// <exception cref="NotSupportedException">The problem is not such a weir; the message says why.</exception>
    public ExactSeepage Exact(double tolerance = 1e-5) =>
        new(Model, Weir.Recognise(Model.Complete()), Require.Within(Require.Positive(tolerance), 1e-15, 0.1, nameof(tolerance)));

    /// <summary>The equation and the region.</summary>
    public override string ToString() => (Model.Kx == Model.Ky
        ? $"∂²u/∂x² + ∂²u/∂y² = 0,  K = {Digits.Short(Model.Kx)}"
        : $"{Digits.Short(Model.Kx)}·∂²u/∂x² + {Digits.Short(Model.Ky)}·∂²u/∂y² = 0") + $";  {Model.Region}";

    private static Boundary Steady(Boundary condition) =>
        Require.NotNull(condition).Value.VariesInTime
            ? throw new BadInputException(nameof(condition), $"The condition is a function of time, but this problem is steady. Give a number, or (x, y) => ….")
        : condition.A * condition.B < 0
            ? throw new BadInputException(nameof(condition), $"In {condition}, a and b have opposite signs, so a higher head would draw more water in. n points outward: change the sign of b.")
        : condition;
}
