using System.CommandLine;

namespace PdeNotebooks.Cli;

/// <summary><c>--out FOLDER</c>: where a command writes.</summary>
internal sealed class OutputOption : Option<string>
{
    public OutputOption(string what)
        : base("--out") => (Description, HelpName, Required) = ($"The folder to write {what} into.", "folder", true);
}
