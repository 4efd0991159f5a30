using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace PdeNotebooks;

/// <summary>Draws a figure's static picture with OxyPlot.</summary>
internal static class SvgRenderer
{
    public static (string Svg, int Width, int Height) Render(Plot plot)
    {
        var model = ModelOf(plot);
        ((IPlotModel)model).Update(true);
        var (width, height) = (Plot.Width, plot.Height);
        var canvas = Draw(model, width, height);

        // The room that the axes take is known only after drawing. The plot area is then trimmed to the true aspect.
        for (int pass = 0; plot.HasTrueAspect && pass < 2; pass++)
        {
            double aspect = (plot.YRange.High - plot.YRange.Low) / (plot.XRange.High - plot.XRange.Low);
            var (areaWidth, areaHeight) = (model.PlotArea.Width, model.PlotArea.Height);
            width -= (int)Math.Round(Math.Max(0, areaWidth - Math.Max(areaHeight / aspect, 20)));
            height -= (int)Math.Round(Math.Max(0, areaHeight - Math.Max(areaWidth * aspect, 20)));
            canvas = Draw(model, width, height);
        }

        return (canvas.Document(width, height, plot.Description), width, height);
    }

    private static SvgCanvas Draw(PlotModel model, int width, int height)
    {
        var canvas = new SvgCanvas();
        ((IPlotModel)model).Render(canvas, new OxyRect(0, 0, width, height));
        return model.GetLastPlotException() is { } failure
            ? throw new InvalidOperationException("The figure could not be drawn.", failure)
            : canvas;
    }

