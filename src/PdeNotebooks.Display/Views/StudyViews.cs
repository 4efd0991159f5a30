namespace PdeNotebooks;

/// <summary>Figures and tables of convergence studies, sweeps and heat balances.</summary>
public static class StudyViews
{
    /// <summary>The errors against the step on logarithmic axes, with reference slopes.</summary>
    public static Diagram ErrorPlot(this ConvergenceStudy study)
    {
        var levels = Require.NotNull(study).Levels;
        string step = study.IsInTime ? "Δt" : "Δx";
        double Step(ConvergenceLevel level) => study.IsInTime ? level.Dt!.Value : level.Dx;

        // The nearest whole order and its neighbour, both starting a little above the coarsest error.
        int order = double.IsFinite(study.ObservedOrder) ? Math.Clamp((int)Math.Round(study.ObservedOrder), 1, 8) : 1;
        var slopes = new[] { order, order == 1 ? 2 : order - 1 }
            .Order()
            .Select(
                (slope, i) =>
                    new Curve(
                        [
                            .. new[] { levels[0], levels[^1] }.Select(level => new Xy(
                                Step(level),
                                2 * levels[0].MaxError * Math.Pow(Step(level) / Step(levels[0]), slope)
                            )),
                        ],
                        i == 0 ? Palette.Grey : Palette.Green,
                        $"slope {slope}"
                    )
                    {
                        Stroke = Stroke.Dashed,
                        Width = 1.3,
                        IsData = false,
                    }
            );
        Mark[] marks =
        [
            new Curve([.. levels.Select(level => new Xy(Step(level), level.MaxError))], Palette.Blue, "maximum")
            {
                Dot = Dot.Circle,
            },
            new Curve([.. levels.Select(level => new Xy(Step(level), level.L2Error))], Palette.Orange, "L2")
            {
                Dot = Dot.Square,
            },
            .. slopes,
        ];
        return new(
            new Plot(
                $"Error against {step}",
                $"{study}.",
                new(Units.Label(step, study.IsInTime ? study.Units.Time : study.Units.Length)) { IsLog = true },
                new(Units.Label(study.IsExtrapolated ? "estimated error" : "error", study.Units.Value))
                {
                    IsLog = true,
                },
                marks
            )
            {
                Height = 300,
            },
            study.Warnings
        );
    }

    /// <summary>The errors and the observed orders, grid by grid.</summary>
    public static Table Table(this ConvergenceStudy study) =>
        new(
            Require.NotNull(study).ToString(),
            [
                "Δx",
                .. study.Levels[0].Dt is null ? Array.Empty<Text>() : ["Δt"],
                "Maximum error",
                "Order",
                "L2 error",
                "Order",
            ],
            study.Levels.Select(level =>
                (Cell[])
                    [
                        Cell.Short(level.Dx),
                        .. level.Dt is { } dt ? [Cell.Short(dt)] : Array.Empty<Cell>(),
                        Error(level.MaxError),
                        Cell.Fixed(level.MaxOrder, 2),
                        Error(level.L2Error),
                        Cell.Fixed(level.L2Order, 2),
                    ]
            )
        )
        {
            Warnings = study.Warnings,
            Note = study.IsExtrapolated
                ? "The orders come from the differences between runs, "
                    + "and the errors are estimated by Richardson's extrapolation."
                : "",
        };

    internal static View Report(ConvergenceStudy study) => new Report(study.Table(), study.ErrorPlot());

    internal static Table Table(SchemeSweep sweep)
    {
        IEnumerable<Cell> Row(SweepEntry entry, int index)
        {
            var (run, above) = (entry.Run, index > 0 ? sweep.Entries[index - 1].Run : null);
            Cell Once(Cell cell) =>
                (above?.Grid.Dx, above?.Dt) == (run.Grid.Dx, run.Dt) ? cell with { Content = "" } : cell;
            return
            [
                Once(Cell.Short(run.Grid.Dx)),
                Once(Cell.Short(run.Dt)),
                Once(Cell.Words(run.MeshNumbers.ToString())),
                Cell.Words(run.Scheme.Name),
                Error(entry.MaxError),
                new(Digits.Count(run.Cost)) { Number = run.Cost },
                Cell.Words(run.IsStable ? "stable" : "unstable"),
            ];
        }

        return new(
            "",
            ["Δx", "Δt", "Mesh number", "Scheme", "Maximum error", "Cost", "Stability"],
            sweep.Entries.Select(Row)
        )
        {
            Rules = [3],
            Note =
                "The cost counts multiplications."
                + (
                    sweep.Entries.Any(entry => double.IsInfinity(entry.MaxError))
                        ? " An error of ∞ is a run that overflowed and stopped early."
                        : ""
                )
                + (
                    sweep.Entries.Any(entry => double.IsNaN(entry.MaxError))
                        ? " There is no exact solution to measure errors by; pass one as exact."
                        : ""
                ),
        };
    }

    internal static Table Table(HeatBalance balance)
    {
        var model = balance.Run.Model;
        (string Name, double Amount)[] amounts =
        [
            ($"In at {model.Coordinate} = 0", balance.InflowLeft),
            ($"In at {model.Coordinate} = {Digits.Short(model.Length)}", balance.InflowRight),
            ("From the source", balance.Generated),
            ("Stored", balance.Stored),
        ];
        double noise = 1e-10 * amounts.Max(entry => Math.Abs(entry.Amount));
        string per = model.Geometry switch
        {
            Geometry.Slab => "Per unit of area",
            Geometry.Cylinder => "Per unit of length",
            _ => "Whole sphere",
        };
        return new(
            $"Heat balance up to t = {Units.Amount(balance.Run.Times[^1], model.Units.Time)}",
            [per, "Heat"],
            amounts
                .Append((Name: "Unaccounted for", Amount: balance.Imbalance))
                .Select(entry =>
                    new[] { Cell.Words(entry.Name), Cell.Short(Math.Abs(entry.Amount) < noise ? 0 : entry.Amount) }
                )
        )
        {
            Warnings = balance.Run.Warnings,
        };
    }

    private static Cell Error(double value) => new(Digits.Scientific(value)) { Number = value };
}
