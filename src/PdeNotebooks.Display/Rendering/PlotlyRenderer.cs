using Microsoft.FSharp.Collections;
using Plotly.NET;
using Plotly.NET.LayoutObjects;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace PdeNotebooks;

/// <summary>Builds a figure's Plotly.NET chart. Properties go by their plotly.js names.</summary>
internal static class PlotlyRenderer
{
    private const string Clear = "rgba(0,0,0,0)";
    private const int SliderHeight = 70,
        TitleHeight = 40,
        NarrowestMap = 360;

    /// <summary>The chart as JSON that is safe inside a script element.</summary>
    public static string Json(Plot plot, int width, int height) =>
        GenericChart
            .toJson(Render(plot, width, height, withTitle: false))
            .Replace("<", "\\u003c", StringComparison.Ordinal);

    /// <summary>The width and the height are those of the static picture.</summary>
    public static GenericChart Render(Plot plot, int width, int height, bool withTitle)
    {
        var traces = new PlotlyTraces(plot, isOnPaper: withTitle);
        var config = new Config().With(
            new()
            {
                ["displaylogo"] = false,
                ["typesetMath"] = false,
                ["modeBarButtonsToRemove"] = (string[])["select2d", "lasso2d", "autoScale2d", "zoomIn2d", "zoomOut2d"],
            }
        );
        var chart = GenericChart.ofTraceObjects(useDefaults: false, ListModule.OfSeq(traces.All()));
        return GenericChart.setConfig(
            config,
            GenericChart.setLayout(LayoutOf(plot, traces, width, height, withTitle), chart)
        );
    }

    /// <summary>Sets the properties that are not null.</summary>
    public static T With<T>(this T target, Fields properties)
        where T : DynamicObj.DynamicObj
    {
        foreach (var (name, value) in properties.Where(property => property.Value is not null))
        {
            target.SetProperty(name, value);
        }

        return target;
    }

    /// <summary>Plotly reads a few HTML tags in any text.</summary>
    public static string Literal(string text) => Text.Escape(text).Replace("&quot;", "\"", StringComparison.Ordinal);

    private static Layout LayoutOf(Plot plot, PlotlyTraces traces, int width, int height, bool withTitle)
    {
        bool hasSlider = plot.Slider.Count > 0;

        // A colour bar stands at the chart's right edge, so a map that cannot stretch gets a chart no wider than itself.
        bool hugsColourBar =
            plot is { HasTrueAspect: true, Relief: null }
            && plot.Marks.Any(mark => mark is Raster { HasColourBar: true });
        return new Layout().With(
            new()
            {
                ["title"] = withTitle ? TitleOf(plot.Title).With(new() { ["y"] = 0.98, ["yanchor"] = "top" }) : null,
                ["width"] = hugsColourBar ? Math.Max(width, NarrowestMap) : null,
                ["height"] = height + (hasSlider ? SliderHeight : 0) + (withTitle ? TitleHeight : 0),
                ["margin"] = new Margin().With(
                    new()
                    {
                        ["l"] = 12,
                        ["r"] = 14,
                        ["b"] = 8,
                        ["t"] = (plot.HasLegend ? 30 : 10) + (withTitle ? TitleHeight : 0),
                        ["pad"] = 4,
                    }
                ),
                ["paper_bgcolor"] = withTitle ? null : Clear,
                ["plot_bgcolor"] = Clear,
                ["font"] = new Font().With(new() { ["family"] = "system-ui, 'Segoe UI', sans-serif", ["size"] = 12 }),
                ["modebar"] = new Fields
                {
                    ["bgcolor"] = Clear,
                    ["color"] = Palette.Grey.ToString(),
                    ["activecolor"] = Palette.Blue.ToString(),
                },
                ["showlegend"] = plot.HasLegend,
                ["legend"] = new Legend().With(
                    new()
                    {
                        ["orientation"] = "h",
                        ["x"] = 0,
                        ["y"] = 1.02,
                        ["yanchor"] = "bottom",
                        ["traceorder"] = "normal",
                    }
                ),
                ["scene"] = plot.Relief is { } relief ? SceneOf(plot, relief) : null,
                ["xaxis"] = AxisOf(plot.X, plot.XRange, plot)
                    .With(new() { ["constraintoward"] = hugsColourBar ? "right" : null }),
                ["yaxis"] = AxisOf(plot.Y, plot.YRange, plot)
                    .With(new() { ["scaleanchor"] = plot.HasTrueAspect ? "x" : null }),
                ["annotations"] = plot
                    .Marks.OfType<Label>()
                    .Where(_ => plot.Relief is null)
                    .Select(label => AnnotationOf(label, plot))
                    .ToArray(),
                ["sliders"] = hasSlider ? new[] { SliderOf(plot, traces) } : null,
            }
        );
    }

