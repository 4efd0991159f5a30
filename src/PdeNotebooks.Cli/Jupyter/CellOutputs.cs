using System.Text.Json;
using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli;

/// <summary>Shows the engine's events as the outputs of one cell. With no sockets, the cell is silent.</summary>
internal sealed class CellOutputs(JupyterSockets? sockets, JupyterMessage request, int executionCount)
{
    public void ShowInput() => Publish("execute_input", new { code = request.Code, execution_count = executionCount });

    public void ShowText(string stream, string text) => Publish("stream", new { name = stream, text });

    public void ShowError(object error) => Publish("error", error);

    public void Show(KernelEvent happening)
    {
        var forms = happening.Forms;
        switch (happening.Type)
        {
            case "StandardOutputValueProduced":
                ShowText("stdout", string.Concat(forms.Values));
                break;
            case "StandardErrorValueProduced":
                ShowText("stderr", string.Concat(forms.Values));
                break;
            case "ErrorProduced":
                ShowText("stderr", happening.Message + "\n");
                break;
            case "ReturnValueProduced" when forms.Count > 0:
                Publish(
                    "execute_result",
                    new
                    {
                        data = Bundle(forms),
                        metadata = new { },
                        execution_count = executionCount,
                    }
                );
                break;
            case "DisplayedValueProduced" when forms.Count > 0 && !IsExtensionNotice(happening):
                Publish("display_data", Display(happening));
                break;
            case "DisplayedValueUpdated" when happening.ValueId is not null:
                Publish("update_display_data", Display(happening));
                break;
        }
    }

    /// <summary>It would put this machine's paths into the saved notebook.</summary>
    private static bool IsExtensionNotice(KernelEvent happening) =>
        happening.Forms.Values.Any(form => form.StartsWith("Loading extension", StringComparison.Ordinal))
        && OutputRecorder.IsChatter(new ValueOutput(happening.Forms));

    private static object Display(KernelEvent happening) =>
        new
        {
            data = Bundle(happening.Forms),
            metadata = new { },
            transient = happening.ValueId is { } id ? new JsonObject { ["display_id"] = id } : [],
        };

    private static Dictionary<string, JsonNode?> Bundle(Dictionary<string, string> forms) =>
        forms.ToDictionary(form => form.Key, form => ValueOf(form.Key, form.Value));

    /// <summary>Jupyter wants JSON as itself, and all else as a string.</summary>
    private static JsonNode? ValueOf(string mimeType, string text)
    {
        try
        {
            return mimeType.EndsWith("json", StringComparison.Ordinal) ? JsonNode.Parse(text) : text;
        }
        catch (JsonException)
        {
            return text;
        }
    }

    private void Publish(string type, object content) => sockets?.Publish(request, type, content);
}
