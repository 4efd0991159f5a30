using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli;

/// <summary>A notebook, as read from a file or as left by a run.</summary>
/// <param name="Path">The file, spelled as the user gave it.</param>
/// <param name="FileDigest">What the file held when it was read, to notice an edit made during the run.</param>
/// <param name="Metadata">Kept as found, since other programs store their settings there.</param>
/// <param name="Cells">The cells, from top to bottom.</param>
internal sealed record Notebook(string Path, string FileDigest, JsonObject Metadata, IReadOnlyList<Cell> Cells)
{
    /// <summary>The packages that its run loaded, each with its version.</summary>
    public IReadOnlyList<string> Packages { get; init; } = [];

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    public string Folder => System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!;
}
