using System.Globalization;
using PdeNotebooks.Interactive;

namespace PdeNotebooks.Browser;

/// <summary>
/// Runs a cell as if the page had run from the top, but runs only those cells above it that it needs, and that have not
/// run as they now stand. So a cell never sees a variable from further down.
/// </summary>
internal sealed class Session(Compiler compiler)
{
    /// <summary>The cells that have run, from the top down. Each was compiled against those before it.</summary>
    private readonly List<Finished> history = [];

    private readonly Dictionary<string, CellText> texts = [];

    public Task RunAsync(string[] sources, int[] shown) => BringUpToAsync(sources, shown, repeatsLast: true);

    public async Task SlideAsync(string[] sources, int[] shown, int slider, int position)
    {
        await BringUpToAsync(sources, shown, repeatsLast: false);
        if (history.Find(cell => cell.Place == sources.Length - 1)?.Sliders.ElementAtOrDefault(slider) is not { } found)
        {
            return;
        }

        Page.Begin(sources.Length - 1, isShown: false);
        try
        {
            Page.Send("frame", found.At(position).ToHtml());
        }
        catch (Exception problem)
        {
            Page.Send("frame", Paragraph.Mistake(Explain(problem)).ToHtml());
        }
    }

    private static string Explain(Exception problem) =>
        problem switch
        {
            CellException or BadInputException or NoExactSolutionException => problem.Message,
            OutOfMemoryException => CellException.NeedsNotebook("take so much memory").Message,
            CultureNotFoundException => CellException.NeedsNotebook("use any culture but the invariant one").Message,
            PlatformNotSupportedException => CellException.NeedsNotebook("do all that it asks").Message,
            _ => $"{problem.GetType()}: {problem.Message}",
        };

    private async Task BringUpToAsync(string[] sources, int[] shown, bool repeatsLast)
    {
        CellText[] cells = [.. sources.Select(Read)];
        int last = cells.Length - 1;
        var needed = Dependencies.NeededByLast(cells);
        bool IsCurrent(int place) =>
            !(repeatsLast && place == last)
            && history.Any(cell => cell.Place == place && cell.Source == sources[place]);

        // A cell that has changed since it ran may have given names that it no longer gives.
        var changed = history.Where(cell => cell.Place <= last && !IsCurrent(cell.Place)).Select(cell => cell.Place);
        int first = needed.Where(place => !IsCurrent(place)).Concat(changed).DefaultIfEmpty(int.MaxValue).Min();
        first = FirstToForget(first, last);
        history.RemoveAll(cell => cell.Place >= first);
        foreach (int place in needed.Where(place => place >= first))
        {
            Page.Begin(place, isShown: shown.Contains(place));
            await RunCellAsync(place, cells[place]);
        }

        // These are said each time, since they may be why the last cell fails.
        foreach (var failed in history.Where(cell => cell.Place < last && needed.Contains(cell.Place)))
        {
            if (failed.Failure is not null)
            {
                Page.Send("failed above", $"{failed.Place}\n{failed.Failure}");
            }
        }
    }

    /// <summary>
    /// What a cell changed outlives it. So where such a cell is to be forgotten, or lies below the last, the cells that
    /// made what it touched are forgotten too.
    /// </summary>
    private int FirstToForget(int first, int last)
    {
        CellText[] ran = [.. history.Select(cell => Read(cell.Source))];
        for (int index = ran.Length - 1; index >= 0 && history[index].Place >= Math.Min(first, last + 1); index--)
        {
            if (Dependencies.MayChangeOthers(ran, index))
            {
                first = Math.Min(first, history[Dependencies.ByName(ran, index)[0]].Place);
            }
        }
        return first;
    }

    private async Task RunCellAsync(int place, CellText cell)
    {
        var script = history.LastOrDefault()?.Script;
        string? failure = null;
        try
        {
            if (cell.Obstacle is { } obstacle)
            {
                throw CellException.NeedsNotebook(obstacle);
            }

            if (cell.Problem is { } problem)
            {
                script = await SolveAsync(problem, CellOptions.Read(cell.Options), script);
            }
            else if (!cell.IsEmpty)
            {
                // A cell that throws gives no names, or later cells would reckon with zeros that it never assigned.
                var own = compiler.Compile(cell.Code, script);
                object? value = await own.RunAsync();
                script = own;
                if (value is not null)
                {
                    Page.Show(value);
                }
            }
        }
        catch (Exception problem)
        {
            failure = Explain(problem);
        }

        history.Add(new Finished(place, cell.Source, script, Page.Sliders, failure));
        Page.Send(failure is null ? "end" : "error", failure ?? "");
    }

    private async Task<Script?> SolveAsync(string problem, CellOptions options, Script? earlier)
    {
        object result = options.Run(problem, Page.Show);
        if (options.Name is not { } name)
        {
            return earlier;
        }

        CellHelpers.NamedResult = result;
        string naming = $"var {name} = ({result.GetType()}){typeof(CellHelpers)}.{nameof(CellHelpers.NamedResult)};";
        var script = compiler.Compile(CellText.Parse(naming), earlier);
        await script.RunAsync();
        return script;
    }

    private CellText Read(string source) =>
        texts.TryGetValue(source, out var known) ? known : texts[source] = new CellText(source);

    /// <summary>A cell that has run, with the last script that had been compiled by then.</summary>
    private sealed record Finished(int Place, string Source, Script? Script, List<SliderView> Sliders, string? Failure);
}
