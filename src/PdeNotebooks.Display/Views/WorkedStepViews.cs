namespace PdeNotebooks;

/// <summary>One step, worked out line by line with its numbers.</summary>
internal static class WorkedStepViews
{
    private const int WorkedRows = 10;

    public static View Report(WorkedStep step)
    {
        int count = step.Run.Grid.Unknowns;
        int[] rows =
        [
            .. Enumerable.Range(0, count).Where(row => row < WorkedRows / 2 || row >= count - WorkedRows / 2),
        ];
        return new Report(
            Paragraph.Title(step.ToString()),
            step.Equations is { } system ? Equations(step, system, rows) : Stages(step, rows),
            Paragraph.Note(
                rows.Length < count
                    ? $"The first and last {WorkedRows / 2} of {Digits.Count(count)} unknown nodes are shown."
                    : ""
            )
        )
        {
            Warnings = step.Run.Warnings,
        };
    }

    private static Report Stages(WorkedStep step, int[] rows)
    {
        var weights = step.Stages(0).Slopes.Select((stage, i) => (stage.Weight, Name: $"K_{{{i + 1}}}")).ToList();
        string sum = PolyWriter.Sum(
            weights
                .Where(stage => stage.Weight != 0)
                .Select(stage => $"({Fraction.Describe(stage.Weight)})·{stage.Name}")
        );
        IEnumerable<Cell> Row(int row)
        {
            var (before, slopes, after) = step.Stages(row);
            return
            [
                Cell.Short(step.Run.Grid.FirstUnknown + row, 9),
                Cell.Short(before),
                .. slopes.Select(stage => Cell.Short(stage.Slope)),
                Cell.Short(after),
            ];
        }

        return new(
            Paragraph.Formula(Text.Math($"u_{{j}}^{{n+1}} = u_{{j}}^{{n}} + Δt·({sum})")),
            Paragraph.Plain(
                (step.Run.Tolerance is null ? "" : $"The step that was chosen is Δt = {Digits.Short(step.Length)}. ")
                    + "Each K is the slope du/dt at one stage:"
            ),
            new Table(
                "",
                ["Node", "Before", .. weights.Select(stage => Text.Math(stage.Name)), "After"],
                rows.Select(Row)
            )
            {
                Rules = [2, 2 + weights.Count],
            }
        );
    }

    private static Report Equations(WorkedStep step, LinearSystem system, int[] rows)
    {
        var run = step.Run;
        string Unknown(int row) => $"u_{{{system.Nodes[row]}}}^{{{step.Number}}}";
        bool isDirect = rows.All(row => system.Rows[row].SequenceEqual([(row, 1.0)]));

        View Line(int row)
        {
            string left = PolyWriter.Sum(system.Rows[row].Select(entry => Times(entry.Value, Unknown(entry.Column))));
            string right = PolyWriter.Sum(
                step.KnownTerms(row).Select(term => Times(term.Weight, Bracketed(term.Value), " × "))
            );
            string total = Digits.Short(system.RightValues[row]);
            return Paragraph.Formula(
                Text.Math(right == total ? $"{left} = {total}" : SchemeViews.Equate(left, $"{right} = {total}"))
            );
        }

        return new Report([
            step.Role is StepRole.Regular or StepRole.Shortened
                ? Paragraph.Formula(SchemeViews.Formula(run.Scheme))
                : null,
            Paragraph.Plain(Introduction(step)),
            .. rows.Select(Line),
            run.Model.Boundaries.Any(end => !end.Condition.IsDirichlet)
                ? Paragraph.Note("At an end that is not held, its condition has replaced the ghost node.")
                : null,
            run.Grid.Axis.IsGraded
                ? Paragraph.Note(
                    "The grid is graded. The formula and its mesh number are those of the narrowest cell, and each "
                        + "node's weights come from the widths of its own two cells."
                )
                : null,
            isDirect ? null : Paragraph.Plain("Solving them gives"),
            isDirect
                ? null
                : new Table(
                    "",
                    rows.Select(row => Text.Math(Unknown(row))),
                    [rows.Select(row => Cell.Short(system.SolvedValues[row]))]
                ),
        ]);
    }

    private static string Introduction(WorkedStep step) =>
        step.Role switch
        {
            StepRole.FromVelocity =>
                "The first step has no older level, so the initial velocity v stands in for it: u⁻¹ = u¹ − 2Δt·v. "
                    + $"The part u¹ joins the left side, and −2Δt·v ends the right. With {step.Run.MeshNumbers}:",
            StepRole.BackwardEulerStart =>
                "The scheme needs an older level than there is yet, so this step is one of backward Euler:",
            StepRole.CrankNicolsonStart =>
                "The scheme needs an older level than there is yet, so this step is one of Crank-Nicolson:",
            StepRole.DampedStart => "This step of the damped start is two backward Euler half-steps. The second is:",
            StepRole.Shortened => "This last step is shortened, to end the run on time:",
            _ => $"With {step.Run.MeshNumbers}:",
        };

    private static string Times(double factor, string of, string sign = "·") =>
        factor == 1 ? of
        : factor == -1 ? "−" + of
        : Digits.Short(factor) + sign + of;

    private static string Bracketed(double value) => value < 0 ? $"({Digits.Short(value)})" : Digits.Short(value);
}
