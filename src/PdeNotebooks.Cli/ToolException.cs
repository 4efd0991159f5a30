namespace PdeNotebooks.Cli;

/// <summary>A problem that the user can mend. It is shown as its message alone, with no stack trace.</summary>
internal sealed class ToolException(string message) : Exception(message);
