namespace PdeNotebooks;

/// <summary>The style sheet and the script that every output carries, so that none depends on another cell.</summary>
internal static class Resource
{
    public static readonly string Style = Read("view.css");

    /// <summary>Carried only by outputs that show a typed problem.</summary>
    public static readonly string TypesetStyle = Read("typeset.css");

    /// <summary>Finds figures by class and state, not by id, so one result may be shown any number of times.</summary>
    public static readonly string Script = Read("draw.js");

    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Resource).Assembly.GetManifestResourceStream(name)!);
        return string.Concat(reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries));
    }
}
