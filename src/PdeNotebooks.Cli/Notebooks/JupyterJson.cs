using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>
/// JSON laid out as Jupyter lays it out, so that saving a notebook in either program leaves no difference.
/// The serialiser of .NET cannot do it: it neither sorts keys nor leaves all of Unicode unescaped.
/// </summary>
internal static partial class JupyterJson
{
    public static string Format(JsonNode root) => Format(root, indent: "") + "\n";

    /// <summary>Text is stored as a list of lines, each with its line end.</summary>
    public static JsonArray SplitLines(string text) => [.. AfterLineEnd().Split(text).Where(line => line != "")];

    /// <summary>The text held in a list of lines or in one string; null if the node is neither.</summary>
    public static string? JoinLines(JsonNode? node) =>
        node switch
        {
            JsonArray lines when lines.All(IsString) => string.Concat(lines.Select(line => $"{line}")),
            _ => IsString(node) ? $"{node}" : null,
        };

    /// <summary>One form of an output: JSON is stored as itself, text as lines, and the rest as one string.</summary>
    public static JsonNode? MimeData(string mimeType, string content)
    {
        if (IsJson(mimeType))
        {
            try
            {
                return JsonNode.Parse(content);
            }
            catch (JsonException)
            {
                return content;
            }
        }

        bool isText =
            mimeType.StartsWith("text/", StringComparison.Ordinal)
            || mimeType is "image/svg+xml" or "application/javascript";
        return isText ? SplitLines(content) : content;
    }

    public static string MimeContent(string mimeType, JsonNode? data) =>
        (IsJson(mimeType) ? null : JoinLines(data)) ?? Format(data, indent: "");

    private static bool IsJson(string mimeType) =>
        mimeType == "application/json"
        || (
            mimeType.StartsWith("application/", StringComparison.Ordinal)
            && mimeType.EndsWith("+json", StringComparison.Ordinal)
        );

    private static bool IsString(JsonNode? node) => node?.GetValueKind() == JsonValueKind.String;

    private static string Format(JsonNode? node, string indent)
    {
        string deeper = indent + " ";
        return node switch
        {
            JsonObject { Count: > 0 } members => Block(
                '{',
                '}',
                members
                    .OrderBy(member => member.Key, StringComparer.Ordinal)
                    .Select(member => $"{Quote(member.Key)}: {Format(member.Value, deeper)}")
            ),
            JsonArray { Count: > 0 } items => Block('[', ']', items.Select(item => Format(item, deeper))),
            _ => IsString(node) ? Quote($"{node}") : node?.ToJsonString() ?? "null",
        };

        string Block(char open, char close, IEnumerable<string> lines) =>
            $"{open}\n{deeper}{string.Join($",\n{deeper}", lines)}\n{indent}{close}";
    }

    private static string Quote(string text) => $"\"{NeedsEscape().Replace(text, found => Escape(found.Value[0]))}\"";

    private static string Escape(char character) =>
        character switch
        {
            '"' or '\\' => $@"\{character}",
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            '\b' => @"\b",
            '\f' => @"\f",
            _ => $@"\u{(int)character:x4}",
        };

    [GeneratedRegex(@"[""\\\x00-\x1f]")]
    private static partial Regex NeedsEscape();

    [GeneratedRegex(@"(?<=[\n\v\f\x1c-\x1e\x85\u2028\u2029]|\r(?!\n))")]
    private static partial Regex AfterLineEnd();
}
