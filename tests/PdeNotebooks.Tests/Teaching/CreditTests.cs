namespace PdeNotebooks.Tests;

public class CreditTests
{
    private static readonly Exercise<Func<double, double>> ForStudents = Exercise
        .Create<Func<double, double>>("Size", "", points: 1.5)
        .WithSample("two", f => [f(2)], [2]);

    private static readonly Exercise<Func<double, double>> Master = ForStudents
        .WithAnswer(Abs)
        .WithCase("negative", f => [f(-3)])
        .WithCase("positive", f => [f(3)]);

    [Fact]
    public void Each_case_earns_its_share_only_if_the_lecturer_says_so()
    {
        Assert.Equal((2, 1.5), (Master.Points, Master.Worth));
        Assert.Equal(0, Master.Check(x => x).Points);
        Assert.Equal(0.75, Master.WithPartialCredit().Check(x => x).Points);
        Assert.Equal(1, Master.WithPartialCredit(1, 2).Check(x => x).Points);
        Assert.Equal(0, Master.WithPartialCredit().Check(_ => 2).Points);
        Assert.Equal(1.5, Master.WithPartialCredit().Check(Abs).Points);
        Expect.Refused("weights", () => Master.WithPartialCredit(1, 2, 3).Check(Abs), "2 checks");
    }

    [Fact]
    public void A_case_that_throws_costs_only_its_own_share()
    {
        var verdict = Master.WithPartialCredit().Check(x => x > 0 ? x : throw new ArgumentException("no sign"));

        Assert.Equal(0.75, verdict.Points);
        Expect.Mentions($"{View.Of(verdict)}", "Partly right", "no sign");
    }

    [Fact]
    public void A_sample_tries_the_code_at_once_but_never_calls_it_right()
    {
        Assert.Equal(Standing.Threw, ForStudents.Check(x => Array.Empty<double>()[(int)x]).Standing);
        Assert.Equal(Standing.Wrong, ForStudents.Check(x => 3 * x).Standing);
        Assert.Equal(Standing.HandedIn, ForStudents.WithPartialCredit(1, 2).Check(x => x).Standing);
    }

    [Fact]
    public void The_summary_counts_unchecked_answers_apart()
    {
        var written = Exercise.Written("Why", "", points: 2);

        Assert.Equal(Standing.Unanswered, written.Check(" ").Standing);
        Expect.Mentions(
            $"{ExerciseViews.Summary([Master.Check(Abs), ForStudents.Check(Abs), written.Check("Because.")])}",
            "1 of 1 right, for 1.5 of 1.5 points; 2 to be graded, for up to 3.5 points"
        );
    }
}
