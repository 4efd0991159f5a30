using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>Finds the notebook files that a command is about, and the files that those need.</summary>
internal static partial class NotebookFiles
{
    public const string Jupyter = ".ipynb",
        Polyglot = ".dib";

    public static bool IsJupyters(string path) => !path.EndsWith(Polyglot, StringComparison.OrdinalIgnoreCase);

    public static bool IsNotebook(string path) =>
        path.EndsWith(Jupyter, StringComparison.OrdinalIgnoreCase) || !IsJupyters(path);

    /// <summary>
    /// The notebooks in a folder, in an order that no language setting changes. Hidden ones are left out.
    /// </summary>
    public static IReadOnlyList<string> In(string folder, bool inSubfolders = false)
    {
        List<string> paths = [.. AllIn(folder, inSubfolders).Where(IsNotebook)];
        return paths.Count > 0
            ? paths
            : throw new ToolException($"{folder}: the folder has no {Jupyter} or {Polyglot} notebooks.");
    }

    public static IEnumerable<string> AllIn(string folder, bool inSubfolders) =>
        Directory.Exists(folder)
            ? Directory
                .GetFiles(
                    folder,
                    "*",
                    new EnumerationOptions { IgnoreInaccessible = false, RecurseSubdirectories = inSubfolders }
                )
                .Where(path => !Path.GetRelativePath(folder, path).Split('/', '\\').Any(name => name.StartsWith('.')))
                .Order(StringComparer.OrdinalIgnoreCase)
            : throw new ToolException($"{folder}: there is no such folder.");

    /// <summary>A folder stands for its notebooks, since Windows shells do not expand <c>*.ipynb</c>.</summary>
    public static IEnumerable<string> Named(IEnumerable<string> paths) =>
        paths
            .SelectMany(path => Directory.Exists(path) ? In(path) : [path])
            .DistinctBy(path => File.Exists(path) ? Path.GetFullPath(path) : path);

    /// <summary>The files that a notebook names: in quotes, after <c>#!import</c>, or as a picture.</summary>
    public static IEnumerable<string> NamedIn(Notebook notebook) =>
        notebook
            .Cells.SelectMany(cell => (cell.IsRunnable ? PathInCode() : PathOfPicture()).Matches(cell.Source))
            .Select(found =>
                found.Groups["path"].Value.Replace(@"\\", "/", StringComparison.Ordinal).Replace('\\', '/')
            )
            .SelectMany(path => (string[])[path, Uri.UnescapeDataString(path)])
            .Where(path => File.Exists(Path.Combine(notebook.Folder, path)))
            .Distinct();

    /// <summary>The content of those files that lie in or below their notebook's folder, by relative path.</summary>
    public static Dictionary<string, byte[]> DataOf(IEnumerable<Notebook> notebooks) =>
        notebooks
            .SelectMany(notebook =>
                NamedIn(notebook).Select(path => (Name: path, File: Path.Combine(notebook.Folder, path)))
            )
            .Where(data => !Path.IsPathRooted(data.Name) && !data.Name.Split('/').Contains(".."))
            .DistinctBy(data => data.Name)
            .ToDictionary(data => data.Name, data => File.ReadAllBytes(data.File));

    // Each quote is tried as an opening one, so that a stray one cannot hide the rest of its line.
    [GeneratedRegex(
        """
            "(?=(?<path>[^"\n]{1,260})")|(?m:^#!import +(?<path>[^"\s]+))
            """
    )]
    private static partial Regex PathInCode();

    [GeneratedRegex(
        """
            !\[[^\]]*\]\((<(?<path>[^>]+)|(?<path>[^)\s]+))
            | <img\b[^>]*\ssrc\s*=\s*(["'](?<path>[^"']+)|(?<path>[^\s>]+))
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex PathOfPicture();
}
