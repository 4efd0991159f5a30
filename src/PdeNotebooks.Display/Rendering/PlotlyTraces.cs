using System.Globalization;
using Plotly.NET;
using Plotly.NET.TraceObjects;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace PdeNotebooks;

/// <summary>Turns a figure's marks into Plotly traces. The curves that a slider moves come last.</summary>
/// <param name="plot">The figure.</param>
/// <param name="isOnPaper">
/// Whether the chart stands alone on white. Plotly cannot trim a map, so white then covers what lies outside the
/// outline. On a page, whose colour is unknown, draw.js trims it.
/// </param>
internal sealed class PlotlyTraces(Plot plot, bool isOnPaper)
{
    private readonly Mark[] still =
    [
        .. plot
            .Marks.Where(mark => mark is not Label)
            .SelectMany(mark => isOnPaper && mark is Raster { Trim: not null } map ? [map, Mask(map)] : new[] { mark }),
    ];

    public IEnumerable<Trace> All() =>
        plot.Relief is { } relief
            ? [SurfaceOf(relief)]
            : still
                .Concat(plot.Slider.Count > 0 ? plot.Slider[^1].Curves : [])
                .Select(mark =>
                    mark switch
                    {
                        Curve curve => TraceOf(curve),
                        Patch patch => TraceOf(patch),
                        _ => TraceOf((Raster)mark),
                    }
                );

    /// <summary>The arguments of the restyle call that moves the slider's curves to a stop.</summary>
    public object[] MoveTo(SliderStop stop)
    {
        if (stop.Map is { } map)
        {
            return [new Fields { ["z"] = new[] { Heights(map, digits: 3) } }, (int[])[0]];
        }

        var change = new Fields
        {
            ["y"] = stop.Curves.Select(curve => Coordinates(curve.Points, point => point.Y)).ToArray(),
        };
        if (
            plot.Slider.Any(other =>
                other
                    .Curves.Zip(stop.Curves)
                    .Any(pair => !pair.First.Points.Select(p => p.X).SequenceEqual(pair.Second.Points.Select(p => p.X)))
            )
        )
        {
            change["x"] = stop.Curves.Select(curve => Coordinates(curve.Points, point => point.X)).ToArray();
        }

        return [change, Enumerable.Range(still.Length, stop.Curves.Count).ToArray()];
    }

    // The map's rectangle runs clockwise, so the outline is a hole in it.
    private static Patch Mask(Raster map)
    {
        Xy[] frame = [(-0.01, -0.01), (-0.01, 1.01), (1.01, 1.01), (1.01, -0.01)];
        return new([.. Polylines.AsOnePolygon([frame, map.Trim!]).Select(map.PlaceOf)], Palette.White);
    }

