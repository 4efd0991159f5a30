namespace PdeNotebooks.Cli;

/// <summary>Finds the notebook files that a command is about.</summary>
internal static class NotebookFiles
{
    public const string Extension = ".ipynb";

    /// <summary>The notebooks directly in a folder, in an order that no language setting changes.</summary>
    public static IReadOnlyList<string> In(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new ToolException($"{folder}: there is no such folder.");
        }

        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive, IgnoreInaccessible = false };
        var paths = Directory.GetFiles(folder, "*" + Extension, anyCase)
            .Order(StringComparer.OrdinalIgnoreCase)
            .ToList();
        return paths.Count > 0 ? paths : throw new ToolException($"{folder}: the folder has no {Extension} notebooks.");
    }

    /// <summary>A folder stands for its notebooks, since Windows shells do not expand <c>*.ipynb</c>.</summary>
    public static IEnumerable<string> Named(IEnumerable<string> paths) => paths
        .SelectMany(path => Directory.Exists(path) ? In(path) : [path])
        .DistinctBy(path => File.Exists(path) ? Path.GetFullPath(path) : path);
}
