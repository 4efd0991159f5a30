using System.Buffers.Text;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>The picture that stands for a lesson in the index. It is a file, so that the index opens quickly.</summary>
internal static partial class LessonPicture
{
    private const string Folder = "pictures";

    /// <summary>Writes the lesson's picture and returns its address, or returns null if it has none.</summary>
    public static string? WriteInto(string siteFolder, Lesson lesson)
    {
        string page = Markup.WithoutSolutions(lesson.Body);
        var marked = Picture().Match(page, startat: PictureComment().Match(page).Index);
        var picture = marked.Success ? marked : Picture().Match(page);
        if (!picture.Success || !Base64.IsValid(picture.Groups["data"].ValueSpan))
        {
            return null;
        }

        string name = $"{lesson.Notebook.Name}.{picture.Groups["type"].Value}";
        string folder = Directory.CreateDirectory(Path.Combine(siteFolder, SiteAssets.Folder, Folder)).FullName;
        AtomicFile.Write(Path.Combine(folder, name), Convert.FromBase64String(picture.Groups["data"].Value));
        return $"{SiteAssets.Folder}/{Folder}/{Uri.EscapeDataString(name)}";
    }

    [GeneratedRegex(@"<!--\s*picture\s*-->", RegexOptions.IgnoreCase)]
    private static partial Regex PictureComment();

    [GeneratedRegex(
        """"<img\b[^>]*?\ssrc="data:image/(?<type>svg|png|jpeg|gif|webp)(\+xml)?;base64,(?<data>[^"]+)["]""""
    )]
    private static partial Regex Picture();
}
