using System.Globalization;
using System.Text;
using Plotly.NET;

namespace PdeNotebooks;

/// <summary>
/// A figure: a Plotly.NET chart where scripts run, and a static picture where they do not. It is immutable.
/// </summary>
public sealed class Diagram : View
{
    private const int MostPoints = 5_000_000,
        MostMarks = 40;

    internal Diagram(Plot model, IReadOnlyList<string>? warnings = null) => (Model, Warnings) = (model, warnings ?? []);

    internal Plot Model { get; }

    /// <summary>Empty axes, for curves of your own.</summary>
    /// <param name="title">The caption.</param>
    /// <param name="x">The label of the horizontal axis.</param>
    /// <param name="y">The label of the vertical axis.</param>
    /// <param name="logX">Whether the horizontal axis is logarithmic.</param>
    /// <param name="logY">Whether the vertical axis is logarithmic.</param>
    public static Diagram Axes(string title, string x, string y, bool logX = false, bool logY = false) =>
        new(
            new Plot(
                Require.NotNull(title),
                $"{Require.NotNull(y)} against {Require.NotNull(x)}.",
                new(x) { IsLog = logX },
                new(y) { IsLog = logY },
                []
            )
        );

    /// <summary>Adds a line through the points (x, y). A value that is not finite leaves a gap.</summary>
    public Diagram WithCurve(string name, IEnumerable<double> x, IEnumerable<double> y) =>
        With(name, x, y, joined: true);

    /// <summary>Adds the graph of a function from one x to another.</summary>
    public Diagram WithCurve(string name, Func<double, double> function, double from, double to)
    {
        Require.Interval(from, to);
        var given = Given.OfX(function);
        var points = Curve.Of(x => given.Unchecked(new(x, 0)), from, to, default, intervals: 400).Points;
        return WithCurve(name, points.Select(point => point.X), points.Select(point => point.Y));
    }

    /// <summary>Adds the points (x, y), not joined.</summary>
    public Diagram WithPoints(string name, IEnumerable<double> x, IEnumerable<double> y) =>
        With(name, x, y, joined: false);

    /// <summary>A new Plotly.NET chart of this figure, to restyle as you like.</summary>
    public GenericChart ToPlotly()
    {
        var (_, width, height) = SvgRenderer.Render(Model);
        return PlotlyRenderer.Render(Model, width, height, withTitle: true);
    }

    /// <summary>The static picture, as an SVG document.</summary>
    public string ToSvg() => SvgRenderer.Render(Model).Svg;

    internal override void WriteHtml(StringBuilder html)
    {
        var (svg, width, height) = SvgRenderer.Render(Model);
        Paragraph.Title(Model.Title).WriteHtml(html);
        html.Append(
                CultureInfo.InvariantCulture,
                $"<div class=\"pdenb-figure\"><img width=\"{width}\" height=\"{height}\" "
                    + $"alt=\"{Text.Escape(Model.Description)}\" "
            )
            .Append("src=\"data:image/svg+xml;base64,")
            .Append(Convert.ToBase64String(Encoding.UTF8.GetBytes(svg)))
            .Append("\">\n")
            .Append("<script type=\"application/json\">")
            .Append(PlotlyRenderer.Json(Model, width, height))
            .Append("</script></div>\n");
        Paragraph.Note(Model.Note).WriteHtml(html);
    }

    internal override void WriteText(StringBuilder text) =>
        text.Append("[Figure] ")
            .Append(string.IsNullOrWhiteSpace(Model.Title) ? "" : $"{Model.Title}. ")
            .Append(Model.Description)
            .Append('\n');

    private Diagram With(string name, IEnumerable<double> x, IEnumerable<double> y, bool joined)
    {
        double[] xs = Require.Some(x, MostPoints),
            ys = Require.Some(y, MostPoints);
        if (xs.Length != ys.Length)
        {
            throw new BadInputException(
                nameof(y),
                $"x has {xs.Length} values and y has {ys.Length}. Give one y for each x."
            );
        }

        int curves = Model.Marks.OfType<Curve>().Count(curve => curve.Name.Length > 0);
        if (curves >= MostMarks)
        {
            throw new BadInputException(
                nameof(name),
                $"A figure holds at most {MostMarks} curves. Start another for \"{name}\"."
            );
        }

        var points = Thinning.Of([.. xs.Zip(ys, (a, b) => new Xy(a, b))], Thinning.PointsPerCurve);
        var curve = new Curve(points, Palette.Nth(curves), Require.NotNull(name))
        {
            Stroke = joined ? Stroke.Solid : Stroke.None,
            Dot = joined && points.Count > 20 ? Dot.None : Dot.Circle,
        };
        return new(
            Model with
            {
                Marks = [.. Model.Marks, curve],
                Note = points.Count < xs.Length ? Thinning.Notice : Model.Note,
            },
            Warnings
        );
    }
}
