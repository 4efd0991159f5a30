using System.Security;
using System.Xml.Linq;
using NuGet.Configuration;

namespace PdeNotebooks.Cli;

/// <summary>
/// The kernel lists the feeds of its current folder, and pastes their paths into XML as they are, up to the first
/// space. So where a path would be spoilt, packages are resolved in a folder whose feeds are escaped beforehand.
/// </summary>
internal static class EscapedFeeds
{
    /// <summary>Null if the kernel can take this folder's feeds as they are.</summary>
    public static TemporaryFolder? For(string folder)
    {
        var feeds = FeedsOf(folder);
        if (feeds.All(feed => Escaped(feed.Source) == feed.Source))
        {
            return null;
        }

        var entries = feeds.Select(feed => new XElement(
            "add",
            new XAttribute("key", feed.Name),
            new XAttribute("value", Escaped(feed.Source))
        ));
        var standIn = new TemporaryFolder();
        var sources = new XElement("packageSources", new XElement("clear"), entries);
        new XElement("configuration", sources).Save(standIn.PathOf("nuget.config"));
        return standIn;
    }

    private static string Escaped(string path) =>
        SecurityElement.Escape(path).Replace(" ", "&#32;", StringComparison.Ordinal);

    private static List<PackageSource> FeedsOf(string folder)
    {
        try
        {
            var feeds = new PackageSourceProvider(Settings.LoadDefaultSettings(folder)).LoadPackageSources();

            // The kernel passes over a feed with a space in its name.
            return [.. feeds.Where(feed => feed.IsEnabled && !feed.Name.Any(char.IsWhiteSpace))];
        }
        catch (NuGetConfigurationException)
        {
            // The kernel meets the same file, and deals with it.
            return [];
        }
    }
}
