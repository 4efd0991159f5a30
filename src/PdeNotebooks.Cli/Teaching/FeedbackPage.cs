using System.Net;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>One file that can be sent as it is. It allows no script, since a student's code had a hand in it.</summary>
internal sealed partial class FeedbackPage(GradeWording wording, bool showsAnswers)
{
    private const string Policy = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'";

    private const string Style = ".writing { white-space: pre-wrap; } h3 + :is(pre.code, p) { margin-top: 0.4rem; }";

    private const int LongestText = 30_000;

    // A formula that cannot be typeset is shown as it was typed, which is all that a student's slip calls for.
    private readonly Formulas formulas = new(_ => { });

    public string For(Grade grade, bool byStudent)
    {
        string title = wording.FeedbackOn(byStudent ? grade.Submission.Student : grade.File.Name);
        string[] head =
        [
            $"""<meta http-equiv="Content-Security-Policy" content="{Policy}">""",
            $"<style>{string.Concat(SiteAssets.Styles.Select(name => EmbeddedText.Read(name)))}{Style}</style>",
        ];
        var problems = grade.Problems.Take(50).Select(problem => new ErrorOutput(GradeFiles.Shortened(problem, 2000)));
        string file = byStudent ? $": <code>{Html.Escape(Path.GetFileName(grade.File.Name))}</code>" : "";
        string body = Html.Lines([
            "<main>",
            $"<h1>{wording.Total(grade.Total, grade.Possible)}</h1>",
            $"<p>{Html.Escape(title)}{file}</p>",
            Section(
                "h2",
                wording.Notes,
                Html.Lines(grade.Notes.Take(50).Select(note => $"<p>{Html.Escape(note)}</p>"))
            ),
            Section(
                "h2",
                wording.WhatWentWrong,
                Html.Lines(problems.Select(problem => OutputHtml.Render(problem, _ => { })))
            ),
            .. grade.Marks.Select(mark => Exercise(mark, grade.Cells)),
            AllCode(grade.Cells),
            "</main>",
        ]);
        return Pages.Page(title, wording.Language, head, body);
    }

    private string Exercise(Mark mark, IReadOnlyList<Cell> cells)
    {
        string score = mark.AwaitsLecturer ? wording.NotMarked : wording.Score(mark.Points, mark.Possible);
        string rightAnswer = Html.Lines([
            Words(mark.Explanation),
            mark.IsWritten ? Words(mark.RightAnswer) : Code(mark.RightAnswer, "csharp"),
        ]);
        return Html.Lines([
            $"<h2>{Typeset(mark.Name)}: {score}</h2>",
            $"""<div class="output">{TypesetBetweenTags(mark.Html)}</div>""",
            Section("h3", wording.YourAnswer, Words(mark.Writing)),
            mark is { IsWritten: false, Cell: { } index }
                ? Section("h3", wording.YourCode, Code(cells[index].Source, cells[index].Language))
                : "",
            Section("h3", wording.Comment, Words(mark.Comment)),
            showsAnswers ? Section("h3", wording.RightAnswer, rightAnswer) : "",
        ]);
    }

    // An answer may call what another cell defines, and a cell that did not compile reached no check.
    private string AllCode(IReadOnlyList<Cell> cells)
    {
        string listings = Html.Lines(
            cells
                .Index()
                .Where(numbered => numbered.Item.IsRunnable)
                .Select(numbered =>
                    Section("h3", wording.Cell(numbered.Index + 1), Code(numbered.Item.Source, numbered.Item.Language))
                )
        );
        return listings == "" ? "" : $"<details><summary>{wording.AllYourCode}</summary>{listings}</details>";
    }

    private static string Section(string tag, string heading, string html) =>
        html == "" ? "" : $"<{tag}>{heading}</{tag}>\n{html}";

    private static string Code(string code, string language) =>
        code == "" ? "" : CodeListing.ToHtml(GradeFiles.Shortened(code, LongestText), language);

    private string Words(string text) =>
        text == "" ? "" : $"""<p class="writing">{Typeset(GradeFiles.Shortened(text.Trim(), LongestText))}</p>""";

    private string Typeset(string text) => formulas.PutBackTypeset(Html.Escape(formulas.Lift(text)));

    private string TypesetBetweenTags(string html) =>
        MarkupOrText()
            .Replace(html, found =>
                found.Groups["text"].Success ? Typeset(WebUtility.HtmlDecode(found.Value)) : found.Value
            );

    [GeneratedRegex(@"<(?<tag>style|script|code)\b[\s\S]*?</\k<tag>>|<[^>]*>|(?<text>[^<]+)")]
    private static partial Regex MarkupOrText();
}
