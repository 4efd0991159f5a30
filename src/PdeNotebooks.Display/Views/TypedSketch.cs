namespace PdeNotebooks;

/// <summary>The domain of a typed problem, with its conditions and its initial values.</summary>
/// <param name="model">The problem.</param>
/// <param name="system">Null if it is not fully stated.</param>
internal sealed class TypedSketch(TypedModel model, FieldSystem? system)
{
    private const int MostLinesAtAnEnd = 4,
        MostFaces = 400,
        MostLabels = 16,
        Tiles = 80;

    private readonly TypedDomain domain = model.Domain;

    private string Description =>
        $"A sketch of the domain of {string.Join(", ", model.Words.Unknowns.Select(Greek.Shown))}, with its "
        + $"conditions.";

    /// <summary>The first coordinate as a line, with the names of the problem.</summary>
    public static LineModel LineOf(TypedModel model) =>
        Named(
            new LineModel(EquationKind.Heat, model.Domain.Ranges[0].Width, Given.Number(1))
            {
                Start = model.Domain.Ranges[0].Low,
            },
            model
        );

    public Diagram Draw() =>
        domain.Dimensions == 1 ? OnLine()
        : domain.Dimensions == 2 || domain.IsPolar ? InPlane()
        : RegionViews.Wireframe(domain.Region!, [.. domain.Names.Select(Greek.Shown)]);

    private static T Named<T>(T bare, TypedModel model)
        where T : ProblemModel =>
        bare with
        {
            Units = model.UnitsOf(model.Words.Unknowns[0]),
            ValueName = Greek.Shown(model.Words.Unknowns[0]),
            AxisNames = [.. model.Domain.Names.Select(Greek.Shown)],
        };

    // Out along the inner arc of each block, and back along its outer one.
    private static IEnumerable<Mark> RoundGround(Section section) =>
        from block in section.Model.Region.Blocks
        select new Patch(
            [
                .. section.Trace(new(block.X0, block.Y0), new(block.X0, block.Y1)),
                .. section.Trace(new(block.X1, block.Y1), new(block.X1, block.Y0)),
            ],
            Palette.Blue.Faded(0.1)
        );

    private static Anchor Towards(double x, double y) =>
        Math.Abs(x) > Math.Abs(y) ? (x > 0 ? Anchor.Right : Anchor.Left) : (y > 0 ? Anchor.Above : Anchor.Below);

    private IEnumerable<(string Name, Expr Value)> Starts() =>
        from each in system?.Fields.Index() ?? []
        where each.Item is { Evolves: true, IsVelocity: false }
        select (Greek.Shown(each.Item.Name), system!.Start[each.Index]!);

    private string UniformStarts()
    {
        string[] values =
        [
            .. Starts()
                .Where(start => start.Value.Constant is not null)
                .Select(start => $"{start.Name} = {Digits.Short(start.Value.Constant!.Value)}"),
        ];
        return values.Length == 0 ? "" : FaceLabel.Shortened(string.Join(", ", values), 50) + " at t = 0";
    }

    private Diagram OnLine()
    {
        var line = LineOf(model);
        List<Mark> marks =
        [
            LineProblemViews.Bar(line.Start, line.End),
            new Label(((line.Start + line.End) / 2, 0), UniformStarts()),
        ];
        var shaped = Starts().Where(start => start.Value.Constant is null).Take(3).ToList();
        foreach (var (index, (name, value)) in shaped.Index())
        {
            var formula = new PointFormula(value, domain);
            var curve = Curve.Of(
                x => formula.At(new(x, 0), t: 0),
                line.Start,
                line.End,
                Palette.InOrder(index, 3),
                intervals: 400
            );
            var (low, high, _) = Thinning.Spread(curve.Points.Select(point => point.Y));
            double Height(double u) => 0.45 + (high == low ? 0 : 0.9 * (u - low) / (high - low));
            marks.Add(
                curve with
                {
                    Points = [.. curve.Points.Select(point => point with { Y = Height(point.Y) })],
                    Name = LineProblemViews.NameOfStart(name, low, high),
                    Stroke = index == 0 ? Stroke.Solid : Stroke.Dashed,
                    IsData = false,
                }
            );
        }

        int rows = 1;
        foreach (var (x, outward) in new[] { (line.Start, -1), (line.End, 1) })
        {
            var label = domain.IsPeriodic[0]
                ? new(NodeStyle.Joined, ["joined"])
                : FaceLabel.Of(model, system, new(0, outward, new(x, 0)));
            marks.Add(LineProblemViews.End(x, label.Style, marks));
            foreach (var (row, text) in label.Lines.Take(MostLinesAtAnEnd).Index())
            {
                // A long condition is moved inward, so that it stays within the figure.
                double shift = text.Length > 22 ? -outward * 0.14 * line.Length : 0;
                marks.Add(new Label((x + shift, -0.4 - 0.3 * row), FaceLabel.Shortened(text, 42), Anchor.Below));
                rows = Math.Max(rows, row + 1);
            }
        }
        return LineProblemViews.Framed(line, Description, marks, (-0.65 - 0.3 * rows, shaped.Count > 0 ? 1.5 : 0.55));
    }

