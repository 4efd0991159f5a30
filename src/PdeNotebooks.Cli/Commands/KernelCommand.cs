using System.CommandLine;

namespace PdeNotebooks.Cli;

/// <summary><c>pdenb kernel install</c>, and <c>pdenb kernel start</c>, which only Jupyter calls.</summary>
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
        return new Command("kernel", "Manage the Jupyter kernel.") { install, CreateStart() };
    }

    private static Command CreateStart()
    {
        var connectionFile = new Argument<string>("connection-file");
        var engine = new Option<string>("--engine") { Required = true };
        var start = new Command("start", "Serve one Jupyter notebook.") { connectionFile, engine };
        start.Hidden = true;

        // Not an asynchronous action, because the parser ends the program when one of those is sent SIGINT.
        start.SetAction(arguments =>
        {
            var connection = ConnectionFile.Read(arguments.GetRequiredValue(connectionFile));
            using var kernel = new JupyterKernel(connection, arguments.GetRequiredValue(engine));
            kernel.ServeAsync().GetAwaiter().GetResult();
        });
        return start;
    }
}
