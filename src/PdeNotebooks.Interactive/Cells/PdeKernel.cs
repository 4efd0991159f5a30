using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;

namespace PdeNotebooks.Interactive;

/// <summary>
/// Runs a cell that begins with <c>#!pde</c>: it shows the problem, and solves it if a step is given.
/// </summary>
internal sealed class PdeKernel : Kernel, IKernelCommandHandler<SubmitCode>
{
    public const string CellName = "pde";

    public PdeKernel()
        : base(CellName)
    {
        KernelInfo.DisplayName = "Differential equation";
        KernelInfo.Description = "Solves a problem that is typed as a book writes it.";
    }

    public override KernelSpecifierDirective KernelSpecifierDirective
    {
        get
        {
            var directive = base.KernelSpecifierDirective;
            foreach (
                var (name, meaning) in CellOptions.Meanings.Where(option =>
                    directive.Parameters.All(known => known.Name != option.Key)
                )
            )
            {
                directive.Parameters.Add(new(name, meaning));
            }
            return directive;
        }
    }

    public async Task HandleAsync(SubmitCode command, KernelInvocationContext context)
    {
        try
        {
            CellOptions.RequireValues((context.Command as SubmitCode)?.Code ?? "");
            var options = new CellOptions(command.Parameters);
            object result = options.Run(command.Code, shown => context.Display(shown));
            if (options.Name is { } name)
            {
                await RootKernel.SendAsync(
                    new SendValue(name, result, targetKernelName: "csharp"),
                    context.CancellationToken
                );
            }
        }
        catch (BadInputException mistake)
        {
            context.Fail(command, message: mistake.Message);
        }
    }
}
