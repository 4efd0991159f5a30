using CsCheck;
using static System.FormattableString;

namespace PdeNotebooks.Tests;

/// <summary>A generated problem, with a smooth formula that it can be made to have as its solution.</summary>
internal sealed record GeneratedProblem(string Text, string Solution, bool IsSteady, int Dimensions);

/// <summary>Generates formulas and well-posed problems, as text.</summary>
internal static class Equations
{
    private static readonly Gen<string> Size = Gen.Int[2, 9].Select(tenths => Invariant($"{tenths / 10.0}"));

    private static readonly (string Domain, string[] Axes)[] Domains =
    [
        ("0.5 < x < 1.5", ["x"]),
        ("0.5 < x < 1.5", ["x"]),
        ("0 < r < 1", ["r"]),
        ("0 < r < 1; spherical", ["r"]),
        ("1 < r < 2", ["r"]),
        ("0 < x < 1; -1 < y < 0", ["x", "y"]),
        ("0 < x, y < 1; without 0 < x < 0.5 and 0.5 < y < 1", ["x", "y"]),
        ("0 < r < 1; 0 < z < 1", ["r", "z"]),
        ("1 < r < 2; 0 < theta < 1", ["r", "theta"]),
    ];

    /// <summary>A problem of one field or of two, whose terms are small beside its diffusion.</summary>
    public static Gen<GeneratedProblem> Problems =>
        from domain in Gen.OneOf(Domains)
        from timeOrder in domain.Axes.Length == 1 ? Gen.Int[0, 2] : Gen.Const(0)
        from isSystem in Gen.Bool
        let fields = isSystem ? new[] { "u", "v" } : ["u"]
        from first in Equation("u", fields, domain.Axes, timeOrder)
        from second in Equation("v", fields, domain.Axes, timeOrder == 1 ? 0 : timeOrder)
        from solutions in Smooth(domain.Axes, timeOrder > 0).Array[2]
        select new GeneratedProblem(
            $"{first}; {(isSystem ? second + "; " : "")}{domain.Domain}",
            string.Join("; ", fields.Zip(solutions, (name, formula) => $"{name} = {formula}")),
            timeOrder == 0,
            domain.Axes.Length
        );

    /// <summary>Any formula of these names, with every operator and function. It may have no value.</summary>
    public static Gen<string> Formula(int depth, params string[] names)
    {
        var leaf = Gen.OneOf(Gen.OneOf(names), Gen.OneOf(names), Size, Gen.OneOf("2", "3", "1e-7", "pi"));
        if (depth == 0)
        {
            return leaf;
        }
        var part = Formula(depth - 1, names);
        string[] functions = [.. MathFunction.BuiltIn.Where(each => each.Value.Arity == 1).Select(each => each.Key)];
        return Gen.OneOf(
            leaf,
            Gen.Select(part, Gen.OneOf(" + ", " - ", "*", "/", "^"), part, (a, sign, b) => $"({a}){sign}({b})"),
            Gen.Select(part, Gen.OneOf(" + ", " - ", " * ", "/"), part, (a, sign, b) => $"{a}{sign}({b})"),
            Gen.Select(part, Gen.OneOf("^2", "^3", "^-1", "^-2"), (a, power) => $"(-({a})){power}"),
            Gen.Select(Gen.OneOf(functions), part, (function, a) => $"{function}({a})"),
            Gen.Select(Gen.OneOf("min", "max", "atan2", "mod"), part, part, (function, a, b) =>
                $"{function}({a}, {b})"
            ),
            Gen.Select(part, Gen.OneOf("<", "<=", ">", ">= x or 1 <", "< 2 and 0 <"), part, (a, test, b) =>
                $"if({a} {test} {b}, {b}, {a})"
            )
        );
    }

    private static Gen<string> Equation(string u, string[] fields, string[] axes, int timeOrder)
    {
        string x = axes[0],
            left = timeOrder == 0 ? "0" : $"{u}_{new string('t', timeOrder)}",
            slope = x == "r" ? $"r {u}_r" : $"{u}_x";
        string[] diffusions =
            [$"lap({u})", $"div((1 + {u}^2) grad({u}))", $"(2 + cos({x})) lap({u})", $"lap({u} + {u}^3/9)"],
            others =

            [
                $"{slope}",
                $"{u} {slope}",
                $"sin({fields[0]} {fields[^1]})",
                $"grad({fields[0]}) grad({fields[^1]})/4",
                axes is ["x", "y"] ? $"{u}_xy" : $"exp(-{fields[^1]})",
                x == "x" ? $"({u}^2/2)_x" : $"{u}^3",
            ],
            conditions =

            [
                $"{u} = 0",
                $"{u}_n = 0",
                $"{u}_n + {u} = 0",
                $"(1 + {u}^2) {u}_n + {u}^3 = 0",
                $"{u}_n + {u}_n^3/9 + {u} = 0",
            ];
        return Gen.Select(
            Gen.OneOf(diffusions),
            Size,
            Gen.OneOf(others),
            Gen.OneOf(conditions[..(timeOrder == 2 ? 4 : 5)]),
            (diffusion, size, other, condition) =>
                $"{left} = {diffusion} - 2 {u} + {size} {other}; {condition} on the boundary"
        );
    }

    // It is even in r, as a smooth field about an axis is.
    private static Gen<string> Smooth(string[] axes, bool variesInTime)
    {
        string first = axes[0] == "r" ? "r^2" : "x",
            second = axes.Length > 1 ? axes[1] : "0",
            time = variesInTime ? "t" : "0";
        return Size.Array[4]
            .Select(size =>
                $"{size[0]} sin({size[1]} + {first} + {size[2]} * {second} - {time}) + {size[3]} exp(-{first} - "
                + $"{second})/2"
            );
    }
}
