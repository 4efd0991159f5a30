namespace PdeNotebooks;

/// <summary>How an exercise stands.</summary>
internal enum Standing
{
    /// <summary>In grading: no answer, blank or not, has been checked.</summary>
    Unreached,
    Unanswered,
    Threw,
    Wrong,
    Right,

    /// <summary>It has an answer, but this copy of the exercise has no checks.</summary>
    HandedIn,
}

/// <summary>What came of checking an answer. End a cell with it to see why.</summary>
public sealed class Verdict
{
    internal Verdict(Exercise exercise, Standing standing, string diagnosis = "", Finding[]? findings = null) =>
        (Exercise, Standing, Diagnosis, Findings) = (exercise, standing, diagnosis, findings ?? []);

    /// <summary>Whether the answer passed every check.</summary>
    public bool IsRight => Standing == Standing.Right;

    /// <summary>The known mistake that the answer makes, or what it threw. Otherwise it is empty.</summary>
    public string Diagnosis { get; }

    internal Exercise Exercise { get; }

    internal Standing Standing { get; }

    internal IReadOnlyList<Finding> Findings { get; }

    internal int Points => IsRight ? Exercise.Points : 0;

    internal string Headline =>
        Standing switch
        {
            Standing.Right => "Right",
            Standing.Wrong => "Not yet",
            Standing.Threw => "The answer did not finish",
            Standing.Unreached => "No answer reached the check: its cell is missing, failed or was left out",
            Standing.HandedIn => "Noted, to be checked when it is graded",
            _ => "Not answered yet",
        };

    /// <summary>The exercise, how it stands, and the diagnosis.</summary>
    public override string ToString() => $"{Exercise.Name}: {Headline}. {Diagnosis}".TrimEnd();
}
