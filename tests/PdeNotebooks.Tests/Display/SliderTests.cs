namespace PdeNotebooks.Tests;

public class SliderTests
{
    [Fact]
    public void A_notebook_solves_only_the_ends_and_the_middle_at_the_values_that_one_would_type()
    {
        var asked = new List<double>();

        var slider = View.Slider("s", from: 0.1, to: 0.5, step: 0.1, s =>
        {
            asked.Add(s);
            return "shown";
        });

        Assert.Equal([0.1, 0.3, 0.5], asked);
        Assert.Contains("s = 0.3", slider.ToString());
    }

    [Fact]
    public void A_warning_stays_under_the_value_that_it_is_about()
    {
        string text = View.Slider("dt", 1, 5, 1, dt => Bar.Solve(Scheme.Ftcs, 2, dt, 2 * dt).Profiles(), shown: [1, 5])
            .ToString();

        Assert.DoesNotContain("Unstable", text.Split("dt = 5")[0]);
        Assert.Contains("Unstable", text.Split("dt = 5")[1]);
    }

    [Fact]
    public void A_choice_writes_its_first_four_options_under_their_names()
    {
        string text = View.Choice("Soil", ["clay", "silt", "sand", "gravel", "rock"], soil => soil.Length).ToString();

        Assert.All(["Soil: clay", "Soil: gravel"], title => Assert.Contains(title, text));
        Assert.DoesNotContain("rock", text);
    }

    [Fact]
    public void Values_where_it_cannot_stop_are_refused()
    {
        Assert.Equal("step", Assert.Throws<BadInputException>(() => View.Slider("s", 0, 1, 0.3, s => s)).ParamName);
        Assert.Equal(
            "shown",
            Assert.Throws<BadInputException>(() => View.Slider("s", 0, 1, 0.5, s => s, [0.2])).ParamName
        );
    }
}
