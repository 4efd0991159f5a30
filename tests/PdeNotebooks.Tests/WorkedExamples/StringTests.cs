namespace PdeNotebooks.Tests;

/// <summary>The vibrating string of Cálculo Numérico MB-536, Universidad Nacional de Ingeniería.</summary>
public class StringTests
{
    [Theory]
    [InlineData("ExplicitWave", "-0.98097 -0.92460 -0.83305 -0.70978 -0.55951 -0.38794 -0.20160 -0.00759")]
    [InlineData("ImplicitWave", "-0.98115 -0.92531 -0.83458 -0.71239 -0.56334 -0.39305 -0.20794 -0.01500")]
    public void Midpoint_at_every_step_and_a_sine_elsewhere(string scheme, string row)
    {
        var run = Examples.String.Solve(Named(scheme), dx: 0.125, dt: 0.0625, until: 0.5);

        Expect.Printed(row, run.Times.Skip(1).Select(t => run.At(x: 0.5, t)));
        Assert.All(run.Times, t =>
            Expect.Close(run.Grid.Positions().Select(x => run.At(0.5, t) * Sin(PI * x)), run.ToArray(t), 1e-14)
        );
        Assert.Equal(0.5, run.CourantNumber);
        Assert.Empty(run.Warnings);
    }

    [Fact]
    public void Implicit_systems()
    {
        var run = Examples.String.Solve(Scheme.ImplicitWave, dx: 0.125, dt: 0.0625, until: 0.5);

        Expect.Printed("-0.125 2.25 -0.125 0 0 0 0", run.LinearSystem(step: 1).Matrix().Row(1));
        Expect.Printed("-0.758 -1.401 -1.830 -1.981", run.LinearSystem(step: 1).RightSide().Take(4));
        Expect.Printed("-0.0625 1.125 -0.0625 0 0 0 0", run.LinearSystem(step: 2).Matrix().Row(1));
        Expect.Printed("-0.35747 -0.66052 -0.86301 -0.93411", run.LinearSystem(step: 2).RightSide().Take(4));
    }

    [Theory]
    [InlineData(0.5, 0.25)]
    [InlineData(0.3, 7.9)]
    public void Exact_solution(double x, double t) =>
        Assert.Equal(-Sin(PI * x) * Cos(PI * t), Examples.String.Exact().At(x, t), 1e-12);
}
