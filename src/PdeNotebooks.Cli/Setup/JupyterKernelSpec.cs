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
        string program = ToolCopy.MakeIn(folder);
        string spec = JupyterJson.Format(
            new JsonObject
            {
                ["argv"] = new JsonArray(
                    Dotnet.ProgramPath,
                    program,
                    "kernel",
                    "start",
                    "{connection_file}",
                    "--engine",
                    kernel.AssemblyPath
                ),
                ["display_name"] = ".NET (C#)",
                ["language"] = "C#",
                // Windows has no signal to send.
                ["interrupt_mode"] = "message",
            }
        );

        // The name is the usual one for C#, so the user may have a registration of their own to go back to.
        if (File.Exists(file) && !IsOurs(File.ReadAllText(file)))
        {
            BackUp(file);
        }

        AtomicFile.Write(file, spec);
        ToolCopy.RemoveOthers(program);
        return folder;
    }

    /// <summary>Whether it holds just what this version writes, or 0.1.0 wrote, whatever its paths.</summary>
    private static bool IsOurs(string text)
    {
        try
        {
            if (JsonNode.Parse(text) is not JsonObject { Count: 4 } spec || spec["argv"] is not JsonArray arguments)
            {
                return false;
            }

            string[] command = [.. arguments.Select(argument => $"{argument}")];
            bool isCurrent =
                command is [_, _, "kernel", "start", "{connection_file}", "--engine", _]
                && spec.ContainsKey("interrupt_mode");
            bool isFirstVersion =
                command is [_, _, "jupyter", "{connection_file}", "--default-kernel", "csharp", "--http-local-only"]
                && JsonNode.DeepEquals(spec["env"], JsonSerializer.SerializeToNode(KernelTool.Environment));
            return (isCurrent || isFirstVersion) && $"{spec["display_name"]}" == ".NET (C#)";
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static void BackUp(string file)
    {
        string backup = file + ".bak";
        for (int number = 2; File.Exists(backup); number++)
        {
            backup = $"{file}.bak{number}";
        }

        File.Copy(file, backup);
    }

    private static string? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
