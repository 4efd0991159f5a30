using System.Globalization;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PdeNotebooks.Interactive;

namespace PdeNotebooks.Browser;

/// <summary>Compiles and runs C# as the kernel does: each cell is a script that sees those before it.</summary>
internal sealed class Compiler(IEnumerable<byte[]> assemblies)
{
    private const int MostHints = 5;

    private static readonly CSharpCompilationOptions Options = new(
        OutputKind.DynamicallyLinkedLibrary,
        usings:
        [
            "System",
            "System.Collections",
            "System.Collections.Generic",
            "System.Linq",
            "System.Text",
            "System.Threading.Tasks",
            "PdeNotebooks",
            typeof(CellHelpers).FullName!,
        ],
        optimizationLevel: OptimizationLevel.Release,
        allowUnsafe: true,
        concurrentBuild: false
    );

    private readonly MetadataReference[] references =
    [
        .. assemblies.Select(image =>
            MetadataReference.CreateFromImage(ImmutableCollectionsMarshal.AsImmutableArray(image))
        ),
    ];

    // Each script puts the object that holds its variables here, and finds those of the scripts before it.
    private object?[] variables = new object?[2];
    private int compiled;

    /// <summary>Compiles a script, and shows the hints for its slips.</summary>
    public Script Compile(SyntaxTree code, Script? earlier)
    {
        string name = $"Cell{++compiled}";
        var compilation = CSharpCompilation.CreateScriptCompilation(
            name,
            code,
            earlier is null ? references : null,
            Options.WithScriptClassName(name),
            earlier?.Compilation,
            returnType: typeof(object)
        );

        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        var model = compilation.GetSemanticModel(code);
        var hints = SilentSlips.HintsFor(model).Concat(result.Success ? [] : CompilerSlips.HintsFor(model));
        string[] advice = [.. hints.Distinct().Take(MostHints).Select(hint => $"Hint: {hint}")];
        if (!result.Success)
        {
            var errors = result
                .Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error)
                .Select(error => CSharpDiagnosticFormatter.Instance.Format(error, CultureInfo.InvariantCulture));
            throw new CellException(string.Join('\n', errors.Concat(advice)));
        }

        Array.ForEach(advice, Page.Show);
        Array.Resize(ref variables, compiled + 2);

        // Only in the default context do later scripts find this one by its name.
        image.Position = 0;
        var start = AssemblyLoadContext.Default.LoadFromStream(image).GetType(name)!.GetMethod("<Factory>")!;
        return new Script(compilation, () => start.CreateDelegate<Func<object?[], Task<object?>>>()(variables));
    }
}

/// <summary>A compiled cell. Running it gives the value that it ends with, if any.</summary>
internal sealed record Script(CSharpCompilation Compilation, Func<Task<object?>> RunAsync);
