namespace PdeNotebooks.Tests;

/// <summary>The 15 cm steel bar of Millán, de la Torre, Oliva and Berenguer, II CAIM 2010.</summary>
public class SteelBarTests
{
    private static readonly Material Steel = new(conductivity: 0.13, density: 7.8, specificHeat: 0.11);
    private static readonly HeatProblem SteelBar = Pde.Heat(15, Steel)
        .WithEnds(Boundary.Dirichlet(300), Boundary.Dirichlet(50))
        .WithInitial(300);
    private static readonly double[] Places = [3, 6, 9, 12];

    [Fact]
    public void Fourier_values()
    {
        var exact = SteelBar.Exact();
        double[] paper =
        [
            300,
            299.85,
            299.64,
            299.31,
            298.78,
            297.92,
            296.55,
            294.45,
            291.3,
            286.75,
            280.35,
            271.64,
            260.15,
            245.44,
            227.18,
            205.21,
            179.57,
            150.57,
            118.75,
            84.9,
            50,
        ];

        Expect.Printed("0.151515", Steel.Diffusivity);
        Expect.Printed("298.78 291.30 260.15 179.57", Places.Select(x => exact.At(x, t: 60)));
        Expect.Close(paper, SteelBar.Grid(0.75).Positions().Select(x => exact.At(x, t: 60)), 0.006);
    }

    [Theory]
    [InlineData("CrankNicolson", 0.75, 2, true, "298.69 291.10 260.02 179.63")]
    [InlineData("Ftcs", 3, 2, true, "297.65 288.54 257.29 179.38")]
    [InlineData("Ftcs", 1.5, 2, true, "298.63 290.76 259.18 178.72")]
    [InlineData("Ftcs", 0.75, 2, false, "294.90 267.67 194.42 103.83")]
    [InlineData("Ftcs", 0.75, 1, true, "298.80 291.24 259.80 179.07")]
    public void Runs_to_60_s(string scheme, double dx, double dt, bool isStable, string row)
    {
        var run = SteelBar.Solve(Named(scheme), dx, dt, until: 60);

        Expect.Printed(row, Places.Select(x => run.At(x, t: 60)));
        Assert.Equal((isStable, isStable), (run.IsStable, run.Warnings.Count == 0));
    }

    [Theory]
    [InlineData(3, 2, new[] { 297.86, 289.28, 258.88, 181.18 })]
    [InlineData(1.5, 2, new[] { 299.64, 298.80, 296.63, 291.52, 280.81, 260.91, 228.17, 180.55, 119.36 })]
    [InlineData(
        0.75,
        2,
        new[]
        {
            299.55,
            300.62,
            297.82,
            302.16,
            293.03,
            305.74,
            281.74,
            311.90,
            259.96,
            318.57,
            225.55,
            318.46,
            181.11,
            299.04,
            134.36,
            247.68,
            93.97,
            160.76,
            63.16,
        }
    )]
    [InlineData(
        0.75,
        1,
        new[]
        {
            299.87,
            299.68,
            299.38,
            298.88,
            298.06,
            296.74,
            294.7,
            291.61,
            287.12,
            280.79,
            272.13,
            260.67,
            245.97,
            227.70,
            205.69,
            179.99,
            150.9,
            118.98,
            85.02,
        }
    )]
    public void The_papers_explicit_tables_are_one_step_short(double dx, double dt, double[] paper) =>
        Expect.Close(paper, SteelBar.Solve(Scheme.Ftcs, dx, dt, until: 60).ToArray(60 - dt)[1..^1], 0.01);

    [Fact]
    public void Node_18_of_table_3_and_node_14_of_table_4() =>
        Expect.Printed(
            "160.76 227.70",
            SteelBar.Solve(Scheme.Ftcs, dx: 0.75, dt: 2, until: 58).ToArray(58)[18],
            SteelBar.Solve(Scheme.Ftcs, dx: 0.75, dt: 1, until: 59).ToArray(59)[14]
        );

    [Fact]
    public void The_coarse_grid_of_table_2_has_the_papers_digits_at_58_s()
    {
        var run = SteelBar.Solve(Scheme.Ftcs, dx: 3, dt: 2, until: 58);

        Expect.Printed("297.86 289.28 258.88 181.18", Places.Select(x => run.At(x, t: 58)));
    }

    [Fact]
    public void Node_5_of_table_5_and_the_unstable_mesh_number()
    {
        var run = SteelBar.Solve(Scheme.CrankNicolson, 0.75, 2, 60);

        Expect.Printed("297.80 0.539", run.ToArray(60)[5], run.DiffusionNumber);
    }

    [Fact]
    public void The_quenched_round_bar()
    {
        var round = Pde.Heat(7.5, Steel)
            .WithGeometry(Geometry.Cylinder)
            .WithEnds(Boundary.Insulated, Boundary.Dirichlet(50))
            .WithInitial(300);

        var run = round.Solve(Scheme.CrankNicolson.WithDampedStart(), dx: 7.5 / 1600, dt: 0.025, until: 60);

        Expect.Printed("205.349 205.349", round.Exact().At(x: 0, t: 60), run.At(x: 0, t: 60));
    }
}
