using System.Reflection;

namespace PdeNotebooks.Cli;

/// <summary>One of the library's packages, as a file in a feed.</summary>
internal sealed record LibraryPackage(string Id, string Feed)
{
    /// <summary>The package that a notebook references. It brings in the others.</summary>
    public const string EntryId = "PdeNotebooks.Interactive";

    public static IReadOnlyList<string> Ids { get; } = ["PdeNotebooks", "PdeNotebooks.Display", EntryId];

    /// <summary>The tool and the library share one version number.</summary>
    public static string Version { get; } =
        typeof(LibraryPackage)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion;

    public string FileName => $"{Id}.{Version}.nupkg";

    public string FilePath => Path.Combine(Feed, FileName);

    public static IReadOnlyList<LibraryPackage> AllIn(string feed) =>
        [.. Ids.Select(id => new LibraryPackage(id, feed))];
}
