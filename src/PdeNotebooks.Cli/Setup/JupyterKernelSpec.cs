using System.Text.Json;
using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli;

/// <summary>The file that tells Jupyter how to start the kernel.</summary>
internal static class JupyterKernelSpec
{
    public const string Name = ".net-csharp";

    /// <summary>Where Jupyter keeps this user's kernels. Known by rule, so Jupyter need not be installed yet.</summary>
    public static string DataFolder()
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return Setting("JUPYTER_DATA_DIR")
            ?? (
                OperatingSystem.IsWindows() ? Path.Combine(Setting("APPDATA") ?? home, "jupyter")
                : OperatingSystem.IsMacOS() ? Path.Combine(home, "Library", "Jupyter")
                : Path.Combine(Setting("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share"), "jupyter")
            );
    }

    /// <summary>Returns the folder that the kernel is registered in.</summary>
    public static string Install(KernelTool kernel, string dataFolder)
    {
        string folder = Directory.CreateDirectory(Path.Combine(dataFolder, "kernels", Name)).FullName;
        string file = Path.Combine(folder, "kernel.json");
        string spec = JupyterJson.Format(
            new JsonObject
            {
                // Without --http-local-only the kernel would listen on every network interface.
                ["argv"] = new JsonArray(
                    Dotnet.ProgramPath,
                    kernel.AssemblyPath,
                    "jupyter",
                    "{connection_file}",
                    "--default-kernel",
                    "csharp",
                    "--http-local-only"
                ),
                ["display_name"] = ".NET (C#)",
                ["language"] = "C#",
                ["env"] = JsonSerializer.SerializeToNode(KernelTool.Environment),
            }
        );

        // The name is the usual one for C#, so the user may have a registration of their own to go back to.
        string backup = file + ".bak";
        if (File.Exists(file) && File.ReadAllText(file) != spec && !File.Exists(backup))
        {
            File.Copy(file, backup);
        }

        AtomicFile.Write(file, spec);
        return folder;
    }

    private static string? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
