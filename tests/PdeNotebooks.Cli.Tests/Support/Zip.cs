using System.IO.Compression;
using System.Text;

namespace PdeNotebooks.Cli.Tests;

/// <summary>Zips, made to order.</summary>
internal static class Zip
{
    public static byte[] Of(params (string Name, byte[] Content)[] files) => Of(names: null, files);

    public static byte[] Of(Encoding? names, params (string Name, byte[] Content)[] files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true, names))
        {
            foreach (var (name, content) in files)
            {
                var entry = archive.CreateEntry(name);
                entry.LastWriteTime = new DateTime(2026, 3, 1);
                using var stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
