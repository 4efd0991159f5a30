namespace PdeNotebooks.Cli;

/// <summary>The layout of the two kinds of page: the index, and a lesson.</summary>
internal static class Pages
{
    /// <summary>Marks a page as ours, and therefore as one that may be written over.</summary>
    public const string Signature = """<meta name="generator" content="pdenb">""";

    public const string IndexName = "index.html";

    private const string CourseTitle = "Lecture notes";

    public static string Index(IReadOnlyList<Lesson> lessons) => Page(CourseTitle, scripts: [], $"""
        <main class="index">
        <h1>{CourseTitle}</h1>
        <ol class="lessons">
        {Html.Lines(lessons.Select(lesson =>
            $"""<li><h2><a href="{lesson.Url}">{lesson.Title.Html}</a></h2><p>{lesson.Summary}</p></li>"""))}
        </ol>
        </main>
        """);

    public static string ForLesson(IReadOnlyList<Lesson> lessons, int index)
    {
        var lesson = lessons[index];

        // plotly.js is megabytes long, so a page without a script of its own goes without it.
        bool hasScripts = lesson.Body.Contains("<script", StringComparison.OrdinalIgnoreCase);
        return Page(lesson.Title.Text, hasScripts ? SiteAssets.Scripts : [], $"""
            <header>
            <a href="{IndexName}">{CourseTitle}</a>
            <span>Lesson {index + 1} of {lessons.Count}</span>
            </header>
            {Contents(lesson)}
            <main>
            {lesson.Body}
            </main>
            <nav class="neighbours" aria-label="Other lessons">
            {Neighbour(lessons.ElementAtOrDefault(index - 1), "prev", "Previous")}
            {Neighbour(lessons.ElementAtOrDefault(index + 1), "next", "Next")}
            </nav>
            """);
    }

    private static string Contents(Lesson lesson) => lesson.Sections.Count < 2 ? "" : $"""
        <nav class="contents" aria-label="In this lesson">
        <ol>
        {Html.Lines(lesson.Sections.Select(section => $"""<li><a href="#{section.Id}">{section.Html}</a></li>"""))}
        </ol>
        </nav>
        """;

    private static string Neighbour(Lesson? lesson, string relation, string label) => lesson is null
        ? ""
        : $"""<a rel="{relation}" href="{lesson.Url}"><small>{label}</small> {lesson.Title.Html}</a>""";

    private static string Page(string title, IEnumerable<string> scripts, string body) => Html.Lines([
        "<!DOCTYPE html>",
        """<html lang="en">""",
        "<head>",
        """<meta charset="utf-8">""",
        Signature,
        """<meta name="viewport" content="width=device-width, initial-scale=1">""",
        $"<title>{Html.Escape(title)}</title>",
        """<link rel="icon" href="data:,">""",
        .. SiteAssets.Styles.Select(name => $"""<link rel="stylesheet" href="{SiteAssets.Folder}/{name}">"""),
        .. scripts.Select(name => $"""<script src="{SiteAssets.Folder}/{name}"></script>"""),
        "</head>",
        "<body>",
        body,
        "</body>",
        "</html>\n"]).Replace("\r\n", "\n", StringComparison.Ordinal);
}
