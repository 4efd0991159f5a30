using System.Reflection;

namespace PdeNotebooks.Cli;

/// <summary>The style sheets and scripts that the pages share.</summary>
internal static class SiteAssets
{
    public const string Folder = "pdenb-assets";

    private const string PlotlyScript = "plotly.min.js";

    public static IReadOnlyList<string> Styles { get; } = ["page.css", "cells.css", "maths.css"];

    public static IReadOnlyList<string> Scripts { get; } = [PlotlyScript, "offline-charts.js"];

    public static void WriteInto(string siteFolder)
    {
        string folder = Directory.CreateDirectory(Path.Combine(siteFolder, Folder)).FullName;
        foreach (string name in Styles.Concat(Scripts))
        {
            AtomicFile.Write(Path.Combine(folder, name), name == PlotlyScript ? PlotlyJs() : EmbeddedText.Read(name));
        }
    }

    /// <summary>Plotly.NET carries the very version of plotly.js that its charts are written for.</summary>
    private static string PlotlyJs()
    {
        var plotly = Assembly.Load("Plotly.NET");
        string name = plotly
            .GetManifestResourceNames()
            .Single(name => name.EndsWith(".min.js", StringComparison.Ordinal));
        return EmbeddedText.Read(plotly, name);
    }
}
