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
            Code("chart")
        );
        (await Pdenb.RunAsync("notes", Folder, "--out", PathOf("site"), "--static")).Succeeded();
        await using var browser = await OfflineBrowser.StartAsync();

        await browser.OpenAsync(PathOf("site", "twice.html"));

        Assert.Equal(4, await browser.DrawnChartsAsync());
        Assert.Equal(2, await browser.CountAsync(".pdenb-figure .js-plotly-plot"));
        Assert.Empty(browser.Complaints);
    }

    [BrowserFact]
    public async Task Play_takes_a_map_from_its_first_frame_to_its_last()
    {
        Write(
            PathOf("play.ipynb"),
            Code(LoadLibrary),
            Code(
                """
                Pde.Heat(Region.Rectangle((0, 1), (0, 1)), 1).WithOtherEdges(Boundary.Dirichlet(0)).WithInitial(1)
                    .Solve(Scheme.BackwardEuler, dx: 0.25, dt: 0.1, until: 0.4).Map()
                """
            )
        );
        (await Pdenb.RunAsync("notes", Folder, "--out", PathOf("site"), "--static")).Succeeded();
        await using var browser = await OfflineBrowser.StartAsync();
        await browser.OpenAsync(PathOf("site", "play.html"));
        await browser.DrawnChartsAsync();

        double[] peaks = await browser
            .Page.EvaluateAsync<double[]>(
                """
                () => new Promise(done => {
                    const chart = document.querySelector('.js-plotly-plot'), peaks = [];
                    chart.on('plotly_update', () => {
                        peaks.push(Math.max(...chart.data.find(trace => trace.z).z.flat()));
                        if (peaks.length === 5) done(peaks);
                    });
                    document.querySelector('.pdenb-figure button:not(.modebar-btn)').click();
                })
                """
            )
            .WaitAsync(TimeSpan.FromMinutes(2));

        Assert.Equal(1, peaks[0], 0.01);
        Assert.All(peaks.Zip(peaks[1..]), pair => Assert.True(pair.Second < pair.First, "The plate cools."));
        Assert.Empty(browser.Complaints);
    }
}
