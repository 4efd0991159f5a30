using System.Net;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>The first page of the notes: the lessons in their parts, each with a picture, under a search box.</summary>
internal static partial class IndexPage
{
    public static void WriteInto(string folder, IReadOnlyList<Lesson> lessons, Wording wording, bool hasPlayground)
    {
        Entry[] entries =
        [
            .. lessons.Select((lesson, index) => new Entry(index + 1, lesson, LessonPicture.WriteInto(folder, lesson))),
        ];
        SearchIndex.WriteInto(folder, lessons);

        var parts = PartsOf(entries);
        string[] head =
        [
            .. Pages.Head(scripts: []),
            $"""<link rel="stylesheet" href="{SiteAssets.Folder}/{SiteAssets.IndexStyle}">""",
            $"""<script defer src="{SiteAssets.Folder}/{SearchIndex.FileName}"></script>""",
            $"""<script defer src="{SiteAssets.Folder}/{SiteAssets.SearchScript}"></script>""",
        ];
        string body = Html.Lines([
            """<main class="index">""",
            $"<h1>{Html.Escape(wording.Title)}</h1>",
            hasPlayground ? $"""<p><a href="{Playground.PageName}">{wording.Playground}</a></p>""" : "",
            SearchBox(wording),
            """<div id="book">""",
            Contents(parts, wording),
            .. parts.Select(Listing),
            "</div>",
            "</main>",
            Pages.Versions(lessons, wording),
        ]);
        AtomicFile.Write(
            Path.Combine(folder, Pages.IndexName),
            Pages.Page(wording.Title, wording.Language, head, body)
        );
    }

    /// <summary>A part lasts until a lesson names another. Lessons before the first have a part with no title.</summary>
    private static List<Part> PartsOf(Entry[] entries)
    {
        var parts = new List<Part>();
        foreach (var entry in entries)
        {
            string title = WebUtility.HtmlDecode(PartComment().Match(entry.Lesson.Body).Groups["title"].Value).Trim();
            if (parts.Count == 0 || (title != "" && title != parts[^1].Title))
            {
                parts.Add(new Part(title, []));
            }

            parts[^1].Entries.Add(entry);
        }

        return parts;
    }

    // The script shows the box, so a reader with scripts off meets no box that does nothing.
    private static string SearchBox(Wording wording) =>
        $"""
            <form id="search" role="search" hidden>
            <input type="search" aria-label="{wording.Search}" placeholder="{wording.Search}">
            <p role="status" data-none="{wording.NothingFound}" data-some="{wording.SectionsFound}"></p>
            <ol class="found"></ol>
            </form>
            """;

    private static string Contents(List<Part> parts, Wording wording)
    {
        string[] links =
        [
            .. parts
                .Where(part => part.Title != "")
                .Select(part => $"""<li><a href="#{part.Id}">{Html.Escape(part.Title)}</a></li>"""),
        ];
        return links.Length < 2
            ? ""
            : Html.Lines([$"""<nav class="parts" aria-label="{wording.Parts}"><ol>""", .. links, "</ol></nav>"]);
    }

    private static string Listing(Part part) =>
        Html.Lines([
            part.Title == "" ? "" : $"""<h2 id="{part.Id}">{Html.Escape(part.Title)}</h2>""",
            $"""<ol class="lessons" start="{part.Entries[0].Number}">""",
            .. part.Entries.Select(entry => Item(entry, heading: part.Title == "" ? "h2" : "h3")),
            "</ol>",
        ]);

    // The picture repeats the title's link, so the keyboard and screen readers pass over it.
    private static string Item(Entry entry, string heading) =>
        Html.Lines([
            $"""<li><span class="number">{entry.Number}</span>""",
            $"""<{heading} class="title"><a href="{entry.Lesson.Url}">{entry.Lesson.Title.Html}</a></{heading}>""",
            entry.PictureUrl is null
                ? ""
                : $"""<a class="picture" href="{entry.Lesson.Url}" tabindex="-1" aria-hidden="true">"""
                    + $"""<img src="{entry.PictureUrl}" alt="" loading="lazy"></a>""",
            $"<p>{entry.Lesson.Summary}</p></li>",
        ]);

    [GeneratedRegex(@"<!--\s*parte?\s*:(?<title>.*?)-->", RegexOptions.IgnoreCase)]
    private static partial Regex PartComment();

    private sealed record Entry(int Number, Lesson Lesson, string? PictureUrl);

    private sealed record Part(string Title, List<Entry> Entries)
    {
        public string Id => $"from-{Entries[0].Number}";
    }
}
