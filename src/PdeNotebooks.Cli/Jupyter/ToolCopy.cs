namespace PdeNotebooks.Cli;

/// <summary>
/// The copy of this program that Jupyter starts. The original goes away when the tool is updated or the checkout is
/// cleaned, and on Windows a kernel running from it would block both.
/// </summary>
internal static class ToolCopy
{
    private const string Prefix = "pdenb-";
    private const string UseMarker = "in-use";

    /// <summary>Returns the path of the copied program. Each build gets a folder of its own.</summary>
    public static string MakeIn(string parent)
    {
        string source = AppContext.BaseDirectory;
        string[] names = [.. ToolPackage.OwnFiles().Order(StringComparer.Ordinal)];
        string digest = Digest.Of(string.Concat(names.Select(name => Digest.OfFile(Path.Combine(source, name)))));
        string folder = Path.Combine(parent, Prefix + digest[..12]);
        foreach (string name in names)
        {
            AtomicFile.TryCreate(Path.Combine(folder, name), File.ReadAllBytes(Path.Combine(source, name)));
        }

        AtomicFile.TryCreate(Path.Combine(folder, UseMarker), []);
        return Path.Combine(folder, "pdenb.dll");
    }

    /// <summary>Keeps the copy that is running from being removed. Null if this is not a copy.</summary>
    public static IDisposable? Hold()
    {
        string marker = Path.Combine(AppContext.BaseDirectory, UseMarker);
        return File.Exists(marker) ? File.OpenRead(marker) : null;
    }

    /// <summary>Removes the copies beside this one that no kernel is running from.</summary>
    public static void RemoveOthers(string program)
    {
        var kept = Directory.GetParent(program)!;
        foreach (var copy in kept.Parent!.GetDirectories(Prefix + "*").Where(copy => copy.Name != kept.Name))
        {
            try
            {
                File.Open(Path.Combine(copy.FullName, UseMarker), FileMode.Open, FileAccess.Read, FileShare.None)
                    .Dispose();
                copy.Delete(recursive: true);
            }
            catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
            {
                // It is in use, or with no marker it is not ours. The next installation tries again.
            }
        }
    }
}
