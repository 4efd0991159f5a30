namespace PdeNotebooks;

/// <summary>The table and the figure of a body's modes.</summary>
public static class ModeViews
{
    /// <summary>Each eigenvalue with its frequency or its decay rate, beside the exact one if that is known.</summary>
    public static Table Table(this ModeSet modes)
    {
        var (model, values) = (Require.NotNull(modes).Model, modes.Eigenvalues);
        var (length, time) = (model.Units.Length, model.Units.Time);
        string perTime = time == "" ? "" : $"1/{time}",
            perArea = length == "" || modes.Diffusivity is null ? "" : $"1/{length}²";
        List<(Text Header, Func<int, Cell> CellOf)> columns =
        [
            ("Mode", n => Cell.Short(n + 1)),
            (Units.Label("Eigenvalue λ", perArea), Column(values)),
        ];
        if (ExactOrNull(modes) is { } exact)
        {
            columns.Add(("Exact", Column(exact)));
            columns.Add(("Error (%)", n => Cell.Short(exact[n] == 0 ? 0 : 100 * (values[n] / exact[n] - 1), 2)));
        }
        int firstInTime = columns.Count;
        if (model.Kind == EquationKind.Wave)
        {
            columns.Add((Units.Label("Frequency", time == "s" ? "Hz" : perTime), Column(modes.Frequencies)));
        }
        if (model.Kind != EquationKind.Poisson && modes.DecayRates.Any(rate => rate != 0))
        {
            columns.Add((Units.Label("Decay rate", perTime), Column(modes.DecayRates)));
        }

        var rows = Enumerable.Range(0, values.Count).Select(n => columns.Select(column => column.CellOf(n)));
        return new($"{modes}", columns.Select(column => column.Header), rows)
        {
            Note = modes.Diffusivity is null
                ? "The material varies with place or direction, so λ is that of −∇·(k∇φ) = λ·ρc·φ."
                : "λ is that of −∇²φ = λφ.",
            Rules = [1, firstInTime],
            Warnings = modes.Warnings,
        };
    }

    /// <summary>
    /// The shapes of up to twelve modes side by side, with the points or the lines that stay at rest. A solid is shown
    /// by a slice of each.
    /// </summary>
    /// <param name="modes">The modes.</param>
    /// <param name="first">The index of the first that is drawn, from 0.</param>
    public static Diagram ShapePlot(this ModeSet modes, int first = 0)
    {
        int count = Require.NotNull(modes).Eigenvalues.Count;
        object[] shapes = [.. modes.AnyShapes.Skip(Require.Within(first, 0, count - 1)).Take(ModePlots.MostDrawn)];
        string[] captions =
        [
            .. Enumerable
                .Range(first, shapes.Length)
                .Select(n => $"{n + 1}: λ = {Digits.Short(modes.Eigenvalues[n], 5)}"),
        ];
        var plot =
            modes.Model is LineModel
                ? ModePlots.OnLine([.. shapes.Select(ProfileOf)], captions)
                : ModePlots.OnRegion(
                    [.. shapes.Select(shape => shape as ScalarField ?? ((TypedSolution)shape).FieldAt())],
                    captions
                );
        int next = first + shapes.Length;
        string more = next < count ? $" ShapePlot(first: {next}) shows the next ones." : "";
        return new(plot with { Note = plot.Note + more }, modes.Warnings);
    }

    internal static View Report(ModeSet modes) => new Report(modes.Table(), modes.ShapePlot());

    internal static View Report(ModeProfile shape) =>
        new Report(
            ProfileViews.Profile(shape.Grid, shape.ToArray(), $"Shape of {shape.Name}", $"{shape}.", shape.Warnings),
            ProfileViews.Table(shape.Grid, shape.ToArray(), shape.Warnings)
        );

    private static (LineGrid Grid, double[] Values) ProfileOf(object shape) =>
        shape is TypedSolution typed
            ? (typed.LineGrid, typed.ToArray())
            : (((ModeProfile)shape).Grid, ((ModeProfile)shape).ToArray());

    private static Func<int, Cell> Column(IReadOnlyList<double> values)
    {
        // The decimals suit the smallest value, so that a slow mode keeps its digits beside a fast one.
        var write = Cell.SizedFor([values.Select(Math.Abs).Where(value => value > 0).DefaultIfEmpty().Min()]);
        return n => write(values[n]);
    }

    private static IReadOnlyList<double>? ExactOrNull(ModeSet modes)
    {
        try
        {
            return modes.Exact();
        }
        catch (NoExactSolutionException)
        {
            return null;
        }
    }
}
