namespace PdeNotebooks;

// A typed solution on the grids that the standard results use, so that it has their comparisons, views and exports.
public sealed partial class TypedSolution
{
    private LineGrid? lineGrid;
    private RegionGrid? regionGrid;

    internal Units Units => Solved.Model.UnitsOf(Reading.Name);

    internal LineGrid LineGrid =>
        lineGrid ??= new(
            Labelled(
                new LineModel(EquationKind.Heat, Domain.Ranges[0].Width, Given.Number(1))
                {
                    Start = Domain.Ranges[0].Low,
                }
            ),
            Solved.Grid.Axes[0].FromZero()
        );

    internal RegionGrid RegionGrid =>
        regionGrid ??= Solved.Grid.Cut?.Under(Labelled(RegionModel.Bare(Domain.Region!)))
            ?? new(Labelled(RegionModel.Bare(Domain.Region!)), new Lattice(Solved.Grid.Axes));

    /// <summary>
    /// The whole field of a problem in two or three coordinates, which stand in the places of x, y and z.
    /// </summary>
    public ScalarField FieldAt(double? t = null) =>
        Domain.Dimensions > 1
            ? new(RegionGrid, ToArray(t), Reading.Label, Warnings) { When = When(t) }
            : throw new BadInputException("solution", $"This problem is on a line. Use ToArray for its values.");

    /// <summary>
    /// Sets the nodal values beside a formula in the problem's names, such as <c>"exp(-t) sin(x)"</c>.
    /// </summary>
    public ErrorReport CompareWith(string exact, double? t = null)
    {
        var formula = Solved.Model.Read(Require.NotNull(exact));
        if (Solved.Model.System.HasFields(formula))
        {
            throw new BadInputException(
                nameof(exact),
                $"The exact solution must be a formula of {string.Join(" and ", Solved.Model.Words.Variables)}, "
                    + $"with no unknown in it."
            );
        }
        return Compared(new PointFormula(formula, Domain).At, t);
    }

    /// <summary>Sets the nodal values beside the same field or formula of the exact solution.</summary>
    public ErrorReport CompareWith(TypedExact exact, double? t = null) =>
        Compared(Require.NotNull(exact).For(Reading), t);

    /// <summary>Sets a run on a line beside the exact solution of a problem that was built in C#.</summary>
    public ErrorReport CompareWith(ExactSolution exact, double? t = null)
    {
        Require.NotNull(exact);
        RequireLine();
        return Compared((point, time) => exact.At(point.X, time), t);
    }

    /// <summary>Sets a solution on a line beside a function u(x) of your own.</summary>
    public ErrorReport CompareWith(Func<double, double> exact, double? t = null) =>
        Compared(Given.OfX(exact), count: 1, t);

    /// <summary>
    /// Sets it beside a function of your own of the coordinates and then the time: (x, t), or (x, y).
    /// </summary>
    public ErrorReport CompareWith(Func<double, double, double> exact, double? t = null) =>
        Compared(Domain.Dimensions == 1 ? Given.OfXT(exact) : Given.OfXY(exact), count: 2, t);

    /// <summary>Sets it beside a function of your own of (x, y, t), or of (x, y, z).</summary>
    public ErrorReport CompareWith(Func<double, double, double, double> exact, double? t = null) =>
        Compared(Given.OfThree(exact).In(Domain.Dimensions), count: 3, t);

    /// <summary>Such as " at t = 10 s", or empty for a steady problem.</summary>
    internal string When(double? t) => Solved.Run is null ? "" : $" at t = {Units.Amount(TimeOf(t), Units.Time)}";

    /// <summary>Values at the nodes of the typed grid, at those of the line's or the region's.</summary>
    internal double[] OnPublicGrid(double[] values) =>
        Solved.Grid.Cut is not null ? [.. values]
        : Domain.Dimensions == 1
            ?
            [
                .. Enumerable
                    .Range(0, Solved.Grid.Axes[0].Cells + 1)
                    .Select(line => values[Solved.Grid.NodeAt(new(line))]),
            ]
        :
        [
            .. Enumerable
                .Range(0, RegionGrid.NodeCount)
                .Select(node => values[Solved.Grid.NodeNear(RegionGrid.Position(node))]),
        ];

    internal ErrorReport Compared(Func<Location, double, double> exact, double? t)
    {
        double time = TimeOf(t),
            least = Domain.HasAxis ? RadialSymmetry.NearZero(Solved.Grid.Axes[0]) : double.NegativeInfinity;
        double Exact(Location point) =>
            exact(point with { X = Math.Max(least, point.X) }, time) is var value && double.IsFinite(value)
                ? value
                : throw new BadInputException(
                    nameof(exact),
                    $"The exact solution is {value} at {Domain.Describe(point)}. "
                        + $"It must be a finite number at every node."
                );
        double[] volumes = OnPublicGrid(Solved.Space.Value.Volumes);
        return Domain.Dimensions == 1
            ? new LineComparison(
                LineGrid,
                volumes,
                ToArray(t),
                x => Exact(new(x, 0)),
                Solved.Run?.Scheme.Name ?? "Finite differences",
                When(t),
                Warnings
            )
            : new FieldComparison(FieldAt(t), Exact, volumes);
    }

    private ErrorReport Compared(Given exact, int count, double? t)
    {
        string[] variables = Solved.Model.Words.Variables;
        return count == variables.Length || count == Domain.Dimensions
            ? Compared(exact.At, t)
            : throw new BadInputException(
                nameof(exact),
                $"Give the solution as a function of ({string.Join(", ", variables)}), or as text."
            );
    }

    private T Labelled<T>(T model)
        where T : ProblemModel =>
        model with
        {
            Units = Units,
            ValueName = Reading.Label,
            AxisNames = [.. Domain.Names.Select(Greek.Shown)],
        };
}
