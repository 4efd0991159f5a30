using System.Globalization;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Tests;

/// <summary>A problem of docs/gallery.md: its text, and the sentence that says how it is solved and checked.</summary>
internal sealed partial record GalleryEntry(string Title, string Text, string Claim)
{
    public static readonly string Page = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "gallery.md"))
        .ReplaceLineEndings("\n");

    public static readonly GalleryEntry[] All =
    [
        .. from found in Entry().Matches(Page)
        select new GalleryEntry(found.Groups[1].Value, found.Groups[2].Value, found.Groups[3].Value.Replace('\n', ' ')),
    ];

    public TypedProblem Problem => Pde.Parse(Text);

    public double Dx => Argument("dx")!.Value;

    public double? Until => Argument("until");

    /// <summary>Each `reading = formula` that the claim quotes.</summary>
    public (string Reading, string Exact)[] ClosedForms =>
        [.. Equality().Matches(Claim).Select(found => (found.Groups[1].Value, found.Groups[2].Value))];

    /// <summary>The solution that the claim passes to Manufacture.</summary>
    public string Manufactured => Claim.Split('"')[1];

    public static GalleryEntry Named(string title) => All.Single(entry => entry.Title == title);

    /// <summary>Solves it as the page says, or with dx divided by <paramref name="finer"/>. It must not warn.</summary>
    public TypedSolution Solve(int finer = 1)
    {
        var solution = Claim.StartsWith("`Solve(Scheme.Ftcs", StringComparison.Ordinal)
            ? Problem.Solve(Scheme.Ftcs, Dx / finer, Argument("dt")!.Value, Until!.Value)
            : Graded(finer).Solve(Dx / finer, Until);
        Assert.True(solution.Warnings.Count == 0, string.Join(' ', solution.Warnings));
        return solution;
    }

    private TypedProblem Graded(int finer)
    {
        string call = Refinement().Match(Claim).Value;
        return call.Length == 0
            ? Problem
            : Problem.WithRefinement(x: Argument("x", call), r: Argument("r", call), dx: Argument("dx", call) / finer);
    }

    private double? Argument(string name) => Argument(name, Refinement().Replace(Claim, ""));

    private static double? Argument(string name, string call) =>
        Regex.Match(call, $@"\b{name}: ([\d.]+)") is { Success: true } found
            ? double.Parse(found.Groups[1].Value, CultureInfo.InvariantCulture)
            : null;

    [GeneratedRegex(@"WithRefinement\([^)]*\)")]
    private static partial Regex Refinement();

    [GeneratedRegex(@"^### (.+)\n[^`#]*(?:`[^`]+`[^`#]*)*```text\n([^`]+)```\n\n((?:.+\n)+)", RegexOptions.Multiline)]
    private static partial Regex Entry();

    [GeneratedRegex(@"(?<=^[^`]*(?:`[^`]*`[^`]*)*)`([^`=""]+) = ([^`]+)`")]
    private static partial Regex Equality();
}
