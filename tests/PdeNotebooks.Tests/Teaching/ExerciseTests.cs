using AngleSharp.Html.Parser;

namespace PdeNotebooks.Tests;

public class ExerciseTests
{
    private static readonly Exercise<double> Root = Exercise
        .Create<double>("<b>Root</b>", "What is `Math.Sqrt(2)`? </script>")
        .WithAnswer(Sqrt(2))
        .WithHint("first")
        .WithHint("second");

    [Fact]
    public void A_number_is_right_to_its_tolerance_and_a_wrong_sign_is_named()
    {
        Assert.True(Root.Check(1.414).IsRight);
        Assert.False(Root.Check(1.41).IsRight);
        Expect.Mentions(Root.Check(-1.414).Diagnosis, "sign");
        Assert.DoesNotContain("1.414", View.Of(Root.Check(2)).ToHtml(), StringComparison.Ordinal);
        Assert.Equal(Standing.Unanswered, Root.Check(double.NaN).Standing);
    }

    [Fact]
    public void An_answer_that_throws_or_returns_nonsense_is_reported()
    {
        Expect.Mentions(
            Exercises.ExplicitStep.Check((u, _) => [u[-1 + 0 * u.Length]]).Diagnosis,
            "hot spot",
            "outside its array"
        );
        Expect.Mentions(Exercises.SecondOrderInTime.Check(() => Scheme.Parse("u[j,")).Diagnosis, "It stopped");
        Expect.Mentions(
            $"{View.Of(Exercises.ExplicitStep.Check((_, _) => null!))}",
            "0 values, and there should be 11"
        );
        Expect.Mentions(
            $"{View.Of(Exercises.ExplicitStep.Check((u, _) => [.. u.Select(_ => double.NaN)]))}",
            "not a finite"
        );
    }

    [Fact]
    public void A_wrong_function_is_drawn_beside_the_right_one() =>
        Assert.Equal(
            ["right", "yours"],
            View.Of(Exercises.ExplicitStep.Check((u, _) => u))
                .Diagrams()[0]
                .Model.Marks.OfType<Curve>()
                .Select(curve => curve.Name)
        );

    [Fact]
    public void Each_hint_is_folded_inside_the_one_before_and_text_stays_text()
    {
        var page = new HtmlParser().ParseDocument(View.Of(Root).ToHtml());

        Assert.Equal("second", page.QuerySelector("details:not([open]) > details:not([open]) > p")!.TextContent);
        Assert.Empty(page.QuerySelectorAll("b, script"));
        Assert.DoesNotContain("first", $"{View.Of(Root)}", StringComparison.Ordinal);
        Expect.Mentions($"{Root.Hint(2)} {Root.Hint(3)} {Root.Solution()}", "second", "no more hints", "Sqrt(2)");
    }

    [Fact]
    public void The_summary_holds_the_latest_verdict()
    {
        var exercise = Exercise.Create<double>("Summarised", "", points: 3).WithAnswer(1);
        string Row() =>
            Exercise
                .Summary()
                .Tables()[0]
                .ToCsv()
                .Split("\r\n")
                .Single(row => row.StartsWith("Summarised", StringComparison.Ordinal));

        View.Of(exercise);
        Assert.Equal("Summarised,Not answered yet,0,3", Row());
        exercise.Check(1);
        Assert.Equal("Summarised,Right,3,3", Row());
        exercise.Check(2);
        Assert.Equal("Summarised,Not yet,0,3", Row());
    }

    [Fact]
    public void An_exercise_with_no_checks_only_takes_the_answer_in_and_a_half_made_one_is_refused()
    {
        var function = Exercise.Create<Func<double, double>>("Unchecked", "");

        Assert.Equal(Standing.HandedIn, function.Check(Sin).Standing);
        Expect.Refused("values", () => function.WithCase("zero", f => [f(0)]), "WithAnswer");
        Expect.Refused("answer", () => function.WithAnswer(Sin).Check(Sin), "WithCase");
    }
}
