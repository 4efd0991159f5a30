namespace PdeNotebooks;

/// <summary>Chooses the exact solution of a transient problem on a line, or says why there is none.</summary>
internal static class ExactSolutions
{
    public static ExactSolution For(LineModel model, double tolerance)
    {
        if (model.FluxCoefficient.IsZero)
        {
            return Characteristics(model);
        }

        if (WhyNoSeries(model) is { } reason)
        {
            throw new NoExactSolutionException(
                reason + ". Pass a function of your own to CompareWith, or let Convergence extrapolate"
            );
        }

        EigenSeries series =
            model.Kind == EquationKind.Wave ? new VibrationSeries(model, tolerance)
            : model.Velocity == 0 || model.IsPeriodic ? new DecaySeries(model, tolerance)
            : new CarriedSeries(model, tolerance);
        return series is VibrationSeries modes && DAlembert.Applies(model)
            ? new(
                model,
                series.Name + ", summed in closed form as two travelling waves (d'Alembert)",
                new DAlembert(modes).At,
                series
            )
            : new(model, series.Name, series.Sum, series);
    }

    // With no diffusion, u is constant along x − vt. It came from the start, or in through the upstream end.
    private static ExactSolution Characteristics(LineModel model)
    {
        var inlet = model.IsPeriodic ? null : model.Boundaries[model.Velocity > 0 ? 0 : 1];
        if (inlet is { Condition.IsDirichlet: false })
        {
            throw new NoExactSolutionException(
                $"the flow enters at the {inlet.Name} end, and its value there is not given"
            );
        }

        return new(model, "the initial profile, carried unchanged along the characteristics", (x, t) =>
        {
            double origin = x - model.Velocity * t,
                laps = origin / model.Length;
            return inlet is null
                    ? model.Initial!.At(
                        (laps - Math.Floor(laps + 1e-13)) * model.Length is var place and > 0 ? place : 0
                    )
                : laps is >= 0 and <= 1 ? model.Initial!.At(origin)
                : inlet.Condition.Value.At(t: t - (x - inlet.X) / model.Velocity) / inlet.Condition.A;
        });
    }

    private static string? WhyNoSeries(LineModel model) =>
        model.Contacts.Count > 0 ? "there is a contact resistance, so the modes are not sines or Bessel functions"
        : !model.IsUniform ? "the material varies along x, so the modes are not sines or Bessel functions"
        : model.Source.VariesInTime ? "the source depends on time, and the series needs a steady one"
        : model.Boundaries.FirstOrDefault(end => end.Condition.Value.VariesInTime) is { } moving
            ? $"the {moving.Name} end depends on time, and the series needs constant end values"
        : model.Boundaries.FirstOrDefault(end => end.Condition.A * end.Condition.B < 0) is { } gaining
            ? $"a and b have opposite signs at the {gaining.Name} end (n points outward), which feeds a growing mode"
        : !model.Floats
        && model.Boundaries.All(end => Math.Abs(end.Condition.A) * model.Length < 1e-7 * Math.Abs(end.Condition.B))
            ? "the ends are so nearly insulated that the series would lose its digits. Make them Boundary.Insulated"
        : model.Velocity != 0 && model.Boundaries.Any(end => !end.Condition.IsDirichlet)
            ? "with advection the series needs both ends held, or periodic ends"
        : null;
}
