using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace PdeNotebooks;

/// <summary>
/// A number or a function that the user has given. It knows what it depends on, so that what is steady is sampled
/// once, and it reports a function that fails together with the place and the time.
/// </summary>
internal sealed class Given
{
    public static readonly Given Zero = Number(0, "value");

    private readonly Func<double, double, double, double> function;
    private readonly string name;
    private readonly bool mustBePositive;

    private Given(string name, string variables, Func<double, double, double, double> function, bool mustBePositive = false) =>
        (this.name, Variables, this.function, this.mustBePositive) = (name, variables, function, mustBePositive);

    /// <summary>The variables as a formula lists them, such as "x, t"; empty for a number.</summary>
    public string Variables { get; }

    /// <summary>Places where the function is known to jump.</summary>
    public IReadOnlyList<double> Jumps { get; private init; } = [];

    public double? Constant => Variables.Length == 0 ? function(0, 0, 0) : null;

    public bool IsZero => Constant == 0;

    public bool VariesInTime => Variables.Contains('t', StringComparison.Ordinal);

    public bool VariesInPlane => Variables.Contains('y', StringComparison.Ordinal);

    public static Given Number(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        Require.Finite(value, name);
        return new(name, "", (_, _, _) => value);
    }

    public static Given OfX(Func<double, double> f, [CallerArgumentExpression(nameof(f))] string name = "") =>
        From(f, name, "x", (x, _, _) => f(x));

    public static Given OfT(Func<double, double> f, [CallerArgumentExpression(nameof(f))] string name = "") =>
        From(f, name, "t", (_, _, t) => f(t));

    public static Given OfXT(Func<double, double, double> f, [CallerArgumentExpression(nameof(f))] string name = "") =>
        From(f, name, "x, t", (x, _, t) => f(x, t));

    public static Given OfXY(Func<double, double, double> f, [CallerArgumentExpression(nameof(f))] string name = "") =>
        From(f, name, "x, y", (x, y, _) => f(x, y));

    /// <summary>A value for each layer. A place on a joint belongs to the layer after it.</summary>
    public static Given Layered(double[] joints, double[] values, string name) => values.Distinct().Count() == 1
        ? Number(values[0], name)
        : new(name, "x", (x, _, _) => values[joints.Count(joint => joint <= x)]) { Jumps = joints };

    public Given Times(double factor) => new(name, Variables, (x, y, t) => factor * function(x, y, t));

    /// <summary>The same value, refused wherever it is not above zero.</summary>
    public Given Positive()
    {
        if (Constant is { } value)
        {
            Require.Positive(value, name);
        }

        return new(name, Variables, function, mustBePositive: true);
    }

    public double At(double x = 0, double y = 0, double t = 0)
    {
        double value;
        try
        {
            value = function(x, y, t);
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or BadInputException or NotSupportedException))
        {
            throw new BadInputException(name, $"The function given as {name} failed at {Place(x, y, t)}: {failure.Message}", failure);
        }

        return double.IsFinite(value) && (value > 0 || !mustBePositive)
            ? value
            : throw new BadInputException(name, $"The function given as {name} is {value} at {Place(x, y, t)}. It must be a finite number{(mustBePositive ? " greater than 0" : "")} everywhere.");
    }

    /// <summary>The number itself, or a letter with its variables, such as g(t).</summary>
    public string Describe(string letter) => Constant is { } value ? Digits.Short(value) : $"{letter}({Variables})";

    private static Given From(Delegate user, string name, string variables, Func<double, double, double, double> function)
    {
        Require.NotNull(user, name);
        return new(name, variables, function);
    }

    private string Place(double x, double y, double t) => string.Join(", ",
        Variables.Split(", ").Select(variable => Invariant($"{variable} = {(variable == "x" ? x : variable == "y" ? y : t):G6}")));
}
