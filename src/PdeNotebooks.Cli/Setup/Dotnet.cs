using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace PdeNotebooks.Cli;

/// <summary>Starts the <c>dotnet</c> program.</summary>
internal static class Dotnet
{
    /// <summary>
    /// The one that runs us, three folders above its runtime. Jupyter may have no <c>dotnet</c> on its PATH.
    /// </summary>
    public static string ProgramPath { get; } =
        Path.GetFullPath(
            Path.Combine(
                RuntimeEnvironment.GetRuntimeDirectory(),
                "..",
                "..",
                "..",
                OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"
            )
        );

    /// <summary>For a throwaway project: build settings that happen to lie above its folder are not ours.</summary>
    public static IReadOnlyList<string> Isolated { get; } =
    [
        "-p:ImportDirectoryBuildProps=false",
        "-p:ImportDirectoryBuildTargets=false",
        "-p:ImportDirectoryPackagesProps=false",
    ];

    public static ProcessStartInfo StartInfo(string folder, params string[] arguments) =>
        new(ProgramPath, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };

    /// <summary>
    /// Runs a build command to its end. Only the exit code is judged, since the messages are in the user's language.
    /// </summary>
    public static async Task BuildAsync(
        string folder,
        string[] arguments,
        string failure,
        CancellationToken cancellation
    )
    {
        // A build server would outlive us and hold our pipes open.
        using var process = Process.Start(StartInfo(folder, [.. arguments, "--disable-build-servers"]))!;
        try
        {
            var output = process.StandardOutput.ReadToEndAsync(cancellation);
            var errors = process.StandardError.ReadToEndAsync(cancellation);
            string[] messages = await Task.WhenAll(output, errors).WaitAsync(cancellation);
            await process.WaitForExitAsync(cancellation);
            if (process.ExitCode != 0)
            {
                throw new ToolException($"{string.Concat(messages).TrimEnd()}{Environment.NewLine}{failure}");
            }
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }
}
