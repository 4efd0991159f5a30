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

    public void Write(IReadOnlyList<Notebook> notebooks, Wording wording, Action<string> warn)
    {
        var lessons = notebooks.Select(notebook => Lesson.From(notebook, notebooks, wording, warn)).ToList();
        foreach (var (index, lesson) in lessons.Index())
        {
            AtomicFile.Write(
                Path.Combine(folder, Links.PageName(lesson.Notebook)),
                Pages.ForLesson(lessons, index, wording)
            );
        }

        AtomicFile.Write(IndexPath, Pages.Index(lessons, wording));
    }
}
