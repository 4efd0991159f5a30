namespace PdeNotebooks;

/// <summary>The exact solution u(x, y) of a steady problem on a rectangle.</summary>
public sealed class ExactField : Displayable
{
    private readonly RectangleSteady series;

    internal ExactField(RegionModel model, RectangleSteady series) => (Model, this.series) = (model, series);

    internal RegionModel Model { get; }

    /// <summary>
    /// The value at a place in the rectangle. Within a hundredth of a side's length from it, the series is less
    /// accurate.
    /// </summary>
    public double At(double x, double y) => series.At(Model.Region.RequirePoint(x, y));

    /// <summary>How the solution is computed.</summary>
    public override string ToString() =>
        "A Fourier series for each side of the rectangle: u = Σ gₙ·Yₙ(along the side)·Pₙ(away from it), "
        + "with Pₙ a sinh or a cosh";
}

/// <summary>The exact solution u(x, y, t) of heat or of a membrane on a rectangle.</summary>
public sealed class ExactRegionSolution : Displayable
{
    private readonly RegionModel model;
    private readonly RectangleSeries series;

    internal ExactRegionSolution(RegionModel model, RectangleSeries series) =>
        (this.model, this.series) = (model, series);

    /// <summary>The value at a place in the rectangle and a time t ≥ 0.</summary>
    public double At(double x, double y, double t) =>
        series.At(model.Region.RequirePoint(x, y), Require.NotNegative(t));

    /// <summary>How the solution is computed.</summary>
    public override string ToString() =>
        $"A double Fourier series, u = w(x, y) + Σ Tₘₙ(t)·Xₘ(x)·Yₙ(y), "
        + $"with up to {RectangleSeries.Most} modes along each axis";
}
