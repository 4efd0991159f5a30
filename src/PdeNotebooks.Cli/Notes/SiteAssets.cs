namespace PdeNotebooks.Cli;

/// <summary>The style sheets and scripts that the pages share, with their licences.</summary>
internal static class SiteAssets
{
    public const string Folder = "pdenb-assets";

    public const string IndexStyle = "index.css";

    public const string SearchScript = "search.js";

    private const string PlotlyScript = "plotly.min.js";

    private static readonly string[] Licences = ["plotly.js.txt", "Temml.txt"];

    public static IReadOnlyList<string> Styles { get; } = ["page.css", "cells.css", "temml.css", "maths.css"];

    public static IReadOnlyList<string> Scripts { get; } = [PlotlyScript, "offline-charts.js"];

    public static void WriteInto(string siteFolder)
    {
        string folder = Directory.CreateDirectory(Path.Combine(siteFolder, Folder)).FullName;
        foreach (string name in Styles.Concat(Scripts).Concat([IndexStyle, SearchScript]).Concat(Licences))
        {
            string text = name == PlotlyScript ? PlotlyJs.Read() : EmbeddedText.Read(name);
            AtomicFile.Write(Path.Combine(folder, name), text);
        }
    }
}
