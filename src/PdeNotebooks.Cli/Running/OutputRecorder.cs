using System.Text;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>Turns the kernel's events into the outputs that each cell is left showing.</summary>
internal sealed partial class OutputRecorder
{
    /// <summary>An endless loop that prints would fill the memory long before its time ran out.</summary>
    private const long CharacterLimit = 100_000_000;

    private readonly List<Entry> entries = [];
    private readonly Dictionary<string, Entry> displays = [];
    private long characters;

    public SortedSet<string> Packages { get; } = new(StringComparer.OrdinalIgnoreCase);

    public static bool IsChatter(Output output) =>
        output is ValueOutput value && value.Forms.Values.Any(Chatter().IsMatch);

    public void Record(Cell cell, KernelEvent happening)
    {
        var forms = happening.Forms;
        switch (happening.Type)
        {
            case "StandardOutputValueProduced":
                AppendText(cell, "stdout", string.Concat(forms.Values));
                break;
            case "StandardErrorValueProduced":
                AppendText(cell, "stderr", string.Concat(forms.Values));
                break;
            case "PackageAdded" when happening.Body["packageReference"] is { } package:
                Packages.Add($"{package["packageName"]} {package["packageVersion"]}");
                break;
            case "ErrorProduced":
                AppendText(cell, "stderr", happening.Message + "\n");
                break;
            case "ReturnValueProduced":
                Add(cell, new ValueOutput(forms, IsResult: true));
                break;
            case "DisplayedValueProduced" when !IsChatter(new ValueOutput(forms)):
                displays[happening.ValueId ?? ""] = Add(cell, new ValueOutput(forms));
                break;
            // The display may belong to an earlier cell. As in Jupyter, an update to an unknown one is dropped.
            case "DisplayedValueUpdated" when happening.ValueId is { } id && displays.TryGetValue(id, out var shown):
                shown.Output = new ValueOutput(forms);
                break;
        }
    }

    public void RecordFailure(Cell cell, string message) => Add(cell, new ErrorOutput(message));

    public IEnumerable<Output> OutputsOf(Cell cell) =>
        entries
            .Where(entry => entry.CellId == cell.Id && entry.Output is not ValueOutput { Forms.Count: 0 })
            .Select(entry =>
                entry.Output is StreamOutput stream ? stream with { Text = $"{entry.Text}" } : entry.Output
            );

    // The kernel cuts console text into pieces by timing, so the pieces are joined to make runs repeatable.
    private void AppendText(Cell cell, string stream, string text)
    {
        bool continues =
            entries is [.., { Output: StreamOutput open } last] && open.Name == stream && last.CellId == cell.Id;
        (continues ? entries[^1] : Add(cell, new StreamOutput(stream, ""))).Text.Append(text);
        Count(text.Length);
    }

    private Entry Add(Cell cell, Output output)
    {
        Count(output is ValueOutput value ? value.Forms.Values.Sum(form => form.Length) : 0);
        entries.Add(new Entry(cell.Id, output));
        return entries[^1];
    }

    private void Count(int more)
    {
        characters += more;
        if (characters > CharacterLimit)
        {
            throw new ToolException($"The notebook's outputs passed {CharacterLimit / 1_000_000} million characters.");
        }
    }

    /// <summary>
    /// What the kernel says as it starts or loads a package, with this machine's paths; and a solve's bar.
    /// </summary>
    [GeneratedRegex(
        @"\ALoading extension(s| script) from `"
            + @"|<div id='dotnet-interactive-this-cell-"
            + @"|\A<label class=""pdenb-progress"">"
            + @"|\A<div><div>.*<strong>(Install(ing|ed) Packages|Restore sources)</strong>"
    )]
    private static partial Regex Chatter();

    private sealed class Entry(string cellId, Output output)
    {
        public string CellId => cellId;

        public Output Output { get; set; } = output;

        public StringBuilder Text { get; } = new();
    }
}
