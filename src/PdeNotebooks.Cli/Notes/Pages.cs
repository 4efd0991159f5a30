namespace PdeNotebooks.Cli;

/// <summary>The layout of a lesson's page, and what all pages share.</summary>
internal static class Pages
{
    /// <summary>Marks a page as ours, and therefore as one that may be written over.</summary>
    public const string Signature = """<meta name="generator" content="pdenb">""";

    public const string IndexName = "index.html";

    public static string ForLesson(IReadOnlyList<Lesson> lessons, int index, Wording wording, LiveAssets? live)
    {
        var lesson = lessons[index];

        // plotly.js is megabytes long, so a page without a script of its own goes without it.
        bool hasScripts = lesson.Body.Contains("<script", StringComparison.OrdinalIgnoreCase);
        return Page(
            lesson.Title.Text,
            wording.Language,
            [.. Head(hasScripts ? SiteAssets.Scripts : []), .. live?.HeadFor(lesson.Notebook) ?? []],
            $"""
            <header>
            <a href="{IndexName}">{Html.Escape(wording.Title)}</a>
            <span>{wording.Lesson(index + 1, lessons.Count)}</span>
            </header>
            {Contents(lesson, wording)}
            <main>
            {lesson.Body}
            </main>
            <nav class="neighbours" aria-label="{wording.OtherLessons}">
            {Neighbour(lessons.ElementAtOrDefault(index - 1), "prev", wording.Previous)}
            {Neighbour(lessons.ElementAtOrDefault(index + 1), "next", wording.Next)}
            </nav>
            {Versions([lesson], wording)}
            """
        );
    }

    private static string Contents(Lesson lesson, Wording wording) =>
        lesson.Sections.Count < 2
            ? ""
            : $"""
                <nav class="contents" aria-label="{wording.InThisLesson}">
                <ol>
                {Html.Lines(
                    lesson.Sections.Select(section => $"""<li><a href="#{section.Id}">{section.Html}</a></li>""")
                )}
                </ol>
                </nav>
                """;

    private static string Neighbour(Lesson? lesson, string relation, string label) =>
        lesson is null
            ? ""
            : $"""<a rel="{relation}" href="{lesson.Url}"><small>{label}</small> {lesson.Title.Html}</a>""";

    public static string Versions(IEnumerable<Lesson> lessons, Wording wording)
    {
        var packages = lessons
            .SelectMany(lesson => lesson.Notebook.Packages)
            .Distinct()
            .Order(StringComparer.OrdinalIgnoreCase);
        string list = Html.Escape(string.Join(", ", packages));
        return Html.Lines([
            $"<footer>{wording.MadeWith} pdenb {LibraryPackage.Version}, .NET Interactive {KernelTool.Version}.",
            list == "" ? "" : $"<details><summary>{wording.Packages}</summary>{list}</details>",
            "</footer>",
        ]);
    }

    public static string[] Head(IEnumerable<string> scripts) =>
        [
            .. SiteAssets.Styles.Select(name => $"""<link rel="stylesheet" href="{SiteAssets.Folder}/{name}">"""),
            .. scripts.Select(name => $"""<script src="{SiteAssets.Folder}/{name}"></script>"""),
        ];

    public static string Page(string title, string language, string[] head, string body) =>
        Html.Lines([
                "<!DOCTYPE html>",
                $"""<html lang="{language}">""",
                "<head>",
                """<meta charset="utf-8">""",
                Signature,
                """<meta name="viewport" content="width=device-width, initial-scale=1">""",
                $"<title>{Html.Escape(title)}</title>",
                """<link rel="icon" href="data:,">""",
                .. head,
                "</head>",
                "<body>",
                body,
                "</body>",
                "</html>\n",
            ])
            .Replace("\r\n", "\n", StringComparison.Ordinal);
}
