using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli.Tests;

public sealed class SetupCommandTests : TestWithFolder
{
    [Fact]
    public async Task Setting_up_again_does_no_work()
    {
        (await Pdenb.RunAsync("setup")).Succeeded();

        Assert.StartsWith("Ready.", (await Pdenb.RunAsync("setup")).Succeeded().Output);
        Assert.All(LibraryPackage.AllIn(Pdenb.Repository.Feed), package =>
            Assert.True(PackageCache.OfThisUser().HasExactly(package))
        );
    }

    [Fact]
    public async Task The_Jupyter_kernel_has_full_paths_and_spares_an_earlier_one()
    {
        string file = WriteFile("kernels/.net-csharp/kernel.json", "the user's own");
        using var tool = new Pdenb(["kernel", "install"], ("JUPYTER_DATA_DIR", Folder));

        (await tool.FinishAsync()).Succeeded();

        var command = JsonNode.Parse(File.ReadAllText(file))!["argv"]!.AsArray().GetValues<string>().ToList();
        Assert.All(command[..2], path => Assert.True(Path.IsPathRooted(path) && File.Exists(path), path));
        Assert.Equal(["kernel", "start"], command[2..4]);
        Assert.Equal("the user's own", File.ReadAllText(file + ".bak"));
    }
}
