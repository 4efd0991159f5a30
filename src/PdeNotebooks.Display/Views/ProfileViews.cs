namespace PdeNotebooks;

/// <summary>Figures and tables of a steady solution on a line.</summary>
public static class ProfileViews
{
    /// <summary>u against x.</summary>
    public static Diagram Profile(this SteadyProfile profile) =>
        Profile(Require.NotNull(profile).Grid, profile.ToArray(), "Steady profile", $"{profile}.", profile.Warnings);

    /// <summary>u at each node.</summary>
    public static Table Table(this SteadyProfile profile) =>
        Table(Require.NotNull(profile).Grid, profile.ToArray(), profile.Warnings);

    internal static Diagram Profile(
        LineGrid grid,
        double[] values,
        string title,
        string description,
        IReadOnlyList<string> warnings
    )
    {
        var plot = Framed(grid.Model, title, description, RunViews.NodalCurve(grid, values, Palette.Blue));
        return new(plot with { Note = grid.NodeCount > Thinning.PointsPerCurve ? Thinning.Notice : "" }, warnings);
    }

    internal static Table Table(LineGrid grid, double[] values, IReadOnlyList<string> warnings)
    {
        var write = Cell.SizedFor(values);
        return RunViews.NodeTable(
            grid,
            "",
            ["Node", RunViews.Along(grid.Model).Label, RunViews.Value(grid.Model).Label],
            j => [write(values[j])],
            warnings
        );
    }

    internal static View Report(SteadyProfile profile) =>
        new Report(Paragraph.Plain(profile.ToString()), profile.Profile(), profile.Table());

    internal static View Report(ExactProfile exact) => Exact(exact.Model, exact.At, $"{exact}.");

    internal static Diagram Exact(LineModel model, Func<double, double> solution, string description) =>
        new(Framed(model, "Exact solution", description, Curve.Of(solution, model.Start, model.End, Palette.Orange)));

    private static Plot Framed(LineModel model, string title, string description, Curve curve) =>
        new(title, description, RunViews.Along(model), RunViews.Value(model), [curve]) { Height = 300 };
}
