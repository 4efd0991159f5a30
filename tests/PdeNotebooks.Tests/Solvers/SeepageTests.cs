namespace PdeNotebooks.Tests;

public class SeepageTests
{
    [Fact]
    public void Corners_take_the_boundary_value()
    {
        var flow = Pde.Seepage(Square, 1).WithOtherEdges(Boundary.Dirichlet((x, y) => 1 + x + y)).Solve(0.25);

        Expect.Printed("1 2 2 3 2", flow.At(0, 0), flow.At(1, 0), flow.At(0, 1), flow.At(1, 1), flow.At(0.5, 0.5));
    }

    [Fact]
    public void Every_kind_of_edge_is_second_order_in_anisotropic_soil()
    {
        // 4·u_xx + u_yy = 0.
        static double U(double x, double y) => Exp(x) * Sin(2 * y + 1);
        var problem = Pde.Seepage(Square, horizontalPermeability: 4, verticalPermeability: 1)
            .WithEdge(Edge.Left, Boundary.Dirichlet(U))
            .WithEdge(Edge.Right, Boundary.Robin(3, 2, (x, y) => 5 * U(x, y)))
            .WithEdge(Edge.Bottom, Boundary.Neumann((x, _) => -2 * Exp(x) * Cos(1)))
            .WithEdge(Edge.Top, Boundary.Neumann((x, _) => 2 * Exp(x) * Cos(3)));
        SeepageFlow Flow(int n) => problem.Solve(dx: 1.0 / n, dy: 0.5 / n);

        Expect.Order(
            2,
            n => Flow(n).ToVector().Zip(Flow(n).Grid.Positions(), (u, p) => Abs(u - U(p.X, p.Y))).Max(),
            n: 16
        );
        Expect.Order(2, n => Abs(Flow(n).DischargeAcross(0.5) + 2 * Exp(0.5) * (Cos(1) - Cos(3))), n: 16);
        Expect.Order(2, n => Abs(Flow(n).VelocityAt(0, 0.5).X + 4 * U(0, 0.5)), n: 32);
    }

    [Fact]
    public void The_same_water_passes_every_section_under_the_weir_and_none_the_walls()
    {
        var flow = Azud.Solve(dx: 20);
        double[] sections = [0, 40, 47.3, 80, 120];

        Expect.Printed("0 14.0385 14.0385 14.0385 0", sections.Select(flow.DischargeAcross));
    }

    [Fact]
    public void Uniform_flow_crosses_the_end_sections_too()
    {
        var flow = Pde.Seepage(Square, 2)
            .WithEdge(Edge.Left, Boundary.Dirichlet(3))
            .WithEdge(Edge.Right, Fixed)
            .WithOtherEdges(Boundary.Insulated)
            .Solve(0.25);

        Expect.Printed("6 6 6", flow.DischargeAcross(0), flow.DischargeAcross(0.6), flow.DischargeAcross(1));
    }

    [Fact]
    public void Heads_do_not_depend_on_the_size_of_the_permeability() =>
        Expect.Close(Azud.Solve(10).ToVector(), WithAzudEdges(Pde.Seepage(Soil, 1e-12)).Solve(10).ToVector(), 1e-10);

    [Fact]
    public void The_matrix_of_heads_marks_the_cut()
    {
        double[,] heads = Azud.Solve(20).ToArray();

        Assert.Equal((4, 7), (heads.GetLength(0), heads.GetLength(1)));
        Assert.Equal(double.NaN, heads[3, 3]);
        Assert.Equal(90, heads[2, 2], 1e-10);
    }

    [Fact]
    public void A_later_edge_replaces_an_earlier_one_where_they_overlap()
    {
        var flow = Azud.WithEdge(Edge.Top.Between(0, 20), Boundary.Dirichlet(80)).Solve(20);

        Expect.Printed("80 90 100", flow.At(0, 60), flow.At(20, 60), flow.At(40, 60));
    }
}
