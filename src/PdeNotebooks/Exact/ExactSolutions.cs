namespace PdeNotebooks;

/// <summary>Chooses the exact solution of a transient problem on a line, or says why there is none.</summary>
internal static class ExactSolutions
{
    public static ExactSolution For(LineModel model, double tolerance)
    {
        if (WhyNoSeries(model) is { } reason)
        {
            throw new NoExactSolutionException(reason);
        }

        if (model.Kind != EquationKind.Wave)
        {
            var decay = new DecaySeries(model, tolerance);
            return new(model, decay.Name, decay.Sum, decay);
        }

        var modes = new VibrationSeries(model, tolerance);
        return DAlembert.Applies(model)
            ? new(model, modes.Name + ", summed in closed form as two travelling waves (d'Alembert)", new DAlembert(modes).At, modes)
            : new(model, modes.Name, modes.Sum, modes);
    }

    private static string? WhyNoSeries(LineModel model) =>
        !model.IsUniform ? "the material varies along x, so the modes are not sines or Bessel functions"
        : model.Source.VariesInTime ? "the source depends on time, and the series needs a steady one"
        : model.Boundaries.FirstOrDefault(end => end.Condition.Value.VariesInTime) is { } moving
            ? $"the {moving.Name} end depends on time, and the series needs constant end values"
        : model.Boundaries.FirstOrDefault(end => end.Condition.A * end.Condition.B < 0) is { } gaining
            ? $"a and b have opposite signs at the {gaining.Name} end, which feeds a growing mode. Check the sign: n points outward"
        : null;
}
