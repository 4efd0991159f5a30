using System.Text;

namespace PdeNotebooks.Cli;

/// <summary>
/// Writes a file so that it holds either all of its old text or all of the new, whatever interrupts us.
/// </summary>
internal static class AtomicFile
{
    public static void Write(string path, string text)
    {
        try
        {
            var file = new FileInfo(path);
            Replace(file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!, text);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new ToolException($"{path}: cannot be written. {problem.Message}");
        }
    }

    private static void Replace(FileSystemInfo file, string text)
    {
        // On Unix a rename would replace a read-only file without complaint.
        if (file.Exists && file.Attributes.HasFlag(FileAttributes.ReadOnly))
        {
            throw new UnauthorizedAccessException("The file is read-only.");
        }

        string draft = Path.Combine(Path.GetDirectoryName(file.FullName)!, $".pdenb-{Path.GetRandomFileName()}");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew))
            {
                if (file.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, file.UnixFileMode);
                }

                stream.Write(Encoding.UTF8.GetBytes(text));
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, file.FullName, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
