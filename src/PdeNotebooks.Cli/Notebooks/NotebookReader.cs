using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>Reads an <c>.ipynb</c> or a <c>.dib</c> file.</summary>
internal static partial class NotebookReader
{
    private static readonly string[] CSharpNames = ["C#", "csharp", "polyglot-notebook"];

    public static Notebook Read(string path) =>
        File.Exists(path)
            ? Read(path, File.ReadAllBytes(path))
            : throw new ToolException($"{path}: there is no such file.");

    public static Notebook Read(string path, byte[] content)
    {
        try
        {
            string text = Decode(content);
            var root = NotebookFiles.IsJupyters(path) ? ParseJson(text) : DibReader.Parse(text);
            var metadata = root["metadata"] as JsonObject ?? [];
            RequireCSharp(metadata);
            return new Notebook(path, Digest.Of(content), metadata, ReadCells(root));
        }
        catch (DecoderFallbackException)
        {
            throw new ToolException($"{path}: the file is not UTF-8 text, as a notebook must be.");
        }
        catch (JsonException problem)
        {
            string where = problem.LineNumber is { } line ? $" at line {line + 1}" : "";
            throw new ToolException($"{path}: not a notebook, or a damaged one: its JSON is broken{where}.");
        }
        catch (Exception problem)
            when (problem is InvalidDataException or InvalidOperationException or ArgumentException)
        {
            throw new ToolException($"{path}: {problem.Message}");
        }
    }

    private static string Decode(byte[] content)
    {
        // Strict, because saving a misread accent would lose it for good.
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);
        using var reader = new StreamReader(new MemoryStream(content), utf8);
        string text = reader.ReadToEnd();
        return string.IsNullOrWhiteSpace(text) ? throw new InvalidDataException("the file is empty.") : text;
    }

    private static JsonObject ParseJson(string text)
    {
        var json = JsonNode.Parse(text, documentOptions: new JsonDocumentOptions { AllowDuplicateProperties = false });
        return json is JsonObject root && $"{root["nbformat"]}" == "4" && root["cells"] is JsonArray
            ? root
            : throw new InvalidDataException("not a Jupyter notebook in format 4.");
    }

    private static void RequireCSharp(JsonObject metadata)
    {
        var language = (metadata["kernelspec"] as JsonObject)?["language"]
            ?? (metadata["language_info"] as JsonObject)?["name"];
        if (language is not null && !CSharpNames.Contains($"{language}", StringComparer.OrdinalIgnoreCase))
        {
            throw new InvalidDataException($"this notebook is in {language}, and pdenb runs C# notebooks.");
        }
    }

    private static List<Cell> ReadCells(JsonObject root)
    {
        var usedIds = new HashSet<string>();
        return
        [
            .. root["cells"]!.AsArray().Select((cell, index) => ReadCell(cell as JsonObject ?? [], index + 1, usedIds)),
        ];
    }

    private static Cell ReadCell(JsonObject cell, int number, HashSet<string> usedIds)
    {
        var kind = $"{cell["cell_type"]}" switch
        {
            "code" => CellKind.Code,
            "markdown" => CellKind.Markdown,
            "raw" => CellKind.Raw,
            _ => throw new InvalidDataException($"cell {number} is not a code, Markdown or raw cell."),
        };
        string source = JupyterJson.JoinLines(cell["source"])?.Replace("\r\n", "\n", StringComparison.Ordinal)
            ?? throw new InvalidDataException($"cell {number} has no source text.");

        // A missing or repeated id is made from the cell's text, so that every run makes the same one.
        string id = $"{cell["id"]}";
        while (!ValidId().IsMatch(id) || !usedIds.Add(id))
        {
            id = Digest.Of(id + source)[..8];
        }

        return new Cell(id, kind, source, cell["metadata"] as JsonObject ?? [])
        {
            Attachments = cell["attachments"] as JsonObject,
            ExecutionCount = int.TryParse($"{cell["execution_count"]}", out int count) ? count : null,
            Outputs = [.. (cell["outputs"] as JsonArray ?? []).OfType<JsonObject>().Select(ReadOutput)],
        };
    }

    private static Output ReadOutput(JsonObject output) =>
        $"{output["output_type"]}" switch
        {
            "stream" => new StreamOutput($"{output["name"]}", JupyterJson.JoinLines(output["text"]) ?? ""),
            "error" => new ErrorOutput($"{output["evalue"]}"),
            var type => new ValueOutput(
                (output["data"] as JsonObject ?? []).ToDictionary(
                    form => form.Key,
                    form => JupyterJson.MimeContent(form.Key, form.Value)
                ),
                IsResult: type == "execute_result"
            ),
        };

    [GeneratedRegex(@"\A[a-zA-Z0-9_-]{1,64}\z")]
    private static partial Regex ValidId();
}
