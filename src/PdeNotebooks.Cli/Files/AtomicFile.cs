using System.Text;

namespace PdeNotebooks.Cli;

/// <summary>
/// Writes a file so that it holds either all of its old text or all of the new, whatever interrupts us.
/// </summary>
internal static class AtomicFile
{
    public static void Write(string path, string text, Encoding? encoding = null) =>
        Write(path, (encoding ?? Encoding.UTF8).GetBytes(text));

    public static void Write(string path, byte[] content) => Guarded(path, () =>
        {
            var file = new FileInfo(path);
            Put(
                file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!,
                content,
                overwrite: true
            );
        });

    /// <summary>Writes a new file, and its folders. False if something is there already.</summary>
    public static bool TryCreate(string path, byte[] content)
    {
        if (Path.Exists(path))
        {
            return false;
        }

        Guarded(path, () =>
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            Put(new FileInfo(path), content, overwrite: false);
        });
        return true;
    }

    /// <summary>Makes a folder, and tries writing in it.</summary>
    public static void RequireWritable(string folder) =>
        Guarded(folder, () =>
            File.Create(DraftIn(Directory.CreateDirectory(folder).FullName), 1, FileOptions.DeleteOnClose).Dispose()
        );

    /// <summary>Refuses a file that lacks the text which marks it as one that the tool wrote.</summary>
    public static void RequireOurs(string path, string signature)
    {
        if (File.Exists(path) && !File.ReadAllText(path).Contains(signature, StringComparison.Ordinal))
        {
            throw new ToolException(
                $"{path}: pdenb did not write this file, and will not replace it. Choose another --out."
            );
        }
    }

    private static string DraftIn(string folder) => Path.Combine(folder, $".pdenb-{Path.GetRandomFileName()}");

    private static void Guarded(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ToolException($"{path}: cannot be written. {problem.Message}");
        }
    }

    private static void Put(FileSystemInfo file, byte[] content, bool overwrite)
    {
        // On Unix a rename would replace a read-only file without complaint.
        if (file.Exists && file.Attributes.HasFlag(FileAttributes.ReadOnly))
        {
            throw new UnauthorizedAccessException("The file is read-only.");
        }

        string draft = DraftIn(Path.GetDirectoryName(file.FullName)!);
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew))
            {
                if (file.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, file.UnixFileMode);
                }

                stream.Write(content);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, file.FullName, overwrite);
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
