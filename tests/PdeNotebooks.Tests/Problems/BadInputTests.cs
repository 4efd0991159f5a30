namespace PdeNotebooks.Tests;

public class BadInputTests
{
    private static readonly HeatProblem Unit = Pde.Heat(1, 1).WithEnds(Fixed, Fixed).WithInitial(0);

    [Theory]
    [InlineData(-1, "-1")]
    [InlineData(0, "0")]
    [InlineData(double.NaN, "NaN")]
    [InlineData(double.PositiveInfinity, "Infinity")]
    public void Sizes_must_be_positive_and_finite(double bad, string shown)
    {
        Expect.Refused("length", () => Pde.Heat(bad, 1), "length", shown);
        Expect.Refused("diffusivity", () => Pde.Heat(1, bad), "diffusivity", shown);
        Expect.Refused("speed", () => Pde.Wave(1, bad), "speed", shown);
        Expect.Refused("permeability", () => Pde.Seepage(Soil, bad), "permeability", shown);
        Expect.Refused("dx", () => Bar.Solve(Scheme.Ftcs, bad, 1, 1), "dx", shown);
        Expect.Refused("dt", () => Bar.Solve(Scheme.Ftcs, 1, bad, 1), "dt", shown);
        Expect.Refused("until", () => Bar.Solve(Scheme.Ftcs, 1, 1, bad), "until", shown);
        Expect.Refused("dy", () => Azud.Solve(20, bad), "dy", shown);
    }

    [Fact]
    public void A_dx_that_does_not_divide_is_refused_with_the_nearest_that_do()
    {
        Expect.Refused("dx", () => Unit.Solve(Scheme.Ftcs, dx: 0.09, dt: 0.001, until: 1), "0.09", "1/11", "1/12");
        Expect.Refused("dx", () => Azud.Solve(dx: 15), "misses 40", "120/6 = 20", "120/9");
        Expect.Refused("dx", () => Unit.Grid(3), "too large", "1/2");
    }

    [Fact]
    public void A_missing_condition_is_named()
    {
        var open = Pde.Seepage(Soil, 1).WithEdge(Edge.Top, Fixed);

        Expect.Refused(
            "problem",
            () => Pde.Heat(1, 1).WithInitial(0).Solve(Scheme.Ftcs, 0.1, 0.1, 1),
            "left end",
            "WithEnds"
        );
        Expect.Refused("problem", () => Pde.Heat(1, 1).WithEnds(Fixed, Fixed).Exact(), "initial", "WithInitial");
        Expect.Refused("problem", () => open.Solve(20), "y = 40, 40 ≤ x ≤ 80", "WithOtherEdges");
        Expect.Refused("edge", () => open.WithEdge(Edge.Top.Between(45, 70), Fixed), "top edge from 45 to 70");
        Expect.Refused(
            "problem",
            () => Pde.Seepage(Soil, 1).WithOtherEdges(Boundary.Insulated).Solve(20),
            "not determined"
        );
    }

    [Fact]
    public void A_point_outside_the_domain_is_refused()
    {
        var run = Bar.Solve(Scheme.Ftcs, 2, 1, 10);

        Expect.Refused("x", () => run.At(x: 11, t: 1), "x = 11", "0 to 10");
        Expect.Refused("t", () => run.At(x: 1, t: 10.5), "t = 10.5", "0 to 10");
        Expect.Refused("t", () => run.At(x: 1, t: double.NaN), "NaN");
        Expect.Refused("x", () => Bar.Exact().At(x: -1, t: 1), "x = -1");
        Expect.Refused("t", () => Bar.Exact().At(x: 1, t: -1), "-1");
        Expect.Refused("x", () => Azud.Solve(20).At(x: 60, y: 50), "cut out");
        Expect.Refused("x", () => Azud.Exact().At(x: 60, y: 50), "cut out");
        Expect.Refused("step", () => run.WorkedStep(11), "1 to 10");
    }

    [Fact]
    public void A_function_that_fails_is_reported_with_its_place()
    {
        var failingEnd = Boundary.Dirichlet(t => t < 0.25 ? 0 : throw new InvalidOperationException("no data"));

        Expect.Refused(
            "initial",
            () => Unit.WithInitial(x => 1 / (x - 0.5)).Solve(Scheme.Ftcs, 0.25, 0.01, 1),
            "x = 0.5"
        );
        Expect.Refused(
            "value",
            () => Unit.WithEnds(failingEnd, Fixed).Solve(Scheme.BackwardEuler, 0.25, 0.1, 1),
            "t = 0.3",
            "no data"
        );
    }

    [Fact]
    public void A_scheme_for_another_equation_is_refused_by_name()
    {
        Expect.Refused("scheme", () => Bar.Solve(Scheme.ExplicitWave, 2, 1, 1), "Explicit wave", "for waves");
        Expect.Refused("scheme", () => Examples.String.Solve(Scheme.Ftcs, 0.5, 0.1, 1), "FTCS", "ExplicitWave");
        Expect.Refused("scheme", () => Bar.Solve(null!, 2, 1, 1), "null");
    }

    [Fact]
    public void Too_much_work_is_refused_with_the_way_to_allow_it()
    {
        Expect.Refused("dx", () => Unit.Solve(Scheme.Ftcs, 1e-12, 1, 1), "NodeLimit");
        Expect.Refused("dx", () => Azud.Solve(1e-30), "NodeLimit");
        Expect.Refused("dx", () => Azud.Solve(1e-300), "too small");
        Expect.Refused("dt", () => Unit.Solve(Scheme.Ftcs, 0.01, 1e-12, 1), "1 000 000 000 000 steps", "WorkLimit");
        Expect.Refused(
            "dt",
            () => Unit.Solve(Scheme.Ftcs, 0.01, 0.01, 1, new() { WorkLimit = 1e4 }),
            "100 steps on 101 nodes"
        );
        Assert.Equal(100, Unit.Solve(Scheme.BackwardEuler, 0.01, 0.01, 1, new() { WorkLimit = 2e4 }).Steps);
    }

    [Fact]
    public void Shapes_and_conditions_that_say_nothing_are_refused()
    {
        Expect.Refused("a", () => Boundary.Robin(0, 0, 1), "both 0");
        Expect.Refused("x", () => Region.Rectangle(x: (3, 1), y: (0, 1)), "smaller number first");
        Expect.Refused("other", () => Soil.Without(Soil), "Nothing is left");
        Expect.Refused("left", () => Unit.WithEnds(Boundary.Dirichlet((x, y) => x + y), Fixed), "(x, y)");
        Expect.Refused("condition", () => Azud.WithOtherEdges(Boundary.Dirichlet(t => t)), "steady");
    }
}
