using static PdeNotebooks.Boundary;

namespace PdeNotebooks.Tests;

/// <summary>A standard problem on a line prints as text, and that text has the same solution.</summary>
public sealed class PrintingLineTests
{
    private static readonly Material Brick = new(0.7, 1.9, 0.8),
        Wool = new(0.04, 0.1, 0.9);

    private static readonly Boundary[] EveryCondition =
    [
        Dirichlet(-1.0 / 3),
        Insulated,
        Neumann(-2.5e-7),
        Robin(2, 3, 4),
        Robin(-2, -3, 4),
        Robin(4, 0, 1),
        HeatFlux(7),
        Convection(0.3, 20.1),
        Convection(3, -5),
        Convection(3, 0),
        Convection(0, 5),
        Convection(1e14, 5),
    ];

    [Fact]
    public void A_bar_reads_as_a_book_would_state_it() =>
        Assert.Equal(
            "u_t = 0.835 u_xx; 0 < x < 10; u = 100 at x = 0; 0.835 u_n = 2 (20 - u) at x = 10; u = 0 at t = 0; "
                + "x in cm; t in s; u in °C",
            Pde.Heat(10, 0.835)
                .WithEnds(Dirichlet(100), Convection(2, 20))
                .WithInitial(0)
                .WithUnits("cm", "s", "°C")
                .ToString()
        );

    [Fact]
    public void Numbers_keep_every_digit() =>
        Assert.Equal(
            "0.3333333333333333 u_xx - 1e-20 = 0; 0 < x < 3.141592653589793",
            Pde.Poisson(PI, 1.0 / 3).WithSource(-1e-20).ToString()
        );

    [Fact]
    public void Every_condition_holds_at_either_end()
    {
        var wall = Pde.Heat(1, Brick).WithSource(2).WithInitial(1);
        Assert.All(EveryCondition, end => SameRun(wall.WithEnds(end, Dirichlet(1))));
        Assert.All(EveryCondition, end => SameRun(wall.WithEnds(Insulated, end)));
    }

    [Theory]
    [InlineData(Geometry.Slab)]
    [InlineData(Geometry.Cylinder)]
    [InlineData(Geometry.Sphere)]
    public void A_body_of_any_shape_may_be_uniform_layered_or_graded(Geometry shape)
    {
        (double, Material)[] layers = [(0.33, Brick), (0.27, Wool), (0.4, Brick)];
        HeatProblem Cooled(HeatProblem body) =>
            body.WithGeometry(shape).WithEnds(Insulated, Convection(2, 20)).WithInitial(80);

        SameRun(Cooled(Pde.Heat(1, 0.5)));
        SameRun(Cooled(Pde.Heat(layers)));
        SameRun(Cooled(Pde.Heat(1, x => 1 + x, x => 2 - x)), typed =>
            typed.With("k", x => 1 + x).With("rhoc", x => 2 - x)
        );
        SameProfile(Pde.Poisson(layers).WithGeometry(shape).WithSource(3).WithEnds(Insulated, Convection(2, 20)));
    }

    [Fact]
    public void Layers_are_a_choice_by_place() =>
        Assert.Equal(
            "(k u_x)_x = 0; k = if(x < 0.25, 0.7, 0.04); 0 < x < 1",
            Pde.Poisson([(0.25, Brick), (0.75, Wool)]).ToString()
        );

    [Fact]
    public void A_hundred_layers_still_parse() =>
        SameProfile(
            Pde.Poisson(Enumerable.Range(0, 100).Select(n => (0.01, n % 3 == 0 ? Brick : Wool)))
                .WithEnds(Dirichlet(0), Dirichlet(1))
        );

    [Fact]
    public void Each_function_has_a_name_of_its_own()
    {
        var bar = Pde.Heat(1, 2)
            .WithSource((x, t) => x * t)
            .WithEnds(Dirichlet(Sin), Convection(3, Cos))
            .WithInitial(x => x * x);

        Assert.Equal(
            "u_t = 2 u_xx + Q(x, t); 0 < x < 1; u = g1(t) at x = 0; 2 u_n = 3 (g2(t) - u) at x = 1; u = f(x) at t = 0",
            bar.ToString()
        );
        SameRun(bar, typed => typed.With("Q", (x, t) => x * t).With("g1", Sin).With("g2", Cos).With("f", x => x * x));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(-1, 0)]
    [InlineData(-0.5, 0.1)]
    public void A_flow_keeps_its_direction_and_its_ends(double velocity, double diffusivity)
    {
        var flow = Pde.Transport(1, velocity, diffusivity).WithInitial(Hump);
        var (inlet, outlet) = (Dirichlet(0.5), Insulated);

        SameRun(flow.WithPeriodicEnds(), typed => typed.With("f", Hump));
        SameRun(velocity > 0 ? flow.WithEnds(inlet, outlet) : flow.WithEnds(outlet, inlet), typed =>
            typed.With("f", Hump)
        );
    }

    [Fact]
    public void A_string_keeps_its_damping_its_load_and_its_velocity()
    {
        var wave = Pde.Wave(1, 1.5)
            .WithDamping(0.3)
            .WithSource(-2)
            .WithEnds(Dirichlet(0), Insulated)
            .WithInitial(Hump)
            .WithInitialVelocity(Sin);
        var typed = Pde.Parse(wave.ToString()).With("f", Hump).With("v", Sin);

        Expect.Close(
            wave.Solve(Scheme.ExplicitWave, 0.1, 0.05, 1).ToArray(1),
            typed.Solve(Scheme.ExplicitWave, 0.1, 0.05, 1).ToArray(),
            1e-10
        );
    }

    [Fact]
    public void A_problem_that_is_not_fully_stated_prints_what_it_has()
    {
        string text = Pde.Heat(2, 1).ToString();

        Assert.Equal("u_t = u_xx; 0 < x < 2", text);
        Expect.Refused("text", () => Pde.Parse(text + "; u = 0 at t = 0").Solve(0.5, until: 1), "too few conditions");
    }

    [Fact]
    public void A_unit_cannot_add_a_statement()
    {
        var bar = Pde.Poisson(1, 1).WithEnds(Dirichlet(0), Dirichlet(1)).WithUnits("m; u = 5 at x = 0", value: "#\n");

        Assert.EndsWith("; x in m  u   5 at x   0", bar.ToString(), StringComparison.Ordinal);
        SameProfile(bar);
    }

    [Fact]
    public void Averaging_is_noted_in_a_comment()
    {
        var bar = Pde.Heat(1, 1).WithPeriodicEnds().WithInitial(2).WithAveragedInitial();

        Expect.Mentions(bar.ToString(), "# the initial values are averaged");
        SameRun(bar);
    }

    private static double Hump(double x) => Pow(Sin(PI * x), 2);

    private static void SameRun<T>(TransientProblem<T> problem, Func<TypedProblem, TypedProblem>? bind = null)
    {
        var typed = Pde.Parse(problem.ToString());
        Expect.Close(
            problem.Solve(Scheme.CrankNicolson, 0.1, 0.02, 0.2).ToArray(0.2),
            (bind?.Invoke(typed) ?? typed).Solve(Scheme.CrankNicolson, 0.1, 0.02, 0.2).ToArray(),
            1e-8
        );
    }

    private static void SameProfile(PoissonProblem problem) =>
        Expect.Close(problem.Solve(0.1).ToArray(), Pde.Parse(problem.ToString()).Solve(0.1).ToArray(), 1e-8);
}
