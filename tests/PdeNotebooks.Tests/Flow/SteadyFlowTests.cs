namespace PdeNotebooks.Tests;

public class SteadyFlowTests
{
    private static readonly Region Channel = Region.Rectangle((0, 2), (0, 1));

    [Fact]
    public void A_fall_in_pressure_drives_Poiseuilles_parabola()
    {
        var flow = Pde.Flow(Channel, viscosity: 0.1)
            .WithEdge(Edge.Left, FlowBoundary.Pressure(1.6))
            .WithEdge(Edge.Right, FlowBoundary.Outlet)
            .WithOtherEdges(FlowBoundary.Wall)
            .Solve(dx: 0.125);

        Assert.Equal(0, Flows.ErrorOf(flow, (_, y) => (4 * y * (1 - y), 0)), 1e-9);
        Assert.Equal(1.2, flow.PressureAt(0.5, 0.3), 1e-9);
        Assert.Equal(0.8, flow.ForceOn(Edge.Bottom).X, 1e-9);
        Assert.Equal(-flow.InflowThrough(Edge.Left), flow.InflowThrough(Edge.Right), 1e-12);
        Assert.Empty(flow.Warnings);
    }

    [Fact]
    public void A_body_force_drives_the_same_parabola_along_a_periodic_channel()
    {
        var channel = Pde.Flow(Region.Rectangle((0, 2), (0, 2)), viscosity: 0.1)
            .WithEdge(Edge.Left, FlowBoundary.Periodic)
            .WithEdge(Edge.Right, FlowBoundary.Periodic)
            .WithOtherEdges(FlowBoundary.Wall)
            .WithBodyForce(1, 0);

        var steady = channel.Solve(dx: 0.125);
        double centreAtTen =
            5
            - Enumerable
                .Range(0, 9)
                .Sum(k => 160 * Pow(-1, k) / Pow((2 * k + 1) * PI, 3) * Exp(-Pow((k + 0.5) * PI, 2)));

        Assert.Equal(0, Flows.ErrorOf(steady, (_, y) => (5 * y * (2 - y), 0)), 1e-8);
        Assert.Equal(-5, steady.Vorticity.At(1, 0.5), 1e-8);
        Assert.Equal(centreAtTen, channel.Solve(dx: 0.125, until: 10).VelocityAt(1, 1, t: 10).X, 0.005);
    }

    [Fact]
    public void A_slip_edge_is_a_line_of_symmetry()
    {
        var half = Pde.Flow(Channel, viscosity: 0.5)
            .WithEdge(Edge.Left, FlowBoundary.Pressure(2))
            .WithEdge(Edge.Right, FlowBoundary.Outlet)
            .WithEdge(Edge.Top, FlowBoundary.Slip)
            .WithOtherEdges(FlowBoundary.Wall);

        Assert.Equal(0.75, half.Solve(dx: 0.05).VelocityAt(1, 0.5).X, 1e-3);
        Assert.Equal(0, half.Solve(dx: 0.125).ForceOn(Edge.Top).X, 1e-9);
    }

