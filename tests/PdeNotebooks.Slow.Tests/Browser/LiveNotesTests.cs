using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

/// <summary>Cells that run in the page, which is opened from disk with no network.</summary>
public sealed class LiveNotesTests(LiveNotesTests.Notes notes) : IClassFixture<LiveNotesTests.Notes>
{
    private const int Phone = 360;

    [BrowserFact]
    public async Task A_student_edits_answers_slides_stops_and_hands_in_by_keyboard_on_a_phone()
    {
        await using var browser = await OfflineBrowser.StartAsync(width: Phone);
        var page = browser.Page;
        var (rate, product, answer, slider) = (CellOf(page, 2), CellOf(page, 3), CellOf(page, 5), CellOf(page, 6));
        await browser.OpenAsync(notes.PageOf("class"));

        // The edited cell above runs first, and reads the lesson's file.
        await TypeAsync(rate, """double rate = 2 * double.Parse(System.IO.File.ReadAllText("rate.txt"));""");
        Assert.True(await product.GetByText("A cell above has changed").IsVisibleAsync());
        Assert.Equal("42", await RunAsync(product));
        Assert.False(await product.GetByText("A cell above has changed").IsVisibleAsync());

        Assert.Contains("That doubles.", await RunAsync(answer, "square.Check(x => 2 * x)"));
        Assert.StartsWith("Right.", await RunAsync(answer, "square.Check(x => x * x)"));

        await slider.GetByRole(AriaRole.Slider, new() { Name = "n" }).PressAsync("ArrowRight");
        await slider.Locator(".live-solved", new() { HasText = "2 gives 12" }).WaitForAsync();

        await TypeAsync(product, """Console.WriteLine("looping"); while (true) { }""");
        await page.Keyboard.PressAsync("Shift+Enter");
        await product.Locator(".output", new() { HasText = "looping" }).WaitForAsync();
        await RequireAccessibleAsync(browser);
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.PressAsync("Enter");
        await product.GetByText("Stopped.").WaitForAsync();
        Assert.Equal("7", await RunAsync(product, "rate + 1"));

        await page.ReloadAsync();
        Assert.Equal("rate + 1", await product.GetByRole(AriaRole.Textbox).InputValueAsync());
        await product.GetByRole(AriaRole.Button, new() { Name = "Reset" }).PressAsync("Enter");
        Assert.Equal("7 * rate", await product.GetByRole(AriaRole.Textbox).InputValueAsync());
        Assert.Equal("21", await OutputAsync(product));

        string handedIn = Path.GetDirectoryName(await DownloadAsync(page, "handed in"))!;
        (await Pdenb.RunAsync("grade", handedIn, "--against", notes.Master, "--out", handedIn)).Succeeded();
        Assert.StartsWith("class.ipynb,2,2,2", File.ReadAllLines(Path.Combine(handedIn, "marks.csv"))[1]);
        Assert.Empty(browser.Complaints);
    }

    [BrowserFact]
    public async Task A_cell_gives_what_it_would_if_the_page_ran_once_from_the_top()
    {
        const string Halving = "double[] u = [0, 8]; double Halve(double[] v) => v[1] /= 2;";
        (string Top, string Middle, string Last, string Result)[] cases =
        [
            ("double a = 2;", "", "a *= 2; a", "4"),
            ("double a = 2;", "a = 10;", "a", "10"),
            ("double a = 2;", "// a = 10;", "a", "2"),
            (Halving, "var half = Halve(u);", "u[1]", "4"),
            (Halving, "var v = u;", "v[1] += 1; u[1]", "9"),
            ("int n = 0; int Count() => ++n;", "Count()", "n", "1"),
            ("var pile = new Stack<int>([1, 2]);", "int top = pile.Pop();", "pile.Count", "1"),
            ("using static System.Math;", "", "Sqrt(16)", "4"),
        ];
        await using var browser = await OfflineBrowser.StartAsync();
        var (top, middle, last) = (CellOf(browser.Page, 2), CellOf(browser.Page, 3), CellOf(browser.Page, 4));
        await browser.OpenAsync(notes.PageOf("class"));

        foreach (var example in cases)
        {
            await top.GetByRole(AriaRole.Textbox).FillAsync(example.Top);
            await middle.GetByRole(AriaRole.Textbox).FillAsync(example.Middle);
            Assert.Equal(example.Result, await RunAsync(last, example.Last));
            Assert.Equal(example.Result, await RunAsync(last));
        }

        // What a cell further down has assigned is not seen, nor a variable whose cell threw before it had a value.
        await TypeAsync(top, "double a = 2;");
        await RunAsync(last, "a = 10;");
        Assert.Equal("3", await RunAsync(middle, "a + 1"));
        await TypeAsync(top, """double a = double.Parse("0,5", new System.Globalization.CultureInfo("es-ES"));""");
        Assert.Contains("'a' does not exist", await RunAsync(middle));
        Assert.Contains("needs a notebook", await RunAsync(top));
    }

