namespace PdeNotebooks.Tests;

/// <summary>The 10 cm bar of Cálculo Numérico MB-536, Universidad Nacional de Ingeniería.</summary>
public class BarTests
{
    [Theory]
    [InlineData("Ftcs", "2.0875 0 0 1.04375", "4.0878 0.0436 0.0218 2.0439")]
    [InlineData("BackwardEuler", "2.0047 0.0406 0.0209 1.0023", "3.9305 0.1190 0.0618 1.9653")]
    [InlineData("CrankNicolson", "2.0450 0.0210 0.0107 1.0225", "4.0073 0.0826 0.0422 2.0036")]
    public void First_two_steps(string scheme, string first, string second)
    {
        var run = Bar.Solve(Named(scheme), dx: 2, dt: 0.1, until: 0.2);

        Expect.Printed($"100 {first} 50", run.ToArray(0.1));
        Expect.Printed($"100 {second} 50", run.ToVector(0.2));
        Expect.Printed("0.020875", run.DiffusionNumber);
    }

    [Theory]
    [InlineData(10, "208.7500 53.0061 79.7713")]
    [InlineData(5, "-9.1328 58.4926 64.7925")]
    [InlineData(2, "67.1209 62.2246 64.8743")]
    [InlineData(1, "65.9147 63.4909 64.7671")]
    [InlineData(0.5, "65.3302 64.1158 64.7394")]
    [InlineData(0.2, "64.9720 64.4859 64.7316")]
    public void Temperature_at_2_cm_after_10_s(double dt, string row)
    {
        Scheme[] schemes = [Scheme.Ftcs, Scheme.BackwardEuler, Scheme.CrankNicolson];

        Expect.Printed(row, schemes.Select(scheme => Bar.Solve(scheme, dx: 2, dt, until: 10).At(x: 2, t: 10)));
    }

    [Fact]
    public void Fourier_value() => Expect.Printed("64.8018", Bar.Exact().At(x: 2, t: 10));

    [Fact]
    public void Implicit_systems()
    {
        var run = Bar.Solve(Scheme.BackwardEuler, dx: 2, dt: 0.1, until: 0.2);

        Expect.Printed("-0.020875 1.04175 -0.020875 0", run.LinearSystem().Matrix().Row(1));
        Expect.Printed("2.0875 0 0 1.04375", run.LinearSystem(step: 1).RightSide());
        Expect.Printed("4.09215 0.04059 0.02090 2.0461", run.LinearSystem(step: 2).RightSide());
    }

    [Fact]
    public void Crank_Nicolson_systems()
    {
        var run = Bar.Solve(Scheme.CrankNicolson, dx: 2, dt: 0.1, until: 0.2);
        var second = run.LinearSystem(step: 2);

        Expect.Printed("-0.020875 2.04175 -0.020875 0", second.Matrix().Row(1));
        Expect.Printed("4.175 0 0 2.0875", run.LinearSystem(step: 1).RightSide());
        Expect.Printed("8.1801 0.0841 0.0427 4.0901", second.RightSide());
        Expect.Close(second.RightSide(), second.Matrix() * second.Solution(), 1e-12);
        Assert.Equal([1, 2, 3, 4], second.Nodes);
    }

    [Fact]
    public void The_run_at_0_735_oscillates_and_says_why()
    {
        var run = Bar.Solve(Scheme.Ftcs, dx: 2, dt: 0.735 * 4 / 0.835, until: 60);

        Expect.Mentions(
            Assert.Single(run.Warnings),
            "s = 0.735",
            "limit 0.55279",
            "endless uniform bar it is 0.5",
            "Δt is 2.648"
        );
        Assert.True(run.ToMatrix().Enumerate().Min() < -100);
    }

    [Fact]
    public void Profiles_are_drawn_every_3_s()
    {
        var run = Bar.Solve(Scheme.Ftcs, dx: 2, dt: 0.1, until: 12);
        double[] times = [3, 6, 9, 12];
        var curves = run.Profiles(times).Model.Marks.OfType<Curve>().ToList();

        Assert.Equal(["t = 3", "t = 6", "t = 9", "t = 12"], curves.Select(curve => curve.Name));
        Assert.All(curves, (curve, i) => Assert.Equal(run.ToArray(times[i]), curve.Points.Select(point => point.Y)));
    }
}
