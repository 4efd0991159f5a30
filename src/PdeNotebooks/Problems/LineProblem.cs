namespace PdeNotebooks;

/// <summary>A problem on the line 0 ≤ x ≤ length. It is immutable: each <c>With…</c> returns a new one.</summary>
public abstract class LineProblem : Displayable
{
    private protected LineProblem(LineModel model) => Model = model;

    /// <summary>The length of the domain.</summary>
    public double Length => Model.Length;

    internal LineModel Model { get; }

    /// <summary>The nodes at spacing <paramref name="dx"/>, which must divide the length of a uniform grid.</summary>
    public LineGrid Grid(double dx) => new(Model, dx, new SolveOptions());

    /// <summary>
    /// The problem as text that <see cref="Pde.Parse(string)"/> reads. A function of your own is a call, for
    /// <c>With</c> to bind: k, rhoc, the source Q, the initial f and velocity v, and g1 and g2 at the ends.
    /// </summary>
    public override string ToString() => LineText.Of(Model, new(Model));
}

/// <summary>What every problem on a line can be given.</summary>
/// <typeparam name="TSelf">The kind of problem, which each <c>With…</c> returns.</typeparam>
public abstract class LineProblem<TSelf> : LineProblem
{
    private protected LineProblem(LineModel model)
        : base(model) { }

    /// <summary>Sets the conditions at x = 0 and at x = length.</summary>
    public TSelf WithEnds(Boundary left, Boundary right) =>
        With(
            Model with
            {
                Ends = (OnLine(left, 0, nameof(left)), OnLine(right, Length, nameof(right))),
                IsPeriodic = false,
            }
        );

    /// <summary>Joins the ends into a ring: x = length is the point x = 0.</summary>
    public TSelf WithPeriodicEnds() => With(Model with { Ends = null, IsPeriodic = true });

    /// <summary>Names the units for axes and tables. Nothing is converted: keep your numbers in one system.</summary>
    public TSelf WithUnits(string length = "", string time = "", string value = "") =>
        With(Model with { Units = Units.Named(length, time, value) });

    /// <summary>
    /// Makes the grid finer near a place. From there the cells grow smoothly to the spacing that is given to Solve,
    /// which then need not divide the length. Several calls add up.
    /// </summary>
    /// <param name="x">The place.</param>
    /// <param name="dx">The spacing there.</param>
    public TSelf WithRefinement(double x, double dx) =>
        With(Model with { Grading = Model.Grading.WithRefinement([new("x", 0, Length)], dx, ("x", x)) });

    /// <summary>
    /// Puts nodes at your own rising coordinates. The ends and the limits of layers get nodes too, and a cell that is
    /// wider than the spacing given to Solve is cut into equal parts.
    /// </summary>
    public TSelf WithNodes(IEnumerable<double> x) =>
        With(Model with { Grading = Model.Grading.WithNodes([new("x", 0, Length)], ("x", Require.NotNull(x))) });

    private protected abstract TSelf With(LineModel model);

    private Boundary OnLine(Boundary end, double x, string name)
    {
        if (Require.NotNull(end, name).RequireNoReservoir(name).Value.VariesInPlane)
        {
            throw new BadInputException(
                name,
                $"The {name} end is given a function of (x, y), but an end is a single point. Give a number, or t => …."
            );
        }
        if (end.Value.VariesInTime && Model.Kind == EquationKind.Poisson)
        {
            throw new BadInputException(
                name,
                $"The {name} end is given a function of time, but this problem is steady. Give a number."
            );
        }
        var fitted = end.On(() => Model.FluxCoefficient.At(x), name);
        return fitted.IsAsGoodAsHeld(conductivity: 1, Length) ? fitted.Held() : fitted;
    }
}
