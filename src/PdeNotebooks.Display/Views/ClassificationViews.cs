namespace PdeNotebooks;

/// <summary>The type of an equation, and where it holds.</summary>
public static class ClassificationViews
{
    private const int Tiles = 120;

    /// <summary>The regions in which an equation in two variables is elliptic, parabolic and hyperbolic.</summary>
    /// <param name="classification">The equation.</param>
    /// <param name="x">The range of the first variable, by default −3 to 3.</param>
    /// <param name="y">The range of the second, by default the same as the first.</param>
    public static Diagram Map(
        this Classification classification,
        (double From, double To)? x = null,
        (double From, double To)? y = null
    )
    {
        if (Require.NotNull(classification).Discriminant is null)
        {
            throw new BadInputException(
                nameof(classification),
                $"Only an equation with a type and two variables has a map. This one is {classification}."
            );
        }

        var (left, right) = Require.Interval(x ?? (-3, 3), nameof(x));
        var (bottom, top) = Require.Interval(y ?? (left, right), nameof(y));
        var (tiles, cells) = Contours.Sample(
            new(left, right, Tiles),
            new(bottom, top, Tiles),
            classification.DiscriminantAt
        );

        // The parabolic line is traced from both sides, since B² − 4AC may touch zero without changing sign.
        var flipped = cells.Select(cell => cell with { Corners = [.. cell.Corners.Select(value => -value)] });
        List<List<Xy>> border = [.. Contours.Trace(cells, 0), .. Contours.Trace(flipped, 0)];
        Rgb[] colours = [new(0x7fb2dc), Palette.Green, new(0xf0a868)];
        Mark[] marks =
        [
            new Raster(Contours.BySign(tiles, -1, 0, 1), (left, bottom), (right, top), "")
            {
                Range = (-1, 1),
                Colours = colours,
                HasColourBar = false,
            },
            Curve.Dots([Xy.Gap], colours[0], "elliptic", Dot.Square, 12),
            Curve.Strokes([.. border, []], Palette.Green, width: 3.5, "parabolic"),
            Curve.Dots([Xy.Gap], colours[2], "hyperbolic", Dot.Square, 12),
        ];
        string constants = string.Join(", ", classification.Constants.Select(name => $"{name} = 1"));
        PlotAxis Axis(int index) => new(classification.Variables[index].ToString()) { HasGrid = false };
        return new(
            new Plot(
                "Type of the equation",
                $"The regions where B² − 4AC = {classification.Discriminant} is negative, zero and positive.",
                Axis(0),
                Axis(1),
                marks
            )
            {
                HasTrueAspect = true,
                Height = 400,
                Note = constants.Length > 0 ? $"Drawn for {constants}." : "",
            }
        );
    }

    internal static View Report(Classification classification)
    {
        List<View> parts = [Paragraph.Title(Text.Derivatives($"{classification.Text} is {classification}"))];
        if (classification.Coefficients is var (a, b, c))
        {
            var (u, x, y) = (classification.Unknown, classification.Variables[0], classification.Variables[1]);
            string sign = classification.Type switch
            {
                PdeType.Elliptic => " < 0",
                PdeType.Hyperbolic => " > 0",
                _ => "",
            };
            parts.Add(
                Paragraph.Plain(
                    Text.Derivatives($"Its second derivatives are A·{u}_{x}{x} + B·{u}_{x}{y} + C·{u}_{y}{y}, with")
                )
            );
            parts.Add(
                Paragraph.Formula($"A = {a},   B = {b},   C = {c},   so B² − 4AC = {classification.Discriminant}{sign}")
            );
            parts.Add(
                Paragraph.Note(
                    classification.Constants.Any()
                        ? $"Taken as positive constants: {string.Join(", ", classification.Constants)}."
                        : ""
                )
            );
            if (classification.Type == PdeType.Mixed)
            {
                parts.Add(
                    Paragraph.Plain(
                        "It is elliptic where that is negative, parabolic where it is zero, "
                            + "and hyperbolic where it is positive."
                    )
                );
                parts.Add(classification.Map());
            }
        }

        return new Report(parts);
    }
}
