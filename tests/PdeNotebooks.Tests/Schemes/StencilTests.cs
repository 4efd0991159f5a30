using CsCheck;

namespace PdeNotebooks.Tests;

public class StencilTests
{
    [Fact]
    public void Any_stencil_is_exact_below_its_order_and_then_errs_as_it_says()
    {
        var stencils = Gen.Int[-5, 5]
            .ArrayUnique[2, 6]
            .SelectMany(offsets => Gen.Int[1, offsets.Length - 1].Select(d => Stencil.For(d, offsets)));
        static double Factorial(int n) => Enumerable.Range(1, n).Aggregate(1.0, (product, k) => product * k);

        Seeded.ForAll(stencils, 60, stencil =>
            Assert.All(Enumerable.Range(0, stencil.Derivative + stencil.Order + 1), power => Assert.Equal(
                    power == stencil.Derivative ? 1
                        : power < stencil.Derivative + stencil.Order ? 0
                        : (double)stencil.ErrorCoefficient,
                    stencil.Apply(x => Pow(x, power) / Factorial(power), x: 0, h: 1),
                    1e-10
                ))
        );
    }

    [Fact]
    public void Half_steps_make_the_staggered_difference()
    {
        var stencil = Stencil.For(1, [-0.5, 0.5]);

        Assert.Equal("f′(x) ≈ (−f(x − h/2) + f(x + h/2))/h", stencil.ToString());
        Assert.Equal((2, new Fraction(1, 24)), (stencil.Order, stencil.ErrorCoefficient));
    }

    [Fact]
    public void Samples_are_differentiated_at_full_order_up_to_the_ends()
    {
        var stencil = Stencil.For(2, [-2, -1, 0, 1, 2]);
        double Error(int n)
        {
            double[] samples = [.. Enumerable.Range(0, n + 1).Select(j => Exp((double)j / n))];
            return stencil.Apply(samples, 1.0 / n).Zip(samples, (computed, exact) => Abs(computed - exact)).Max();
        }

        Expect.Order(4, Error, n: 20);
    }

    [Fact]
    public void Round_off_takes_over_near_the_cube_root_of_epsilon() =>
        Assert.Matches("h = [4-9]e−6|h = 1e−5", Stencil.For(1, [-1, 0, 1]).ErrorPlot(Exp, x: 1, exact: E).ToString());

    [Fact]
    public void Impossible_stencils_are_refused()
    {
        Expect.Refused("offsets", () => Stencil.For(2, [0, 1]), "at least 3");
        Expect.Refused("offsets", () => Stencil.For(1, [0, 1, 1]), "1 is given twice");
        Expect.Refused("offsets", () => Stencil.For(1, [0, double.NaN]), "NaN");
        Expect.Refused("offsets", () => Stencil.For(1, Enumerable.Range(0, 1000).ToList()), "at most 41");
        Expect.Refused("derivative", () => Stencil.For(-1, [0, 1]), "-1");
        Expect.Refused("samples", () => Stencil.For(1, [-1, 1]).Apply([1.0, 2], 1), "at least 3 samples");
    }
}
