using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli;

internal enum CellKind
{
    Code,
    Markdown,
    Raw,
}

/// <summary>One cell of a notebook. Lines in <see cref="Source"/> end in a line feed on every system.</summary>
internal sealed record Cell(string Id, CellKind Kind, string Source, JsonObject Metadata)
{
    /// <summary>Pictures pasted into a Markdown cell, by name and then by MIME type.</summary>
    public JsonObject? Attachments { get; init; }

    public int? ExecutionCount { get; init; }

    public IReadOnlyList<Output> Outputs { get; init; } = [];

    public bool IsRunnable => Kind == CellKind.Code && !string.IsNullOrWhiteSpace(Source);

    /// <summary>Whether the cell has Jupyter's tag for an error that is shown on purpose.</summary>
    public bool MayFail => HasTag("raises-exception");

    /// <summary>The language chosen for the cell in Polyglot Notebooks, or else C#.</summary>
    public string Language =>
        (Metadata["polyglot_notebook"] as JsonObject)?["kernelName"]?.ToString()
        ?? (Metadata["dotnet_interactive"] as JsonObject)?["language"]?.ToString()
        ?? "csharp";

    public bool HasTag(string name) => Metadata["tags"] is JsonArray tags && tags.Any(tag => $"{tag}" == name);
}
