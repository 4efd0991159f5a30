using System.Reflection;

namespace PdeNotebooks.Cli;

/// <summary>Reads text files that are compiled into an assembly.</summary>
internal static class EmbeddedText
{
    public static string Read(string name) => Read(typeof(EmbeddedText).Assembly, name);

    public static string Read(Assembly assembly, string name)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
