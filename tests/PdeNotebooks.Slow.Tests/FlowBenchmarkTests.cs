using PdeNotebooks.Tests;

namespace PdeNotebooks.Cli.Tests;

/// <summary>The published flows, on the grids at which they are usually quoted.</summary>
public sealed class FlowBenchmarkTests
{
    [Fact]
    public void The_cavity_at_a_Reynolds_number_of_1000_meets_Ghias_table_and_Botella_and_Peyrets_vortex()
    {
        var flow = Flows.Cavity(reynolds: 1000).Solve(dx: 1.0 / 128);

        foreach (var (y, printed) in Flows.GhiaHeights.Zip(Flows.GhiaAt1000))
        {
            Assert.Equal(printed, flow.VelocityAt(0.5, y).X, 0.015);
        }
        Assert.Equal(1, flow.StreamFunction.ToVector().Minimum() / -0.1189366, 0.035);
        Assert.Equal(1, flow.StreamFunction.At(0.5308, 0.5652) / -0.1189366, 0.035);
        Assert.Empty(flow.Warnings);
    }

    [Fact]
    public void The_cylinder_in_a_channel_has_Schäfer_and_Tureks_drag_and_fall_in_pressure()
    {
        var flow = Flows.Cylinder.Solve(dx: 0.0071);

        double dragCoefficient = 2 * flow.ForceOn(Edge.Touching(Flows.Post)).X / (0.2 * 0.2 * 0.1);

        Assert.Equal(1, dragCoefficient / 5.5795, 0.02);
        Assert.Equal(1, (flow.PressureAt(0.15, 0.2) - flow.PressureAt(0.25, 0.2)) / 0.11752, 0.02);
        Assert.Empty(flow.Warnings);
    }
}
