using System.CommandLine;

namespace PdeNotebooks.Cli;

/// <summary><c>pdenb setup</c></summary>
internal static class SetupCommand
{
    public static Command Create()
    {
        var command = new Command("setup", "Make the library ready for notebooks. This is all that VS Code needs.");
        command.SetAction(
            async (_, cancellation) =>
            {
                await Installation.EnsureAsync(Console.Out, cancellation);
                Console.WriteLine(
                    $"Ready. Begin a notebook with: #r \"nuget:{LibraryPackage.EntryId}, {LibraryPackage.Version}\""
                );
            }
        );
        return command;
    }
}
