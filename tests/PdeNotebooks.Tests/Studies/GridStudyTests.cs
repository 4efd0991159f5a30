using CsCheck;

namespace PdeNotebooks.Tests;

/// <summary>The verdicts of a grid study on sequences whose behaviour is known.</summary>
public class GridStudyTests
{
    [Theory]
    [InlineData(0.25)]
    [InlineData(1)]
    [InlineData(4.0 / 3)]
    [InlineData(2)]
    [InlineData(4)]
    public void A_pure_power_gives_its_order_its_limit_and_Roaches_index(double order)
    {
        var study = GridStudy.Of(dx => 7 - 3 * Pow(dx, order), dx: 1);

        Assert.True(study.Converges);
        Assert.Equal([1, 0.5, 0.25, 0.125], study.Grids.Select(grid => grid.Dx));
        Assert.Equal(order, study.Order, 1e-9);
        Assert.Equal(7, study.Value, 1e-9);
        Assert.Equal(1.25 * 3 * Pow(0.125, order), study.Uncertainty, 1e-9);
    }

    [Fact]
    public void Three_grids_take_the_cautious_factor() =>
        Assert.Equal(3 * 0.25 * 0.25, GridStudy.Of(dx => 1 + dx * dx, dx: 1, levels: 3).Uncertainty, 1e-12);

    [Theory]
    [InlineData(7, 1, "7.000 ± 0.020, observed order 2.00")]
    [InlineData(0, 1, "0.000 ± 0.020, observed order 2.00")]
    [InlineData(2.5e-9, 1e-9, "2.5e−9 ± 2e−11, observed order 2.00")]
    [InlineData(123456, 1e5, "123500 ± 2000, observed order 2.00")]
    public void The_value_is_printed_to_the_digits_of_its_band(double limit, double size, string text) =>
        Assert.Equal(text, GridStudy.Of(dx => limit + size * dx * dx, dx: 1).ToString());

    [Theory]
    [InlineData("like log", 13.9, 16.1, 18.3)]
    [InlineData("like log", 13.9, 16.12, 18.31, 20.49)]
    [InlineData("like a power, 1/Δx^1", 5.0, 10.0, 20.0, 40.0)]
    [InlineData("like a power, 1/Δx^0.5", 1.464, 2.059, 2.903, 4.100)]
    [InlineData("oscillates", 1.0, 2.0, 1.5, 1.75)]
    [InlineData("oscillates", 1.0, 2.0, 1.5)]
    [InlineData("turns back", 1.0, 2.0, 2.2, 2.19)]
    [InlineData("turns back", 3.0, 2.0, 2.2, 2.25)]
    [InlineData("stalls", 1.0, 2.0, 2.5, 2.5)]
    [InlineData("stalls", 1.0, 1.0, 1.0, 2.0)]
    [InlineData("from 1.00 to 5.64", 1.0, 2.0, 2.5, 2.51)]
    [InlineData("needs a fourth grid", 1.0, 2.0, 2.001)]
    [InlineData("needs a fourth grid", 1.0, 2.0, 2.9)]
    [InlineData("not a number", 1.0, 2.0, double.NaN, 3.0)]
    [InlineData("overflows", 1.0, double.PositiveInfinity, 2.0)]
    [InlineData("overflows", 1e308, -1e308, 1e308)]
    public void What_does_not_converge_says_why_and_gives_no_value(string reason, params double[] values)
    {
        var study = Of(values);

        Assert.Equal((false, double.NaN, double.PositiveInfinity), (study.Converges, study.Value, study.Uncertainty));
        Expect.Mentions(study.ToString(), "Does not converge", reason);
        Expect.Mentions(View.Of(study).ToHtml(), reason);
    }

    [Fact]
    public void A_logarithm_is_not_hidden_by_a_term_that_fades() =>
        Seeded.ForAll(Gen.Select(Gen.Double[-20, 20], Gen.Int[1, 2]), 500, term =>
            Assert.False(GridStudy.Of(dx => -Log(dx) + term.Item1 * Pow(dx, term.Item2), dx: 0.5).Converges)
        );

    [Theory]
    [InlineData(0, 0)]
    [InlineData(5, 0)]
    [InlineData(5, 1e-15)]
    [InlineData(-5e-9, 1e-12)]
    public void A_value_that_is_exact_but_for_rounding_converges_with_no_order(double exact, double noise)
    {
        var study = GridStudy.Of(dx => exact * (1 + noise * Sin(7 / dx)), dx: 1);

        Assert.True(study.Converges);
        Assert.Equal(double.NaN, study.Order);
        Assert.InRange(study.Uncertainty, Abs(study.Value - exact), 1e-10 * Abs(exact));
    }

    [Fact]
    public void The_verdict_depends_on_neither_the_units_nor_the_datum() =>
        Seeded.ForAll(
            Gen.Select(Gen.Double[-1, 3], Gen.Double[-1, 1], Seeded.Choice(1e-30, -1.0, 1e30), Seeded.Choice(0, 4e3)),
            300,
            sample =>
            {
                var (order, next, unit, datum) = sample;
                double Plain(double dx) => Pow(dx, order) + next * Pow(dx, order + 1);
                var plain = GridStudy.Of(Plain, dx: 0.5);
                var moved = GridStudy.Of(dx => unit * (datum + Plain(dx / 1000)), dx: 500);

                Assert.Equal(plain.Estimate.Trend, moved.Estimate.Trend);
                Assert.Equal(plain.Value, moved.Value / unit - datum, 1e-6);
                Assert.Equal(plain.Uncertainty, moved.Uncertainty / Abs(unit), 1e-6);
            }
        );

    [Fact]
    public void A_trend_is_seen_on_a_huge_datum()
    {
        Assert.False(GridStudy.Of(dx => 1e11 - Log(dx), dx: 1).Converges);
        Assert.Equal(2, GridStudy.Of(dx => 1e11 + dx * dx, dx: 1).Order, 0.01);
    }

    [Fact]
    public void Bad_arguments_are_refused_before_any_work()
    {
        static double Never(double dx) => throw new InvalidOperationException("boom");

        Expect.Refused("dx", () => GridStudy.Of(Never, dx: 0), "greater than 0");
        Expect.Refused("levels", () => GridStudy.Of(Never, dx: 1, levels: 2), "from 3 to 20");
        Expect.Refused("quantity", () => GridStudy.Of(Never, dx: 0.5), "dx = 0.5", "boom");
        Expect.Refused("quantity", () => GridStudy.Of(_ => double.NaN, dx: 1), "finite");
    }

    [Fact]
    public void Cancellation_stops_it_between_grids()
    {
        using var stop = new CancellationTokenSource();
        using var job = new Job(new() { CancellationToken = stop.Token });
        int calls = 0;
        double Cancelling(double dx)
        {
            calls++;
            stop.Cancel();
            return dx;
        }

        Assert.Throws<OperationCanceledException>(() => GridStudy.Of(Cancelling, dx: 1));
        Assert.Equal(1, calls);
    }

    private static GridStudy Of(double[] values) => GridStudy.Of(dx => values[-ILogB(dx)], dx: 1, values.Length);
}