    private static PlotModel ModelOf(Plot plot)
    {
        var model = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            TextColor = SvgCanvas.Ink,
            DefaultFontSize = 12,
            PlotAreaBorderThickness = new(0),
            Padding = new(8, plot.HasLegend ? 0 : 10, 14, 6),
        };
        model.Axes.Add(AxisOf(plot.X, plot.XRange, AxisPosition.Bottom));
        model.Axes.Add(AxisOf(plot.Y, plot.YRange, AxisPosition.Left));
        model.Legends.Add(
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.TopLeft,
                LegendOrientation = LegendOrientation.Horizontal,
                LegendSymbolLength = 22,
                LegendItemSpacing = 14,
                LegendLineSpacing = 3,
                LegendMargin = 2,
            }
        );
        model.IsLegendVisible = plot.HasLegend;
        foreach (var mark in plot.Marks)
        {
            Add(model, plot, mark);
        }

        return model;
    }

    private static Axis AxisOf(PlotAxis axis, (double Low, double High) range, AxisPosition position)
    {
        var ticks = axis.TicksIn(range);
        Axis drawn = axis.IsLog ? new LogAxis([.. ticks!.Select(tick => tick.At)]) : new LinearAxis();
        (drawn.Position, drawn.Minimum, drawn.Maximum, drawn.IsAxisVisible) = (
            position,
            range.Low,
            range.High,
            !axis.IsHidden
        );
        (drawn.MajorGridlineStyle, drawn.MajorGridlineColor) = (
            axis.HasGrid ? LineStyle.Solid : LineStyle.None,
            Colour(Palette.Grey.Faded(0.22))
        );
        (drawn.StartPosition, drawn.EndPosition) = axis.IsReversed ? (1, 0) : (0, 1);
        drawn.IntervalLength = position == AxisPosition.Left ? 36 : 60;
        if (axis.Ticks is not null)
        {
            drawn.MajorStep = drawn.MinorStep = 1;
        }

        return Styled(drawn, axis.Label, value =>
            ticks is [_, ..] ? ticks.MinBy(tick => Math.Abs(tick.At - value)).Text : Digits.Short(value, 10)
        );
    }

    private static Axis Styled(Axis axis, string title, Func<double, string> tick)
    {
        (axis.Title, axis.LabelFormatter) = (SvgCanvas.Literal(title), tick);
        (axis.TickStyle, axis.TitleFontSize, axis.AxisTitleDistance, axis.ClipTitle) = (TickStyle.None, 13, 8, false);
        return axis;
    }

    private static void Add(PlotModel model, Plot plot, Mark mark)
    {
        switch (mark)
        {
            case Curve curve:
                model.Series.Add(SeriesOf(curve, plot));
                break;
            case Patch patch:
                var polygon = new PolygonAnnotation
                {
                    Fill = Colour(patch.Fill),
                    Stroke = Colour(patch.Fill),
                    StrokeThickness = patch.Fill.Opacity == 1 ? 0.6 : 0,
                    Layer = AnnotationLayer.BelowSeries,
                };
                polygon.Points.AddRange(patch.Corners.Select(corner => new DataPoint(corner.X, corner.Y)));
                model.Annotations.Add(polygon);
                break;
            case Label label:
                model.Annotations.Add(AnnotationOf(label));
                break;
            case Raster raster:
                model.Axes.Add(ColourBarOf(raster));
                model.Series.Add(
                    new MapSeries(raster)
                    {
                        Data = raster.Values,
                        X0 = raster.From.X,
                        X1 = raster.To.X,
                        Y0 = raster.From.Y,
                        Y1 = raster.To.Y,
                        CoordinateDefinition = HeatMapCoordinateDefinition.Edge,
                        Interpolate = false,
                    }
                );
                break;
        }
    }

    private static LineSeries SeriesOf(Curve curve, Plot plot)
    {
        var series = new LineSeries
        {
            Title = curve.Name.Length > 0 ? SvgCanvas.Literal(curve.Name) : null,
            Color = curve.Stroke == Stroke.None ? OxyColors.Transparent : Colour(curve.Colour),
            StrokeThickness = curve.Width,
            MinimumSegmentLength = 0.5,
            LineStyle = curve.Stroke switch
            {
                Stroke.None => LineStyle.None,
                Stroke.Dashed => LineStyle.Dash,
                _ => LineStyle.Solid,
            },
            MarkerType = curve.Dot switch
            {
                Dot.None => MarkerType.None,
                Dot.Square => MarkerType.Square,
                Dot.Diamond => MarkerType.Diamond,
                _ => MarkerType.Circle,
            },
            MarkerSize = curve.DotSize / 2,
            MarkerFill = curve.Dot == Dot.Ring ? OxyColors.Transparent : Colour(curve.Colour),
            MarkerStroke = Colour(curve.Colour),
            MarkerStrokeThickness = curve.Dot == Dot.Ring ? 1.5 : 0,
        };
        series.Points.AddRange(
            curve.Points.Select(point => plot.Shows(point) ? new DataPoint(point.X, point.Y) : DataPoint.Undefined)
        );
        return series;
    }

    private static TextAnnotation AnnotationOf(Label label) =>
        new()
        {
            Text = SvgCanvas.Literal(label.Text),
            TextPosition = new(label.At.X, label.At.Y),
            Offset = new(label.Gap * label.Direction.X, -label.Gap * label.Direction.Y),
            TextHorizontalAlignment = (HorizontalAlignment)(-label.Direction.X),
            TextVerticalAlignment = (VerticalAlignment)label.Direction.Y,
            FontSize = label.Size,
            TextColor = label.IsTag ? OxyColor.FromRgb(0x22, 0x22, 0x22) : SvgCanvas.Ink,
            Background = label.IsTag ? Colour(Palette.White.Faded(0.85)) : OxyColors.Undefined,
            StrokeThickness = 0,
            Padding = new(label.IsTag ? 3 : 0, 0, label.IsTag ? 3 : 0, 0),
            ClipByXAxis = false,
            ClipByYAxis = false,
        };

    private static Axis ColourBarOf(Raster raster)
    {
        var palette = OxyPalette.Interpolate(200, [.. raster.Colours.Select(Colour)]);
        var bar = new LinearColorAxis
        {
            Position = AxisPosition.Right,
            Minimum = raster.Range.Low,
            Maximum = raster.Range.High,
            Palette = palette,
            InvalidNumberColor = OxyColors.Transparent,
            IsAxisVisible = raster.HasColourBar,
            RenderAsImage = true,
            AxisDistance = 12,
            IntervalLength = 40,
            MajorTickSize = 14,
            AxisTickToLabelDistance = 16,
        };
        return Styled(bar, raster.Name, value => Digits.Short(value, 10));
    }

    private static OxyColor Colour(Rgb colour) =>
        OxyColor.FromArgb((byte)(255 * colour.Opacity), colour.R, colour.G, colour.B);

    private sealed class MapSeries(Raster raster) : HeatMapSeries
    {
        public override void Render(IRenderContext rc)
        {
            if (raster.Trim is null)
            {
                base.Render(rc);
                return;
            }
            ScreenPoint[] outline = [.. raster.Trim.Select(raster.PlaceOf).Select(at => Transform(new(at.X, at.Y)))];
            ((SvgCanvas)rc).DrawWithin(outline, () => base.Render(rc));
        }
    }

    private sealed class LogAxis(double[] ticks) : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        ) => (majorLabelValues, majorTickValues, minorTickValues) = (ticks, ticks, []);
    }
}
