namespace PdeNotebooks;

/// <summary>Measured points, alone and beside a run.</summary>
internal static class SampleViews
{
    private const int MostRows = 20;

    public static View Report(Samples samples) =>
        new Report(
            Diagram
                .Axes(samples.ToString(), samples.XName, samples.YName)
                .WithCurve(samples.YName, samples.X, samples.Y),
            samples.Notes.Count > 0 ? Paragraph.Note(string.Join(' ', samples.Notes)) : null
        );

    public static View Report(SampleComparison comparison)
    {
        var (samples, scheme) = (comparison.Samples, comparison.Method);
        var write = Cell.SizedFor([.. comparison.Numeric, .. samples.Y]);
        var figure = Diagram
            .Axes(
                "Computed and measured" + (comparison.Where == "" ? "" : $" at {comparison.Where}"),
                samples.XName,
                samples.YName
            )
            .WithCurve(
                scheme,
                comparison.Curve.Select(point => point.At),
                comparison.Curve.Select(point => point.Value)
            )
            .WithPoints("measured", samples.X, samples.Y);
        return new Report(
            Paragraph.Plain($"{scheme} against {samples.File}: {comparison}."),
            new Diagram(figure.Model, comparison.Warnings),
            Table.Thinned(
                "",
                [samples.XName, "Computed", "Measured", "Difference"],
                samples.X.Count,
                MostRows,
                i =>
                    [
                        Cell.Short(samples.X[i]),
                        write(comparison.Numeric[i]),
                        write(samples.Y[i]),
                        Cell.Short(comparison.Errors[i], 3),
                    ],
                "sample",
                firstValue: 1,
                comparison.Warnings
            )
        );
    }
}
