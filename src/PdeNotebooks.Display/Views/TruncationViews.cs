namespace PdeNotebooks;

/// <summary>A scheme's truncation error, and schemes side by side.</summary>
internal static class TruncationViews
{
    public static View Report(Truncation truncation) =>
        new Report([
            Paragraph.Title($"{truncation.Scheme.Name} is {truncation}"),
            truncation.Leading.Count > 0
                ? Paragraph.Plain("An exact solution, put into the scheme, leaves over")
                : null,
            truncation.Leading.Count > 0
                ? Paragraph.Formula(Text.Derivatives($"E = {truncation.LeadingTerms} + …"))
                : null,
            Paragraph.Plain("At a fixed mesh number, the scheme is equivalent to the modified equation"),
            Paragraph.Formula(Text.Derivatives(truncation.ModifiedEquation)),
            .. truncation.SpecialValues.Select(special =>
                Paragraph.Plain(
                    $"At {truncation.Scheme.Equation.MeshNumber} = {Root(special.MeshNumber)} that error "
                        + $"vanishes, and the scheme is "
                        + (special.Order is { } order ? $"of order {order} in Δx." : "exact.")
                )
            ),
            truncation.Scheme.Dimensions > 1
                ? Paragraph.Plain("These are the terms for a solution that varies along x only.")
                : null,
            Paragraph.Note(SchemeViews.Glossary(truncation.Scheme.Equation)),
        ]);

    public static Table Table(SchemeComparison comparison) =>
        new(
            "",
            ["Scheme", "Molecule", "Order", "Leading error", "Stability"],
            comparison.Schemes.Select(scheme =>
                (Cell[])
                    [
                        Cell.Words(scheme.Name),
                        Cell.Words(Molecule(scheme.Equation)),
                        Cell.Words(
                            scheme.Truncation().Consistency == SchemeConsistency.Inconsistent
                                ? "inconsistent"
                                : scheme.Truncation().BigO
                        ),
                        Cell.Words(Text.Derivatives(scheme.Truncation().LeadingError)),
                        Cell.Words(scheme.Stability().ToString()),
                    ]
            )
        )
        {
            Note =
                "In a molecule the newest level is on top: ■ is unknown and ● is known."
                + (
                    comparison.Schemes.Any(scheme => scheme.Dimensions > 1)
                        ? " In several dimensions, the molecule and the error are those along x."
                        : ""
                ),
        };

    // A value such as 1/√12 is not a fraction, but its square is.
    private static string Root(double value) =>
        Fraction.Recognise(value) is null && Fraction.Recognise(value * value) is { } square
            ? $"√({square}) = {Digits.Short(value, 5)}"
            : Fraction.Describe(value);

    private static Text Molecule(DifferenceEquation equation)
    {
        string Row(int level) =>
            string.Join(
                ' ',
                Enumerable
                    .Range(-equation.Reach, 2 * equation.Reach + 1)
                    .Select(offset =>
                        !equation.Terms.Any(term => term.Level == level && term.Offset == offset) ? '·'
                        : level == 1 ? '■'
                        : '●'
                    )
            );
        string[] rows = [.. equation.Levels.Select((_, age) => Row(1 - age))];
        return new($"<span class=\"pdenb-molecule\">{string.Join("<br>", rows)}</span>", string.Join(" / ", rows));
    }
}
