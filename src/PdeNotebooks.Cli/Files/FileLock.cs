namespace PdeNotebooks.Cli;

/// <summary>Lets processes take turns. The system frees the lock however its holder ends.</summary>
internal static class FileLock
{
    private static readonly TimeSpan BetweenTries = TimeSpan.FromSeconds(0.1);

    /// <summary>Waits until no one else holds the file. Disposing of the result ends the turn.</summary>
    public static async Task<IDisposable> TakeAsync(string path, CancellationToken cancellation)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        while (true)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
            }
            catch (IOException) when (File.Exists(path))
            {
                await Task.Delay(BetweenTries, cancellation);
            }
        }
    }
}
