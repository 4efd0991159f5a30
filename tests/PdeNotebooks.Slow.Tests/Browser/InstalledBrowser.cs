namespace PdeNotebooks.Cli.Tests;

/// <summary>Finds a Chromium, Chrome or Edge that is already on the machine. Nothing is downloaded.</summary>
internal static class InstalledBrowser
{
    public const string Missing = "No Chromium, Chrome or Edge was found. Set PDENB_BROWSER to the path of one.";

    public static string? Path { get; } =
        Setting("PDENB_BROWSER") ?? OnPath().Concat(InUsualPlaces()).FirstOrDefault(File.Exists);

    /// <summary>On a build server a missing browser is a failure, never a skip.</summary>
    public static bool IsExcused =>
        Path is null && !string.Equals(Setting("CI"), "true", StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<string> OnPath() =>
        from name in "chromium chromium-browser google-chrome microsoft-edge chrome.exe msedge.exe".Split(' ')
        from folder in Setting("PATH")?.Split(System.IO.Path.PathSeparator) ?? []
        select System.IO.Path.Combine(folder, name);

    private static IEnumerable<string> InUsualPlaces() =>
        OperatingSystem.IsWindows()
            ? from folder in new[] { "ProgramFiles", "ProgramFiles(x86)", "LocalAppData" }
              from program in new[] { @"Google\Chrome\Application\chrome.exe", @"Microsoft\Edge\Application\msedge.exe" }
              select $@"{Setting(folder)}\{program}"
            : from name in new[] { "Chromium", "Google Chrome", "Microsoft Edge" }
              select $"/Applications/{name}.app/Contents/MacOS/{name}";

    private static string? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}

internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = InstalledBrowser.IsExcused ? InstalledBrowser.Missing : null;
}
