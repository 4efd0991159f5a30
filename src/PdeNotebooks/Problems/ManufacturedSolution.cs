namespace PdeNotebooks;

/// <summary>A problem that was made to have a chosen solution, and the errors with which it is solved.</summary>
public sealed class ManufacturedSolution : Displayable
{
    internal ManufacturedSolution(Manufacturer maker, Steps steps, double? until, int levels, SolveOptions options)
    {
        Problem = new(maker.Made, steps.Grading);
        Formulas = [.. maker.Solution.Select(each => new Statement.Equation(0, Expr.Named(each.Key), each.Value))];
        int[] firstCells = [.. TypedSolver.GridOf(maker.Made, steps, options).Axes.Select(axis => axis.Cells)];
        double? StepAlong(int axis, int level) =>
            !steps.Grading.IsNone || maker.Made.Domain.Curved is not null ? (axis == 0 ? steps.Dx / (1 << level) : null)
            : axis < firstCells.Length ? maker.Made.Domain.Ranges[axis].Width / firstCells[axis] / (1 << level)
            : null;

        // The finest first, so that a request which is too large is refused before any work.
        var solutions = Enumerable
            .Range(0, levels)
            .Reverse()
            .Select(level =>
                new TypedProblem(maker.Made, steps.Grading with { Parts = 1 << level }).Solve(
                    StepAlong(0, level)!.Value,
                    until,
                    tolerance: 1e-9,
                    StepAlong(1, level),
                    StepAlong(2, level),
                    options with
                    {
                        KeepTimes = until is null ? null : [until.Value],
                    }
                )
            )
            .ToList();
        solutions.Reverse();
        var errors = solutions.ConvertAll(solution => ErrorsOf(solution, maker));

        // Rounding error, and that of the time steps, have no order.
        bool IsExact(int k) => errors[k].Norms.Max <= (until is null ? 1e-10 : 1e-8) * errors[k].Size;
        var rows = solutions.Select(
            (solution, k) =>
                new ConvergenceLevel(
                    solution.Solved.Grid.Axes[0].Step,
                    dt: null,
                    errors[k].Norms,
                    k == 0 || IsExact(k) ? Norms.Unknown : errors[k].Norms.OrderFrom(errors[k - 1].Norms)
                )
        );
        var warnings = solutions.LastOrDefault(solution => solution.Warnings.Count > 0)?.Warnings ?? [];
        Convergence = new(
            "Finite differences",
            maker.Made.UnitsOf(Problem.Unknowns[0]),
            [.. rows],
            isExtrapolated: false,
            warnings
        )
        {
            EndsAtRounding = IsExact(levels - 1),
        };
    }

    /// <summary>The problem, with the sources and the conditions that make the formula exact.</summary>
    public TypedProblem Problem { get; }

    /// <summary>The errors on halved grids, and their order. For a system, each is the largest of any field.</summary>
    public ConvergenceStudy Convergence { get; }

    /// <summary>The chosen solution, as u = ….</summary>
    internal IReadOnlyList<Statement> Formulas { get; }

    /// <summary>The solution and the observed order.</summary>
    public override string ToString() => $"{string.Join("; ", Formulas)}. {Convergence}";

    private static (Norms Norms, double Size) ErrorsOf(TypedSolution solution, Manufacturer maker)
    {
        var floating = FloatingFields
            .Of(maker.Made.System)
            .Select(field => maker.Made.System.Fields[field].Name)
            .ToList();
        ErrorReport Compared(string name, Expr formula)
        {
            // A field whose level is free is solved with zero mean.
            var (exact, space) = (new PointFormula(formula, solution.Domain), solution.Solved.Space);
            double mean = floating.Contains(name)
                ? space.Value.MeanOf(space.Value.Sample(formula, solution.TimeOf(null)), 0)
                : 0;
            return solution[name].Compared((point, t) => exact.At(point, t) - mean, t: null);
        }
        var reports = maker.Solution.Select(each => Compared(each.Key, each.Value)).ToList();
        return (
            new(reports.Max(report => report.MaxError), reports.Max(report => report.L2Error)),
            reports.Max(report => report.Exact.Max(Math.Abs))
        );
    }
}
