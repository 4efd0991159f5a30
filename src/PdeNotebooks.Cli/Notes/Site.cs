namespace PdeNotebooks.Cli;

/// <summary>
/// The folder of lecture notes. Nothing in it is ever deleted, and only our own pages are written over.
/// </summary>
internal sealed class Site
{
    private readonly string folder;

    private Site(string folder) => this.folder = folder;

    public string IndexPath => Path.Combine(folder, Pages.IndexName);

    /// <summary>
    /// Finds what would stop the pages being written now, and not after minutes of running notebooks.
    /// </summary>
    public static Site Prepare(string folder, IReadOnlyList<Notebook> notebooks)
    {
        var pageNames = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { Pages.IndexName };
        if (notebooks.FirstOrDefault(notebook => !pageNames.Add(Links.PageName(notebook))) is { } clash)
        {
            throw new ToolException(
                $"{clash.Path}: another page is already named {Links.PageName(clash)}. Rename the notebook."
            );
        }

        foreach (string name in pageNames)
        {
            AtomicFile.RequireOurs(Path.Combine(folder, name), Pages.Signature);
        }

        AtomicFile.RequireWritable(folder);
        SiteAssets.WriteInto(folder);
        return new Site(folder);
    }

    /// <summary>With <paramref name="live"/>, the cells run in the pages.</summary>
    public void Write(IReadOnlyList<Notebook> notebooks, Wording wording, Action<string> warn, LiveAssets? live = null)
    {
        var lessons = notebooks
            .Select(notebook => Lesson.From(notebook, notebooks, wording, warn, runs: live is not null))
            .ToList();
        live?.WriteInto(folder, notebooks);
        foreach (var (index, lesson) in lessons.Index())
        {
            AtomicFile.Write(
                Path.Combine(folder, Links.PageName(lesson.Notebook)),
                Pages.ForLesson(lessons, index, wording, live)
            );
        }

        bool hasPlayground = live is not null && TryWritePlayground(notebooks, wording, live);
        IndexPage.WriteInto(folder, lessons, wording, hasPlayground);
    }

    /// <summary>A lesson or a file of the user's that has the playground's name keeps it.</summary>
    private bool TryWritePlayground(IReadOnlyList<Notebook> notebooks, Wording wording, LiveAssets live)
    {
        string path = Path.Combine(folder, Playground.PageName);
        if (
            notebooks.Select(Links.PageName).Contains(Playground.PageName, StringComparer.OrdinalIgnoreCase)
            || (File.Exists(path) && !File.ReadAllText(path).Contains(Pages.Signature, StringComparison.Ordinal))
        )
        {
            return false;
        }

        LiveAssets.WriteNotebook(folder, Playground.Notebook);
        AtomicFile.Write(path, Playground.Page(wording, live));
        return true;
    }
}