    [Fact]
    public void Kovasznays_wake_is_of_second_order_on_plain_and_graded_grids()
    {
        double decay = 20 - Sqrt(400 + 4 * PI * PI);
        (double, double) Exact(double x, double y) =>
            (1 - Exp(decay * x) * Cos(2 * PI * y), decay / (2 * PI) * Exp(decay * x) * Sin(2 * PI * y));
        var wake = Pde.Flow(Region.Rectangle((-0.5, 0.5), (-0.5, 0.5)), viscosity: 1 / 40.0)
            .WithOtherEdges(FlowBoundary.Velocity(Exact));
        IEnumerable<double> Graded(int cells) =>
            Enumerable.Range(0, cells + 1).Select(k => (Exp((double)k / cells) - 1) / (E - 1) - 0.5);

        Expect.Order(2, cells => Flows.ErrorOf(wake.Solve(1.0 / cells), Exact), 16, within: 0.3);
        Expect.Order(
            2,
            cells => Flows.ErrorOf(wake.WithNodes(Graded(cells), Graded(cells)).Solve(1), Exact),
            16,
            within: 0.3
        );
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(0.031)]
    public void Couettes_flow_between_cylinders_errs_by_less_than_the_square_of_the_spacing(double dx)
    {
        var shaft = Region.Circle(0, 0, 0.5);
        (double, double) Exact(double x, double y)
        {
            double spin = (1 / (x * x + y * y) - 1) / 3;
            return (-spin * y, spin * x);
        }
        var flow = Pde.Flow(Region.Circle(0, 0, 1).Without(shaft), viscosity: 0.1)
            .WithEdge(Edge.Touching(shaft), FlowBoundary.Velocity((x, y) => (-y, x)))
            .WithOtherEdges(FlowBoundary.Wall)
            .Solve(dx);

        Assert.InRange(Flows.ErrorOf(flow, Exact), 0, dx * dx);
    }

    [Fact]
    public void The_cavity_at_a_Reynolds_number_of_100_meets_Ghias_table_with_a_smooth_pressure()
    {
        var flow = Flows.Cavity(reynolds: 100).Solve(dx: 1.0 / 32);
        double[] pressures = [.. Enumerable.Range(8, 16).Select(i => flow.PressureAt((i + 0.5) / 32, 8.5 / 32))];

        Expect.Close(Flows.GhiaAt100, Flows.GhiaHeights.Select(y => flow.VelocityAt(0.5, y).X), 0.015);
        Assert.InRange(flow.LargestDivergence, 0, 1e-10);
        Assert.Empty(flow.Warnings);

        // A chessboard would have a fourth difference of sixteen times its size.
        for (int i = 2; i < 14; i++)
        {
            double fourth =
                pressures[i - 2] - 4 * pressures[i - 1] + 6 * pressures[i] - 4 * pressures[i + 1] + pressures[i + 2];
            Assert.Equal(0, fourth, 0.01 * (pressures.Max() - pressures.Min()));
        }
    }

    [Fact]
    public void Water_at_rest_buoys_up_any_body_by_its_area_and_does_not_stir() =>
        Seeded.ForAll(
            CsCheck.Gen.Select(Seeded.Between(0.7, 1.3), Seeded.Between(0.4, 0.6), Seeded.Between(0.15, 0.25)),
            count: 6,
            place =>
            {
                var (x, y, size) = place;
                var body = Region.Polygon([(x - size, y - size), (x + size, y), (x, y + size)]);
                var still = Pde.Flow(Channel.Without(body), viscosity: 0.01)
                    .WithOtherEdges(FlowBoundary.Wall)
                    .WithBodyForce(0, -10)
                    .Solve(dx: 0.05);

                Assert.Equal(0, Flows.ErrorOf(still, (_, _) => (0, 0)), 1e-8);
                Assert.Equal(10 * 1.5 * size * size, still.ForceOn(Edge.Touching(body)).Y, 1e-6);
            }
        );

    [Theory]
    [InlineData(1e-6, 1e-3, 0)]
    [InlineData(30, 2, 4e6)]
    public void Units_and_the_origin_change_nothing(double length, double speed, double origin)
    {
        var cavity = Pde.Flow(Region.Rectangle((origin, origin + length), (0, length)), viscosity: speed * length / 100)
            .WithEdge(Edge.Top, FlowBoundary.Velocity(speed, 0))
            .WithOtherEdges(FlowBoundary.Wall);

        double scaled = cavity.Solve(length / 16).VelocityAt(origin + length / 2, length / 4).X / speed;

        Assert.Equal(Flows.Cavity(100).Solve(1.0 / 16).VelocityAt(0.5, 0.25).X, scaled, 1e-7);
    }
}
