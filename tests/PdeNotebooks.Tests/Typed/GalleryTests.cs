using System.Reflection;

namespace PdeNotebooks.Tests;

/// <summary>The problems of the gallery whose answers the page itself gives as formulas.</summary>
public sealed class GalleryTests
{
    private const string Converges = "tends at second order to",
        IsExact = "gives, to rounding,",
        IsManufactured = "`Manufacture(";

    public static TheoryData<string> Claiming(string words) =>
        [
            .. GalleryEntry
                .All.Where(entry => entry.Claim.Contains(words, StringComparison.Ordinal))
                .Select(entry => entry.Title),
        ];

    [Theory]
    [MemberData(nameof(Claiming), Converges)]
    public void A_problem_tends_to_its_closed_form_at_second_order(string title)
    {
        var entry = GalleryEntry.Named(title);
        var (coarse, fine) = (entry.Solve(), entry.Solve(finer: 2));

        Assert.NotEmpty(entry.ClosedForms);
        foreach (var (reading, exact) in entry.ClosedForms)
        {
            double[] values = fine[reading].ToArray();
            double error = coarse[reading].CompareWith(exact).MaxError;
            Assert.InRange(error / (values.Max() - values.Min()), 0, 0.02);
            Assert.InRange(error / fine[reading].CompareWith(exact).MaxError, 3.4, double.MaxValue);
        }
    }

    [Theory]
    [MemberData(nameof(Claiming), IsExact)]
    public void A_straight_profile_is_exact(string title)
    {
        var entry = GalleryEntry.Named(title);
        var solution = entry.Solve();

        Assert.NotEmpty(entry.ClosedForms);
        Assert.All(entry.ClosedForms, form =>
            Assert.Equal(0, solution[form.Reading].CompareWith(form.Exact).MaxError, 1e-9)
        );
    }

    [Theory]
    [MemberData(nameof(Claiming), IsManufactured)]
    public void A_manufactured_solution_is_found_at_second_order(string title)
    {
        var entry = GalleryEntry.Named(title);
        var study = entry.Problem.Manufacture(entry.Manufactured, entry.Dx, entry.Until, levels: 2).Convergence;

        Assert.Equal(2, Log2(study.Levels[0].MaxError / study.Levels[1].MaxError), 0.2);
    }

    [Fact]
    public void Every_problem_on_the_page_has_a_test()
    {
        var named =
            from method in typeof(GalleryReferenceTests)
                .GetMethods()
                .Append(
                    typeof(SlopedDamTests).GetMethod(nameof(SlopedDamTests.A_trapezoid_is_near_Casagrandes_estimate))!
                )
            from data in method.GetCustomAttributes<InlineDataAttribute>()
            select (string)data.GetData(method).Single()[0];
        var withFormulas = new[] { Converges, IsExact, IsManufactured }.SelectMany(words =>
            Claiming(words).Cast<string>()
        );
        var headings = GalleryEntry.Page.Split('\n').Where(line => line.StartsWith("### ", StringComparison.Ordinal));

        Assert.Equal(headings.Select(line => line[4..]).Order(), named.Concat(withFormulas).Order());
    }
}
