using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace PdeNotebooks.Interactive;

/// <summary>Shows a hint in the output of a C# cell that holds one of a beginner's usual slips.</summary>
internal sealed class CellHints(Kernel csharp, SubmitCode cell, KernelInvocationContext context)
{
    /// <summary>pdenb knows a hint by the start of its id, and puts it after the error.</summary>
    private const string IdPrefix = "pdenb-hint-";

    private const int MostHints = 5;

    private readonly HashSet<string> shown = [];

    public static void AddTo(Kernel csharp) =>
        csharp.AddMiddleware(
            async (command, context, next) =>
            {
                using var watching = command is SubmitCode cell ? new CellHints(csharp, cell, context).Watch() : null;
                await next(command, context);
            }
        );

    /// <summary>Few cells are compiled a second time: those that fail, and those that look suspect.</summary>
    private IDisposable Watch()
    {
        var syntax = CSharpSyntaxTree.ParseText(cell.Code, new CSharpParseOptions(kind: SourceCodeKind.Script));
        if (SilentSlips.MayBeIn(syntax.GetRoot()))
        {
            Show(SilentSlips.HintsFor);
        }

        // A cell that has failed can show nothing more, so this is done as its errors are reported.
        return context.KernelEvents.Subscribe(happening =>
        {
            if (
                happening is DiagnosticsProduced report
                && report.Command.Equals(cell)
                && report.Diagnostics.Any(found => found.Severity == DiagnosticSeverity.Error)
            )
            {
                Show(CompilerSlips.HintsFor);
            }
        });
    }

    private void Show(Func<SemanticModel, IEnumerable<string>> find)
    {
        if (EarlierCells() is not { } earlier)
        {
            return;
        }

        var syntax = CSharpSyntaxTree.ParseText(cell.Code, (CSharpParseOptions)earlier.SyntaxTrees.Last().Options);
        var options = earlier.Options.WithScriptClassName("CellWithHints");
        var compilation = CSharpCompilation.CreateScriptCompilation("Hints", syntax, null, options, earlier);
        foreach (string hint in find(compilation.GetSemanticModel(syntax)).Where(shown.Add).Take(MostHints))
        {
            FormattedValue[] forms = [new(PlainTextFormatter.MimeType, $"Hint: {hint}")];
            context.Publish(new DisplayedValueProduced(hint, cell, forms, IdPrefix + Guid.NewGuid()));
        }
    }

    /// <summary>By reflection, so that students need not download the C# kernel's package as well.</summary>
    private CSharpCompilation? EarlierCells()
    {
        object? state = csharp.GetType().GetProperty("ScriptState")?.GetValue(csharp);
        var scriptProperty = state?.GetType().GetProperty("Script");
        object? script = scriptProperty?.GetValue(state);
        return scriptProperty?.PropertyType.GetMethod("GetCompilation")?.Invoke(script, null) as CSharpCompilation;
    }
}
