using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>One thing that the kernel reports, about the command that has the given token.</summary>
internal sealed partial record KernelEvent(string Type, string Token, JsonObject Body)
{
    public string Message => WithoutStackTrace($"{Body["message"]}");

    /// <summary>Names a displayed value, so that a later event can update it.</summary>
    public string? ValueId => Body["valueId"]?.ToString();

    /// <summary>The forms of the value that the event carries, by MIME type.</summary>
    public Dictionary<string, string> Forms =>
        (Body["formattedValues"] as JsonArray ?? [])
            .OfType<JsonObject>()
            .Where(form => $"{form["suppressDisplay"]}" != "true")
            .DistinctBy(form => $"{form["mimeType"]}")
            .ToDictionary(form => $"{form["mimeType"]}", form => WithLineFeeds($"{form["value"]}"));

    public string PlainText => Forms.GetValueOrDefault("text/plain", "");

    /// <summary>Whether this is the library's remark on a beginner's slip in the cell.</summary>
    public bool IsHint => ValueId?.StartsWith("pdenb-hint-", StringComparison.Ordinal) == true;

    /// <summary>Whether the cell is waiting for input. KernelSide.csx asks so.</summary>
    public bool IsQuestion => ValueId == "pdenb-question" || AsksForPassword;

    public bool AsksForPassword => ValueId == "pdenb-password";

    /// <summary>Null for a line that is not an event, such as the output of a program that a cell started.</summary>
    public static KernelEvent? Parse(string line)
    {
        try
        {
            return JsonNode.Parse(line) is JsonObject json && json["event"] is JsonObject body
                ? new KernelEvent($"{json["eventType"]}", $"{(json["command"] as JsonObject)?["token"]}", body)
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>A trace is of the kernel's insides, and can hold the paths of this machine.</summary>
    public static string WithoutStackTrace(string message) => TraceLine().Replace(WithLineFeeds(message), "").Trim();

    private static string WithLineFeeds(string text) => text.Replace("\r\n", "\n", StringComparison.Ordinal);

    [GeneratedRegex(@"\n(   at | *---[ -]|Repeated \d+ times).*")]
    private static partial Regex TraceLine();
}
