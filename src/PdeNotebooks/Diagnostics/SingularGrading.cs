namespace PdeNotebooks;

/// <summary>Grades the grid of a steady problem towards its own singular points.</summary>
internal static class SingularGrading
{
    /// <summary>The model with a fine place at each singular point, if it asks for that.</summary>
    public static RegionModel Applied(RegionModel model, double dx, double? dy, SolveOptions options)
    {
        if (!model.Grading.SeeksSingularities)
        {
            return model;
        }
        var space = new RegionOperator(new RegionGrid(model.RequireFullyStated(), dx, dy, null, options));
        var held = space.Grid.Faces.Where(face => face.IsHeld).Select(face => space.HeldValue(face, t: 0));
        double spread = held.Aggregate(Interval.Empty, (range, value) => range.Including(value)).Width;

        double[] steps = [dx, dy ?? dx];
        double coarseness = Math.Min(1, Math.Max(steps[0] / model.Region.Width, steps[1] / model.Region.Height));
        List<FinePlace> places = [.. model.Grading.FinePlaces];
        foreach (var point in Singularities.Of(space, spread).Where(point => point.Exponent < 1))
        {
            // A cell of width h at the point costs an error of order h^2λ, which is that of Δx² if h falls as Δx^(1/λ).
            double exponent = point.Exponent == 0 ? 0.5 : Math.Max(point.Exponent, 1.0 / 3);
            double share = Math.Pow(0.3 * coarseness, 1 / exponent) / coarseness;
            for (int axis = 0; axis < 2; axis++)
            {
                double finest = Grading.Finest(model.Region.Lines[axis][0], model.Region.Lines[axis][^1]);
                places.Add(new(axis, axis == 0 ? point.X : point.Y, Math.Max(share * steps[axis], finest)));
            }
        }
        return model with { Grading = model.Grading with { FinePlaces = [.. places.Distinct()] } };
    }
}
