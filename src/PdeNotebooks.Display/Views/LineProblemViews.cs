namespace PdeNotebooks;

/// <summary>A problem on a line: its statement and a sketch.</summary>
internal static class LineProblemViews
{
    public static View Report(LineProblem problem)
    {
        string[] lines = [.. LineStatement.Of(problem.Model)];
        return new Report(
            Paragraph.Title(Name(problem.Model)),
            Paragraph.Formula(lines[0]),
            Paragraph.Formula(string.Join(";   ", lines[1..])),
            problem.Model.AssumedConductivity is { } assumed ? Paragraph.Note(assumed) : null,
            Sketch(problem)
        );
    }

    private static string Name(LineModel model) =>
        model.Kind switch
        {
            EquationKind.Wave => "Wave equation",
            EquationKind.Transport => "Transport equation",
            EquationKind.Poisson => "Poisson equation",
            _ => "Heat equation",
        } + (model.Geometry == Geometry.Slab ? "" : $" in a {model.BodyName}");

    private static Diagram Sketch(LineProblem problem)
    {
        var model = problem.Model;
        double length = model.Length;
        bool isString = model.Kind == EquationKind.Wave,
            hasShape = model.Initial is { Constant: null };
        var initial = Curve.Of(x => model.Initial?.At(x) ?? 0, 0, length, Palette.Blue) with { IsData = false };
        double low = initial.Points.Min(point => point.Y),
            high = initial.Points.Max(point => point.Y),
            reach = Math.Max(-low, high);

        // A string is drawn in its initial shape. A bar has its initial profile above it.
        double Height(double u) =>
            isString ? (reach == 0 ? 0 : 0.9 * u / reach) : 0.45 + (high == low ? 0 : 0.9 * (u - low) / (high - low));
        List<Mark> marks = isString
            ?
            [
                Curve.Strokes(
                    [
                        [(0, 0), (length, 0)],
                    ],
                    Palette.Grey
                ) with
                {
                    Stroke = Stroke.Dashed,
                },
            ]
            : [Bar(0, length)];
        marks.Add(
            Curve.Strokes(
                model
                    .FluxCoefficient.Jumps.Union(model.Capacity.Jumps)
                    .Select(joint => new Xy[] { (joint, -0.25), (joint, 0.25) }),
                Palette.Grey
            )
        );
        if (model.Velocity != 0)
        {
            marks.Add(new Label((length / 2, -0.4), model.Velocity > 0 ? "flow →" : "← flow", Anchor.Below));
        }

        if (hasShape || isString)
        {
            string name = hasShape ? NameOfStart("u", low, high) : "u at t = 0";
            marks.Add(
                initial with
                {
                    Points = [.. initial.Points.Select(point => point with { Y = Height(point.Y) })],
                    Name = name,
                }
            );
        }
        else if (model.Initial is { } uniform)
        {
            marks.Add(new Label((length / 2, 0), $"u = {uniform.Describe("f")} at t = 0"));
        }

        foreach (var (x, condition) in new[] { (0, model.Ends?.Left), (length, model.Ends?.Right) })
        {
            var style = model.IsPeriodic ? NodeStyle.Joined : NodeStyle.Of(NodeKinds.Under(condition));
            marks.Add(End(x, style, marks));
            marks.Add(new Label((x, -0.4), condition?.ToString() ?? (model.IsPeriodic ? "joined" : "?"), Anchor.Below));
        }

        var range = (
            Low: isString ? -1.1 : -0.95,
            High: isString ? 1.1
            : hasShape ? 1.5
            : 0.55
        );
        string stated = string.Join("; ", LineStatement.Of(model));
        return Framed(model, $"A sketch of the problem: {stated}.", marks, range);
    }

    public static Patch Bar(double from, double to) => Patch.Box(from, -0.25, to, 0.25, Palette.Blue.Faded(0.18));

    /// <summary>An end of the bar. Its kind enters the legend unless an earlier mark has put it there.</summary>
    public static Curve End(double x, NodeStyle style, IEnumerable<Mark> earlier)
    {
        bool isListed = earlier.OfType<Curve>().Any(curve => curve.Name == style.Name);
        return Curve.Strokes(
            [
                [(x, -0.4), (x, 0.4)],
            ],
            style.Colour,
            width: 6,
            isListed ? "" : style.Name
        );
    }

    public static string NameOfStart(string field, double low, double high)
    {
        double reach = Math.Max(-low, high);
        return $"{field} at t = 0, from {Digits.Short(Tidy(low, reach), 3)} to {Digits.Short(Tidy(high, reach), 3)}";
    }

    public static Diagram Framed(LineModel model, string description, List<Mark> marks, (double Low, double High) range)
    {
        var along = RunViews.Along(model) with
        {
            Range = (model.Start - 0.18 * model.Length, model.End + 0.18 * model.Length),
            HasGrid = false,
        };
        return new(
            new Plot("", description, along, PlotAxis.Hidden with { Range = range }, marks)
            {
                Height = (int)(80 + 62 * (range.High - range.Low)),
            }
        );
    }

    private static double Tidy(double value, double scale) => Math.Abs(value) < 1e-6 * scale ? 0 : value;
}
