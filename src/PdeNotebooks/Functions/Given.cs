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

    private readonly Func<Location, double, double> function;
    private readonly string name;
    private readonly bool mustBePositive;

    private Given(
        string name,
        string variables,
        Func<Location, double, double> function,
        bool mustBePositive = false
    ) => (this.name, Variables, this.function, this.mustBePositive) = (name, variables, function, mustBePositive);

    /// <summary>The variables as a formula lists them, such as "x, t"; empty for a number.</summary>
    public string Variables { get; }

    /// <summary>Places where the function is known to jump.</summary>
    public IReadOnlyList<double> Jumps { get; private init; } = [];

    /// <summary>A warning if the names of the user's parameters show that they are read as something else.</summary>
    public string? Misreading => Stated is null ? null : ParameterNames.Misread(Stated, name, Variables);

    /// <summary>The user's own function, from which this one is made.</summary>
    public Delegate? Stated { get; private init; }

    /// <summary>What was multiplied, and by how much, if this was made by <see cref="Times"/>.</summary>
    public (double Factor, Given Of)? Multiple { get; private init; }

    public double? Constant => Variables.Length == 0 ? function(default, 0) : null;

    public bool IsZero => Constant == 0;

    public bool VariesInTime => Variables.Contains('t', StringComparison.Ordinal);

    public bool VariesInSpace => Variables.Contains('x', StringComparison.Ordinal);

    public bool VariesInPlane => Variables.Contains('y', StringComparison.Ordinal);

    private Func<double, double, double>? OfPlane { get; init; }

    public static Given Number(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        Require.Finite(value, name);
        return new(name, "", (_, _) => value);
    }

    public static Given OfX(Func<double, double> f, [CallerArgumentExpression(nameof(f))] string name = "") =>
        From(f, name, "x", (at, _) => f(at.X));

    public static Given OfT(Func<double, double> f, [CallerArgumentExpression(nameof(f))] string name = "") =>
        From(f, name, "t", (_, t) => f(t));

    public static Given OfXT(Func<double, double, double> f, [CallerArgumentExpression(nameof(f))] string name = "") =>
        From(f, name, "x, t", (at, t) => f(at.X, t));

    public static Given OfXY(Func<double, double, double> f, [CallerArgumentExpression(nameof(f))] string name = "") =>
        new(name, "x, y", (at, _) => f(at.X, at.Y)) { Stated = Require.NotNull(f, name), OfPlane = f };

    public static Given OfXYZ(
        Func<double, double, double, double> f,
        [CallerArgumentExpression(nameof(f))] string name = ""
    ) => From(f, name, "x, y, z", (at, _) => f(at.X, at.Y, at.Z));

    /// <summary>One component of a vector that depends on (x, y).</summary>
    public static Given ComponentOf(
        Func<double, double, (double X, double Y)> f,
        int axis,
        [CallerArgumentExpression(nameof(f))] string name = ""
    ) => From(f, name, "x, y", (at, _) => axis == 0 ? f(at.X, at.Y).X : f(at.X, at.Y).Y);

    /// <summary>One component of a vector that depends on (x, y, t).</summary>
    public static Given ComponentOf(
        Func<double, double, double, (double X, double Y)> f,
        int axis,
        [CallerArgumentExpression(nameof(f))] string name = ""
    ) => From(f, name, "x, y, t", (at, t) => axis == 0 ? f(at.X, at.Y, t).X : f(at.X, at.Y, t).Y);

    /// <summary>
    /// A function of (x, y, t), until <see cref="In"/> finds that it is in a solid and so of (x, y, z).
    /// </summary>
    public static Given OfThree(
        Func<double, double, double, double> f,
        [CallerArgumentExpression(nameof(f))] string name = ""
    ) => From(f, name, "x, y, t", (at, t) => f(at.X, at.Y, t));

    public static Given OfXYZT(
        Func<double, double, double, double, double> f,
        [CallerArgumentExpression(nameof(f))] string name = ""
    ) => From(f, name, "x, y, z, t", (at, t) => f(at.X, at.Y, at.Z, t));

    /// <summary>A typed formula of these variables.</summary>
    public static Given OfFormula(string name, string variables, Func<Location, double, double> formula) =>
        new(name, variables, formula);

    /// <summary>The function as it is meant on a region of so many dimensions.</summary>
    public Given In(int dimensions) =>
        dimensions == 2 && Variables.Contains('z', StringComparison.Ordinal)
            ? throw new BadInputException(
                name,
                $"{name} is a function of ({Variables}), but the region lies in the plane. Leave out z."
            )
        : dimensions == 3 && Variables == "x, y, t"
            ? new(name, "x, y, z", (at, _) => function(at, at.Z)) { Stated = Stated }
        : this;

    /// <summary>A value for each layer. A place on a joint belongs to the layer after it.</summary>
    public static Given Layered(double[] joints, double[] values, string name) =>
        values.Distinct().Count() == 1
            ? Number(values[0], name)
            : new(name, "x", (at, _) => values[joints.Count(joint => joint <= at.X)]) { Jumps = joints };

    public Given Times(double factor) =>
        new(name, Variables, (at, t) => factor * function(at, t)) { Stated = Stated, Multiple = (factor, this) };

    /// <summary>The same value, refused wherever it is not above zero.</summary>
    public Given Positive()
    {
        if (Constant is { } value)
        {
            Require.Positive(value, name);
        }

        return new(name, Variables, function, mustBePositive: true) { Stated = Stated, OfPlane = OfPlane };
    }

    public double At(double x = 0, double t = 0) => At(new Location(x, 0), t);

    /// <summary>The value even if it is not a number, as for a gap in a curve.</summary>
    public double Unchecked(Location point, double t = 0)
    {
        try
        {
            return function(point, t);
        }
        catch (Exception failure) when (IsTheUsers(failure))
        {
            throw Failed(point, t, failure);
        }
    }

    public double At(Location point, double t = 0)
    {
        double value = Unchecked(point, t);
        return IsAcceptable(value)
            ? value
            : throw new BadInputException(
                name,
                $"The function given as {name} is {value} at {Place(point, t)}. "
                    + $"It must be a finite "
                    + $"number{(mustBePositive ? " greater than 0, from 1e-50 to 1e50," : "")} everywhere."
            );
    }

    /// <summary>Samples a line of points that differ from <paramref name="first"/> only in x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Along(Location first, ReadOnlySpan<double> xs, double t, Span<double> into)
    {
        if (Constant is { } value)
        {
            into[..xs.Length].Fill(value);
            return;
        }

        if (xs.Length > 100)
        {
            Job.Pulse();
        }

        int i = 0;
        try
        {
            // The commonest kind is called directly, which halves the time.
            var inPlane = OfPlane;
            for (; i < xs.Length; i++)
            {
                into[i] = inPlane is null ? function(first with { X = xs[i] }, t) : inPlane(xs[i], first.Y);
                if (!IsAcceptable(into[i]))
                {
                    break;
                }
            }
        }
        catch (Exception failure) when (IsTheUsers(failure))
        {
            throw Failed(first with { X = xs[i] }, t, failure);
        }
        // What is left is refused.
        for (; i < xs.Length; i++)
        {
            into[i] = At(first with { X = xs[i] }, t);
        }
    }

    /// <summary>The number itself, or a letter with its variables, such as g(t).</summary>
    public string Describe(string letter) => Constant is { } value ? Digits.Short(value) : $"{letter}({Variables})";

    private static Given From(Delegate user, string name, string variables, Func<Location, double, double> function)
    {
        Require.NotNull(user, name);
        return new(name, variables, function) { Stated = user };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAcceptable(double value) =>
        mustBePositive ? value > 0 && Require.IsInScale(value) : double.IsFinite(value);

    private static bool IsTheUsers(Exception failure) =>
        failure is not (OperationCanceledException or BadInputException or NotSupportedException);

    private BadInputException Failed(Location point, double t, Exception failure) =>
        new(name, $"The function given as {name} failed at {Place(point, t)}: {failure.Message}", failure);

    private string Place(Location point, double t)
    {
        double ValueOf(string variable) =>
            variable == "t" ? t : point[Location.AxisNames.IndexOf(variable, StringComparison.Ordinal)];

        return string.Join(", ", Variables.Split(", ").Select(each => Invariant($"{each} = {ValueOf(each):G6}")));
    }
}
