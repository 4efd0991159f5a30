using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli.Tests;

public sealed class JupyterKernelSpecTests : TestWithFolder
{
    private const string Spec = "kernels/.net-csharp/kernel.json";

    private const string OfFirstVersion = """
        {
         "argv": ["/dotnet", "/App.dll", "jupyter", "{connection_file}", "--default-kernel", "csharp",
          "--http-local-only"],
         "display_name": ".NET (C#)",
         "env": {"DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT": "1", "DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE": "1",
          "DOTNET_gcServer": "0"},
         "language": "C#"
        }
        """;

    [Fact]
    public void Our_own_specs_are_replaced_and_each_of_the_users_is_kept()
    {
        string file = WriteFile(Spec, OfFirstVersion);
        WriteFile(Spec + ".bak", "the user's first");
        Install();
        Install();
        Assert.False(File.Exists(file + ".bak2"));

        WriteFile(Spec, "the user's second");
        Install();

        Assert.Equal("the user's first", File.ReadAllText(file + ".bak"));
        Assert.Equal("the user's second", File.ReadAllText(file + ".bak2"));
    }

    [Fact]
    public void Jupyter_starts_a_copy_of_the_tool_and_older_copies_go_once_they_are_idle()
    {
        string idle = WriteFile("kernels/.net-csharp/pdenb-idle/in-use", "");
        using var busy = File.OpenRead(WriteFile("kernels/.net-csharp/pdenb-busy/in-use", ""));

        Install();

        string program = $"{JsonNode.Parse(File.ReadAllText(PathOf(Spec)))!["argv"]![1]}";
        Assert.StartsWith(Folder, program);
        Assert.True(File.Exists(program));
        Assert.True(File.Exists(busy.Name));
        Assert.False(File.Exists(idle));
    }

    [Theory]
    [InlineData("", "127.0.0.1", "only signed messages")]
    [InlineData("secret", "192.0.2.1", "listens only on")]
    public void A_connection_that_is_unsigned_or_not_local_is_refused(string key, string ip, string reason)
    {
        string file = WriteFile(
            "connection.json",
            $$"""{"key": "{{key}}", "ip": "{{ip}}", "transport": "tcp", "signature_scheme": "hmac-sha256"}"""
        );

        Assert.Contains(reason, Assert.Throws<ToolException>(() => ConnectionFile.Read(file)).Message);
    }

    private void Install() => JupyterKernelSpec.Install(new KernelTool(PathOf("packages"), PathOf("feed")), Folder);
}
