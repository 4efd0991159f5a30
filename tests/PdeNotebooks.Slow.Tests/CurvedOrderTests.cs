namespace PdeNotebooks.Cli.Tests;

/// <summary>
/// Typed problems on curved domains, with each kind of condition, on grids fine enough to show the order.
/// </summary>
public sealed class CurvedOrderTests
{
    private static readonly string[] Domains =
    [
        "(x - 0.03)^2 + y^2 < 1",
        "0.25 < x^2 + y^2 < 1",
        "polygon (0, 0), (1.6, 0.5), (1.2, 1.7), (-0.3, 1.1)",
    ];

    private static readonly string[] Conditions =
    [
        "u = 0",
        "u_n = 0",
        "u_n + 2 u = 0",
        "u_n + u^3 = 0",
        "u_n + u_n^3/9 + u = 0",
    ];

    public static TheoryData<string> Steady =>
        [.. from domain in Domains from condition in Conditions select $"{domain}; {condition} on the boundary"];

    [Theory]
    [MemberData(nameof(Steady))]
    public void A_steady_problem_is_of_second_order(string stated)
    {
        // On the held polygon the error over Δx² is still rising on the coarser grids, so it starts one grid finer.
        double dx = stated.StartsWith($"{Domains[2]}; u = 0", StringComparison.Ordinal) ? 0.05 : 0.1;
        Assert.InRange(Order($"div((1 + u^2) grad(u)) = u; {stated}", "sin(x + 1) cos(y)", dx), 1.7, 2.3);
    }

    [Theory]
    [InlineData("u_t = div((1 + u^2) grad(u)); u_n = 0 on the boundary", 0.1)]
    [InlineData("u_t = lap(u); u_t = -u_n on the boundary", 0.3)]
    [InlineData("u_tt = lap(u) - u^3; u_n = 0 on the boundary", 0.5)]
    public void A_run_is_too(string stated, double until) =>
        Assert.InRange(Order($"{stated}; {Domains[2]}", "cos(t) sin(x + y)", dx: 0.4, until), 1.7, 2.4);

    [Fact]
    public void A_steady_flow_across_a_disc_is_of_more_than_first_order() =>
        Assert.InRange(Order($"u_x + u_y/2 = 0; {Domains[0]}", "sin(x + 2 y)", dx: 0.1), 1.5, 2.3);

    // The slope of the line that fits the logarithms of the largest errors on four grids.
    private static double Order(string problem, string solution, double dx, double? until = null)
    {
        var levels = Pde.Parse(problem).Manufacture(solution, dx, until, levels: 4).Convergence.Levels;
        return levels.Select((level, k) => (1.5 - k) * Math.Log2(level.MaxError)).Sum() / 5;
    }
}
