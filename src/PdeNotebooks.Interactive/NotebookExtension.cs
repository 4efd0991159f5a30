using System.ComponentModel;
using System.Reflection;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;

namespace PdeNotebooks.Interactive;

/// <summary>Sets a notebook up when it references this package.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class NotebookExtension
{
    /// <summary>Called by the package's <c>extension.dib</c>; a notebook never needs to.</summary>
    public static void Load()
    {
        AppDomain.CurrentDomain.AssemblyResolve += ResolveFSharpCore;
        Host.ShowsMessagesOnly = true;
        Job.NewBar = () => new NotebookBar();
        WarmUp.Start();
        Host.Cancellation = () => KernelInvocationContext.Current?.CancellationToken ?? CancellationToken.None;
        if (Kernel.Root?.FindKernelByName("csharp") is { } csharp)
        {
            CellHints.AddTo(csharp);
        }

        if (Kernel.Root is CompositeKernel root && root.FindKernelByName(PdeKernel.CellName) is null)
        {
            root.Add(new PdeKernel());
        }

        // Every public class of ours, and lists of them: without a formatter the kernel would dump their properties.
        var shown = typeof(Pde)
            .Assembly.ExportedTypes.Concat([
                typeof(View),
                typeof(Diagram),
                typeof(Table),
                typeof(Exercise),
                typeof(Verdict),
            ])
            .Where(type =>
                type is { IsClass: true, IsAbstract: false } || type == typeof(View) || type == typeof(Exercise)
            );
        foreach (var type in shown.Where(type => type != typeof(SolveOptions)))
        {
            Register(type);
            Register(typeof(IEnumerable<>).MakeGenericType(type));
        }

        Register(typeof(Fraction));
    }

    private static void Register(Type type)
    {
        Formatter.Register(type, (value, writer) => writer.Write(View.Of(value).ToHtml()), HtmlFormatter.MimeType);
        Formatter.Register(
            type,
            (value, writer) => writer.Write(View.Of(value).ToString()),
            PlainTextFormatter.MimeType
        );
        Formatter.SetPreferredMimeTypesFor(type, HtmlFormatter.MimeType, PlainTextFormatter.MimeType);
    }

    // Plotly.NET asks for a newer FSharp.Core than the kernel has loaded, and runs well on the kernel's.
    private static Assembly? ResolveFSharpCore(object? sender, ResolveEventArgs request) =>
        request.Name.StartsWith("FSharp.Core,", StringComparison.Ordinal) ? Assembly.Load("FSharp.Core") : null;
}
