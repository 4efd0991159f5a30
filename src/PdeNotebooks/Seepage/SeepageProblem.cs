namespace PdeNotebooks;

/// <summary>
/// Steady seepage through a vertical section of soil: ∇·(K∇u) = 0. The head u is the pressure head plus the height y.
/// </summary>
public sealed class SeepageProblem : RegionProblem<SeepageProblem>
{
    internal SeepageProblem(RegionModel model)
        : base(
            model.Dimensions == 2
                ? model with
                {
                    IsSeepage = true,
                }
                : throw new BadInputException(
                    "soil",
                    $"Seepage is solved on a vertical section, but the soil is a solid. Use Region.Rectangle, "
                        + $"or Pde.Poisson."
                )
        )
    { }

    /// <summary>
    /// Drives a thin impermeable wall down from the top of the soil at x. Under a weir that is from its base.
    /// </summary>
    /// <param name="x">Where it stands. On the wall itself, a result gives the values on its left.</param>
    /// <param name="depth">How far it reaches below the top of the soil. At the floor it is a full cut-off.</param>
    public SeepageProblem WithSheetPile(double x, double depth)
    {
        var soil = Model.Region;
        double side = 2 * Require.Rounding * soil.Width;
        Require.Within(x, soil.Xs[0], soil.Xs[^1]);
        var crossings = soil.Paths.SelectMany(Segment.Along).Where(piece => piece.Spans(axis: 0, x, side));
        double[] levels = Region.Distinct([.. crossings.Select(piece => piece.Where(0, x).Y), soil.Ys[0]]);
        bool HasSoilOnBothSides(double y) => soil.Covers(new(x - side, y)) && soil.Covers(new(x + side, y));
        int block = Enumerable
            .Range(0, levels.Length - 1)
            .LastOrDefault(j => HasSoilOnBothSides((levels[j] + levels[j + 1]) / 2), -1);
        if (block < 0 || Model.Slits.Any(pile => Math.Abs(pile.X - x) < side))
        {
            throw new BadInputException(
                nameof(x),
                $"At x = {x} there is {(block < 0 ? "no soil on both sides" : "a sheet pile already")}. "
                    + $"Put the pile elsewhere."
            );
        }

        double top = levels[block + 1],
            tip = top - Require.Within(Require.Positive(depth), 0, top - soil.Ys[0], nameof(depth));
        return new(Model with { Slits = [.. Model.Slits, new(x, top, tip)] });
    }

    /// <summary>Gives a layer or a lens of the soil its own permeability K, in place of any that it had.</summary>
    public SeepageProblem WithLayer(Region layer, double permeability) =>
        WithLayer(layer, Require.Positive(permeability), permeability);

    /// <summary>Gives a layer or a lens of the soil its own permeabilities Kx and Ky.</summary>
    public SeepageProblem WithLayer(Region layer, double horizontalPermeability, double verticalPermeability)
    {
        double[] permeability = [Require.Positive(horizontalPermeability), Require.Positive(verticalPermeability)];
        return new(Model.With(new Zone(Require.NotNull(layer), permeability)));
    }

    /// <summary>
    /// Makes the grid finer at the tips of sheet piles, the ends of a base and the other singular points, by as much as
    /// brings the discharge back to second order. The spacing that is given to Solve then need not divide anything.
    /// </summary>
    public SeepageProblem WithRefinementAtSingularities() =>
        new(Model with { Grading = Model.Grading with { SeeksSingularities = true } });

    /// <summary>Solves for the head at every node, and with a reservoir for the water table.</summary>
    /// <param name="dx">The spacing along x. Every corner, layer and sheet pile must fall on the grid.</param>
    /// <param name="dy">The spacing along y, by default <paramref name="dx"/>.</param>
    /// <param name="solver">
    /// By default, factorisation for a small grid and multigrid for a large one. A water table is always found by
    /// factorising, and <c>Solver.Direct.Until</c> limits its iterations.
    /// </param>
    /// <param name="options">Progress, cancellation and the limits on work.</param>
    public SeepageFlow Solve(double dx, double? dy = null, Solver? solver = null, SolveOptions? options = null)
    {
        var grid = new RegionGrid(Graded(dx, dy, options ??= new()), dx, dy, null, options);
        return Model.IsUnconfined
            ? UnconfinedSeepage.Solve(grid, solver ?? Solver.Direct, options)
            : new(SteadyRegion.Solve(grid, solver, options));
    }

    /// <summary>
    /// The matched cosine series for one weir on a uniform rectangular layer, with a given head on each side.
    /// </summary>
    /// <param name="tolerance">The relative error allowed in the discharge.</param>
    /// <exception cref="NotSupportedException">The problem is not such a weir; the message says why.</exception>
    public ExactSeepage Exact(double tolerance = 1e-5) =>
        new(
            Model,
            Weir.Recognise(Model.RequireFullyStated()),
            Require.Within(Require.Positive(tolerance), 1e-15, 0.1, nameof(tolerance))
        );

    private protected override SeepageProblem With(RegionModel model) => new(model);

    private RegionModel Graded(double dx, double? dy, SolveOptions options) =>
        SingularGrading.Applied(Model.RequireFullyStated(), dx, dy, options);
}
