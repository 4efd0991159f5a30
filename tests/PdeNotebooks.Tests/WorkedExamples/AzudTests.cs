namespace PdeNotebooks.Tests;

/// <summary>Seepage under the azud of Cálculo Numérico MB-536, Universidad Nacional de Ingeniería.</summary>
public class AzudTests
{
    private static readonly SeepageFlow Flow = Azud.Solve(dx: 20);
    private static readonly double[] Columns = [0, 20, 40, 60, 80, 100, 120];

    [Theory]
    [InlineData(40, "94.6154 93.6538 90 80 70 66.3462 65.3846")]
    [InlineData(20, "91.1538 90 86.3462 80 73.6538 70 68.8462")]
    [InlineData(0, "90 88.8462 85.3846 80 74.6154 71.1538 70")]
    public void Heads(double y, string row) => Expect.Printed(row, Columns.Select(x => Flow.At(x, y)));

    [Theory]
    [InlineData(40, "0 .115 .341 .5 .341 .115 0", "-.221 -.25 -.341 0 .341 .25 .221")]
    [InlineData(20, "0 .12 .25 .317 .25 .12 0", "-.115 -.12 -.115 0 .115 .12 .115")]
    [InlineData(0, "0 .115 .221 .269 .221 .115 0", "0 0 0 0 0 0 0")]
    public void VelocityMap(double y, string vx, string vy)
    {
        Expect.Printed(vx, Columns.Select(x => Flow.VelocityAt(x, y).X));
        Expect.Printed(vy, Columns.Select(x => Flow.VelocityAt(x, y).Y));
    }

    [Fact]
    public void Pressure_heads_at_the_numbered_nodes_and_their_resultant()
    {
        var positions = Flow.Grid.Positions();
        int[] nodes = [24, 17, 18, 19, 25];

        Assert.Equal(27, positions.Length);
        Expect.Printed("40 50 40 30 0", nodes.Select(n => Flow.PressureHeadAt(positions[n - 1].X, positions[n - 1].Y)));
        Assert.Equal(9.81 * 40 * 40, Flow.Uplift(), 1e-8);
    }

    [Theory]
    [InlineData(20, "14.0385")]
    [InlineData(10, "13.3170")]
    [InlineData(5, "13.0473")]
    [InlineData(2.5, "12.9412")]
    [InlineData(1.25, "12.8989")]
    public void Discharge(double dx, string value) => Expect.Printed(value, Azud.Solve(dx).DischargeAcross(x: 60));

    [Fact]
    public void Discharge_for_1_cm_per_second() =>
        Expect.Printed(
            "0.1404",
            WithAzudEdges(Pde.Seepage(Soil, permeability: 0.01)).Solve(dx: 20).DischargeAcross(60)
        );

    [Fact]
    public void Exact_discharge() => Expect.Printed("12.871", Azud.Exact().DischargeAcross(x: 60));

    [Theory]
    [InlineData(40, 60, "12.8708")]
    [InlineData(160, 240, "12.8709")]
    public void Discharge_of_the_series_by_its_modes(int under, int beside, string value)
    {
        var series = new WeirSeries(Weir.Recognise(Azud.Model), stretch: 1, under);

        Assert.Equal(beside, series.ModesBeside);
        Expect.Printed(value, series.Discharge);
    }

    [Fact]
    public void The_corners_lower_the_order_to_four_thirds()
    {
        double exact = Azud.Exact().DischargeAcross(60);

        Expect.Order(4.0 / 3, n => Azud.Solve(dx: 20.0 / n).DischargeAcross(60) - exact, n: 8, within: 0.02);
    }

    [Fact]
    public void Equipotentials_are_drawn_from_60_to_100()
    {
        var labels = Flow.Equipotentials().Model.Marks.OfType<Label>().ToList();

        // The last two mark the levels of the water.
        Assert.Equal("60 65 70 75 80 85 90 95 100 60 100", string.Join(' ', labels.Select(label => label.Text)));
        Expect.Close(
            Enumerable.Range(12, 9).Select(k => 5.0 * k),
            labels[..9].Select(l => Flow.At(l.At.X, l.At.Y)),
            0.01
        );
    }

    [Fact]
    public void Rows_read_as_the_five_point_formula_with_ghost_nodes()
    {
        var system = Flow.LinearSystem();

        Expect.Printed("4 -2 -2", system.Matrix().Row(0).Where(value => value != 0));
        Expect.Printed("-1 -1 4 -1 -1", system.Matrix().Row(9).Where(value => value != 0));
        Expect.Close(system.RightSide(), system.Matrix() * system.Solution(), 1e-10);
    }

    [Fact]
    public void Nodes_are_numbered_row_by_row_from_the_bottom_left()
    {
        (double, double)[] rows =
        [
            .. Columns.Select(x => (x, 0.0)),
            .. Columns.Select(x => (x, 20.0)),
            .. Columns.Select(x => (x, 40.0)),
            .. Columns.Where(x => x != 60).Select(x => (x, 60.0)),
        ];

        Assert.Equal(rows, Flow.Grid.Positions().Select(node => (node.X, node.Y)));
    }

    [Theory]
    [InlineData(1, 0, 0.53318)]
    [InlineData(0, 0.25, 0.73461)]
    [InlineData(0, 0.5, 0.5)]
    public void Grids_reach_the_closed_forms_of_an_endless_layer_at_first_order(double width, double pile, double value)
    {
        var layer = Pde.Seepage(Region.Rectangle((-5, 5 + width), (0, 1)), permeability: 1)
            .WithEdge(Edge.Top.Between(-5, 0), Boundary.Dirichlet(1))
            .WithEdge(Edge.Top.Between(width, 5 + width), Fixed)
            .WithOtherEdges(Boundary.Insulated);
        var weir = pile > 0 ? layer.WithSheetPile(x: 0, depth: pile) : layer;

        Expect.Order(1, n => Abs(weir.Solve(1.0 / n).DischargeAcross(width / 2) - value), n: 16);
    }
}
