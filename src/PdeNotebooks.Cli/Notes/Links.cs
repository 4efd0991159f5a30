using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>Makes the links and pictures of a notebook work from its page.</summary>
internal sealed partial class Links(Notebook notebook, IReadOnlyList<Notebook> course, Action<string> warn)
{
    private const string Attachment = "attachment:";

    public static string PageName(Notebook lesson) => lesson.Name + ".html";

    public static string PageUrl(Notebook lesson) => Uri.EscapeDataString(PageName(lesson));

    /// <summary>Jupyter's anchor for a heading and GitHub's both come to the same one here.</summary>
    public static string Anchor(string heading) =>
        Gaps().Replace(Punctuation().Replace(heading.ToLowerInvariant(), ""), "-").Trim('-') is { Length: > 0 } anchor
            ? anchor
            : "section";

    /// <summary>A link to another lesson becomes a link to its page.</summary>
    public string Target(string url)
    {
        string[] parts = [.. url.Split('#', 2).Select(Uri.UnescapeDataString)];
        string anchor = parts is [_, { Length: > 0 } heading] ? "#" + Anchor(heading) : "";
        if (parts[0] == "")
        {
            return anchor;
        }

        if (url.Contains(':', StringComparison.Ordinal))
        {
            return url;
        }

        string file = Path.GetFullPath(parts[0], notebook.Folder);
        if (course.FirstOrDefault(lesson => Path.GetFullPath(lesson.Path) == file) is { } target)
        {
            return PageUrl(target) + anchor;
        }

        warn($"the link to {url} leads to no lesson, and other files are not copied");
        return url;
    }

    /// <summary>A picture is put inside the page, so the notes can be moved or handed out on their own.</summary>
    public string Picture(string url, JsonObject? attachments)
    {
        if (url.StartsWith(Attachment, StringComparison.Ordinal) && Attached(url, attachments) is { Count: > 0 } forms)
        {
            var (mimeType, data) = forms.First();
            string content = JupyterJson.JoinLines(data) ?? "";

            // An SVG picture may be kept as its text, and every other kind is in base64.
            string base64 = content.Contains('<', StringComparison.Ordinal)
                ? Convert.ToBase64String(Encoding.UTF8.GetBytes(content))
                : content.ReplaceLineEndings("");
            return $"data:{mimeType};base64,{base64}";
        }

        string file = Path.Combine(notebook.Folder, Uri.UnescapeDataString(url.Split('?', '#')[0]).Replace('\\', '/'));
        if (PictureType(file) is { } type && File.Exists(file))
        {
            return $"data:{type};base64,{Convert.ToBase64String(File.ReadAllBytes(file))}";
        }

        if (File.Exists(file))
        {
            warn($"the picture {url} is not an SVG, PNG, JPEG, GIF or WebP file");
        }
        else if (!url.StartsWith("data:", StringComparison.Ordinal))
        {
            warn(IsRemote(url) ? $"the picture {url} needs a network" : $"the picture {url} was not found");
        }

        return url;
    }

    private static JsonObject? Attached(string url, JsonObject? attachments)
    {
        string name = url[Attachment.Length..];
        return (attachments?[name] ?? attachments?[Uri.UnescapeDataString(name)]) as JsonObject;
    }

    private static bool IsRemote(string url) => url.Contains("://", StringComparison.Ordinal);

    private static string? PictureType(string file) =>
        Path.GetExtension(file).ToLowerInvariant() switch
        {
            ".svg" => "image/svg+xml",
            ".jpg" or ".jpeg" => "image/jpeg",
            ".png" => "image/png",
            ".gif" => "image/gif",
            ".webp" => "image/webp",
            _ => null,
        };

    [GeneratedRegex(@"[^\p{L}\p{N}\s-]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"[\s-]+")]
    private static partial Regex Gaps();
}
