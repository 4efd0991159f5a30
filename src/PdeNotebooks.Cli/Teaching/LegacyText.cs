using System.Text;
using System.Text.Unicode;

namespace PdeNotebooks.Cli;

/// <summary>Text from programs that do not write UTF-8, as Windows' zip folders and Excel often do not.</summary>
internal static class LegacyText
{
    private static readonly Encoding Dos = CodePagesEncodingProvider.Instance.GetEncoding(850)!;
    private static readonly Encoding Windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>A zip does not say which code page it uses, so the one that gives likelier letters is taken.</summary>
    public static string OfZipName(byte[] name) =>
        new[] { Dos.GetString(name), Windows.GetString(name) }.MaxBy(text =>
            text.Count(letter => "áéíóúüñçãõâêôàèäöÁÉÍÓÚÜÑ".Contains(letter, StringComparison.Ordinal))
        )!;

    public static string OfFile(string path)
    {
        byte[] content = File.ReadAllBytes(path);
        using var reader = new StreamReader(new MemoryStream(content), Utf8.IsValid(content) ? Encoding.UTF8 : Windows);
        return reader.ReadToEnd();
    }

    /// <summary>macOS writes an accent apart from its letter. Characters that are not valid are replaced.</summary>
    public static string Composed(string text) =>
        Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace('\uFFFE', '\uFFFD').Normalize();
}
