using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli;

/// <summary>
/// The .NET Interactive program, in NuGet's folder of packages. It is started by its full path, because
/// <c>dotnet interactive</c> works only below a tool manifest.
/// </summary>
internal sealed class KernelTool(string packagesFolder, string feed)
{
    public const string PackageId = "microsoft.dotnet-interactive";

    /// <summary>The version is stated once, in the repository's tool manifest.</summary>
    public static string Version { get; } =
        $"{JsonNode.Parse(EmbeddedText.Read("dotnet-tools.json"))!["tools"]![PackageId]!["version"]}";

    public static IReadOnlyDictionary<string, string> Environment { get; } =
        new Dictionary<string, string>
        {
            ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
            ["DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE"] = "1",
            // The kernel asks for the server garbage collector, which reserves memory for every core.
            ["DOTNET_gcServer"] = "0",
        };

    /// <summary>The folder of the library's packages that this kernel will load.</summary>
    public string Feed => feed;

    public string AssemblyPath =>
        Path.Combine(
            packagesFolder,
            PackageId,
            Version,
            "tools",
            "net10.0",
            "any",
            "Microsoft.DotNet.Interactive.App.dll"
        );
}
