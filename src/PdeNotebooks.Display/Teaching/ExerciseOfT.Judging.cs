using static PdeNotebooks.FeedbackLanguage;

namespace PdeNotebooks;

public sealed partial class Exercise<TAnswer>
{
    private Verdict Judge(Lazy<TAnswer> given)
    {
        RequireComplete();

        // Outside the guard below: a fault in the exercise is not the student's.
        Outcome?[] expected = [.. trials.Select(trial => right is null ? null : trial.Run(Right))];
        TAnswer answer;
        try
        {
            answer = given.Value;
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return Stopped(failure.GetBaseException(), trial: "");
        }

        if (answer is null or double.NaN || (Text.IsWritten && string.IsNullOrWhiteSpace($"{answer}")))
        {
            return new(this, Standing.Unanswered);
        }

        if (Text.IsWritten)
        {
            return new(this, Standing.HandedIn) { Writing = $"{answer}" };
        }

        var findings = new List<Finding>();
        foreach (var (trial, wanted) in trials.Zip(expected))
        {
            findings.Add(Attempt(trial, answer, wanted));

            // With partial credit, a case that throws costs only its own share.
            if (findings[^1].Failure is not null && Text.Weights is null)
            {
                break;
            }
        }

        return VerdictOn([.. findings]);
    }

    private void RequireComplete()
    {
        if (right is not null && !HasChecks && !Text.IsWritten)
        {
            throw new BadInputException(
                "answer",
                $"\"{Name}\" has no way to tell a right answer. Add WithCase or WithMeasure."
            );
        }

        int checks = trials.Count(trial => !trial.IsSample);
        if (HasChecks && Text.Weights is { Count: > 0 } weights && weights.Count != checks)
        {
            throw new BadInputException(
                "weights",
                $"\"{Name}\" has {checks} checks and {weights.Count} weights. Give WithPartialCredit one for each."
            );
        }
    }

    private static Finding Attempt(Trial<TAnswer> trial, TAnswer answer, Outcome? wanted)
    {
        try
        {
            return trial.Compare(trial.Run(answer), wanted);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return trial.Compare(new([]), wanted) with { Failure = failure.GetBaseException() };
        }
    }

    private Verdict VerdictOn(Finding[] findings)
    {
        if (findings.All(finding => finding.Passes))
        {
            return new(this, HasChecks ? Standing.Right : Standing.HandedIn, findings: findings);
        }

        double share = ShareOf(findings);
        return share == 0 && Array.Find(findings, finding => finding.Failure is not null) is { } stopped
            ? Stopped(stopped.Failure!, stopped.Name)
            : new(this, Standing.Wrong, Diagnose(findings), findings) { Share = share };
    }

    private double ShareOf(Finding[] findings)
    {
        if (Text.Weights is null || !HasChecks)
        {
            return 0;
        }

        var counted = findings.Where((_, i) => !trials[i].IsSample).ToList();
        var weights = Text.Weights.Count > 0 ? Text.Weights : [.. counted.Select(_ => 1.0)];
        return weights.Where((_, i) => counted[i].Passes).Sum() / weights.Sum();
    }

    private Verdict Stopped(Exception cause, string trial)
    {
        string doing = trial == "" ? "" : $" ({trial})";
        return cause is NotImplementedException
            ? new(this, Standing.Unanswered)
            : new(this, Standing.Threw, $"{Say("It stopped", "Se detuvo")}{doing}: {Explain(cause)}");
    }

    private string Diagnose(Finding[] findings) =>
        mistakes
            .Where(mistake =>
                trials.Zip(findings).All(pair => pair.First.Resembles(pair.Second.Got, pair.First.Run(mistake.Answer)))
            )
            .Select(mistake => mistake.Diagnosis)
            .FirstOrDefault(
                findings.All(finding => finding.Passes || finding.IsOpposite)
                    ? Say("The size is right, and the sign is not.", "La magnitud es correcta, pero el signo no.")
                : findings.All(finding => finding is { IsSecret: true, IsClose: true })
                    ? Say(
                        "That is close. Check your arithmetic, and give more digits.",
                        "Está cerca. Conviene revisar las cuentas y dar más cifras."
                    )
                : ""
            );
}