    // JSON has no NaN: null is the gap. Digits beyond what the eye or the pointer can use are dropped.
    private static double? Rounded(double value, string format) =>
        double.IsFinite(value)
            ? double.Parse(value.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            : null;

    private static string FormatFor(double low, double high, int digits)
    {
        double offset = Math.Log10(Math.Max(Math.Abs(low), Math.Abs(high)) / (high - low));
        return "G"
            + (digits + (offset > 0 ? (int)Math.Min(offset + 0.5, 10) : 0)).ToString(CultureInfo.InvariantCulture);
    }

    private static double?[][] Heights(Raster raster, int digits)
    {
        // To a fixed number of places, so that a field which is nearly zero somewhere does not cost long exponents.
        double quantum = Math.Pow(10, Math.Ceiling(Math.Log10(raster.Range.High - raster.Range.Low)) - digits);
        return
        [
            .. Enumerable
                .Range(0, raster.Values.GetLength(1))
                .Select(j =>
                    Enumerable
                        .Range(0, raster.Values.GetLength(0))
                        .Select(i => Rounded(Math.Round(raster.Values[i, j] / quantum) * quantum + 0.0, "G14"))
                        .ToArray()
                ),
        ];
    }

    private static Fields Colouring(Raster raster) =>
        new()
        {
            ["showscale"] = raster.HasColourBar,
            ["colorscale"] = raster
                .Colours.Select((colour, i) => new object[] { i / (raster.Colours.Length - 1.0), colour.ToString() })
                .ToArray(),
            ["colorbar"] = new ColorBar().With(
                new()
                {
                    ["title"] = new Fields { ["text"] = PlotlyRenderer.Literal(raster.Name), ["side"] = "right" },
                    ["thickness"] = 14,
                    ["outlinewidth"] = 0,
                    ["exponentformat"] = "power",
                }
            ),
        };

    private static Trace SurfaceOf(Raster raster)
    {
        double?[] Centres(int side, double from, double to) =>
            [
                .. Enumerable
                    .Range(0, raster.Values.GetLength(side))
                    .Select(i => Rounded(double.Lerp(from, to, (i + 0.5) / raster.Values.GetLength(side)), "G8")),
            ];
        double?[][] Places(Func<Xy, double> coordinate)
        {
            string format = FormatFor(coordinate(raster.From), coordinate(raster.To), 4);
            double?[] Row(int j) =>
                [
                    .. Enumerable
                        .Range(0, raster.Values.GetLength(0))
                        .Select(i => Rounded(coordinate(raster.CentreOf(i, j)), format)),
                ];
            return [.. Enumerable.Range(0, raster.Values.GetLength(1)).Select(Row)];
        }
        return new Trace3D("surface")
            .With(Colouring(raster))
            .With(
                new()
                {
                    ["x"] = raster.Moved is null ? Centres(0, raster.From.X, raster.To.X) : Places(at => at.X),
                    ["y"] = raster.Moved is null ? Centres(1, raster.From.Y, raster.To.Y) : Places(at => at.Y),
                    ["z"] = Heights(raster, digits: 4),
                    ["cmin"] = raster.Range.Low,
                    ["cmax"] = raster.Range.High,
                }
            );
    }

    private Trace TraceOf(Raster raster)
    {
        var (columns, rows) = (raster.Values.GetLength(0), raster.Values.GetLength(1));
        double dx = (raster.To.X - raster.From.X) / columns,
            dy = (raster.To.Y - raster.From.Y) / rows;
        return new Trace2D("heatmap")
            .With(Colouring(raster))
            .With(
                new()
                {
                    ["z"] = Heights(raster, digits: 4),
                    ["x0"] = raster.From.X + dx / 2,
                    ["dx"] = dx,
                    ["y0"] = raster.From.Y + dy / 2,
                    ["dy"] = dy,
                    ["zmin"] = raster.Range.Low,
                    ["zmax"] = raster.Range.High,
                    ["zsmooth"] = raster.HasColourBar || raster.Trim is not null ? "best" : false,
                    ["zauto"] = false,
                    ["hoverongaps"] = false,
                    ["hoverinfo"] = raster.HasColourBar ? "x+y+z" : "x+y",
                    ["meta"] = raster.Trim?.Select(raster.PlaceOf).ToArray() is { } outline
                        ? new Fields
                        {
                            ["x"] = Coordinates(outline, point => point.X),
                            ["y"] = Coordinates(outline, point => point.Y),
                        }
                        : null,
                }
            );
    }

    private double?[] Coordinates(IReadOnlyList<Xy> points, Func<Xy, double> coordinate)
    {
        double[] shown = [.. points.Where(plot.Shows).Select(coordinate).DefaultIfEmpty()];
        string format = FormatFor(shown.Min(), shown.Max(), 5);
        return [.. points.Select(point => plot.Shows(point) ? Rounded(coordinate(point), format) : null)];
    }

    private Trace Scatter(IReadOnlyList<Xy> points) =>
        new Trace2D("scatter").With(
            new() { ["x"] = Coordinates(points, point => point.X), ["y"] = Coordinates(points, point => point.Y) }
        );

    private Trace TraceOf(Patch patch) =>
        Scatter(patch.Corners)
            .With(
                new()
                {
                    ["mode"] = "none",
                    ["fill"] = "toself",
                    ["fillcolor"] = patch.Fill.ToString(),
                    ["hoverinfo"] = "skip",
                    ["showlegend"] = false,
                }
            );

    private Trace TraceOf(Curve curve) =>
        Scatter(curve.Points)
            .With(
                new()
                {
                    ["name"] = PlotlyRenderer.Literal(curve.Name),
                    ["showlegend"] = curve.Name.Length > 0,
                    ["hoverinfo"] = curve.IsData ? "x+y" : "skip",
                    ["cliponaxis"] = curve.Dot == Dot.None ? null : false,
                    ["mode"] =
                        curve.Stroke == Stroke.None ? "markers"
                        : curve.Dot == Dot.None ? "lines"
                        : "lines+markers",
                    ["line"] = new Line().With(
                        new()
                        {
                            ["color"] = curve.Colour.ToString(),
                            ["width"] = curve.Width,
                            ["dash"] = curve.Stroke == Stroke.Dashed ? "6px,4px" : null,
                        }
                    ),
                    ["marker"] =
                        curve.Dot == Dot.None
                            ? null
                            : new Marker().With(
                                new()
                                {
                                    ["color"] = curve.Colour.ToString(),
                                    ["size"] = curve.DotSize,
                                    ["symbol"] = curve.Dot switch
                                    {
                                        Dot.Ring => "circle-open",
                                        Dot.Square => "square",
                                        Dot.Diamond => "diamond",
                                        _ => "circle",
                                    },
                                    ["line"] = new Fields { ["width"] = curve.Dot == Dot.Ring ? 1.5 : 0 },
                                }
                            ),
                }
            );
}
