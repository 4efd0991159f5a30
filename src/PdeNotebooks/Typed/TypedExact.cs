namespace PdeNotebooks;

/// <summary>
/// The exact solution of a typed problem that is a standard one, or of a conservation law that starts from one jump.
/// </summary>
public sealed class TypedExact : Displayable
{
    private readonly Func<Location, double, double>? value;

    internal TypedExact(TypedModel model)
    {
        (Model, Whole) = (model, this);
        var form = StandardForm.Of(model.System);
        if (form is null && ConservationLaw.Of(model.System, out _) is { } law)
        {
            var riemann = new RiemannProblem(law);
            (Standard, value) = (riemann, model.Unknowns is [var only] ? riemann.Reader(Expr.Named(only)) : null);
            return;
        }
        if (form is null)
        {
            throw new NoExactSolutionException(
                $"it is not linear heat, transport, a wave, Poisson's equation or a conservation law. "
                    + $"If you know its solution, pass that to CompareWith; if not, Manufacture makes a like problem "
                    + $"that has one"
            );
        }
        switch (form.Model)
        {
            case LineModel { Kind: EquationKind.Poisson } line:
                var profile = new ExactProfile(line, SteadyState.Balanced(line));
                (Standard, value) = (profile, (point, _) => profile.At(point.X - form.Shift));
                break;
            case LineModel line:
                var solution = ExactSolutions.For(line, tolerance: 1e-10);
                (Standard, value) = (solution, (point, t) => solution.At(point.X - form.Shift, t));
                break;
            case RegionModel { Kind: EquationKind.Poisson } region:
                var field = new ExactField(region, new RectangleSteady(RectangleSides.Recognise(region)));
                (Standard, value) = (field, (point, _) => field.At(point.X, point.Y));
                break;
            default:
                var plate = (RegionModel)form.Model;
                var series = new ExactRegionSolution(plate, new RectangleSeries(RectangleSides.Recognise(plate)));
                (Standard, value) = (series, (point, t) => series.At(point.X, point.Y, t));
                break;
        }
        Shift = form.Shift;
    }

    private TypedExact(TypedExact whole, string formula)
    {
        (Model, Standard, Shift, Formula) = (whole.Model, whole.Standard, whole.Shift, formula.Trim());
        var read = Model.Read(formula);
        if (!IsOfValues(read))
        {
            throw new BadInputException(
                nameof(formula),
                $"\"{formula}\" holds a derivative of an unknown, and an exact solution gives only their values."
            );
        }
        double OfStandard(Location point, double t) =>
            new PointFormula(read.Replace(Expr.Named(Model.Unknowns[0]), whole.Whole.At(point, t)), Model.Domain).At(
                point,
                t
            );
        (value, Whole) = (Standard is RiemannProblem riemann ? riemann.Reader(read) : OfStandard, whole.Whole);
    }

    /// <summary>
    /// A <see cref="RiemannProblem"/>, or the exact solution of the standard problem, whose x is measured from
    /// <see cref="Shift"/>.
    /// </summary>
    internal object Standard { get; }

    internal double Shift { get; }

    internal TypedModel Model { get; }

    /// <summary>What has been chosen of it, if anything has.</summary>
    internal string? Formula { get; }

    private TypedExact Whole { get; }

    /// <summary>One field of a system, or a formula of the fields, such as <c>exact["h u"]</c>.</summary>
    public TypedExact this[string formula] => new(this, Require.NotNull(formula));

    /// <summary>The value at a place and, unless the problem is steady, a time. They are given by name.</summary>
    public double At(
        double? x = null,
        double? y = null,
        double? z = null,
        double? r = null,
        double? theta = null,
        double? t = null
    ) =>
        (Model.Words.IsSteady, t) switch
        {
            (true, not null) => throw new BadInputException(nameof(t), $"A steady problem has no t. Leave it out."),
            (false, null) => throw new BadInputException(nameof(t), $"t is missing. Give it by its name, as in t: 1."),
            _ => At(new TypedPoint(x, y, z, r, theta).In(Model.Domain), t ?? 0),
        };

    /// <summary>How the solution is computed.</summary>
    public override string ToString() => $"{Standard}";

    internal double At(Location point, double t) =>
        value?.Invoke(point, t)
        ?? throw new BadInputException(
            "exact",
            $"This is a system, of {string.Join(" and ", Model.Unknowns)}. "
                + $"Choose a field first, as in exact[\"{Model.Unknowns[0]}\"]."
        );

    /// <summary>What a solution's reading is compared with: the same reading, unless another has been chosen.</summary>
    internal Func<Location, double, double> For(Reading reading) =>
        Formula is not null || (reading.IsField && value is not null) ? At : this[reading.Name].At;

    internal bool CanRead(string formula, double t) =>
        IsOfValues(Model.Read(formula)) && !(Standard is RiemannProblem riemann && t > riemann.HoldsUntil);

    private bool IsOfValues(Expr formula) =>
        !formula.Walk().Any(part => part is Expr.Derivative && Model.System.HasFields(part));
}
