using System.Text;
using OxyPlot;

namespace PdeNotebooks;

/// <summary>
/// Takes OxyPlot's drawing calls and writes compact SVG. Unlike OxyPlot's own exporter it writes any Unicode,
/// compresses maps, and follows the reader's light or dark theme. It paints its own ground, so it is readable on either
/// page.
/// </summary>
internal sealed class SvgCanvas : ClippingRenderContext
{
    /// <summary>Stands for the theme's text colour.</summary>
    public static readonly OxyColor Ink = OxyColor.FromRgb(1, 2, 3);

    private const string Joiner = "\u2060";

    private const string Style =
        "svg{color:#24292f;font-family:system-ui,'Segoe UI',sans-serif}.ground{fill:#fff}path{stroke-linejoin:round}"
        + "@media(prefers-color-scheme:dark){svg{color:#d8dde3}.ground{fill:#1b1e23}}";

    private readonly StringBuilder body = new();
    private int clips;

    /// <summary>Keeps OxyPlot from reading _{…} and ^{…} in a text as scripts.</summary>
    public static string Literal(string text) => text.Replace("{", Joiner + "{", StringComparison.Ordinal);

    public string Document(int width, int height, string description) =>
        Invariant(
            $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 "
                + $"{width} {height}\"><desc>{Xml(description)}</desc><style>{Style}</style><rect "
                + $"class=\"ground\" width=\"100%\" height=\"100%\" rx=\"4\"/>{body}</svg>"
        );

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        if (points.Count > 1 && stroke.IsVisible() && thickness > 0)
        {
            body.Append("<path d=\"")
                .Append(Path(points))
                .Append('"')
                .Append(Paint(OxyColors.Undefined, stroke, thickness, dashArray))
                .Append("/>");
        }
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray,
        LineJoin lineJoin
    )
    {
        if (fill.IsVisible() || (stroke.IsVisible() && thickness > 0))
        {
            body.Append("<path d=\"")
                .Append(Path(points))
                .Append("z\"")
                .Append(Paint(fill, stroke, thickness, dashArray))
                .Append("/>");
        }
    }

    public override void DrawEllipse(
        OxyRect rect,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode
    ) =>
        body.Append(
            Invariant(
                $"<circle cx=\"{rect.Center.X:0.#}\" cy=\"{rect.Center.Y:0.#}\" "
                    + $"r=\"{rect.Width / 2:0.#}\"{Paint(fill, stroke, thickness, null)}/>"
            )
        );

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotation,
        HorizontalAlignment horizontalAlignment,
        VerticalAlignment verticalAlignment,
        OxySize? maxSize
    )
    {
        string anchor = horizontalAlignment switch
        {
            HorizontalAlignment.Left => "start",
            HorizontalAlignment.Right => "end",
            _ => "middle",
        };
        double baseline = p.Y + fontSize * (0.35 - 0.6 * (int)verticalAlignment);
        string turn = rotation == 0 ? "" : Invariant($" transform=\"rotate({rotation} {p.X:0.#} {p.Y:0.#})\"");
        body.Append(
            Invariant(
                $"<text x=\"{p.X:0.#}\" y=\"{baseline:0.#}\" font-size=\"{fontSize}\" text-anchor=\"{anchor}\" "
                    + $"fill=\"{Css(fill)}\"{turn}>{Xml(text)}</text>"
            )
        );
    }

    // The reader's font is unknown, so widths are generous estimates.
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text)
            ? OxySize.Empty
            : new(
                fontSize * text.Sum(letter => " .,()il".Contains(letter, StringComparison.Ordinal) ? 0.35 : 0.64),
                1.2 * fontSize
            );

    public override void DrawImage(
        OxyImage source,
        double srcX,
        double srcY,
        double srcWidth,
        double srcHeight,
        double destX,
        double destY,
        double destWidth,
        double destHeight,
        double opacity,
        bool interpolate
    ) =>
        body.Append(
            Invariant(
                $"<image x=\"{destX:0.#}\" y=\"{destY:0.#}\" width=\"{destWidth:0.#}\" "
                    + $"height=\"{destHeight:0.#}\" preserveAspectRatio=\"none\" "
                    + $"href=\"data:image/png;base64,{Convert.ToBase64String(Png.Encode(source.GetPixels()))}\"/>"
            )
        );

    /// <summary>Draws something, and keeps only what lies in a polygon.</summary>
    public void DrawWithin(IList<ScreenPoint> polygon, Action draw)
    {
        body.Append(
            Invariant(
                $"<clipPath id=\"c{++clips}\"><path d=\"{Path(polygon)}z\"/></clipPath>"
                    + $"<g clip-path=\"url(#c{clips})\">"
            )
        );
        draw();
        ResetClip();
    }

    protected override void SetClip(OxyRect clippingRectangle)
    {
        // A little wider than asked, so that a line or a dot on the very edge is not halved.
        var area = clippingRectangle.Inflate(5, 5);
        body.Append(
            Invariant(
                $"<clipPath id=\"c{++clips}\"><rect x=\"{area.Left:0.#}\" y=\"{area.Top:0.#}\" "
                    + $"width=\"{area.Width:0.#}\" height=\"{area.Height:0.#}\"/></clipPath><g "
                    + $"clip-path=\"url(#c{clips})\">"
            )
        );
    }

    protected override void ResetClip() => body.Append("</g>");

    private static string Invariant(InvariantText text) => text.ToString();

    private static string Path(IList<ScreenPoint> points) =>
        "M" + string.Join(' ', points.Select(p => Invariant($"{p.X:0.#},{p.Y:0.#}")));

    private static string Paint(OxyColor fill, OxyColor stroke, double thickness, double[]? dashes) =>
        $" fill=\"{Css(fill)}\""
        + (
            stroke.IsVisible() && thickness > 0
                ? Invariant($" stroke=\"{Css(stroke)}\" stroke-width=\"{thickness}\"")
                : ""
        )
        + (dashes is null ? "" : " stroke-dasharray=\"6 4\"");

    private static string Css(OxyColor colour) =>
        !colour.IsVisible() ? "none"
        : colour == Ink ? "currentColor"
        : $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}{(colour.A == 255 ? "" : $"{colour.A:x2}")}";

    // XML has no way to write a control character.
    private static string Xml(string text) =>
        Text.Escape(
            string.Concat(
                text.Replace(Joiner, "", StringComparison.Ordinal)
                    .Select(letter => char.IsControl(letter) ? ' ' : letter)
            )
        );
}
