namespace PdeNotebooks;

/// <summary>The exact solution of a typed problem that is a standard one.</summary>
public sealed class TypedExact : Displayable
{
    private readonly Func<Location, double, double> value;

    internal TypedExact(TypedModel model)
    {
        Model = model;
        var form = StandardForm.Of(model.System)
            ?? throw new NoExactSolutionException(
                $"it is not linear heat, transport, a wave or Poisson's equation. "
                    + $"If you know its solution, pass that to CompareWith; if not, Manufacture makes a like problem "
                    + $"that has one"
            );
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

    /// <summary>The exact solution of the standard problem, whose x is measured from <see cref="Shift"/>.</summary>
    internal object Standard { get; }

    internal double Shift { get; }

    internal TypedModel Model { get; }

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

    internal double At(Location point, double t) => value(point, t);
}
