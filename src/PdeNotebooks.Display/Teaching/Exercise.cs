using System.Diagnostics.CodeAnalysis;

namespace PdeNotebooks;

/// <summary>A task that checks its answer. End a cell with it to show the task.</summary>
public abstract class Exercise : Displayable
{
    private protected Exercise(ExerciseText text) => Text = text;

    /// <summary>What the summary and the marks call it. No two in a notebook may share it.</summary>
    public string Name => Text.Name;

    /// <summary>What a right answer earns, rounded up to whole points. <see cref="Worth"/> is exact.</summary>
    public int Points => (int)Math.Ceiling(Worth);

    /// <summary>The points that a right answer earns, which need not be whole.</summary>
    public double Worth => Text.Points;

    internal ExerciseText Text { get; }

    internal abstract bool HasChecks { get; }

    /// <summary>
    /// Starts an exercise. Until it has a right answer or a check, it only takes the answer in, to be graded later.
    /// </summary>
    /// <typeparam name="TAnswer">
    /// What is asked for: <c>double</c>, <c>double[]</c>, <see cref="Stencil"/>, <see cref="Scheme"/>, or a
    /// <c>Func&lt;…&gt;</c> for the student to write.
    /// </typeparam>
    /// <param name="name">A short name.</param>
    /// <param name="task">What to do, in plain text. Code may stand between backticks.</param>
    /// <param name="points">What a right answer earns.</param>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "Whole or omitted points still bind to this overload.")]
    public static Exercise<TAnswer> Create<TAnswer>(string name, string task, int points = 1) =>
        new(TextOf(name, task, Require.Within(points, 0, 1000)), []);

    /// <inheritdoc cref="Create{TAnswer}(string, string, int)"/>
    public static Exercise<TAnswer> Create<TAnswer>(string name, string task, double points) =>
        new(TextOf(name, task, points), []);

    /// <summary>Starts a question that is answered in words, and that the lecturer marks by hand.</summary>
    /// <param name="name">A short name.</param>
    /// <param name="task">The question, in plain text. Code may stand between backticks.</param>
    /// <param name="points">The most that an answer can earn.</param>
    public static Exercise<string> Written(string name, string task, double points = 1) =>
        new(TextOf(name, task, points) with { IsWritten = true }, []);

    /// <summary>A table of the exercises that this notebook has shown or checked, and how each stands.</summary>
    public static View Summary() => ExerciseViews.Summary(Gradebook.Current.Entries());

    /// <summary>A hint, counted from 1. The task shows the same ones, folded.</summary>
    public View Hint(int number = 1) => ExerciseViews.Hint(Text, Require.Within(number, 1, int.MaxValue));

    /// <summary>The worked solution.</summary>
    public View Solution() => ExerciseViews.Solution(Text);

    /// <summary>The name and the task.</summary>
    public sealed override string ToString() => $"{Name}: {Text.Task}";

    private static ExerciseText TextOf(string name, string task, double points) =>
        string.IsNullOrWhiteSpace(Require.NotNull(name))
            ? throw new BadInputException(nameof(name), $"name is empty: give the exercise one.")
            : new(name, Require.NotNull(task), Require.Within(points, 0.0, 1000.0));
}

/// <summary>All that an exercise says, apart from its verdicts.</summary>
internal sealed record ExerciseText(string Name, string Task, double Points)
{
    public bool IsWritten { get; init; }

    /// <summary>The weight of each check. Empty if they weigh the same, and null if it is all or nothing.</summary>
    public IReadOnlyList<double>? Weights { get; init; }

    public IReadOnlyList<string> Hints { get; init; } = [];

    public string Explanation { get; init; } = "";

    /// <summary>The right answer as its author typed it.</summary>
    public string Code { get; init; } = "";
}
