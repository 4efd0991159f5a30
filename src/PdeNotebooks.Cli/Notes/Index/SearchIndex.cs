using System.Text.Json;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>The text and code of each section. It is a script, because a page on disk may not fetch a file.</summary>
internal static partial class SearchIndex
{
    public const string FileName = "search-index.js";

    public static void WriteInto(string siteFolder, IReadOnlyList<Lesson> lessons)
    {
        string sections = JsonSerializer.Serialize(lessons.SelectMany(SectionsOf), JsonSerializerOptions.Web);
        AtomicFile.Write(
            Path.Combine(siteFolder, SiteAssets.Folder, FileName),
            $"window.pdenbSections = {sections};\n"
        );
    }

    private static IEnumerable<Section> SectionsOf(Lesson lesson)
    {
        // Splitting gives the opening, and then the id, the heading and the text of each section.
        string page = Markup.WithoutOutputs(Markup.WithoutSolutions(lesson.Body));
        string[] pieces = SectionHeading().Split(TitleHeading().Replace(page, "", count: 1));
        return pieces[1..]
            .Chunk(3)
            .Select(piece => new Section(
                $"{lesson.Url}#{piece[0]}",
                lesson.Title.Text,
                Markup.Words(piece[1]),
                Markup.Words(piece[2])
            ))
            .Prepend(new Section(lesson.Url, lesson.Title.Text, Heading: "", Markup.Words(pieces[0])));
    }

    [GeneratedRegex(@"<h1\b.*?</h1>", RegexOptions.Singleline)]
    private static partial Regex TitleHeading();

    [GeneratedRegex("""<h2 id="([^"]*)">(.*?)</h2>""", RegexOptions.Singleline)]
    private static partial Regex SectionHeading();

    private sealed record Section(string Url, string Lesson, string Heading, string Text);
}
