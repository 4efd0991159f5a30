namespace PdeNotebooks;

/// <summary>Figures and tables of a steady solution on a line.</summary>
public static class ProfileViews
{
    /// <summary>u against x.</summary>
    public static Diagram Profile(this SteadyProfile profile)
    {
        var plot = Framed(
            Require.NotNull(profile).Grid.Model,
            "Steady profile",
            $"{profile}.",
            RunViews.NodalCurve(profile.Grid, profile.ToArray(), Palette.Blue)
        );
        return new(
            plot with
            {
                Note = profile.Grid.NodeCount > Thinning.PointsPerCurve ? Thinning.Notice : "",
            },
            profile.Warnings
        );
    }

    /// <summary>u at each node.</summary>
    public static Table Table(this SteadyProfile profile)
    {
        var (values, model) = (Require.NotNull(profile).ToArray(), profile.Grid.Model);
        var write = Cell.SizedFor(values);
        return RunViews.NodeTable(
            profile.Grid,
            "",
            ["Node", RunViews.Along(model).Label, RunViews.Value(model).Label],
            j => [write(values[j])],
            profile.Warnings
        );
    }

    internal static View Report(SteadyProfile profile) =>
        new Report(Paragraph.Plain(profile.ToString()), profile.Profile(), profile.Table());

    internal static View Report(ExactProfile exact) =>
        new Diagram(
            Framed(
                exact.Model,
                "Exact solution",
                $"{exact}.",
                Curve.Of(exact.At, 0, exact.Model.Length, Palette.Orange)
            )
        );

    private static Plot Framed(LineModel model, string title, string description, Curve curve) =>
        new(title, description, RunViews.Along(model), RunViews.Value(model), [curve]) { Height = 300 };
}
