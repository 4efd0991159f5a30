using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive.Documents;

namespace PdeNotebooks.Cli;

/// <summary>Turns a <c>.dib</c> file, Polyglot Notebooks' own format, into the JSON of a Jupyter notebook.</summary>
internal static class DibReader
{
    // Each language, and then its other names. One that is not listed would stay in the cell before it.
    private static readonly string[][] Languages =
    [
        ["csharp", "c#", "C#", "cs"],
        ["markdown", "md"],
        ["fsharp", "f#", "F#", "fs"],
        ["pwsh", "powershell"],
        ["javascript", "js"],
        ["html"],
        ["mermaid"],
        ["value"],
        ["http"],
        ["sql"],
        ["kql"],
    ];

    public static JsonObject Parse(string text)
    {
        var kernels = new KernelInfoCollection { DefaultKernelName = "csharp" };
        kernels.AddRange(Languages.Select(names => new KernelInfo(names[0], aliases: names[1..])));
        var cells =
            from element in CodeSubmission.Parse(text, kernels).Elements
            let language = Array.Find(Languages, names => names.Contains(element.KernelName))?[0] ?? element.KernelName
            select new JsonObject
            {
                ["cell_type"] = language == "markdown" ? "markdown" : "code",
                ["source"] = element.Contents,
                ["metadata"] = language is null or "csharp" or "markdown"
                    ? []
                    : new JsonObject { ["polyglot_notebook"] = new JsonObject { ["kernelName"] = language } },
            };
        return new JsonObject { ["cells"] = new JsonArray([.. cells]), ["metadata"] = NotebookMetadata() };
    }

    /// <summary>What tells Jupyter to open a notebook with our kernel.</summary>
    public static JsonObject NotebookMetadata() =>
        new()
        {
            ["kernelspec"] = new JsonObject
            {
                ["display_name"] = ".NET (C#)",
                ["language"] = "C#",
                ["name"] = JupyterKernelSpec.Name,
            },
        };
}
