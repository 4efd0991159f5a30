using MathNet.Numerics;

namespace PdeNotebooks;

/// <summary>A function of up to four numbers, with its derivative.</summary>
/// <param name="Name">What it is called in a text.</param>
/// <param name="Arity">How many arguments it takes. The others are passed as anything.</param>
/// <param name="Evaluate">Its value.</param>
/// <param name="Slope">Its derivative by the chain rule, given its arguments and then theirs.</param>
internal sealed record MathFunction(
    string Name,
    int Arity,
    Func<double, double, double, double, double> Evaluate,
    Func<IReadOnlyList<Expr>, Expr[], Expr> Slope
)
{
    public static readonly MathFunction Log = Unary("log", Math.Log, a => 1 / a),
        Sqrt = Unary("sqrt", Math.Sqrt, a => 0.5 / Apply("sqrt", a)),
        Abs = Unary("abs", Math.Abs, a => Apply("sign", a)),
        If =
            new(
                "if",
                3,
                (test, a, b, _) => test != 0 ? a : b,
                (of, slopes) => Apply("if", of[0], slopes[1], slopes[2])
            ),
        Min = new("min", 2, (a, b, _, _) => Math.Min(a, b), (of, slopes) => Pick('≤', of, slopes)),
        Max = new("max", 2, (a, b, _, _) => Math.Max(a, b), (of, slopes) => Pick('≥', of, slopes)),
        Random = new("random", 2, (a, b, _, _) => Scatter(a, b), (_, _) => 0);

    public static readonly IReadOnlyDictionary<string, MathFunction> BuiltIn = WithOtherSpellings(
        Unary("sin", Math.Sin, a => Apply("cos", a)),
        Unary("cos", Math.Cos, a => -Apply("sin", a)),
        Unary("tan", Math.Tan, a => 1 / Apply("cos", a).Pow(2)),
        Unary("asin", Math.Asin, a => 1 / Sqrt.Of(1 - a.Pow(2))),
        Unary("acos", Math.Acos, a => -1 / Sqrt.Of(1 - a.Pow(2))),
        Unary("atan", Math.Atan, a => 1 / (1 + a.Pow(2))),
        new(
            "atan2",
            2,
            (y, x, _, _) => Math.Atan2(y, x),
            (of, d) => (of[1] * d[0] - of[0] * d[1]) / (of[0].Pow(2) + of[1].Pow(2))
        ),
        Unary("sinh", Math.Sinh, a => Apply("cosh", a)),
        Unary("cosh", Math.Cosh, a => Apply("sinh", a)),
        Unary("tanh", Math.Tanh, a => Apply("sech", a).Pow(2)),
        Unary("sech", a => 1 / Math.Cosh(a), a => -Apply("sech", a) * Apply("tanh", a)),
        Unary("exp", Math.Exp, a => Apply("exp", a)),
        Log,
        Unary("log10", Math.Log10, a => 1 / (Math.Log(10) * a)),
        Sqrt,
        Abs,
        Unary("sign", a => a == 0 || double.IsNaN(a) ? a : Math.Sign(a), _ => 0),
        Unary("floor", Math.Floor, _ => 0),
        new(
            "mod",
            2,
            (a, b, _, _) => a - b * Math.Floor(a / b),
            (of, d) => d[0] - Apply("floor", of[0] / of[1]) * d[1]
        ),
        Unary("erf", SpecialFunctions.Erf, a => 2 / Math.Sqrt(Math.PI) * Apply("exp", -a.Pow(2))),
        Unary("erfc", SpecialFunctions.Erfc, a => -2 / Math.Sqrt(Math.PI) * Apply("exp", -a.Pow(2))),
        Unary("re", a => a, _ => 1),
        Unary("im", _ => 0, _ => 0),
        Unary("conj", a => a, _ => 1),
        If,
        Min,
        Max,
        Random
    );

    /// <summary>Whether it runs a user's code, which must stay on the user's thread.</summary>
    public bool IsTheUsers { get; private init; }

    /// <summary>The entries, if it is a table.</summary>
    public double[]? Table { get; private init; }

    /// <summary>A table of a grid. Its argument is a grid line of the node, plus a whole number.</summary>
    public static MathFunction OfTable(string name, double[] entries) =>
        new(name, 1, (index, _, _, _) => entries[(int)index], (_, _) => 0) { Table = entries };

    /// <summary>A user's function. Its derivatives are central differences.</summary>
    public static MathFunction OfUser(string name, int arity, Func<double, double, double, double, double> evaluate) =>
        OfUser(name, arity, evaluate, step: 1e-6);

    /// <summary>A call, worked out if its arguments allow.</summary>
    public Expr Of(params Expr[] arguments)
    {
        if (Name == If.Name && (arguments[0] is Expr.Number || arguments[1].Equals(arguments[2])))
        {
            return arguments[arguments[0].IsZero ? 2 : 1];
        }
        double Argument(int k) => arguments.ElementAtOrDefault(k)?.Constant ?? 0;
        return Array.TrueForAll(arguments, argument => argument is Expr.Number)
            ? Evaluate(Argument(0), Argument(1), Argument(2), Argument(3))
            : new Expr.Call(arguments[0].Position, this, arguments);
    }

    // Each further derivative takes a longer step, since it divides the rounding error by it once more.
    private static MathFunction OfUser(
        string name,
        int arity,
        Func<double, double, double, double, double> f,
        double step
    )
    {
        double Difference(int k, Span<double> at)
        {
            double middle = at[k],
                h = step * (Math.Abs(middle) < 1e-100 ? 1 : Math.Abs(middle));
            at[k] = middle + h;
            double ahead = f(at[0], at[1], at[2], at[3]);
            at[k] = middle - h;
            double behind = f(at[0], at[1], at[2], at[3]);
            if (!double.IsNaN(behind))
            {
                return (ahead - behind) / (2 * h);
            }

            // A power such as h^(5/3) has no value below 0.
            at[k] = middle;
            return (ahead - f(at[0], at[1], at[2], at[3])) / h;
        }
        MathFunction Partial(int k) =>
            OfUser(
                name + (arity == 1 ? "′" : $"′{k + 1}"),
                arity,
                (a, b, c, d) => Difference(k, [a, b, c, d]),
                Math.Min(100 * step, 0.01)
            );
        Expr Slope(IReadOnlyList<Expr> of, Expr[] slopes) =>
            Expr.Sum(slopes.Select((slope, k) => slope.IsZero ? slope : Partial(k).Of([.. of]) * slope));
        return new(name, arity, f, Slope) { IsTheUsers = true };
    }

    private static Expr Apply(string name, params Expr[] arguments) => BuiltIn[name].Of(arguments);

    private static Expr Pick(char comparison, IReadOnlyList<Expr> of, Expr[] slopes) =>
        If.Of(Expr.Apply(comparison, of[0], of[1]), slopes[0], slopes[1]);

    private static MathFunction Unary(string name, Func<double, double> value, Func<Expr, Expr> slope) =>
        new(name, 1, (a, _, _, _) => value(a), (of, slopes) => slopes[0].IsZero ? 0 : slope(of[0]) * slopes[0]);

    // The same arguments always give the same number from 0 to 1, so a run can be repeated.
    private static double Scatter(double a, double b)
    {
        ulong bits = Expr.Mix(
            Expr.Mix(BitConverter.SingleToUInt32Bits((float)a)) + BitConverter.SingleToUInt32Bits((float)b)
        );
        return (bits >> 11) / (double)(1UL << 53);
    }

    private static Dictionary<string, MathFunction> WithOtherSpellings(params MathFunction[] functions)
    {
        var all = functions.ToDictionary(function => function.Name);
        (string Other, string Usual)[] spellings =
        [
            ("sen", "sin"),
            ("senh", "sinh"),
            ("tg", "tan"),
            ("tgh", "tanh"),
            ("arcsen", "asin"),
            ("arctg", "atan"),
            ("ln", "log"),
            ("sgn", "sign"),
            ("arcsin", "asin"),
            ("arccos", "acos"),
            ("arctan", "atan"),
        ];
        Array.ForEach(spellings, spelling => all[spelling.Other] = all[spelling.Usual]);
        return all;
    }
}
