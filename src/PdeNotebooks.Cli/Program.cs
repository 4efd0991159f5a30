using System.CommandLine;
using System.Text;
using PdeNotebooks.Cli;

// A Windows console starts in a legacy code page, which would garble accents and Greek letters.
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

var pdenb = new RootCommand(
    "Starts a course of C# notebooks, runs them, grades them and turns them into lecture notes."
)
{
    NewCommand.Create(),
    NotesCommand.Create(),
    GradeCommand.Create(),
    RunCommand.Create(),
    SetupCommand.Create(),
    KernelCommand.Create(),
};

try
{
    return await pdenb.Parse(args).InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception problem) when (problem is ToolException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(problem.Message);
    return 1;
}
catch (OperationCanceledException)
{
    Console.Error.WriteLine("Interrupted.");
    return 130;
}
