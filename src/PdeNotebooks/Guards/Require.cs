using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>The guards that public entries share. Each returns the value that it has checked.</summary>
internal static class Require
{
    /// <summary>The relative difference that counts as rounding error in a user's number.</summary>
    public const double Rounding = 1e-9;

    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value)
            ? value
            : throw new BadInputException(name, $"{name} must be a finite number, but it is {value}.");

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Finite(value, name) > 0
            ? InScale(value, name)
            : throw new BadInputException(name, $"{name} must be greater than 0, but it is {value}.");

    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Finite(value, name) >= 0
            ? InScale(value, name)
            : throw new BadInputException(name, $"{name} must be 0 or more, but it is {value}.");

    /// <summary>Requires 0, or a size at which products such as αΔt/Δx² can neither overflow nor vanish.</summary>
    public static double InScale(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Finite(value, name) == 0 || IsInScale(value)
            ? value
            : throw new BadInputException(
                name,
                $"{name} = {value} is too {(Math.Abs(value) < 1 ? "small" : "large")} to compute with. "
                    + $"Choose units in which it lies between 1e-50 and 1e50."
            );

    public static bool IsInScale(double value) => Math.Abs(value) is >= 1e-50 and <= 1e50;

    /// <summary>Requires low ≤ value ≤ high, and draws in a value that only rounding has put outside.</summary>
    public static double Within(
        double value,
        double low,
        double high,
        [CallerArgumentExpression(nameof(value))] string name = ""
    )
    {
        double slack = Rounding * (high - low);
        return value >= low - slack && value <= high + slack
            ? Math.Clamp(value, low, high)
            : throw new BadInputException(
                name,
                $"{name} = {value} is out of range: give a value from {low:G10} to {high:G10}."
            );
    }

    public static int Within(
        int value,
        int low,
        long high,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) =>
        value >= low && value <= high
            ? value
            : throw new BadInputException(
                name,
                $"{name} = {value} is out of range: give a whole number from {low} to {high}."
            );

    public static (double From, double To) Interval(double from, double to) =>
        Interval((Finite(from), Finite(to)), "from … to");

    public static (double From, double To) Interval(
        (double From, double To) range,
        [CallerArgumentExpression(nameof(range))] string name = ""
    ) =>
        Finite(range.From, name) < Finite(range.To, name)
            ? range
            : throw new BadInputException(
                name,
                $"{name} runs from {range.From} to {range.To}: put the smaller number first, and a larger one second."
            );

    public static T Defined<T>(T value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct, Enum =>
        Enum.IsDefined(value)
            ? value
            : throw new BadInputException(
                name,
                $"{name} = {value} is none of {string.Join(", ", Enum.GetNames<T>())}."
            );

    public static T NotNull<T>([NotNull] T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw new BadInputException(name, $"{name} is null: give it a value.");

    /// <summary>Copies a list that must hold from 1 to <paramref name="most"/> items, none of them null.</summary>
    public static T[] Some<T>(
        IEnumerable<T>? items,
        int most,
        [CallerArgumentExpression(nameof(items))] string name = ""
    )
    {
        T[] copy = [.. NotNull(items, name).Take(most + 1)];
        return copy.Length == 0 ? throw new BadInputException(name, $"{name} is empty: give at least one.")
            : copy.Length > most
                ? throw new BadInputException(name, $"{name} holds too many items: give at most {most}.")
            : copy.Any(item => item is null) ? throw new BadInputException(name, $"{name} holds a null: leave it out.")
            : copy;
    }
}
