namespace PdeNotebooks.Cli;

/// <summary>One verdict of a lecturer's exercise, as the library writes it inside the kernel.</summary>
internal sealed record Mark(string Name, double Possible, double Points, string Standing)
{
    public bool HasChecks { get; init; }

    public bool IsSolvedByLecturer { get; init; }

    /// <summary>The verdict on the lecturer's own answer, if that is wrong.</summary>
    public string LecturersFault { get; init; } = "";

    /// <summary>The title that the student's copy gave the exercise.</summary>
    public string CheckedAs { get; init; } = Name;

    public string Html { get; init; } = "";

    public string RightAnswer { get; init; } = "";

    public string Explanation { get; init; } = "";

    /// <summary>The index of the cell that checked the answer.</summary>
    public int? Cell { get; init; }

    public bool IsWritten { get; init; }

    /// <summary>The answer to a written question.</summary>
    public string Writing { get; init; } = "";

    public string Comment { get; init; } = "";

    public bool AwaitsLecturer => IsWritten && Standing == "HandedIn";

    /// <summary>Whether it is the check of an exercise that the lecturer's notebook lacks.</summary>
    public bool IsUnmatched => Standing == "Unmatched";

    public bool WasReached => Standing != "Unreached";

    public bool WasAnswered => WasReached && Standing != "Unanswered";
}

/// <summary>What a student earned, with which file, and what went wrong as it ran.</summary>
internal sealed record Grade(
    Submission Submission,
    HandedInFile File,
    IReadOnlyList<Mark> Marks,
    IReadOnlyList<string> Problems
)
{
    /// <summary>What the lecturer must know to trust the marks, such as the files that did not count.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<Cell> Cells { get; init; } = [];

    public double Total => Marks.Sum(mark => mark.Points);

    public double Possible => Marks.Sum(mark => mark.Possible);
}