    private Diagram InPlane()
    {
        var section = Section.Middle(Named(RegionModel.Bare(domain.Region!), model));
        var start = StartOn(section);
        var edges = Edges(section).ToList();

        // On a curved domain each condition is written once, beside the longest arc that has it.
        var labels =
            from edge in edges
                .Where(edge => edge.Label.Lines.Length > 0)
                .OrderByDescending(edge => edge.Face.Arc?.Border.Length)
                .DistinctBy(edge =>
                    (
                        edge.Face.Arc is null ? (edge.Face.Axis, edge.Face.Outward) : default,
                        string.Concat(edge.Label.Lines)
                    )
                )
            let text = FaceLabel.Shortened(string.Join(", ", edge.Label.Lines), 26)
            select LabelInside(edge.Face, text, section) with
            {
                IsTag = start is not null || section.IsRound,
            };
        Mark[] marks =
        [
            .. start is not null ? [start]
            : section.IsRound ? [.. RoundGround(section)]
            : RegionViews.Ground(section.Model),
            .. edges
                .GroupBy(edge => edge.Label.Style)
                .Select(kin => Curve.Strokes(kin.Select(edge => edge.Line), kin.Key.Colour, width: 4, kin.Key.Name)),
            .. labels.Take(MostLabels),
        ];
        return new(section.Frame("", Description, marks) with { Height = 380 });
    }

    private Label LabelInside(Face face, string text, Section section)
    {
        if (face.Arc is { } arc)
        {
            return RegionViews.LabelInside(arc.Border, text);
        }
        var place = PlaceOfLabel(face, section);
        double step = 1e-3 * face.Outward * domain.Ranges[face.Axis].Width;
        var (at, inside) = (section.Project(place), section.Project(place.With(face.Axis, place[face.Axis] - step)));
        return new(at, text, Towards(inside.X - at.X, inside.Y - at.Y));
    }

    // Where two arcs stand side by side their labels would run into each other, so they move apart along the arcs.
    private Location PlaceOfLabel(Face face, Section section)
    {
        bool isUprightArc = section.IsRound && face.Axis == 0 && Math.Abs(Math.Cos(face.Centre.Y)) > 0.7;
        if (!isUprightArc)
        {
            return face.Centre;
        }
        var (along, from, to) = domain.PatchOf(face)[0];
        return face.Centre.With(along, double.Lerp(from, to, face.Outward > 0 ? 0.25 : 0.75));
    }

    // The first field that does not start from a constant.
    private Raster? StartOn(Section section)
    {
        var (name, value) = Starts().FirstOrDefault(start => start.Value.Constant is null);
        if (value is null)
        {
            return null;
        }
        var formula = new PointFormula(value, domain);
        var (across, up) = section.Tiles(Tiles);
        double[,] tiles = new double[across.Cells, up.Cells];
        for (int k = 0; k < tiles.Length; k++)
        {
            var (i, j) = Math.DivRem(k, up.Cells);
            var (x, y) = (across[i] + across.Step / 2, up[j] + up.Step / 2);
            var point = section.IsRound ? section.PolarPointAt(x, y, slack: across.Step / 100) : section.PointAt(x, y);
            double here = point is { } place && domain.Region!.Contains(place) ? formula.At(place, t: 0) : double.NaN;
            tiles[i, j] = double.IsFinite(here) ? here : double.NaN;
        }
        var (low, high, _) = Thinning.Spread(tiles.Cast<double>());
        var map = Raster.Coloured(tiles, (across.Start, up.Start), (across.End, up.End), $"{name} at t = 0", low, high);
        return section.Model.IsCut ? CutMap.Trimmed(map, section.Model, point => formula.At(point, t: 0)) : map;
    }

    private IEnumerable<(Face Face, Xy[] Line, FaceLabel Label)> Edges(Section section)
    {
        foreach (
            var face in domain
                .Faces.Where(face => face.Axis < 2 && !(section.IsRound && domain.IsAxis(face)))
                .Take(MostFaces)
        )
        {
            if (face.Arc is { } arc)
            {
                yield return (face, BorderLines.Of(section.Model, arc.Border), FaceLabel.Of(model, system, face));
                continue;
            }
            var (along, from, to) = domain.PatchOf(face)[0];
            yield return (
                face,
                section.Trace(face.Centre.With(along, from), face.Centre.With(along, to)),
                FaceLabel.Of(model, system, face)
            );
        }

        // Joined edges are no faces. Those of a whole turn are not even seen.
        bool isWholeTurn = section.IsRound && domain.Ranges[1].Width > 2 * Math.PI * (1 - Require.Rounding);
        foreach (int axis in Enumerable.Range(0, isWholeTurn ? 1 : 2).Where(axis => domain.IsPeriodic[axis]))
        {
            var (across, along) = (domain.Ranges[axis], domain.Ranges[1 - axis]);
            foreach (double level in (double[])[across.Low, across.High])
            {
                var start = default(Location).With(axis, level).With(1 - axis, along.Low);
                yield return (
                    default,
                    section.Trace(start, start.With(1 - axis, along.High)),
                    new(NodeStyle.Joined, [])
                );
            }
        }
    }
}
