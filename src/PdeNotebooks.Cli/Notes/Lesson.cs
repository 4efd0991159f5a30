namespace PdeNotebooks.Cli;

/// <summary>A notebook that has run, as HTML, with what the index and its neighbours need to know of it.</summary>
internal sealed record Lesson(
    Notebook Notebook,
    Heading Title,
    string Summary,
    IReadOnlyList<Heading> Sections,
    string Body
)
{
    public string Url => Links.PageUrl(Notebook);

    /// <summary>In a lesson that <paramref name="runs"/>, the cells are marked for the page's script to find.</summary>
    public static Lesson From(
        Notebook notebook,
        IReadOnlyList<Notebook> course,
        Wording wording,
        Action<string> warn,
        bool runs = false
    )
    {
        var numbers = new EquationNumbers();
        var warnings = new List<string>();
        var lesson = Read(notebook, course, wording, numbers, warnings.Add, runs);

        // As in LaTeX, a reference to a later equation takes a second pass.
        if (numbers.HasUnknownReferences)
        {
            return Read(notebook, course, wording, new EquationNumbers(firstPass: numbers), warn, runs);
        }

        warnings.ForEach(warn);
        return lesson;
    }

    private static Lesson Read(
        Notebook notebook,
        IReadOnlyList<Notebook> course,
        Wording wording,
        EquationNumbers numbers,
        Action<string> warn,
        bool runs
    )
    {
        int cellNumber = 0;
        var prose = new Prose(new Links(notebook, course, WarnHere), WarnHere, numbers);
        string body = RepeatedParts.Once(Html.Lines(notebook.Cells.Select(Render)));

        var title = prose.Headings.FirstOrDefault(heading => heading.Level == 1);
        if (title is null)
        {
            title = new Heading(Level: 1, Id: "", Html.Escape(notebook.Name), notebook.Name);
            body = $"<h1>{title.Html}</h1>\n{body}";
        }

        var sections = prose.Headings.Where(heading => heading.Level == 2);
        return new Lesson(notebook, title, prose.FirstParagraph ?? "", [.. sections], body);

        void WarnHere(string message) => warn($"Warning: {notebook.Path}, cell {cellNumber}: {message}");

        string Render(Cell cell)
        {
            cellNumber++;
            return cell switch
            {
                { Kind: CellKind.Markdown } => prose.Render(Shown(cell)),
                { IsRunnable: true } when Solutions.AreIn(cell) => (
                    runs ? BlankAnswer(Solutions.ForStudents(notebook).Cells[cellNumber - 1]) : ""
                )
                    + $"<details class=\"solution\"><summary>{wording.Solution}</summary>"
                    + CodeAndOutputs(cell, marks: "")
                    + "</details>",
                { IsRunnable: true } => CodeAndOutputs(cell, runs ? Marks(cell) : ""),
                _ => "",
            };
        }

        Cell Shown(Cell cell) => Solutions.ForNotes(cell, $"{notebook.Path}, cell {cellNumber}", wording.Solution);

        string CodeAndOutputs(Cell cell, string marks) =>
            Html.Lines([
                $"""<div class="cell"{marks}>""",
                CodeListing.ToHtml(Shown(cell).Source, cell.Language),
                .. cell.Outputs.Select(output => OutputHtml.Render(output, WarnHere, prose)),
                "</div>",
            ]);
    }

    /// <summary>Where the reader answers. It stays hidden with scripts off, when it could not be checked.</summary>
    private static string BlankAnswer(Cell cell) =>
        $"""<div class="cell"{Marks(cell)} hidden>{CodeListing.ToHtml(cell.Source, cell.Language)}</div>""";

    private static string Marks(Cell cell) =>
        $" data-cell=\"{Html.Escape(cell.Id)}\""
        + (cell.Language == "csharp" ? "" : $" data-language=\"{Html.Escape(cell.Language)}\"");
}
