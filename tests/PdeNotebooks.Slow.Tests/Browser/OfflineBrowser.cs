using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace PdeNotebooks.Cli.Tests;

/// <summary>A browser with no network, which notes every error and every attempt to reach one.</summary>
internal sealed class OfflineBrowser(IPlaywright playwright, IBrowser browser, IPage page) : IAsyncDisposable
{
    public IPage Page => page;

    public ConcurrentQueue<string> Complaints { get; } = [];

    public static async Task<OfflineBrowser> StartAsync(bool scripts = true, int width = 1280)
    {
        var playwright = await Playwright.CreateAsync();
        var browser = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = InstalledBrowser.Path ?? throw new InvalidOperationException(InstalledBrowser.Missing),
            }
        );
        var page = await browser.NewPageAsync(
            new()
            {
                Offline = true,
                ServiceWorkers = ServiceWorkerPolicy.Block,
                JavaScriptEnabled = scripts,
                ViewportSize = new() { Width = width, Height = 800 },
            }
        );
        page.SetDefaultTimeout((float)TimeSpan.FromMinutes(2).TotalMilliseconds);

        var offline = new OfflineBrowser(playwright, browser, page);
        page.PageError += (_, error) => offline.Complaints.Enqueue($"{page.Url}: {error}");
        page.Console += (_, message) => offline.ComplainIf(message.Type == "error", message.Text);
        page.Request += (_, request) =>
            offline.ComplainIf(request.Url.StartsWith("http", StringComparison.Ordinal), request.Url);
        return offline;
    }

    public Task OpenAsync(string path) => page.GotoAsync(new Uri(path).AbsoluteUri);

    /// <summary>Waits for every figure on the page to draw, and returns how many charts there then are.</summary>
    public async Task<int> DrawnChartsAsync()
    {
        await page.WaitForFunctionAsync(
            """
            () => [...document.querySelectorAll('.pdenb-figure')].every(figure => figure.dataset.state === 'drawn')
            """
        );
        return await CountAsync(".js-plotly-plot:has(.cartesianlayer .subplot, .gl-container #scene canvas):visible");
    }

    public Task<int> CountAsync(string selector) => page.Locator(selector).CountAsync();

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }

    private void ComplainIf(bool isWrong, string what)
    {
        if (isWrong)
        {
            Complaints.Enqueue($"{page.Url}: {what}");
        }
    }
}
