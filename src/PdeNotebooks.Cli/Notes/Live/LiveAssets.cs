using System.Text;
using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli;

/// <summary>
/// What makes the notes run. A page that is opened from disk may load scripts and nothing else, so all of it is scripts.
/// </summary>
internal sealed class LiveAssets(byte[] runtime)
{
    private const string Folder = $"{SiteAssets.Folder}/live";

    /// <summary>The page counts the parts as they arrive, to show its progress.</summary>
    private const int RuntimeParts = 10;

    private static readonly string[] Scripts =
    [
        "live-words.js",
        "live-dom.js",
        "live-worker.js",
        "live-runtime.js",
        "live-editor.js",
        "live-slider.js",
        "live-cell.js",
        "live-playground.js",
        "live-page.js",
    ];

    /// <summary>It is part of each address, so that a browser's cache never mixes the parts of two builds.</summary>
    private readonly string runtimeDigest = Digest.Of(runtime)[..12];

    /// <summary>The lines that a page needs in its head, for the cells of this notebook to run.</summary>
    public string[] HeadFor(Notebook notebook) =>
        [
            $"""<link rel="stylesheet" href="{Folder}/live.css">""",
            $"""<script defer src="{Folder}/live.js" data-notebook="{Html.Escape(notebook.Name)}" """
                + $"""data-runtime="{runtimeDigest}" data-parts="{RuntimeParts}"></script>""",
        ];

    public void WriteInto(string site, IEnumerable<Notebook> notebooks)
    {
        Write(site, "live.css", EmbeddedText.Read("live.css"));
        Write(
            site,
            "live.js",
            $"(() => {{\n\"use strict\";\n\n{string.Join('\n', Scripts.Select(EmbeddedText.Read))}}})();\n"
        );
        foreach (var (index, part) in runtime.Chunk(runtime.Length / RuntimeParts + 1).Index())
        {
            // The byte-order mark makes a browser read UTF-16, whatever a server says of the file.
            string script = Handing($"{{ length: {part.Length}, text: \"{PackedText.Of(part)}\" }}");
            Write(site, $"runtime/{index}.js", $"\uFEFF{script}", Encoding.Unicode);
        }

        foreach (var notebook in notebooks)
        {
            WriteNotebook(site, notebook);
        }

        foreach (string licence in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "licences")))
        {
            Write(site, $"licences/{Path.GetFileName(licence)}", File.ReadAllText(licence));
        }
    }

    public static void WriteNotebook(string site, Notebook notebook) =>
        Write(site, $"notebooks/{notebook.Name}.js", Handing(ForStudents(notebook).ToJsonString()));

    private static void Write(string site, string name, string text, Encoding? encoding = null)
    {
        string path = Path.Combine(site, Folder, name);
        AtomicFile.RequireWritable(Path.GetDirectoryName(path)!);
        AtomicFile.Write(path, text, encoding);
    }

    /// <summary>A script that leaves a value where the page that loaded it will look.</summary>
    private static string Handing(string json) => $"document.currentScript.content = {json};\n";

    /// <summary>The students' copy and the files that it names, so no hidden part, solution or raw cell.</summary>
    private static JsonObject ForStudents(Notebook notebook)
    {
        var copy = Solutions.ForStudents(notebook);
        copy = copy with { Cells = [.. copy.Cells.Where(cell => cell.Kind != CellKind.Raw)] };
        var files = new JsonObject();
        foreach (
            var (path, content) in NotebookFiles.DataOf([
                copy with
                {
                    Cells = [.. copy.Cells.Where(cell => cell.IsRunnable)],
                },
            ])
        )
        {
            files[path] = Convert.ToBase64String(content);
        }

        return new JsonObject { ["notebook"] = JsonNode.Parse(NotebookWriter.ToText(copy)), ["files"] = files };
    }
}
