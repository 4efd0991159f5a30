namespace PdeNotebooks.Cli;

/// <summary>Something that a cell produced.</summary>
internal abstract record Output;

/// <summary>Text written to the console, where <paramref name="Name"/> is <c>stdout</c> or <c>stderr</c>.</summary>
internal sealed record StreamOutput(string Name, string Text) : Output;

/// <summary>A value in one or more forms, by MIME type. The result is the value that ends the cell.</summary>
internal sealed record ValueOutput(IReadOnlyDictionary<string, string> Forms, bool IsResult = false) : Output;

internal sealed record ErrorOutput(string Message) : Output;
