namespace PdeNotebooks;

/// <summary>A plane to draw a region on: a plane region itself, or a slice across one axis of a solid.</summary>
internal sealed record Section(RegionModel Model, int Normal = 2, double Level = 0)
{
    public int Across => Normal == 0 ? 2 : 0;

    public int Up => Normal == 1 ? 2 : 1;

    public bool IsSlice => Model.Dimensions > 2;

    public string Name =>
        IsSlice ? $", slice {Location.AxisNames[Normal]} = {Units.Amount(Level, Model.Units.Length)}" : "";

    public double Size => Math.Max(Model.Region.Extent(Across), Model.Region.Extent(Up));

    /// <summary>The region itself, or the slice through the middle of a solid.</summary>
    public static Section Middle(RegionModel model, int normal = 2) =>
        model.Dimensions == 2
            ? new(model)
            : new(model, normal, (model.Region.Lines[normal][0] + model.Region.Lines[normal][^1]) / 2);

    public Location PointAt(double across, double up) =>
        default(Location).With(Normal, Level).With(Across, across).With(Up, up);

    public Xy Project(Location point) => (point[Across], point[Up]);

    /// <summary>Axes of true aspect around the section, with a margin given as a share of its larger side.</summary>
    public Plot Frame(string title, string description, IReadOnlyList<Mark> marks, double margin = 0.025)
    {
        PlotAxis Axis(int axis) =>
            new(Units.Label(Location.AxisNames[axis].ToString(), Model.Units.Length))
            {
                Range = (Model.Region.Lines[axis][0] - margin * Size, Model.Region.Lines[axis][^1] + margin * Size),
                HasGrid = false,
            };
        return new(title + Name, description, Axis(Across), Axis(Up), marks) { HasTrueAspect = true, Height = 440 };
    }
}
