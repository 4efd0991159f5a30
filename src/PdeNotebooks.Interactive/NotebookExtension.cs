using System.ComponentModel;
using System.Reflection;
using Microsoft.DotNet.Interactive;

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

        Formatters.Register();
    }

    // Plotly.NET asks for a newer FSharp.Core than the kernel has loaded, and runs well on the kernel's.
    private static Assembly? ResolveFSharpCore(object? sender, ResolveEventArgs request) =>
        request.Name.StartsWith("FSharp.Core,", StringComparison.Ordinal) ? Assembly.Load("FSharp.Core") : null;
}
