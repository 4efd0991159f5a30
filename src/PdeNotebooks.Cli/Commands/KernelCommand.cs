using System.CommandLine;

namespace PdeNotebooks.Cli;

/// <summary><c>pdenb kernel install</c></summary>
internal static class KernelCommand
{
    public static Command Create()
    {
        var install = new Command("install", "Make the library ready and register the C# kernel with Jupyter.");
        install.SetAction(
            async (_, cancellation) =>
            {
                var kernel = await Installation.EnsureAsync(Console.Out, cancellation);
                string folder = JupyterKernelSpec.Install(kernel, JupyterKernelSpec.DataFolder());
                Console.WriteLine($"Jupyter now has the kernel {JupyterKernelSpec.Name}, in {folder}");
            }
        );
        return new Command("kernel", "Manage the Jupyter kernel.") { install };
    }
}
