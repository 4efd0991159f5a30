namespace PdeNotebooks;

/// <summary>The equations of a step or of a steady problem, as a matrix and worked out line by line.</summary>
internal static class EquationViews
{
    private const int MostInFull = 24, MostInPattern = 3000, WorkedRows = 10;

    public static View Report(LinearSystem system) =>
        new Report(system.Rows.Count <= MostInFull ? Matrix(system) : Pattern(system)) { Warnings = system.Warnings };

    public static View Report(WorkedStep step)
    {
        var (system, run) = (step.Equations, step.Run);
        int[] rows = [.. Enumerable.Range(0, system.Rows.Count).Where(row => row < WorkedRows / 2 || row >= system.Rows.Count - WorkedRows / 2)];
        string Unknown(int row) => $"u_{{{system.Nodes[row]}}}^{{{step.Number}}}";
        bool isDirect = rows.All(row => system.Rows[row].SequenceEqual([(row, 1.0)]));

        View Line(int row)
        {
            string left = PolyWriter.Sum(system.Rows[row].Select(entry => Times(entry.Value, Unknown(entry.Column))));
            string right = PolyWriter.Sum(step.KnownTerms(row).Select(term => Times(term.Weight, Bracketed(term.Value), " × ")));
            string total = Digits.Short(system.RightValues[row]);
            return Paragraph.Formula(Text.Math(right == total ? $"{left} = {total}" : SchemeViews.Equate(left, $"{right} = {total}")));
        }

        return new Report(
        [
            Paragraph.Title(step.ToString()),
            step.Role is StepRole.Regular or StepRole.Shortened ? Paragraph.Formula(SchemeViews.Formula(run.Scheme)) : null,
            Paragraph.Plain(Introduction(step)),
            .. rows.Select(Line),
            rows.Length < system.Rows.Count ? Paragraph.Note($"The first and last {WorkedRows / 2} of {Digits.Count(system.Rows.Count)} equations are shown.") : null,
            run.Model.Boundaries.Any(end => !end.Condition.IsDirichlet) ? Paragraph.Note("At an end that is not held, its condition has replaced the ghost node.") : null,
            isDirect ? null : Paragraph.Plain("Solving them gives"),
            isDirect ? null : new Table("", rows.Select(row => Text.Math(Unknown(row))), [rows.Select(row => Cell.Short(system.SolvedValues[row]))]),
        ])
        { Warnings = run.Warnings };
    }

    private static string Introduction(WorkedStep step) => step.Role switch
    {
        StepRole.FromVelocity => "The first step has no older level, so the initial velocity v stands in for it: u⁻¹ = u¹ − 2Δt·v. "
            + $"The part u¹ joins the left side, and −2Δt·v ends the right. With {step.Run.MeshNumbers}:",
        StepRole.BackwardEulerStart => "The scheme needs an older level than there is yet, so this step is one of backward Euler:",
        StepRole.CrankNicolsonStart => "The scheme needs an older level than there is yet, so this step is one of Crank-Nicolson:",
        StepRole.DampedStart => "This step of the damped start is two backward Euler half-steps. The second is:",
        StepRole.Shortened => "This last step is shortened, to end the run on time:",
        _ => $"With {step.Run.MeshNumbers}:",
    };

    private static string Times(double factor, string of, string sign = "·") =>
        factor == 1 ? of : factor == -1 ? "−" + of : Digits.Short(factor) + sign + of;

    private static string Bracketed(double value) => value < 0 ? $"({Digits.Short(value)})" : Digits.Short(value);

    private static Table Matrix(LinearSystem system)
    {
        int n = system.Rows.Count, digits = n > 8 ? 3 : 6;
        IEnumerable<Cell> Row(int row)
        {
            var entries = system.Rows[row].ToDictionary();
            return
            [
                Cell.Short(system.Nodes[row]),
                .. Enumerable.Range(0, n).Select(column => entries.TryGetValue(column, out double value) ? Cell.Short(value, digits) : new Cell(n > 8 ? "·" : "0", IsFaint: true)),
                Cell.Short(system.RightValues[row]),
                Cell.Short(system.SolvedValues[row]),
            ];
        }

        Text[] headers = ["Node", .. system.Nodes.Select(node => Text.Math($"u_{{{node}}}")), "Right side", "Solution"];
        return new(system.ToString(), headers, Enumerable.Range(0, n).Select(Row)) { Rules = [1, n + 1, n + 2], IsDense = n > 8 };
    }

    private static Diagram Pattern(LinearSystem system)
    {
        int n = system.Rows.Count, block = (int)Math.Ceiling(n / 240.0);
        long entries = 0;
        var dots = new HashSet<Xy>();
        system.Rows.ForEach((row, column, _) =>
        {
            entries++;
            dots.Add((column / block * block + 1, row / block * block + 1));
        });

        var range = (0.5 - 0.02 * n, 1.02 * n + 0.5);
        string description = $"{Digits.Count(entries)} of the matrix's {Digits.Count(n)}² entries are not zero.";
        return new(new Plot(
            system.ToString(), description, new("column") { Range = range }, new("row") { Range = range, IsReversed = true },
            [Curve.Dots(dots.Take(MostInPattern), Palette.Blue, dot: Dot.Square, size: Math.Clamp(300.0 * block / n, 2, 9))])
        {
            HasTrueAspect = true,
            Height = 420,
            Note = description + (block > 1 ? $" Thinned for display: a dot stands for a block of {block} × {block}." : ""),
        });
    }
}
