using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive.Documents;

namespace PdeNotebooks.Cli;

/// <summary>Turns a <c>.dib</c> file, Polyglot Notebooks' own format, into the JSON of a Jupyter notebook.</summary>
internal static class DibReader
{
    private static readonly string[] Languages =
    [
        "csharp",
        "fsharp",
        "pwsh",
        "html",
        "javascript",
        "mermaid",
        "value",
        "markdown",
    ];

    public static JsonObject Parse(string text)
    {
        var kernels = new KernelInfoCollection { DefaultKernelName = "csharp" };
        kernels.AddRange(
            Languages.Select(name => new KernelInfo(
                name,
                aliases: name == "csharp" ? ["c#", "C#", "cs"]
                    : name == "markdown" ? ["md"]
                    : []
            ))
        );
        var cells = CodeSubmission
            .Parse(text, kernels)
            .Elements.Select(element => new JsonObject
            {
                ["cell_type"] = element.KernelName is "markdown" or "md" ? "markdown" : "code",
                ["source"] = element.Contents,
                ["metadata"] = element.KernelName is null or "csharp" or "c#" or "C#" or "cs" or "markdown" or "md"
                    ? []
                    : new JsonObject { ["polyglot_notebook"] = new JsonObject { ["kernelName"] = element.KernelName } },
            });
        var kernel = new JsonObject
        {
            ["display_name"] = ".NET (C#)",
            ["language"] = "C#",
            ["name"] = JupyterKernelSpec.Name,
        };
        return new JsonObject
        {
            ["cells"] = new JsonArray([.. cells]),
            ["metadata"] = new JsonObject { ["kernelspec"] = kernel },
        };
    }
}
