namespace PdeNotebooks;

/// <summary>
/// Runs a convergence study: solves on halved steps, and measures against an exact or an extrapolated solution.
/// </summary>
internal static class Refinement
{
    public static ConvergenceStudy Steady(
        LineModel model,
        double dx,
        int levels,
        Func<double, double> exact,
        SolveOptions? options
    ) => Study("Finite differences", levels, Given.OfX(exact), t: 0, level =>
        {
            var profile = new SteadyProfile(
                SteadyLine.Solve(new(Halved(model, level), dx / (1 << level), options ??= new()), options)
            );
            return new(profile.Space, Dt: null, profile.ToArray(), profile.Warnings);
        });

    public static ConvergenceStudy Transient(
        LineModel model,
        Scheme scheme,
        (double Dx, double Dt) coarsest,
        double until,
        int levels,
        Refine refine,
        Given? exact,
        SolveOptions options
    )
    {
        scheme = SchemeFit.For(model.RequireFullyStated(), Require.NotNull(scheme));
        int dtHalvings = Require.Defined(refine) switch
        {
            Refine.Space => 0,
            Refine.Time => 1,
            _ => NeedsQuartering(model, scheme) ? 2 : 1,
        };
        Require.Positive(coarsest.Dt, "dt");
        _ = new LineGrid(model, coarsest.Dx, options);

        // With one step held, its error would hide the other's. Differences between runs cancel it.
        exact ??= refine == Refine.Both ? ExactOrNull(model, Require.Positive(until)) : null;
        return Study(scheme.Name, levels, exact, until, level =>
        {
            int dxHalvings = refine == Refine.Time ? 0 : level;
            double dx = coarsest.Dx / (1 << dxHalvings),
                dt = coarsest.Dt / (1 << (level * dtHalvings));
            var run = Runs.OnLine(
                Halved(model, dxHalvings),
                scheme,
                dx,
                dt,
                until,
                options with
                {
                    KeepTimes = [until],
                }
            );
            return new(
                run.Space,
                dt,
                run.Reached(until)
                    ? run.ToArray(until)
                    : [.. run.Grid.Positions().Select(_ => double.PositiveInfinity)],
                run.Warnings
            );
        });
    }

    /// <summary>The problem's own exact solution, if it has one that reaches this time.</summary>
    public static Given? ExactOrNull(LineModel model, double t)
    {
        try
        {
            var exact = ExactSolutions.For(model, tolerance: 1e-13);
            exact.At(0.001 * model.Length, t);
            exact.At(0.999 * model.Length, t);
            return Given.OfXT(exact.At);
        }
        catch (NoExactSolutionException)
        {
            return null;
        }
    }

    // On a graded grid every cell is halved, the narrowest too.
    private static LineModel Halved(LineModel model, int times) =>
        model.RequireFullyStated() with
        {
            Grading = model.Grading with { Parts = 1 << times },
        };

    private static bool NeedsQuartering(LineModel model, Scheme scheme) =>
        model.Kind != EquationKind.Wave
        && !model.FluxCoefficient.IsZero
        && (
            scheme.Truncation().TimeOrder < scheme.Truncation().SpaceOrder
            || scheme.Truncation().Leading.Any(term => term.SpacePower < 0)
            || double.IsFinite(scheme.StabilityAlong(new(S: 1, C: 0)).Limit)
        );

    private static ConvergenceStudy Study(string method, int count, Given? exact, double t, Func<int, Sample> solve)
    {
        // The finest first, so that a request which is too large is refused before any work.
        List<Sample> samples =
        [
            .. Enumerable
                .Range(0, Require.Within(count, 3, 12, "levels"))
                .Reverse()
                .Select(solve)
                .ToList()
                .AsEnumerable()
                .Reverse(),
        ];
        List<Norms> errors,
            falling;
        if (exact is not null)
        {
            falling = errors = [
                .. samples.Select(sample => sample.DistanceTo(j => exact.At(sample.Grid.SampledX(j), t: t))),
            ];
        }
        else
        {
            // The differences between runs fall at the order p. The limit then lies 1/(2ᵖ − 1) of the last one further
            // on.
            falling =
            [
                Norms.Unknown,
                .. samples.Zip(samples[1..], (coarse, fine) => coarse.DistanceTo(j => fine.AtNodeOf(coarse, j))),
            ];
            var (before, last) = (samples[^2], samples[^1]);
            double ratio = falling[^2].Max / falling[^1].Max,
                beyond = falling[^1].Max == 0 ? 0
                : ratio > 1 ? 1 / (ratio - 1)
                : double.NaN;
            double Limit(Sample on, int j) =>
                last.AtNodeOf(on, j) + beyond * (last.AtNodeOf(on, j) - before.AtNodeOf(on, j));
            errors =
            [
                .. samples[..^1].Select(sample => sample.DistanceTo(j => Limit(sample, j))),
                new(beyond * falling[^1].Max, beyond * falling[^1].L2),
            ];
        }

        // Rounding error has no order.
        bool IsRounding(int k) =>
            falling[k].Max <= 1e-14 * samples[k].Grid.Last * samples[k].Values.Max(Math.Abs)
            && double.IsFinite(falling[k].Max);
        var levels = samples.Select(
            (sample, k) =>
                new ConvergenceLevel(
                    sample.Grid.Dx,
                    sample.Dt,
                    errors[k],
                    k == 0 || IsRounding(k) ? Norms.Unknown : falling[k].OrderFrom(falling[k - 1])
                )
        );
        return new(
            method,
            samples[0].Grid.Model.Units,
            [.. levels],
            isExtrapolated: exact is null,
            samples.LastOrDefault(sample => sample.Warnings.Count > 0)?.Warnings ?? []
        )
        {
            EndsAtRounding = IsRounding(count - 1),
        };
    }

    private sealed record Sample(LineOperator Space, double? Dt, double[] Values, IReadOnlyList<string> Warnings)
    {
        public LineGrid Grid => Space.Grid;

        public double AtNodeOf(Sample coarser, int j)
        {
            int line = coarser.Grid.LineOf(j) * (Grid.Axis.Cells / coarser.Grid.Axis.Cells);
            return Values[Grid.NodeOn(line, fromRight: coarser.Grid.ContactAfter(j - 1) is not null)];
        }

        public Norms DistanceTo(Func<int, double> other) =>
            Norms.Of([.. Values.Select((value, j) => value - other(j))], Space.Weights);
    }
}
