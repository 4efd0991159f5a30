namespace PdeNotebooks.Tests;

public class RegionModeTests
{
    private static readonly Region Ell = Region.Rectangle((0, 2), (0, 2)).Without(Region.Rectangle((1, 2), (1, 2)));

    [Fact]
    public void The_L_converges_to_the_published_values_at_the_orders_that_its_corner_allows()
    {
        double[] published = [9.639724, 15.197252, 2 * PI * PI];
        var drum = Drum(Ell);
        var grids = ((int[])[10, 20, 40, 80]).ToDictionary(n => n, n => drum.Modes(1.0 / n, count: 3).Eigenvalues);

        // The first mode goes as r^(2/3) at the corner, which adds an error in Δx^(4/3) to that in Δx².
        double WithoutSquare(int n, int mode) => (4 * grids[2 * n][mode] - grids[n][mode]) / 3;
        double ratio = Pow(2, 4.0 / 3);
        Expect.Order(4.0 / 3, n => WithoutSquare(n, 0) - published[0], 20, within: 0.03);
        Assert.Equal(published[0], (ratio * WithoutSquare(40, 0) - WithoutSquare(20, 0)) / (ratio - 1), 5e-5);
        foreach (int mode in (int[])[1, 2])
        {
            Expect.Order(2, n => grids[n][mode] - published[mode], 40, within: 0.1);
            Assert.Equal(published[mode], WithoutSquare(40, mode), 5e-5);
        }
    }

    [Fact]
    public void A_grid_that_is_finer_at_the_corner_of_the_L_does_better_than_a_uniform_one_of_more_nodes()
    {
        var graded = Drum(Ell).WithRefinement(x: 1, y: 1, dx: 0.005).Modes(0.025, count: 1);
        var uniform = Drum(Ell).Modes(0.0125, count: 1);

        Assert.True(graded.Shapes[0].Grid.NodeCount < uniform.Shapes[0].Grid.NodeCount);
        Assert.InRange(Abs(graded.Eigenvalues[0] - 9.639724), 0, uniform.Eigenvalues[0] - 9.639724);
        Assert.Empty(graded.Warnings);
    }