    [BrowserFact]
    public async Task The_playground_takes_a_link_without_running_it_and_runs_each_example()
    {
        const string Linked = "\"</textarea><b>\" + 6 * 7";
        await using var browser = await OfflineBrowser.StartAsync(width: Phone);
        var page = browser.Page;
        var cell = page.Locator(".cell");
        await page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });

        await page.GotoAsync($"{new Uri(notes.PageOf("playground")).AbsoluteUri}#code={Uri.EscapeDataString(Linked)}");

        Assert.Equal(Linked, await cell.GetByRole(AriaRole.Textbox).InputValueAsync());
        Assert.StartsWith("This text came with the link", await cell.GetByRole(AriaRole.Status).InnerTextAsync());
        Assert.Empty(page.Workers);
        await cell.GetByRole(AriaRole.Button, new() { Name = "Run" }).ClickAsync();
        Assert.Equal("</textarea><b>42", await OutputAsync(cell));

        Assert.Contains("needs a notebook", await RunAsync(cell, "#r \"nuget:ScottPlot\""));
        Assert.Contains(
            "lower in a page",
            await RunAsync(cell, Bar.Replace("dx: 2", "dx: 1e-5", StringComparison.Ordinal))
        );
        foreach (var example in await page.Locator(".examples button").AllAsync())
        {
            await example.PressAsync("Enter");
            string output = await RunAsync(cell);
            Assert.True(await browser.DrawnChartsAsync() > 0, output);
        }

        await RequireAccessibleAsync(browser);
    }

    [BrowserFact]
    public async Task The_azud_gives_in_the_page_the_numbers_and_figures_that_the_kernel_gave()
    {
        await using var browser = await OfflineBrowser.StartAsync();
        await browser.OpenAsync(notes.PageOf(Notes.Azud));
        var runAll = browser.Page.GetByRole(AriaRole.Button, new() { Name = "Run all" });

        await runAll.ClickAsync();
        await runAll.WaitForAsync(new() { Timeout = (float)Pdenb.Patience.TotalMilliseconds });

        var saved = NotebookReader.Read(Path.Combine(CourseNotesTests.Notes.Lessons, $"{Notes.Azud}.ipynb"));
        var run = NotebookReader.Read(await DownloadAsync(browser.Page, "azud"));
        Notebook Comparable(Notebook notebook) =>
            notebook with
            {
                Cells = [.. notebook.Cells.Where((_, place) => !Solutions.AreIn(saved.Cells[place])).Select(HtmlAlone)],
            };
        Assert.Contains("14.0385", NotebookWriter.ToText(run));
        SavedResults.RequireSame(Comparable(saved), Comparable(run));
        Assert.Empty(browser.Complaints);
    }

    /// <summary>The kernel sends plain text beside the HTML, and the page does not.</summary>
    private static Cell HtmlAlone(Cell cell) =>
        cell with
        {
            Outputs =
            [
                .. cell.Outputs.Select(output =>
                    output is ValueOutput value && value.Forms.TryGetValue("text/html", out string? html)
                        ? value with
                        {
                            Forms = new Dictionary<string, string> { ["text/html"] = html },
                        }
                        : output
                ),
            ],
        };

    private static ILocator CellOf(IPage page, int number) => page.Locator($"[data-cell=cell-{number}]");

    private static async Task TypeAsync(ILocator cell, string code)
    {
        await cell.GetByRole(AriaRole.Textbox).PressAsync("ControlOrMeta+A");
        await cell.Page.Keyboard.InsertTextAsync(code);
    }

    private static async Task<string> RunAsync(ILocator cell, string? code = null)
    {
        if (code is not null)
        {
            await TypeAsync(cell, code);
        }

        await cell.GetByRole(AriaRole.Textbox).PressAsync("Shift+Enter");
        return await OutputAsync(cell);
    }

    private static async Task<string> OutputAsync(ILocator cell)
    {
        await cell.GetByRole(AriaRole.Button, new() { Name = "Run", Exact = true }).WaitForAsync();
        return (await cell.Locator(".live-outputs").InnerTextAsync()).Trim();
    }

    private static async Task RequireAccessibleAsync(OfflineBrowser browser)
    {
        Assert.Empty(browser.Complaints);
        Assert.Empty((await browser.Page.RunAxe()).Violations.Select(fault => $"{fault.Id}, {fault.Nodes[0].Html}"));

        // The check itself tries to fetch the style sheets, which a page on disk may not.
        browser.Complaints.Clear();
        Assert.True(await browser.Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
    }

    private async Task<string> DownloadAsync(IPage page, string folder)
    {
        var download = await page.RunAndWaitForDownloadAsync(() =>
            page.GetByRole(AriaRole.Button, new() { Name = "Download notebook" }).PressAsync("Enter")
        );
        string path = Path.Combine(notes.Downloads, folder, download.SuggestedFilename);
        await download.SaveAsAsync(path);
        return path;
    }

    public sealed class Notes : TestWithFolder, IAsyncLifetime
    {
        public const string Azud = "03-azud";

        public string Master => PathOf("class.ipynb");

        public string Downloads => PathOf("downloads");

        public string PageOf(string name) => PathOf("site", $"{name}.html");

        public async Task InitializeAsync()
        {
            File.Copy(Path.Combine(CourseNotesTests.Notes.Lessons, $"{Azud}.ipynb"), PathOf($"{Azud}.ipynb"));
            WriteFile("rate.txt", "3");
            Write(
                Master,
                Code(LoadLibrary),
                Code("""double rate = double.Parse(System.IO.File.ReadAllText("rate.txt"));"""),
                Code("7 * rate"),
                Code(
                    """
                    var square = Exercise.Create<Func<double, double>>("Square", "x²?", points: 2)
                        .WithAnswer(x => x * x).WithCase("three points", f => [f(1), f(2), f(-3)])
                        .WithMistake(x => 2 * x, "That doubles.");
                    square
                    """
                ),
                Code("square.Check(x =>\n{\n// BEGIN SOLUTION\nreturn x * x;\n// END SOLUTION\n})"),
                Code("""View.Slider("n", from: 1, to: 9, step: 1, n => $"{n} gives {n * rate}")""")
            );
            Assert.DoesNotContain(
                "browser",
                (await Pdenb.RunAsync("notes", Folder, "--out", PathOf("site"))).Succeeded().Error
            );
        }

        public Task DisposeAsync() => Task.CompletedTask;
    }
}
