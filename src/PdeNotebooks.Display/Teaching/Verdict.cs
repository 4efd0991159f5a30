using static PdeNotebooks.FeedbackLanguage;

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

    /// <summary>It has an answer, but this copy of the exercise has no checks, or only samples.</summary>
    HandedIn,
}

/// <summary>What came of checking an answer. End a cell with it to see why.</summary>
public sealed class Verdict : Displayable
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

    /// <summary>The fraction of the points that an answer earns although it is not right.</summary>
    internal double Share { get; init; }

    /// <summary>The answer to a written question.</summary>
    internal string Writing { get; init; } = "";

    internal double Points =>
        IsRight ? Exercise.Worth : Math.Min(Exercise.Worth, Math.Round(Share * Exercise.Worth, 2));

    internal string Headline =>
        Standing switch
        {
            Standing.Right => Say("Right", "Correcto"),
            Standing.Wrong when Share > 0 => Say("Partly right", "Parcialmente correcto"),
            Standing.Wrong => Say("Not yet", "Incorrecto"),
            Standing.Threw => Say("The answer did not finish", "La respuesta no terminó de ejecutarse"),
            Standing.Unreached => Say(
                "No answer reached the check: its cell is missing, failed or was left out",
                "No llegó ninguna respuesta a la comprobación: su celda falta, falló o se omitió"
            ),
            Standing.HandedIn => Say("Noted, to be checked when it is graded", "Recibida, pendiente de corrección"),
            _ => Say("Not answered yet", "Sin responder"),
        };

    /// <summary>The exercise, how it stands, and the diagnosis.</summary>
    public override string ToString() => $"{Exercise.Name}: {Headline}. {Diagnosis}".TrimEnd();
}
