using Microsoft.Playwright;

namespace PdeNotebooks.Cli.Tests;

public sealed class JupyterLabTests(JupyterLabTests.FirstLesson lesson) : IClassFixture<JupyterLabTests.FirstLesson>
{
    public enum RequireJs
    {
        Absent,
        Present,
        ArrivingByAddress,
        ArrivingInline,
    }

    [JupyterLabTheory]
    [InlineData(RequireJs.Absent)]
    [InlineData(RequireJs.Present)]
    [InlineData(RequireJs.ArrivingByAddress)]
    [InlineData(RequireJs.ArrivingInline)]
    public async Task Every_chart_of_the_first_lesson_draws(RequireJs requireJs)
    {
        await using var browser = await OfflineBrowser.StartAsync();
        var page = browser.Page;
        await JupyterLabRig.OpenAsync(page);
        if (requireJs == RequireJs.Present)
        {
            await page.AddScriptTagAsync(new() { Content = JupyterLabRig.RequireJs });
        }

        if (requireJs == RequireJs.Absent)
        {
            await page.RouteAsync("**/require.min.js", route => route.AbortAsync());
        }

        await page.RouteAsync("https://cdn.plot.ly/*", route => LetRequireJsOvertakeAsync(page, route, requireJs));

        await JupyterLabRig.ShowTrustedAsync(page, lesson.Json);
        await page.WaitForFunctionAsync(
            """
            count => document.querySelectorAll('.pdenb-figure:is([data-state=drawn], [data-state=static])').length
                === count
            """,
            lesson.Figures
        );

        Assert.NotEqual(0, lesson.Figures);
        Assert.Equal(lesson.Figures, await browser.CountAsync(".jp-OutputArea [data-state=drawn] .js-plotly-plot"));
        Assert.Equal(requireJs != RequireJs.Absent, await page.EvaluateAsync<bool>("Boolean(window.define?.amd)"));
        if (requireJs is RequireJs.Present or RequireJs.ArrivingByAddress)
        {
            // The lesson's bare Plotly.NET chart needs require.js to be still in working order.
            await page.WaitForFunctionAsync(
                "count => document.querySelectorAll('.js-plotly-plot').length > count",
                lesson.Figures
            );
        }
    }

    private static async Task LetRequireJsOvertakeAsync(IPage page, IRoute plotlyJs, RequireJs requireJs)
    {
        if (requireJs == RequireJs.ArrivingByAddress)
        {
            // The lesson's bare Plotly.NET chart asks for it.
            await page.WaitForFunctionAsync("() => window.define");
        }
        else if (requireJs == RequireJs.ArrivingInline)
        {
            await page.AddScriptTagAsync(new() { Content = JupyterLabRig.RequireJs });
        }

        await plotlyJs.FallbackAsync();
    }

    /// <summary>The lesson is run afresh, so that its outputs carry today's script.</summary>
    public sealed class FirstLesson : TestWithFolder, IAsyncLifetime
    {
        public string Json { get; private set; } = "";

        public int Figures => Json.Split("""<div class=\"pdenb-figure\">""").Length - 1;

        public async Task InitializeAsync()
        {
            string copy = PathOf("lesson.ipynb");
            File.Copy(Path.Combine(CourseNotesTests.Notes.Lessons, "01-start.ipynb"), copy);
            (await Pdenb.RunAsync("run", copy, "--save")).Succeeded();
            Json = await File.ReadAllTextAsync(copy);
        }

        public Task DisposeAsync() => Task.CompletedTask;
    }
}
