namespace PdeNotebooks.Cli;

/// <summary>A new, empty folder that is removed on disposal.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("pdenb-").FullName;

    public string PathOf(params string[] names) => System.IO.Path.Combine([Path, .. names]);

    public void Dispose()
    {
        try
        {
            Directory.Delete(Path, recursive: true);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // A virus scanner may still hold a file. A leftover in the temporary folder is no reason to fail.
        }
    }
}
