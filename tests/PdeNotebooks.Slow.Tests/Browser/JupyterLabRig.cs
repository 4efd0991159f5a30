using System.Text.Json.Nodes;
using Microsoft.Playwright;

namespace PdeNotebooks.Cli.Tests;

/// <summary>
/// A real JupyterLab, in the build that needs no server. Every request is answered from disk, those to the CDNs too.
/// </summary>
internal static class JupyterLabRig
{
    public const string Missing =
        "Set PDENB_JUPYTERLAB to a folder with a JupyterLite build in site, and requirejs in node_modules.";

    public const string Address = "http://localhost/lab/index.html";

    private static readonly string? Folder = Environment.GetEnvironmentVariable("PDENB_JUPYTERLAB");

    public static bool IsExcused =>
        !Directory.Exists(Folder)
        && !string.Equals(Environment.GetEnvironmentVariable("CI"), "true", StringComparison.OrdinalIgnoreCase);

    /// <summary>Without its limit of seven seconds on a download, which a busy machine can pass.</summary>
    public static string RequireJs =>
        File.ReadAllText(Installed("node_modules/requirejs/require.js"))
        + "\nrequirejs.config({ context: 'fsharp-plotly', waitSeconds: 0 });";

    /// <summary>Starts JupyterLab on the page, and leaves its application in <c>window.jupyterapp</c>.</summary>
    public static async Task OpenAsync(IPage page)
    {
        await page.RouteAsync("**/*", AnswerAsync);
        await page.GotoAsync(Address);
        await page.WaitForFunctionAsync("() => window.jupyterapp");
        await page.EvaluateAsync("async () => { await jupyterapp.restored; }");
    }

    /// <summary>Opens a notebook, and trusts it, as its reader would.</summary>
    public static Task ShowTrustedAsync(IPage page, string notebookJson) =>
        page.EvaluateAsync(
            """
            async json => {
                // Jupyter's server joins the lines of each output before JupyterLab sees them.
                const joined = (key, value) => key.startsWith('text') && Array.isArray(value) ? value.join('') : value;
                const content = JSON.parse(json, joined), path = 'lesson.ipynb';
                content.cells.forEach(cell => cell.metadata.trusted = true);
                await jupyterapp.serviceManager.contents.save(path, { type: 'notebook', format: 'json', content });
                const kernelPreference = { shouldStart: false, canStart: false };
                await jupyterapp.commands.execute('docmanager:open', { path, kernelPreference });
            }
            """,
            notebookJson
        );

    private static async Task AnswerAsync(IRoute route)
    {
        string path = new Uri(route.Request.Url).AbsolutePath;
        string file = Installed("site" + path);
        if (route.Request.Url.StartsWith("https://cdn.plot.ly/", StringComparison.Ordinal))
        {
            await route.FulfillAsync(new() { Body = PlotlyJs.Read(), ContentType = "text/javascript; charset=utf-8" });
        }
        else if (path.EndsWith("/require.min.js", StringComparison.Ordinal))
        {
            await route.FulfillAsync(new() { Body = RequireJs, ContentType = "text/javascript" });
        }
        else if (path == "/jupyter-lite.json")
        {
            var settings = JsonNode.Parse(await File.ReadAllTextAsync(file))!;
            settings["jupyter-config-data"]!["exposeAppInBrowser"] = true;
            await route.FulfillAsync(new() { Body = settings.ToJsonString(), ContentType = "application/json" });
        }
        else
        {
            await route.FulfillAsync(File.Exists(file) ? new() { Path = file } : new() { Status = 404 });
        }
    }

    private static string Installed(string path) =>
        Path.Combine(Folder ?? throw new InvalidOperationException(Missing), path);
}

internal sealed class JupyterLabTheoryAttribute : TheoryAttribute
{
    public JupyterLabTheoryAttribute() =>
        Skip = InstalledBrowser.IsExcused || JupyterLabRig.IsExcused ? JupyterLabRig.Missing : null;
}
