namespace PdeNotebooks.Cli.Tests;

/// <summary>Gives each test a folder outside the checkout, with a space and an accent in its name.</summary>
public abstract class TestWithFolder : IDisposable
{
    private readonly TemporaryFolder parent = new();

    protected TestWithFolder() => Folder = Directory.CreateDirectory(parent.PathOf("mi lección")).FullName;

    protected string Folder { get; }

    public void Dispose()
    {
        parent.Dispose();
        GC.SuppressFinalize(this);
    }

    protected string PathOf(params string[] names) => Path.Combine([Folder, .. names]);

    protected string WriteFile(string name, string text)
    {
        string path = Path.GetFullPath(PathOf(name));
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }
}
