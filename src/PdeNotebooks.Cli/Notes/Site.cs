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
                $"{clash.Path}: another page is already named {Links.PageName(clash)}. Rename the notebook.");
        }

        if (pageNames.Select(name => Path.Combine(folder, name)).FirstOrDefault(IsSomeoneElses) is { } foreign)
        {
            throw new ToolException(
                $"{foreign}: pdenb did not write this file, and will not replace it. Choose another --out.");
        }

        try
        {
            SiteAssets.WriteInto(Directory.CreateDirectory(folder).FullName);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ToolException($"{folder}: the notes cannot be written there. {problem.Message}");
        }

        return new Site(folder);
    }

    public void Write(IReadOnlyList<Notebook> notebooks, Action<string> warn)
    {
        var lessons = notebooks.Select(notebook => Lesson.From(notebook, notebooks, warn)).ToList();
        foreach (var (index, lesson) in lessons.Index())
        {
            AtomicFile.Write(Path.Combine(folder, Links.PageName(lesson.Notebook)), Pages.ForLesson(lessons, index));
        }

        AtomicFile.Write(IndexPath, Pages.Index(lessons));
    }

    private static bool IsSomeoneElses(string page) =>
        File.Exists(page) && !File.ReadAllText(page).Contains(Pages.Signature, StringComparison.Ordinal);
}
