using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

public sealed class EquationTests : TestWithFolder
{
    [BrowserFact]
    public async Task With_scripts_off_an_equation_is_centred_and_its_number_is_at_the_right_margin()
    {
        Notebook[] course = [Notebook("a.ipynb", Markdown(@"\begin{equation} x \end{equation}"))];
        Site.Prepare(Folder, course).Write(course, Wording.English, warn: Assert.Fail);
        await using var browser = await OfflineBrowser.StartAsync(scripts: false);

        await browser.OpenAsync(PathOf("a.html"));

        var line = (await browser.Page.Locator(".equation").BoundingBoxAsync())!;
        var formula = (await browser.Page.Locator("mi").BoundingBoxAsync())!;
        var number = (await browser.Page.GetByText("(1)").BoundingBoxAsync())!;
        Assert.Equal(line.X + line.Width / 2, formula.X, tolerance: 30f);
        Assert.Equal(line.X + line.Width, number.X + number.Width, tolerance: 5f);
        Assert.Empty(browser.Complaints);
    }
}
