using System.Reflection;
using Microsoft.CodeAnalysis.CSharp;

namespace PdeNotebooks.Interactive;

/// <summary>The options on the first line of a <c>#!pde</c> cell, and the solve that they ask for.</summary>
internal sealed class CellOptions
{
    public static readonly IReadOnlyDictionary<string, string> Meanings = new Dictionary<string, string>
    {
        ["--dx"] = "The spacing along the first coordinate. Without it the problem is only shown.",
        ["--dy"] = "The spacing along the second coordinate, by default dx.",
        ["--dz"] = "The spacing along z, by default dx.",
        ["--until"] = "The final time.",
        ["--dt"] = "A fixed time step, which needs a scheme.",
        ["--scheme"] = "The scheme for a fixed time step, such as CrankNicolson.",
        ["--tolerance"] = "The error that a chosen time step may make.",
        ["--name"] = "The C# variable that gets the solution.",
    };

    private readonly IDictionary<string, string> given;

    public CellOptions(IDictionary<string, string> given)
    {
        this.given = given;
        Name = TextOf("--name");
        if (
            Name is not null
            && (!SyntaxFacts.IsValidIdentifier(Name) || SyntaxFacts.GetKeywordKind(Name) != SyntaxKind.None)
        )
        {
            throw Mistake($"--name {Name} is not a name that C# allows. Take one word, such as fin.");
        }
        if (!Solves && given.Keys.FirstOrDefault(option => option != "--name") is { } idle)
        {
            throw Mistake($"{idle} is for a solve, which needs a spacing too, as in --dx 0.1.");
        }
        if (Has("--dt") != Has("--scheme"))
        {
            throw Mistake(
                $"A fixed time step needs both --dt and --scheme, as in --dt 0.01 --scheme CrankNicolson. "
                    + $"With neither, the steps are chosen for you."
            );
        }
        if (Has("--dt") && Has("--tolerance"))
        {
            throw Mistake(
                $"--tolerance is for steps that are chosen for you. Leave out either it, or --dt and --scheme."
            );
        }
    }

    public string? Name { get; }

    private bool Solves => Has("--dx");

    /// <summary>Reads what follows <c>#!pde</c> on its line, where there is no kernel to do so.</summary>
    public static CellOptions Read(string line)
    {
        RequireValues($"#!pde {line}");
        var given = new Dictionary<string, string>();
        foreach (string[] pair in line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Chunk(2))
        {
            given[pair[0]] = Meanings.ContainsKey(pair[0])
                ? pair[1].Trim('"')
                : throw Mistake($"{pair[0]} is not an option. There are {string.Join(", ", Meanings.Keys)}.");
        }
        return new CellOptions(given);
    }

    /// <summary>The kernel drops an option that has no value, so the cell's own text is searched for one.</summary>
    public static void RequireValues(string cell)
    {
        foreach (string line in cell.Split('\n'))
        {
            if (line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) is not ["#!pde", .. var words])
            {
                continue;
            }
            foreach (var (word, next) in words.Zip([.. words.Skip(1), ""]))
            {
                if (Meanings.ContainsKey(word) && (next == "" || Meanings.ContainsKey(next)))
                {
                    throw Mistake($"{word} needs a value after it.");
                }
            }
        }
    }

    /// <summary>Shows the problem, and its solution if the options ask for one. Returns the last of them.</summary>
    public object Run(string text, Action<object> show)
    {
        var problem = Pde.Parse(text);
        object result = problem;
        if (Solves)
        {
            // Refused now, what is missing is said once, and not also in the problem's own note.
            _ = problem.Model.System;
            show(problem);
            result = Solve(problem);
        }
        show(result);
        return result;
    }

    private TypedSolution Solve(TypedProblem problem)
    {
        if (problem.Model.Words.IsSteady && Array.Find(["--until", "--dt", "--tolerance"], Has) is { } inTime)
        {
            throw Mistake($"No equation has a derivative in time, so the problem is steady. Leave out {inTime}.");
        }
        if (!problem.Model.Words.IsSteady && !Has("--until"))
        {
            throw Mistake($"The problem has a derivative in time, so it needs a final time, as in --until 1.");
        }

        double dx = NumberOf("--dx")!.Value;
        var (dy, dz, until) = (NumberOf("--dy"), NumberOf("--dz"), NumberOf("--until"));
        return (NumberOf("--dt"), NumberOf("--tolerance")) switch
        {
            ({ } dt, _) => problem.Solve(SchemeNamed(TextOf("--scheme")!), dx, dt, until!.Value, dy, dz),
            (_, { } tolerance) => problem.Solve(dx, until, tolerance, dy, dz),
            _ => problem.Solve(dx, until, dy: dy, dz: dz),
        };
    }

    private static BadInputException Mistake(InvariantText reason) => new("options", reason);

    private static Scheme SchemeNamed(string name)
    {
        var schemes = typeof(Scheme).GetProperties(BindingFlags.Public | BindingFlags.Static);
        string letters = name.Replace("-", "", StringComparison.Ordinal);
        return Array
                .Find(schemes, scheme => scheme.Name.Equals(letters, StringComparison.OrdinalIgnoreCase))
                ?.GetValue(null) as Scheme
            ?? throw Mistake(
                $"There is no scheme named {name}. There are "
                    + $"{string.Join(", ", schemes.Select(scheme => scheme.Name))}."
            );
    }

    private bool Has(string option) => given.ContainsKey(option);

    private string? TextOf(string option) => given.TryGetValue(option, out string? text) ? text?.Trim() ?? "" : null;

    // A comma is always a decimal comma here: 1,000 is one.
    private double? NumberOf(string option)
    {
        if (TextOf(option) is not { } text)
        {
            return null;
        }
        double? number = text.Split('/')
            .Select(part => Numerals.Read(part.Trim().Replace(',', '.'), '.'))
            .ToList() switch
        {
            [var whole] => whole,
            [var above, var below] => above / below,
            _ => null,
        };
        return number ?? throw Mistake($"{option} needs a number, such as 0.1, 0,1 or 1/64, but has \"{text}\".");
    }
}
