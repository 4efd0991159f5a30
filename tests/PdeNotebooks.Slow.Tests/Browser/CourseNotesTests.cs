using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace PdeNotebooks.Cli.Tests;

/// <summary>The repository's own lessons, built into notes and opened from disk.</summary>
public sealed class CourseNotesTests(CourseNotesTests.Notes notes) : IClassFixture<CourseNotesTests.Notes>
{
    private const string ToolbarsStandClear = """
        [...document.querySelectorAll('.pdenb-figure .js-plotly-plot')].every(chart =>
          chart.querySelector('.modebar-btn svg').getBoundingClientRect().bottom
            <= chart.querySelector('.main-svg').getBoundingClientRect().top)
        """;

    [Fact]
    public void Every_lesson_has_a_page_and_none_gives_a_warning()
    {
        string[] others = [Cli.Pages.IndexName, Playground.PageName];
        Assert.Equal(NotebookFiles.In(Notes.Lessons).Count + others.Length, notes.Pages.Length);
        Assert.Equal("", notes.Warnings);
    }

    [Fact]
    public void The_whole_site_is_under_30_MB() => Assert.InRange(notes.Bytes, 1, 30_000_000);

    [Fact]
    public void A_page_holds_the_script_that_draws_its_figures_only_once() =>
        Assert.Equal(1, notes.Pages.Max(page => File.ReadAllText(page).AsSpan().Count("function addPlayButton")));

    [BrowserFact]
    public async Task Every_figure_draws_with_no_network_and_no_error()
    {
        await using var browser = await OfflineBrowser.StartAsync();
        int figures = 0;
        foreach (string page in notes.Pages)
        {
            await browser.OpenAsync(page);

            int onPage = await browser.CountAsync(".pdenb-figure");
            Assert.True(await browser.DrawnChartsAsync() >= await browser.CountAsync(".pdenb-figure:visible"), page);
            Assert.Equal(0, await browser.CountAsync(".pdenb-figure img:visible"));
            Assert.True(await browser.Page.EvaluateAsync<bool>(ToolbarsStandClear), page);
            figures += onPage;
        }

        Assert.NotEqual(0, figures);
        Assert.Empty(browser.Complaints);
    }

    [BrowserFact]
    public async Task With_scripts_off_the_pictures_and_the_maths_show_and_fit_a_phone()
    {
        await using var browser = await OfflineBrowser.StartAsync(scripts: false, width: 360);
        int pictures = 0,
            formulas = 0;
        foreach (string page in notes.Pages)
        {
            await browser.OpenAsync(page);

            Assert.Equal(
                await browser.CountAsync(".pdenb-figure:visible"),
                await browser.CountAsync(".pdenb-figure img:visible")
            );
            await browser.Page.EvaluateAsync("[...document.images].forEach(image => image.loading = 'eager')");
            await browser.Page.EvaluateAsync("Promise.all([...document.images].map(image => image.decode()))");
            Assert.True(
                await browser.Page.EvaluateAsync<bool>("[...document.images].every(image => image.naturalWidth > 0)"),
                page
            );
            Assert.True(
                await browser.Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"),
                page
            );
            pictures += await browser.CountAsync(".pdenb-figure img:visible");
            formulas += await browser.CountAsync("math:visible");
        }

        Assert.NotEqual(0, pictures);
        Assert.NotEqual(0, formulas);
        Assert.Empty(browser.Complaints);
    }

    [BrowserFact]
    public async Task Every_page_passes_the_accessibility_check_in_light_or_in_dark()
    {
        await using var browser = await OfflineBrowser.StartAsync();
        var faults = new List<string>();
        foreach (var (index, page) in notes.Pages.Order(StringComparer.Ordinal).Index())
        {
            await browser.Page.EmulateMediaAsync(
                new() { ColorScheme = index % 2 == 0 ? ColorScheme.Light : ColorScheme.Dark }
            );
            await browser.OpenAsync(page);
            if (index == 0)
            {
                // Checking a drawn chart is slow, so the other pages keep their pictures.
                await browser.DrawnChartsAsync();
                await browser.Page.RouteAsync("**/*.js", route => route.AbortAsync());
            }

            await browser.Page.EvaluateAsync("document.querySelectorAll('details').forEach(part => part.open = true)");

            // Contrast is by far the slowest rule, and all lessons share their colours.
            bool checksContrast = index % 5 == 0 || page == notes.Index;
            var rules = new AxeRunOptions { Rules = new() { ["color-contrast"] = new() { Enabled = checksContrast } } };
            faults.AddRange(
                (await browser.Page.RunAxe(rules)).Violations.Select(fault =>
                    $"{Path.GetFileName(page)}: {fault.Id}, {fault.Nodes[0].Html}"
                )
            );
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [BrowserFact]
    public async Task The_index_is_searched_by_keyboard_on_a_phone_whatever_the_accents()
    {
        await using var browser = await OfflineBrowser.StartAsync(width: 360);
        var (page, box) = (browser.Page, browser.Page.GetByRole(AriaRole.Searchbox));
        await browser.OpenAsync(notes.Index);
        Assert.Equal(NotebookFiles.In(Notes.Lessons).Count, await browser.CountAsync(".lessons img"));

        await box.FillAsync("<img src=x> (");
        Assert.Equal(0, await browser.CountAsync("li:visible"));
        await box.FillAsync("METODO de lineas");
        Assert.Equal("método de líneas", await page.Locator(".found mark").First.TextContentAsync());
        Assert.Empty(browser.Complaints);
        Assert.Empty((await page.RunAxe()).Violations);
        await page.Keyboard.PressAsync("Enter");
        await page.Keyboard.PressAsync("Enter");

        await page.WaitForURLAsync("**/13-method-of-lines.html#space-first");
    }

    public sealed class Notes : TestWithFolder, IAsyncLifetime
    {
        public static string Lessons => Path.Combine(Pdenb.Repository.Root, "notebooks");

        public string[] Pages => Directory.GetFiles(Folder, "*.html");

        public string Index => PathOf("index.html");

        public long Bytes =>
            new DirectoryInfo(Folder).GetFiles("*", SearchOption.AllDirectories).Sum(file => file.Length);

        public string Warnings { get; private set; } = "";

        public async Task InitializeAsync() =>
            Warnings = (await Pdenb.RunAsync("notes", Lessons, "--out", Folder)).Succeeded().Error;

        public Task DisposeAsync() => Task.CompletedTask;
    }
}
