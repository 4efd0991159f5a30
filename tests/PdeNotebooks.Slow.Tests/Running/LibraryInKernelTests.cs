using System.Globalization;
using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

/// <summary>The packed library, loaded by <c>#r</c> in the real kernel, from a folder outside the checkout.</summary>
public sealed class LibraryInKernelTests(LibraryInKernelTests.BarNotebook notebook)
    : IClassFixture<LibraryInKernelTests.BarNotebook>
{
    [Fact]
    public void Loading_the_package_leaves_no_output() => Assert.Empty(SavedOutputs(notebook.Path, cell: 1));

    [Fact]
    public void The_bar_is_solved_with_no_using_typed() =>
        Assert.Equal(64.8018, double.Parse(Shown(cell: 3, "text/plain"), CultureInfo.InvariantCulture), precision: 4);

    [Fact]
    public void A_result_has_a_figure_and_a_plain_form()
    {
        Assert.Matches("^<div class=\"pdenb[ \"]", Shown(cell: 4, "text/html"));
        Assert.Contains("data:image/svg+xml;base64,", Shown(cell: 4, "text/html"));
        Assert.Contains("Crank", Shown(cell: 4, "text/plain"));
        Assert.DoesNotContain("<div", Shown(cell: 4, "text/plain"));
    }

    [Fact]
    public void A_PlotlyNET_chart_renders() => Assert.Contains("Plotly.newPlot", Shown(cell: 5, "text/html"));

    [Fact]
    public void An_array_of_results_is_shown_and_not_dumped()
    {
        Assert.True(
            Shown(cell: 6, "text/html").Split("class=\"pdenb-figure\"").Length > 2,
            "Each result has its figure."
        );
        Assert.DoesNotContain("dni-treeview", Shown(cell: 6, "text/html"));
    }

    [Fact]
    public async Task Bad_input_shows_its_message_and_no_stack_trace()
    {
        // Asked of the kernel itself, because the tool takes stack traces out of what it shows.
        var events = await EventsOfAsync("Pde.Heat(length: -1, diffusivity: 1)");

        string shown = string.Concat(
            events.Select(happening => happening.Body["message"] + string.Concat(happening.Forms.Values))
        );
        Assert.Contains("length", shown);
        Assert.DoesNotContain("   at ", shown);
    }

    [Fact]
    public async Task A_long_solve_shows_one_bar_that_is_updated_and_then_emptied()
    {
        var events = await EventsOfAsync(
            Bar
                + """
                double Slowly(double t) { System.Threading.Thread.Sleep(20); return t; }
                bar.WithEnds(Boundary.Insulated, Boundary.Dirichlet(Slowly))
                    .Solve(Scheme.Ftcs, dx: 2, dt: 0.1, until: 10);
                """
        );

        var frames = events.Where(happening => happening.ValueId is not null).ToList();
        Assert.Single(frames.DistinctBy(frame => frame.ValueId));
        Assert.Matches("<progress .* left", frames[0].Forms["text/html"]);
        Assert.DoesNotContain("<progress", frames[^1].Forms["text/html"]);

        var recorder = new OutputRecorder();
        events.ForEach(happening => recorder.Record(Code(""), happening));
        Assert.Empty(recorder.OutputsOf(Code("")));
    }

    [Fact]
    public async Task A_second_run_saves_the_same_bytes_and_no_local_path()
    {
        string first = File.ReadAllText(notebook.Path);

        (await Pdenb.RunAsync("run", notebook.Path, "--save")).Succeeded();

        Assert.Equal(first, File.ReadAllText(notebook.Path));
        Assert.DoesNotContain(".nuget", first);
    }

    private static async Task<List<KernelEvent>> EventsOfAsync(string code)
    {
        var tool = await Installation.EnsureAsync(TextWriter.Null, CancellationToken.None);
        using var patience = new CancellationTokenSource(Pdenb.Patience);
        using var kernel = new KernelProcess(tool, Pdenb.Repository.Root);
        await kernel.ConnectAsync(patience.Token);
        await kernel.SubmitAsync(LoadLibrary, "csharp", _ => { }, patience.Token);
        var events = new List<KernelEvent>();
        await kernel.SubmitAsync(code, "csharp", events.Add, patience.Token);
        return events;
    }

    private string Shown(int cell, string mimeType) =>
        string.Concat(
            SavedOutputs(notebook.Path, cell).Select(output => JupyterJson.JoinLines(output!["data"]![mimeType]))
        );

    public sealed class BarNotebook : TestWithFolder, IAsyncLifetime
    {
        public string Path => PathOf("bar.ipynb");

        public async Task InitializeAsync()
        {
            Write(
                Path,
                Code(LoadLibrary),
                Code(Bar),
                Code("bar.Exact().At(x: 2, t: 10).ToString()"),
                Code("run"),
                Code("run.Profiles().ToPlotly()"),
                Code("new[] { run, run }")
            );
            (await Pdenb.RunAsync("run", Path, "--save")).Succeeded();
        }

        public Task DisposeAsync() => Task.CompletedTask;
    }
}
