namespace PdeNotebooks;

/// <summary>The stability of a scheme that holds both s and C, as a region of their plane.</summary>
internal static class StableRegionView
{
    private const int Columns = 160,
        Rows = 60;

    // A region that reaches beyond this is shown only near the origin.
    private const double Endless = 8;

    public static View Report(Stability stability, StableRegion region)
    {
        var scheme = stability.Scheme;
        var (noDiffusion, noAdvection) = (
            scheme.StabilityAlong(new(S: 0, C: 1)),
            scheme.StabilityAlong(new(S: 1, C: 0))
        );
        return new Report(
            Paragraph.Title($"{scheme.Name} is {stability}"),
            Paragraph.Plain("Each step multiplies the wave exp(ijθ) by G, where"),
            Paragraph.Formula(stability.AmplificationFactor),
            Paragraph.Plain($"With no diffusion it is {noDiffusion}. With no advection it is {noAdvection}."),
            Picture(stability, region, noDiffusion.Limit, noAdvection.Limit),
            Paragraph.Note(
                $"{SchemeViews.Glossary(scheme.Equation)}. On one grid, a growing Δt moves along a straight line "
                    + "from the origin. Stability(cellPeclet) gives the limit on that line."
            )
        );
    }

    private static Diagram Picture(Stability stability, StableRegion region, double courantLimit, double diffusionLimit)
    {
        double right = Extent([courantLimit, .. region.StablePoints.Select(point => point.C)], byDefault: 2);
        double top = Extent([diffusionLimit, .. region.StablePoints.Select(point => point.S)], byDefault: 1.5);
        Rgb stable = Palette.Blue.Faded(0.45),
            unstable = Palette.Red.Faded(0.1);
        var outlines = Outlines(region, right, top);

        // Where the region runs out of the picture it has no border.
        IEnumerable<Xy> Border(Xy[] outline) =>
            outline.Append(outline[0]).Select(point => point.X < right && point.Y < top ? point : Xy.Gap);

        List<Mark> marks =
        [
            Patch.Box(0, 0, right, top, unstable),
            .. outlines.Select(outline => new Patch(outline, stable)),
            Curve.Strokes(outlines.Select(Border), Palette.Blue, width: 1.5),
            Curve.Dots([Xy.Gap], stable, "stable", Dot.Square, 12),
            Curve.Dots([Xy.Gap], Palette.Red.Faded(0.3), "some wave grows", Dot.Square, 12),
        ];

        // What is stable only on an axis has no area, so it is drawn as a thick line.
        if (region.IsEmpty)
        {
            Xy[][] onTheAxes =
            [
                [(0, 0), (Math.Min(courantLimit, right), 0)],
                [(0, 0), (0, Math.Min(diffusionLimit, top))],
            ];
            marks.Add(Curve.Strokes(onTheAxes, Palette.Blue, width: 7));
        }

        return new(
            new Plot(
                $"Stable region of {stability.Scheme.Name}",
                $"The plane of C and s: {stability}.",
                new("Courant number C") { Range = (0, right) },
                new("diffusion number s") { Range = (region.IsEmpty ? -0.03 * top : 0, top) },
                marks
            )
        );
    }

    private static double Extent(double[] stableValues, double byDefault)
    {
        double farthest = stableValues.Max();
        return farthest is > 0 and < Endless ? 1.25 * farthest : byDefault;
    }

    // The stable stretches of s in neighbouring columns are joined into polygons while their number stays the same.
    private static List<Xy[]> Outlines(StableRegion region, double right, double top)
    {
        List<Xy[]> outlines = [];
        List<(double C, List<(double Low, double High)> Stretches)> run = [];
        void CloseRun()
        {
            int count = run.Count > 1 ? run[0].Stretches.Count : 0;
            for (int k = 0; k < count; k++)
            {
                var lower = run.Select(column => new Xy(column.C, column.Stretches[k].Low));
                var upper = run.Select(column => new Xy(column.C, column.Stretches[k].High));
                outlines.Add([.. lower, .. upper.Reverse()]);
            }

            run.Clear();
        }

        for (int i = 0; i <= Columns; i++)
        {
            Job.Pulse();
            double courant = right * (Math.Max(i, 1e-3) / Columns);
            var stretches = StableStretches(region, courant, top);
            if (run.Count > 0 && run[^1].Stretches.Count != stretches.Count)
            {
                CloseRun();
            }

            run.Add((courant, stretches));
        }

        CloseRun();
        return outlines;
    }

    private static List<(double Low, double High)> StableStretches(StableRegion region, double courant, double top)
    {
        bool IsStable(double s) => region.Contains(new(s, courant));

        // The points that are known to be stable nearby keep a thin tip from slipping between the rows.
        var known = region.StablePoints.Where(point => point.S < top && Math.Abs(point.C - courant) < 0.03 * courant);
        var rows = Enumerable.Range(0, Rows + 1).Select(row => top * Math.Max(row, 1e-4) / Rows);
        double[] samples = [.. rows.Concat(known.Select(point => point.S)).Order()];

        bool isInside = IsStable(samples[0]);
        List<double> ends = isInside ? [0] : [];
        for (int i = 1; i < samples.Length; i++)
        {
            if (IsStable(samples[i]) == isInside)
            {
                continue;
            }

            var (below, above) = (samples[i - 1], samples[i]);
            while (above - below > 1e-4 * top)
            {
                double middle = (below + above) / 2;
                (below, above) = IsStable(middle) == isInside ? (middle, above) : (below, middle);
            }

            ends.Add(below);
            isInside = !isInside;
        }

        if (isInside)
        {
            ends.Add(top);
        }

        return [.. ends.Chunk(2).Select(pair => (pair[0], pair[1]))];
    }
}
