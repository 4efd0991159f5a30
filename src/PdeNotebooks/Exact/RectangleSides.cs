namespace PdeNotebooks;

/// <summary>A uniform rectangle with one steady condition on each side, seen as a bar along each axis.</summary>
/// <param name="Model">The problem.</param>
/// <param name="Bars">
/// For x and for y: the length, the conductivity and the conditions at the lower and the upper side.
/// </param>
internal sealed record RectangleSides(RegionModel Model, LineModel[] Bars)
{
    /// <summary>Reads the sides off a problem, or says how the problem differs from such a rectangle.</summary>
    public static RectangleSides Recognise(RegionModel model)
    {
        string? difference =
            model.Dimensions > 2 ? "this is a solid"
            : model.IsCut ? "here an edge is curved or slanted, or the material is tilted or has a contact"
            : !model.Region.IsWhole ? "here parts are cut out"
            : !model.IsUniform ? "here the material varies"
            : model.Velocity.Count > 0 ? "here there is a flow"
            : model.Source.Constant is null ? "here the source varies"
            : Outline.Of(model).Count > 4 ? "here a side has more than one condition"
            : Outline.Of(model).Any(side => side.Condition!.Value.VariesInTime) ? "here a side depends on time"
            : null;
        if (difference is not null)
        {
            throw new NoExactSolutionException(
                $"the series is for a uniform rectangle with one steady condition on each side, "
                    + $"but {difference}. Pass a function of your own to CompareWith"
            );
        }

        Boundary Side(int axis, int outward) =>
            Outline
                .Of(model)
                .Single(side => side.IsHorizontal == (axis == 1) && side.Outward == outward)
                .Condition!.On(() => model.FluxCoefficient[axis].At(), "condition");
        return new(
            model,
            [
                .. Enumerable
                    .Range(0, 2)
                    .Select(axis => new LineModel(
                        EquationKind.Poisson,
                        model.Region.Extent(axis),
                        model.FluxCoefficient[axis]
                    )
                    {
                        Ends = (Side(axis, -1), Side(axis, 1)),
                    }),
            ]
        );
    }

    /// <summary>A point from its distances from the lower sides, along an axis and along the other.</summary>
    public Location PointAt(int axis, double along, double across) =>
        Location.Of(2, a => Model.Region.Lines[a][0] + (a == axis ? along : across));

    /// <summary>The value that a held side gives to a point on it, or null if the point is on none.</summary>
    public double? HeldValue(Location point) =>
        Enumerable
            .Range(0, 2)
            .SelectMany(axis =>
                Bars[axis]
                    .Boundaries.Where(end =>
                        end.Condition.IsDirichlet && Math.Abs(Offset(point, axis) - end.X) <= 1e-12 * Bars[axis].Length
                    )
                    .Select(end => (double?)end.Condition.Value.At(point) / end.Condition.A)
            )
            .Average();

    public double Offset(Location point, int axis) => point[axis] - Model.Region.Lines[axis][0];
}
