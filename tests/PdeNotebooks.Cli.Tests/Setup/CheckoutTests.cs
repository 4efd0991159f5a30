namespace PdeNotebooks.Cli.Tests;

public sealed class CheckoutTests : TestWithFolder
{
    [Theory]
    [InlineData("src/PdeNotebooks/Code.cs", true)]
    [InlineData("src/PdeNotebooks.Display/Figures/new.js", true)]
    [InlineData("src/PdeNotebooks.Interactive/extension.dib", true)]
    [InlineData("Directory.Packages.props", true)]
    [InlineData("src/PdeNotebooks/obj/project.assets.json", false)]
    [InlineData("src/PdeNotebooks.Cli/Program.cs", false)]
    [InlineData("notebooks/01-start.ipynb", false)]
    public void Only_the_librarys_source_calls_for_packing_again(string edited, bool packsAgain)
    {
        LibraryPackage.Ids.ToList().ForEach(id => WriteFile($"src/{id}/Code.cs", "before"));
        var checkout = new Checkout(Folder);
        string before = checkout.SourceDigest();

        WriteFile(edited, "after");

        Assert.Equal(packsAgain, checkout.SourceDigest() != before);
    }

    [Fact]
    public void A_folder_elsewhere_is_in_no_checkout() => Assert.Null(Checkout.Around(Folder));
}