    private static Fields SceneOf(Plot plot, Raster relief)
    {
        static Fields Axis(string label) =>
            new()
            {
                ["title"] = TitleOf(label),
                ["gridcolor"] = Palette.Grey.ToString(),
                ["zeroline"] = false,
                ["nticks"] = 5,
            };
        double shape = Math.Clamp((relief.To.Y - relief.From.Y) / (relief.To.X - relief.From.X), 0.3, 3);
        return new()
        {
            ["xaxis"] = Axis(plot.X.Label),
            ["yaxis"] = Axis(plot.Y.Label),
            ["zaxis"] = Axis(relief.Name),
            ["aspectratio"] = new Fields
            {
                ["x"] = 1.3 / Math.Sqrt(shape),
                ["y"] = 1.3 * Math.Sqrt(shape),
                ["z"] = 0.7,
            },
            ["camera"] = new Fields
            {
                ["eye"] = new Fields
                {
                    ["x"] = 1.0,
                    ["y"] = -1.9,
                    ["z"] = 1.0,
                },
                ["center"] = new Fields { ["z"] = -0.15 },
            },
        };
    }

    private static Title TitleOf(string text) => new Title().With(new() { ["text"] = Literal(text) });

    private static LinearAxis AxisOf(PlotAxis axis, (double Low, double High) range, Plot plot)
    {
        var ticks = axis.TicksIn(range);
        return new LinearAxis().With(
            new()
            {
                ["title"] = TitleOf(axis.Label)
                    .With(
                        new()
                        {
                            ["standoff"] = 8,
                            ["font"] = new Fields { ["size"] = 13 },
                        }
                    ),
                ["type"] = axis.IsLog ? "log" : "linear",
                ["range"] = axis.IsReversed
                    ? [range.High, range.Low]
                    : new[] { OnAxis(axis, range.Low), OnAxis(axis, range.High) },
                ["visible"] = !axis.IsHidden,
                ["automargin"] = true,
                ["zeroline"] = false,
                ["showgrid"] = axis.HasGrid,
                ["gridcolor"] = Palette.Grey.Faded(0.22).ToString(),
                ["exponentformat"] = "power",
                ["minexponent"] = 6,
                ["constrain"] = plot.HasTrueAspect ? "domain" : null,
                ["tickvals"] = ticks?.Select(tick => tick.At).ToArray(),
                ["ticktext"] = ticks?.Select(tick => Literal(tick.Text)).ToArray(),
            }
        );
    }

    private static double OnAxis(PlotAxis axis, double value) => axis.IsLog ? Math.Log10(value) : value;

    private static Annotation AnnotationOf(Label label, Plot plot) =>
        new Annotation().With(
            new()
            {
                ["x"] = OnAxis(plot.X, label.At.X),
                ["y"] = OnAxis(plot.Y, label.At.Y),
                ["text"] = Literal(label.Text),
                ["showarrow"] = false,
                ["borderpad"] = 0,
                ["xanchor"] = label.Direction.X switch
                {
                    > 0 => "left",
                    < 0 => "right",
                    _ => "center",
                },
                ["yanchor"] = label.Direction.Y switch
                {
                    > 0 => "bottom",
                    < 0 => "top",
                    _ => "middle",
                },
                ["xshift"] = (label.Gap - 1) * label.Direction.X,
                ["yshift"] = (label.Gap - 2) * label.Direction.Y,
                ["font"] = label.IsTag
                    ? new Fields { ["size"] = label.Size, ["color"] = "#222" }
                    : new Fields { ["size"] = label.Size },
                ["bgcolor"] = label.IsTag ? Palette.White.Faded(0.85).ToString() : null,
            }
        );

    private static Slider SliderOf(Plot plot, PlotlyTraces traces) =>
        new Slider().With(
            new()
            {
                ["active"] = plot.Slider.Count - 1,
                ["pad"] = new Fields { ["t"] = 34 },
                ["currentvalue"] = new Fields
                {
                    ["prefix"] = Literal(plot.SliderPrefix),
                    ["font"] = new Fields { ["size"] = 13, ["color"] = Palette.Blue.ToString() },
                },

                // The stops are named above the rail as it moves, not all at once below it.
                ["font"] = new Fields { ["color"] = Clear, ["size"] = 1 },
                ["ticklen"] = 0,
                ["minorticklen"] = 0,
                ["bgcolor"] = Palette.Grey.Faded(0.5).ToString(),
                ["activebgcolor"] = Palette.Blue.ToString(),
                ["bordercolor"] = Palette.Grey.ToString(),
                ["steps"] = plot
                    .Slider.Select(stop => new Fields
                    {
                        ["label"] = Literal(stop.Name),
                        ["method"] = "restyle",
                        ["args"] = traces.MoveTo(stop),
                    })
                    .ToArray(),
            }
        );
}
