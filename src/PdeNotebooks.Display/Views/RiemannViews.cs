namespace PdeNotebooks;

/// <summary>The exact solution of a conservation law from one jump: its waves, and the states between them.</summary>
internal static class RiemannViews
{
    private const int RaysInAFan = 8;

    public static View Report(TypedExact exact, RiemannProblem riemann)
    {
        string[] fields = exact.Formula is { } chosen ? [chosen] : exact.Model.Unknowns;

        // A round time at which every wave is still on the line.
        double unit = Math.Pow(10, Math.Floor(Math.Log10(0.9 * riemann.CrossingTime))),
            t = unit * Math.Floor(0.9 * riemann.CrossingTime / unit);
        return new Report(
            Paragraph.Plain($"{riemann}."),
            WavePlot(exact.Model, riemann, t),
            States(exact, riemann, fields, t),
            Profile(exact, fields[0], t)
        );
    }

    private static Diagram WavePlot(TypedModel model, RiemannProblem riemann, double t)
    {
        var line = TypedSketch.LineOf(model);
        Xy End(double speed) => (riemann.Origin + speed * t, t);
        IEnumerable<Xy[]> Rays(RiemannWave wave) =>
            from n in Enumerable.Range(0, wave.Kind == WaveKind.Fan ? RaysInAFan + 1 : 1)
            select new Xy[] { (riemann.Origin, 0), End(double.Lerp(wave.From, wave.To, (double)n / RaysInAFan)) };
        Curve CurveOf(IGrouping<WaveKind, RiemannWave> kin)
        {
            var strokes = Curve.Strokes(kin.SelectMany(Rays), Palette.Blue, name: kin.First().Name);
            return kin.Key switch
            {
                WaveKind.Shock => strokes with { Colour = Palette.Red, Width = 3 },
                WaveKind.Contact => strokes with { Colour = Palette.Green, Width = 2, Stroke = Stroke.Dashed },
                _ => strokes,
            };
        }
        var plot = new Plot(
            "The waves",
            $"{riemann}.",
            RunViews.Along(line) with
            {
                Range = (line.Start, line.End),
            },
            new(Units.Label("t", line.Units.Time)) { Range = (0, t) },
            [.. riemann.Waves.GroupBy(wave => wave.Kind).Select(CurveOf)]
        );
        return new(plot with { Height = 260 });
    }

    private static Table States(TypedExact exact, RiemannProblem riemann, string[] fields, double t)
    {
        var (line, waves) = (exact.Model.Domain.Ranges[0], riemann.Waves);
        List<(string Name, double X)> places =
        [
            ("On the left", line.Low),
            .. from pair in waves.Zip(waves.Skip(1))
            where pair.Second.From > pair.First.To
            select (
                $"Between the {pair.First.Name} and the {pair.Second.Name}",
                riemann.Origin + t * (pair.First.To + pair.Second.From) / 2
            ),
            ("On the right", line.High),
        ];
        var readings = Array.ConvertAll(fields, field => exact[field]);
        IEnumerable<Cell> Row((string Name, double X) place) =>
            readings
                .Select(reading => Cell.Short(Math.Round(reading.At(new Location(place.X, 0), t), 12)))
                .Prepend(Cell.Words(place.Name));
        return new("The constant states", ["Where", .. fields.Select(Greek.Shown)], places.Select(Row));
    }

    private static Diagram Profile(TypedExact exact, string field, double t)
    {
        var (line, reading) = (TypedSketch.LineOf(exact.Model), exact[field]);
        var curve = Curve.Of(
            x => reading.At(new Location(x, 0), t),
            line.Start,
            line.End,
            Palette.Orange,
            intervals: 600
        );
        string title = $"Exact solution at t = {Units.Amount(t, line.Units.Time)}";
        PlotAxis up = new(Units.Label(Greek.Shown(field), exact.Model.UnitOf(field)));
        return new(new Plot(title, $"{exact}.", RunViews.Along(line), up, [curve]) { Height = 240 });
    }
}
