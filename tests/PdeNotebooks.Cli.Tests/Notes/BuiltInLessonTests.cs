namespace PdeNotebooks.Cli.Tests;

/// <summary>What holds for every lesson that comes with the tool.</summary>
public sealed class BuiltInLessonTests
{
    private static readonly IReadOnlyList<Notebook> Lessons = CourseFolder.BuiltIn().Notebooks;

    [Fact]
    public void Each_has_an_exercise_that_checks_itself()
    {
        Assert.NotEmpty(Lessons);
        Assert.All(Lessons, lesson =>
            Assert.True(
                lesson.Cells.Any(cell =>
                    cell.IsRunnable
                    && Solutions.AreIn(cell)
                    && cell.Source.Contains(".Check(", StringComparison.Ordinal)
                ),
                lesson.Name
            )
        );
    }

    [Fact]
    public void Each_names_a_misprint_only_in_the_summary_of_a_folded_note() =>
        Assert.All(Lessons.SelectMany(lesson => lesson.Cells), cell =>
            Assert.DoesNotMatch("(?<!<summary>)Misprint|(?<!<summary>)A misprint", cell.Source)
        );
}
