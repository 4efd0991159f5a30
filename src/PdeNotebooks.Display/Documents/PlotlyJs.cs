using System.Reflection;

namespace PdeNotebooks;

/// <summary>Plotly.NET carries the very version of plotly.js that its charts are written for.</summary>
internal static class PlotlyJs
{
    public static string Read()
    {
        // By name, because the tool compiles this file too, and goes without the F# library that the types need.
        var plotly = Assembly.Load("Plotly.NET");
        string name = plotly
            .GetManifestResourceNames()
            .SingleOrDefault(name => name.EndsWith(".min.js", StringComparison.Ordinal))
            ?? throw new PlatformNotSupportedException("The library in a web page goes without plotly.js.");
        using var reader = new StreamReader(plotly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
