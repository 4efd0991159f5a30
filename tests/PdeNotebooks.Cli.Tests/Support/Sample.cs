using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli.Tests;

/// <summary>Small notebooks, made to order.</summary>
internal static class Sample
{
    public static readonly string LoadLibrary = $"#r \"nuget:PdeNotebooks.Interactive, {LibraryPackage.Version}\"";

    public const string Bar = """
        var bar = Pde.Heat(length: 10, diffusivity: 0.835)
            .WithEnds(Boundary.Dirichlet(100), Boundary.Dirichlet(50))
            .WithInitial(0);
        var run = bar.Solve(Scheme.CrankNicolson, dx: 2, dt: 0.1, until: 10);
        """;

    public static Cell Code(string source) => new("", CellKind.Code, source, []);

    public static Cell FailingCode(string source) =>
        Code(source) with
        {
            Metadata = new JsonObject { ["tags"] = new JsonArray("raises-exception") },
        };

    public static Cell Markdown(string source) => new("", CellKind.Markdown, source, []);

    public static Notebook Notebook(string path, params Cell[] cells) =>
        new(
            path,
            FileDigest: "",
            new JsonObject
            {
                ["kernelspec"] = new JsonObject
                {
                    ["display_name"] = ".NET (C#)",
                    ["language"] = "C#",
                    ["name"] = ".net-csharp",
                },
            },
            [.. cells.Select((cell, index) => cell with { Id = $"cell-{index + 1}" })]
        );

    /// <summary>Writes a notebook, and returns its path.</summary>
    public static string Write(string path, params Cell[] cells)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, NotebookWriter.ToText(Notebook(path, cells)));
        return path;
    }

    /// <summary>The saved outputs of a cell, counted from 1.</summary>
    public static JsonArray SavedOutputs(string path, int cell) =>
        JsonNode.Parse(File.ReadAllText(path))!["cells"]![cell - 1]!["outputs"]!.AsArray();
}
