namespace PdeNotebooks.Tests;

/// <summary>Gives each test an empty folder, with a space and an accent in its name.</summary>
public abstract class TestWithFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("mis años ");

    public void Dispose()
    {
        folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string PathOf(string name) => Path.Combine(folder.FullName, name);
}
