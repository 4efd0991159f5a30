using System.IO.Compression;
using System.Text;

namespace PdeNotebooks.Cli;

/// <summary>
/// Lists the files in a folder or a zip, and in the zips inside it. Only notebooks and zips are unpacked, into a work
/// folder and under numbers, so that no name in a zip decides where anything is written.
/// </summary>
internal sealed class Unpacker(GradeWording wording, UnpackLimits limits) : IDisposable
{
    private readonly TemporaryFolder work = new();
    private readonly List<HandedInFile> files = [];
    private long bytesInAll,
        bytesOfParcel;
    private int entriesOfParcel,
        unpacked;

    public static bool IsZip(string name) => name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    public List<HandedInFile> List(string path)
    {
        if (Directory.Exists(path))
        {
            AddFolder(path);
        }
        else if (!File.Exists(path))
        {
            throw new ToolException($"{path}: there is no such folder or zip.");
        }
        else
        {
            try
            {
                AddEntries(path, prefix: "", parcel: null, depth: 0);
            }
            catch (InvalidDataException)
            {
                throw new ToolException($"{path}: not a zip, or a damaged one. Give a folder, or download it again.");
            }
        }

        // A folder is listed only if it has nothing else to show for itself.
        bool HoldsMore(HandedInFile folder) =>
            files.Exists(file =>
                file.Name.Length > folder.Name.Length && file.Name.StartsWith(folder.Name, StringComparison.Ordinal)
            );
        var folders = files.Where(file => file.Name.EndsWith('/')).DistinctBy(file => file.Name);
        return [.. files.Where(file => !file.Name.EndsWith('/')), .. folders.Where(folder => !HoldsMore(folder))];
    }

    public void Dispose() => work.Dispose();

    private void AddFolder(string folder)
    {
        var options = new EnumerationOptions { IgnoreInaccessible = false, RecurseSubdirectories = true };
        foreach (var item in new DirectoryInfo(folder).EnumerateFileSystemInfos("*", options))
        {
            string name = Visible(Path.GetRelativePath(folder, item.FullName) + (item is DirectoryInfo ? "/" : ""));
            if (name != "")
            {
                Add(new HandedInFile(name, item.LastWriteTime), () => item.FullName, depth: 1);
            }
        }
    }

    private void AddEntries(string zip, string prefix, string? parcel, int depth)
    {
        using var archive = ZipFile.OpenRead(zip);
        using var bytewise = ZipFile.Open(zip, ZipArchiveMode.Read, Encoding.Latin1);
        foreach (var (entry, raw) in archive.Entries.Zip(bytewise.Entries))
        {
            if (parcel is not null && ++entriesOfParcel > limits.EntriesOfZip)
            {
                throw new InvalidDataException(wording.TooManyFiles(limits.EntriesOfZip));
            }

            bool isUtf8 = !entry.FullName.Contains('\uFFFD', StringComparison.Ordinal);
            string name = Visible(
                isUtf8 ? entry.FullName : LegacyText.OfZipName(Encoding.Latin1.GetBytes(raw.FullName))
            );
            if (name != "")
            {
                var file = new HandedInFile(prefix + name, entry.LastWriteTime.DateTime) { Parcel = parcel ?? name };
                Add(file, () => Unpack(entry), depth + 1);
            }
        }
    }

    private void Add(HandedInFile file, Func<string> pathOnDisk, int depth)
    {
        if (depth == 1)
        {
            (bytesOfParcel, entriesOfParcel) = (0, 0);
        }

        try
        {
            if (NotebookFiles.IsNotebook(file.Name))
            {
                file = file with { NotebookPath = pathOnDisk() };
            }
            else if (IsZip(file.Name) && depth > limits.Depth)
            {
                file = file with { Problem = wording.TooDeep(limits.Depth) };
            }
            else if (IsZip(file.Name))
            {
                AddEntries(pathOnDisk(), file.Name + "/", file.Parcel, depth);
            }
        }
        catch (Exception problem)
            when (problem is InvalidDataException or IOException or NotSupportedException or UnauthorizedAccessException
            )
        {
            file = file with { Problem = problem.Message };
        }

        files.Add(file);
    }

    // The bytes are counted as they come, since the size that a zip declares may be false.
    private string Unpack(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
        {
            throw new InvalidDataException(wording.HasPassword);
        }

        long most = IsZip(entry.FullName) ? limits.BytesOfZip : limits.BytesOfNotebook;
        string path = work.PathOf($"{++unpacked}");
        using var source = entry.Open();
        using var target = File.Create(path);
        byte[] buffer = new byte[81920];
        while (source.Read(buffer) is var count and > 0)
        {
            bytesOfParcel += count;
            if (target.Position + count > most || bytesOfParcel > limits.BytesOfZip)
            {
                target.SetLength(0);
                throw new InvalidDataException(
                    wording.TooLarge(bytesOfParcel > limits.BytesOfZip ? limits.BytesOfZip : most)
                );
            }

            target.Write(buffer, 0, count);
        }

        bytesInAll += target.Length;
        return bytesInAll <= limits.BytesInAll
            ? path
            : throw new ToolException(
                $"The class unpacks to more than {limits.BytesInAll / 1_000_000} MB. Grade it in parts."
            );
    }

    /// <summary>A tidy path, cut short before anything that a program left and no student meant to send.</summary>
    private static string Visible(string path)
    {
        string[] parts = [.. path.Split('/', '\\').Where(part => part is not ("" or "." or ".."))];
        string[] kept =
        [
            .. parts.TakeWhile(part => part[0] != '.' && part is not ("__MACOSX" or "Thumbs.db" or "desktop.ini")),
        ];
        bool isFolder = kept.Length < parts.Length || path.EndsWith('/') || path.EndsWith('\\');
        return kept.Length == 0 ? "" : LegacyText.Composed(string.Join('/', kept)) + (isFolder ? "/" : "");
    }
}

/// <summary>How much is unpacked. Those of a zip are for one student's, with all the zips inside it.</summary>
internal sealed record UnpackLimits(
    long BytesOfNotebook = 100_000_000,
    long BytesOfZip = 500_000_000,
    long BytesInAll = 4_000_000_000,
    int EntriesOfZip = 10_000,
    int Depth = 3
);
