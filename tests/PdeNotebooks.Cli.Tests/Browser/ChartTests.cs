using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

public sealed class ChartTests : TestWithFolder
{
    [BrowserFact]
    public async Task A_figure_shown_twice_draws_twice_and_so_does_a_raw_PlotlyNET_chart()
    {
        Write(
            PathOf("twice.ipynb"),
            Code(LoadLibrary),
            Code(Bar + "var figure = run.Profiles(); var chart = figure.ToPlotly();"),
            Code("figure"),
            Code("figure"),
            Code("chart"),
            Code("chart"));
        (await Pdenb.RunAsync("notes", Folder, "--out", PathOf("site"))).Succeeded();
        await using var browser = await OfflineBrowser.StartAsync();

        await browser.OpenAsync(PathOf("site", "twice.html"));

        Assert.Equal(4, await browser.DrawnChartsAsync());
        Assert.Equal(2, await browser.CountAsync(".pdenb-figure .js-plotly-plot"));
        Assert.Empty(browser.Complaints);
    }
}
