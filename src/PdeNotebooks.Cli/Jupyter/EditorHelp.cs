using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli;

/// <summary>Completion, and help on the name at the cursor. Each method returns the content of a reply.</summary>
internal sealed class EditorHelp(KernelProcess engine)
{
    public async Task<object> CompleteAsync(JupyterMessage request, CancellationToken cancellation)
    {
        string before = TextBeforeCursor(request);
        string typed = before[^before.Reverse().TakeWhile(IsPartOfName).Count()..];
        var found = await AskAsync("RequestCompletions", "CompletionsProduced", request, cancellation);
        var matches = Items(found?["completions"])
            .Select(completion => $"{completion["filterText"] ?? completion["displayText"]}")
            .Where(name => name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .Distinct();
        int cursor = before.EnumerateRunes().Count();
        return new
        {
            status = "ok",
            matches,
            cursor_start = cursor - typed.Length,
            cursor_end = cursor,
            metadata = new { },
        };
    }

    public async Task<object> InspectAsync(JupyterMessage request, CancellationToken cancellation)
    {
        var hover = await AskAsync("RequestHoverText", "HoverTextProduced", request, cancellation);
        string[] paragraphs = [.. Items(hover?["content"]).Select(form => $"{form["value"]}")];
        if (paragraphs.Length == 0)
        {
            // Between a call's brackets there is no name, and what helps is the list of its arguments.
            var call = await AskAsync("RequestSignatureHelp", "SignatureHelpProduced", request, cancellation);
            paragraphs = [.. Items(call?["signatures"]).Select(signature => $"`{signature["label"]}`")];
        }

        string text = string.Join("\n\n", paragraphs);
        bool found = text.Length > 0;
        return new
        {
            status = "ok",
            found,
            data = found ? new JsonObject { ["text/plain"] = text, ["text/markdown"] = text } : [],
            metadata = new { },
        };
    }

    private static bool IsPartOfName(char character) => char.IsLetterOrDigit(character) || character == '_';

    private static IEnumerable<JsonObject> Items(JsonNode? list) => (list as JsonArray ?? []).OfType<JsonObject>();

    /// <summary>Jupyter counts whole characters, where .NET counts two for such a one as 𝑥.</summary>
    private static string TextBeforeCursor(JupyterMessage request) =>
        int.TryParse($"{request.Content["cursor_pos"]}", out int cursor)
            ? string.Concat(request.Code.EnumerateRunes().Take(cursor))
            : request.Code;

    private async Task<JsonObject?> AskAsync(
        string commandType,
        string eventType,
        JupyterMessage request,
        CancellationToken cancellation
    )
    {
        string[] lines = TextBeforeCursor(request).Split('\n');
        var command = new
        {
            code = request.Code,
            linePosition = new { line = lines.Length - 1, character = lines[^1].Length },
            targetKernelName = "csharp",
        };
        var events = new List<KernelEvent>();
        await engine.RequestAsync(commandType, command, events.Add, cancellation);
        return events.Find(happening => happening.Type == eventType)?.Body;
    }
}
