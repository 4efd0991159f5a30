using System.Diagnostics;
using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli;

/// <summary>Writes a notebook in nbformat 4.5.</summary>
internal static class NotebookWriter
{
    public static void Save(Notebook notebook)
    {
        if (!File.Exists(notebook.Path) || Digest.OfFile(notebook.Path) != notebook.FileDigest)
        {
            throw new ToolException($"{notebook.Path}: not saved, because the file was changed while it ran.");
        }

        AtomicFile.Write(notebook.Path, ToText(notebook));
    }

    public static string ToText(Notebook notebook) =>
        JupyterJson.Format(
            new JsonObject
            {
                ["cells"] = new JsonArray([.. notebook.Cells.Select(ToJson)]),
                ["metadata"] = notebook.Metadata.DeepClone(),
                ["nbformat"] = 4,
                ["nbformat_minor"] = 5,
            }
        );

    private static JsonObject ToJson(Cell cell)
    {
        var json = new JsonObject
        {
            ["cell_type"] = cell.Kind.ToString().ToLowerInvariant(),
            ["id"] = cell.Id,
            ["metadata"] = cell.Metadata.DeepClone(),
            ["source"] = JupyterJson.SplitLines(cell.Source),
        };
        if (cell.Kind == CellKind.Code)
        {
            json["execution_count"] = cell.ExecutionCount;
            json["outputs"] = new JsonArray([.. cell.Outputs.Select(output => ToJson(output, cell.ExecutionCount))]);
        }
        else if (cell.Attachments is not null)
        {
            json["attachments"] = cell.Attachments.DeepClone();
        }

        return json;
    }

    private static JsonObject ToJson(Output output, int? executionCount) =>
        output switch
        {
            StreamOutput stream => new()
            {
                ["output_type"] = "stream",
                ["name"] = stream.Name,
                ["text"] = JupyterJson.SplitLines(stream.Text),
            },
            ValueOutput { IsResult: true } result => new()
            {
                ["output_type"] = "execute_result",
                ["execution_count"] = executionCount,
                ["data"] = ToJson(result.Forms),
                ["metadata"] = new JsonObject(),
            },
            ValueOutput display => new()
            {
                ["output_type"] = "display_data",
                ["data"] = ToJson(display.Forms),
                ["metadata"] = new JsonObject(),
            },
            ErrorOutput error => new()
            {
                ["output_type"] = "error",
                ["ename"] = "Error",
                ["evalue"] = error.Message,
                ["traceback"] = new JsonArray([.. error.Message.Split('\n')]),
            },
            _ => throw new UnreachableException(),
        };

    private static JsonObject ToJson(IReadOnlyDictionary<string, string> forms) =>
        new(forms.Select(form => KeyValuePair.Create(form.Key, JupyterJson.MimeData(form.Key, form.Value))));
}
