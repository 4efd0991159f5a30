namespace PdeNotebooks.Cli;

/// <summary>A file that was handed in, or an empty folder, whose name ends in a slash.</summary>
/// <param name="Name">Its path in what was handed in, where a zip counts as a folder. Never a path to write to.</param>
/// <param name="Saved">When it was last changed.</param>
internal sealed record HandedInFile(string Name, DateTime Saved)
{
    /// <summary>Where a notebook can be read. Null for any other file.</summary>
    public string? NotebookPath { get; init; }

    /// <summary>The name of the student's zip that holds it, or else its own.</summary>
    public string Parcel { get; init; } = Name;

    /// <summary>Why it could not be unpacked, or not all of it.</summary>
    public string? Problem { get; init; }
}

/// <summary>All that one student handed in, with the newest file first.</summary>
/// <param name="Id">What tells the student from all others, and is the same at each grading.</param>
/// <param name="Student">The name to show.</param>
/// <param name="Files">At least one.</param>
internal sealed record Submission(string Id, string Student, IReadOnlyList<HandedInFile> Files);