    [Fact]
    public void A_cube_has_each_eigenvalue_as_often_as_its_indices_can_be_ordered()
    {
        var modes = Drum(Region.Box((0, 1), (0, 1), (0, 1))).Modes(0.1, count: 17);
        double[] alongAnAxis = [.. Enumerable.Range(1, 4).Select(n => Pow(20 * Sin(n * PI / 20), 2))];
        var sums = from a in alongAnAxis from b in alongAnAxis from c in alongAnAxis select a + b + c;

        Expect.Close(sums.Order().Take(17), modes.Eigenvalues, 1e-9);
        Expect.Close(
            [3, 6, 6, 6, 9, 9, 9, 11, 11, 11, 12, 14, 14, 14, 14, 14, 14],
            modes.Exact().Select(value => value / (PI * PI)),
            1e-12
        );
        foreach (var (index, first) in modes.Shapes.Index())
        {
            Assert.All(modes.Shapes.Take(index), other => Assert.Equal(0, first.ToVector() * other.ToVector(), 1e-7));
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    public void Equal_modes_of_a_square_line_up_with_its_sides(int count)
    {
        var second = Drum(Square).Modes(0.05, count).Shapes[1];

        Assert.InRange(second.CompareWith((x, y) => Sin(2 * PI * x) * Sin(PI * y)).MaxError, 0, 1e-6);
    }

    [Fact]
    public void Free_parts_that_do_not_touch_each_have_a_zero_mode_of_their_own()
    {
        var three = Square.Union(Region.Rectangle((2, 3), (0, 1))).Union(Region.Rectangle((4, 5), (0, 1)));
        var modes = Pde.Heat(three, 2).WithOtherEdges(Boundary.Insulated).Modes(0.1, count: 10);
        double first = Pow(20 * Sin(PI / 20), 2);

        Expect.Close([0, 0, 0, .. Enumerable.Repeat(first, 6), 2 * first], modes.Eigenvalues, 1e-10);
        Assert.All(modes.Shapes.Take(3), shape => Assert.Equal(1, shape.Integral(), 1e-12));
        Assert.Empty(modes.Warnings);
    }

    [Fact]
    public void The_crowded_modes_of_a_long_strip_are_told_apart()
    {
        var modes = Drum(Region.Rectangle((0, 100), (0, 1))).Modes(0.25, count: 4);
        double Along(double length, int n) => Pow(8 * Sin(n * PI / (8 * length)), 2);

        Expect.Close(Enumerable.Range(1, 4).Select(n => Along(100, n) + Along(1, 1)), modes.Eigenvalues, 1e-10);
        Assert.Empty(modes.Warnings);
    }

    [Fact]
    public void A_plate_with_every_kind_of_side_and_a_grain_meets_its_exact_values_at_second_order()
    {
        var plate = Pde.Heat(Region.Rectangle((1, 3), (0, 1)), [3, 0.5])
            .WithEdge(Edge.Left, Boundary.Dirichlet(5))
            .WithEdge(Edge.Top, Boundary.Robin(2, 1, 7))
            .WithOtherEdges(Boundary.Neumann(1));
        var (coarse, fine) = (plate.Modes(0.1, 4, dy: 0.05), plate.Modes(0.05, 4, dy: 0.025));

        // 1.0769 is the first root of z·tan z = 2.
        Assert.Equal(3 * Pow(PI / 4, 2) + 0.5 * Pow(1.0769, 2), fine.Exact()[0], 1e-4);
        for (int n = 0; n < 4; n++)
        {
            Expect.Order(2, level => (level == 1 ? coarse : fine).Eigenvalues[n] - fine.Exact()[n], 1);
        }
    }

    [Theory]
    [InlineData(1e3)]
    [InlineData(1e9)]
    public void A_run_that_starts_in_a_mode_of_two_materials_fades_at_its_rate(double contrast)
    {
        var plate = Pde.Heat(Ell, new Material(1, 2, 3))
            .WithLayer(Region.Rectangle((0.25, 0.75), (0.25, 1.5)), new Material(contrast, 1, 1))
            .WithOtherEdges(Boundary.Convection(2, 0));
        var modes = plate.Modes(0.125, count: 2);
        var (shape, rate) = (modes.Shapes[1], modes.DecayRates[1]);

        var run = plate.WithInitial((x, y) => shape.At(x, y)).Solve(Scheme.BackwardEuler, 0.125, dt: 1, until: 1);
        Assert.InRange(run.FieldAt(1).CompareWith((x, y) => shape.At(x, y) / (1 + rate)).MaxError, 0, 1e-5);
        Assert.Empty(modes.Warnings);
    }

    [Theory]
    [InlineData(1e-20, 1e20)]
    [InlineData(1e20, 1e-15)]
    public void Nothing_depends_on_the_units(double length, double speed)
    {
        var sheet = Pde.Wave(Region.Rectangle((0, 2 * length), (0, length)), speed).WithOtherEdges(Boundary.Insulated);
        var modes = sheet.Modes(length / 10, count: 2);

        Expect.Close([0, 20 * Sin(PI / 40) / (2 * PI)], modes.Frequencies.Select(f => f * length / speed), 1e-12);
        Assert.Empty(modes.Warnings);
    }

    [Fact]
    public void Multigrid_gives_the_same_modes_each_time_and_reports_progress()
    {
        var told = new Told();
        var modes = Drum(Square).Modes(1.0 / 150, count: 1, options: new() { Progress = told });

        Assert.Equal(2 * Pow(300 * Sin(PI / 300), 2), modes.Eigenvalues[0], 1e-10);
        Assert.Equal(modes.Shapes[0].Values, Drum(Square).Modes(1.0 / 150, count: 1).Shapes[0].Values);
        Assert.Equal(told.Fractions.Order(), told.Fractions);
        Assert.Contains(told.Fractions, fraction => fraction is > 0.2 and < 0.8);
        Assert.Equal(1, told.Fractions[^1]);
    }

    [Fact]
    public void A_search_can_be_stopped_on_its_way()
    {
        using var stop = new CancellationTokenSource();
        var told = new Told(stop.Cancel);

        Assert.Throws<OperationCanceledException>(() =>
            Drum(Square).Modes(0.05, options: new() { Progress = told, CancellationToken = stop.Token })
        );
        Assert.InRange(Assert.Single(told.Fractions), 0, 0.5);
    }

    [Fact]
    public void A_coarse_axis_is_too_coarse_only_for_the_modes_that_vary_along_it()
    {
        var strip = Pde.Wave(Region.Rectangle((0, 3.5), (0, 1)), 1).WithOtherEdges(Boundary.Insulated);

        Expect.Mentions(Assert.Single(strip.Modes(0.05, count: 5, dy: 0.5).Warnings), "Mode 5 is too short");
    }

    [Fact]
    public void A_typed_membrane_has_the_modes_of_the_built_one()
    {
        var typed = Pde.Parse("u_tt = 9 lap(u); u = 0 on the boundary", Ell).Modes(0.1, count: 2);
        var built = Drum(Ell, speed: 3).Modes(0.1, count: 2);

        Expect.Close(built.Frequencies, typed.Frequencies, 1e-12);
        Assert.Equal(built.Shapes[1].At(0.53, 1.4), typed.Shapes[1].At(x: 0.53, y: 1.4), 1e-7);
    }

    [Fact]
    public void The_table_stands_beside_the_exact_values_and_the_nodal_lines_are_where_the_sines_vanish()
    {
        var modes = Drum(Region.Rectangle((0, 3), (0, 1)), speed: 2).WithUnits("m", "s").Modes(0.05, count: 3);
        List<List<Xy>> Lines(int n) =>
            ModePlots.NodalLines(ModePlots.MapOf(modes.Shapes[n], new(modes.Shapes[n].Model), tiles: 80));

        // π²·(1 + 1/9), whose frequency is √10/3.
        Expect.Mentions($"{modes.Table()}", "Exact", "10.9662", "Frequency (Hz)", "1.053");
        Assert.Empty(Lines(0));
        Assert.Equal([1, 2], Lines(2).SelectMany(line => line).Select(at => Round(at.X, 3)).Distinct().Order());
        Assert.DoesNotContain("Exact", $"{Drum(Ell).Modes(0.25).Table()}", StringComparison.Ordinal);
    }

    [Fact]
    public void A_held_edge_is_not_drawn_as_a_nodal_line()
    {
        var shape = Drum(Ell).Modes(0.05, count: 1).Shapes[0];

        // With an odd number of tiles, the centres of some lie on the inner edges.
        Assert.Empty(ModePlots.NodalLines(ModePlots.MapOf(shape, new(shape.Model), tiles: 21)));
    }

    private static MembraneProblem Drum(Region region, double speed = 1) =>
        Pde.Wave(region, speed).WithOtherEdges(Fixed);

    private sealed class Told(Action? then = null) : IProgress<double>
    {
        public List<double> Fractions { get; } = [];

        public void Report(double value)
        {
            Fractions.Add(value);
            then?.Invoke();
        }
    }
}
