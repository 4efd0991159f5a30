namespace PdeNotebooks;

/// <summary>Figures of a vector field. A solid is shown by the slice through its middle.</summary>
public static class VectorViews
{
    private const int MostArrowsAcross = 25,
        SeedsAcross = 28;

    /// <summary>An arrow at each node, or at an even selection of them.</summary>
    public static Diagram Arrows(this VectorField field) =>
        Arrows(Require.NotNull(field), $"Arrows of {field.Name}{field.Components[0].When}", unit: "", isAtRest: false);

    /// <summary>Evenly spaced lines that follow the field.</summary>
    public static Diagram Streamlines(this VectorField field)
    {
        var section = Section.Middle(Require.NotNull(field).Grid.Model);
        var lines = Trace(field, section);
        var heads = lines
            .Select(line => (Middle: line[line.Count / 2], Next: line[line.Count / 2 + 1]))
            .Select(at => Arrow(at.Middle, at.Next.X - at.Middle.X, at.Next.Y - at.Middle.Y, head: 1.8));
        Mark[] marks =
        [
            .. RegionViews.Ground(section.Model),
            Curve.Strokes([.. lines, .. heads], Palette.Blue, width: 1.4),
        ];
        return new(
            section.Frame($"Streamlines of {field.Name}", $"{lines.Count} lines that follow {field}.", marks),
            field.Components[0].Warnings
        );
    }

    internal static View Report(VectorField field) => new Report(Paragraph.Plain($"{field}."), field.Arrows());

    internal static Diagram Arrows(VectorField field, string title, string unit, bool isAtRest)
    {
        var (grid, section) = (field.Grid, Section.Middle(field.Grid.Model));

        // Arrows stand evenly, even where the nodes do not.
        static GridAxis Even(GridAxis axis) =>
            axis.IsGraded ? new(axis.Start, axis.End, (int)Math.Ceiling((axis.End - axis.Start) / axis.Step)) : axis;
        GridAxis across = Even(grid.Lattice.Axes[section.Across]),
            up = Even(grid.Lattice.Axes[section.Up]);
        int Stride(GridAxis axis) => (int)Math.Ceiling(section.Size / (MostArrowsAcross - 1) / axis.Step - 1e-9);
        var arrows = (
            from i in Enumerable.Range(0, across.Cells / Stride(across) + 1)
            from j in Enumerable.Range(0, up.Cells / Stride(up) + 1)
            let at = new Xy(across[i * Stride(across)], up[j * Stride(up)])
            select (At: at, Vector: VectorAt(field, section, at))
        )
            .Where(arrow => arrow.Vector.IsFinite)
            .ToList();
        double[] lengths =
        [
            .. arrows.Select(arrow => double.Hypot(arrow.Vector.X, arrow.Vector.Y)).DefaultIfEmpty().Order(),
        ];

        // Among many arrows, the few at a sharp corner would dwarf the rest, so they are cut to length.
        double reference = isAtRest ? 0 : lengths[arrows.Count > 60 ? (int)(0.97 * lengths.Length) : ^1];
        double longest = (arrows.Count > 60 ? 1.0 : 0.8) * Math.Min(Stride(across) * across.Step, Stride(up) * up.Step);
        Xy[] Scaled(Xy at, Xy v) =>
            Arrow(
                at,
                longest * v.X / Math.Max(reference, double.Hypot(v.X, v.Y)),
                longest * v.Y / Math.Max(reference, double.Hypot(v.X, v.Y))
            );
        Mark[] marks =
        [
            .. RegionViews.Ground(grid.Model),
            Curve.Dots(
                arrows.Select(arrow => arrow.At).Where(_ => arrows.Count <= 60 || reference == 0),
                Palette.Blue,
                size: 4
            ),
            Curve.Strokes(
                reference > 0 ? arrows.Select(arrow => Scaled(arrow.At, arrow.Vector)) : [],
                Palette.Blue,
                width: 1.5
            ),
        ];
        string note =
            reference == 0
                ? "All is at rest."
                : $"The longest arrows stand for "
                    + $"{Units.Amount(reference, unit)}{(reference < lengths[^1] ? " or more" : "")}.";
        note += Stride(across) * Stride(up) > 1 ? " Thinned for display." : "";
        return new(
            section.Frame(
                title,
                "An arrow at each node. " + note,
                marks,
                Math.Max(0.025, 1.05 * longest / section.Size)
            ) with
            {
                Note = note,
            },
            field.Components[0].Warnings
        );
    }

    /// <summary>An arrow from a point, as one stroke that doubles back to draw its head.</summary>
    internal static Xy[] Arrow(Xy from, double dx, double dy, double head = 0.28)
    {
        Xy tip = (from.X + dx, from.Y + dy);
        Xy Barb(int side) => (tip.X - head * (dx + side * 0.45 * dy), tip.Y - head * (dy - side * 0.45 * dx));
        return [from, tip, Barb(1), tip, Barb(-1)];
    }

    private static Xy VectorAt(VectorField field, Section section, Xy at) =>
        section.PointAt(at.X, at.Y) is var point && section.Model.Region.Contains(point)
            ? (field.Components[section.Across].At(point), field.Components[section.Up].At(point))
            : Xy.Gap;

    // From each free square of a coarse mesh, follow the field both ways by the midpoint rule, until another line has
    // been there.
    private static List<List<Xy>> Trace(VectorField field, Section section)
    {
        double square = section.Size / SeedsAcross,
            step = square / 4;
        double[] xs = section.Model.Region.Lines[section.Across],
            ys = section.Model.Region.Lines[section.Up];
        var owners = new Dictionary<(int, int), int>();
        (int, int) SquareOf(Xy at) => ((int)((at.X - xs[0]) / square), (int)((at.Y - ys[0]) / square));
        Xy Moved(Xy from, Xy heading, double distance) =>
            VectorAt(field, section, heading) is var v && distance / double.Hypot(v.X, v.Y) is var scale
                ? (from.X + scale * v.X, from.Y + scale * v.Y)
                : Xy.Gap;

        IEnumerable<Xy> Follow(Xy seed, int line, double distance)
        {
            var (at, before) = (seed, seed);
            for (int count = 0; count < 20 * SeedsAcross; count++)
            {
                var next = Moved(at, at, distance / 2) is { IsFinite: true } middle
                    ? Moved(at, middle, distance)
                    : Xy.Gap;
                bool turnsBack = (next.X - at.X) * (at.X - before.X) + (next.Y - at.Y) * (at.Y - before.Y) < 0;
                if (
                    !next.IsFinite
                    || !VectorAt(field, section, next).IsFinite
                    || turnsBack
                    || owners.GetValueOrDefault(SquareOf(next), line) != line
                )
                {
                    yield break;
                }

                (before, at, owners[SquareOf(next)]) = (at, next, line);
                yield return at;
                if (count > 8 && double.Hypot(at.X - seed.X, at.Y - seed.Y) < step)
                {
                    yield break;
                }
            }
        }

        var seeds =
            from j in Enumerable.Range(0, SeedsAcross / 2)
            from i in Enumerable.Range(0, SeedsAcross / 2)
            select new Xy(xs[0] + (2 * i + 1.3) * square, ys[0] + (2 * j + 1.3) * square);
        return
        [
            .. seeds
                .Where(seed => !owners.ContainsKey(SquareOf(seed)))
                .Select(
                    (seed, line) =>
                        (List<Xy>)[.. Follow(seed, line, -step).Reverse(), seed, .. Follow(seed, line, step)]
                )
                .Where(line => line.Count > 14),
        ];
    }
}
