namespace PdeNotebooks;

// Views that depend on a value which the reader chooses.
public abstract partial class View
{
    private const int MostPositions = 1001,
        MostShown = 12;

    /// <summary>
    /// Gives a view a slider, which solves again as it moves in the lecture notes. A notebook and a printed page show
    /// a few of its values.
    /// </summary>
    /// <param name="name">What the slider changes, such as <c>"s"</c>.</param>
    /// <param name="from">The smallest value.</param>
    /// <param name="to">The largest value, which lies a whole number of steps above the smallest.</param>
    /// <param name="step">The gap between neighbouring values.</param>
    /// <param name="show">Gives what to show for a value: a figure, a table or any result.</param>
    /// <param name="shown">
    /// The values for a notebook and for print, by default both ends and the middle. The slider starts at the first.
    /// </param>
    public static View Slider(
        string name,
        double from,
        double to,
        double step,
        Func<double, object> show,
        IEnumerable<double>? shown = null
    )
    {
        Require.NotNull(show);
        Require.Interval(from, to);
        int steps = StepsTo(to, from, Require.Positive(step)) is { } count and >= 1 and < MostPositions
            ? (int)count
            : throw new BadInputException(
                nameof(step),
                $"step = {step} must go from {from} to {to} in a whole number of steps, {MostPositions - 1} at most."
            );

        int PositionOf(double value) =>
            StepsTo(value, from, step) is { } position and >= 0 && position <= steps
                ? (int)position
                : throw new BadInputException(
                    nameof(shown),
                    $"shown holds {value}, where the slider does not stop: it goes from {from} to {to} in steps of {step}."
                );

        // In decimal arithmetic, so that the value at 0.3 is the 0.3 that one would type.
        double ValueAt(int position) =>
            Math.Max(Math.Abs(from), Math.Abs(to)) < 1e15 && step > 1e-12
                ? (double)((decimal)from + position * (decimal)step)
                : from + position * step;

        return new SliderView(
            Require.NotNull(name),
            [.. Enumerable.Range(0, steps + 1).Select(position => Digits.Short(ValueAt(position), 10))],
            position => Of(show(ValueAt(position))),
            shown is null ? [0, steps / 2, steps] : Require.Some(shown, MostShown).Select(PositionOf),
            isChoice: false
        );
    }

    /// <summary>
    /// Gives a view a list to choose from, such as a list of schemes, which solves again at each choice in the lecture
    /// notes. A notebook and a printed page show the first four options.
    /// </summary>
    /// <param name="name">What is chosen, such as <c>"Scheme"</c>.</param>
    /// <param name="options">The values to choose from.</param>
    /// <param name="show">Gives what to show for an option: a figure, a table or any result.</param>
    public static View Choice<T>(string name, IEnumerable<T> options, Func<T, object> show)
    {
        Require.NotNull(show);
        var values = Require.Some(options, MostPositions);
        return new SliderView(
            Require.NotNull(name),
            [.. values.Select(value => Cell.Of(value, decimals: null).Content.Plain)],
            position => Of(show(values[position])),
            Enumerable.Range(0, Math.Min(values.Length, 4)),
            isChoice: true
        );
    }

    /// <summary>How many steps lead to a value, or null if no whole number of them does.</summary>
    private static double? StepsTo(double value, double from, double step)
    {
        double steps = (value - from) / step;
        return Math.Abs(steps - Math.Round(steps)) < 1e-6 ? Math.Round(steps) : null;
    }
}
