using System.Numerics;

namespace PdeNotebooks;

/// <summary>
/// The modes of a flow on a region. An error may grow enormously while it crosses the region and still be gone in the
/// end, so the eigenvalues of the whole grid promise too much. The waves at each of the fastest nodes must not grow.
/// </summary>
internal static class FlowModes
{
    private const int Waves = 24,
        Directions = 6;

    /// <param name="scheme">The scheme.</param>
    /// <param name="space">The operator.</param>
    /// <param name="conductionShare">How fast the grid's own conduction is beside an endless grid's, up to 1.</param>
    public static List<GridMode> Of(Scheme scheme, SpaceOperator space, double conductionShare)
    {
        double[] weights =
        [
            .. space.Mesh.Axes.Select(axis => conductionShare * Math.Pow(space.Dx / axis.Narrowest, 2)),
        ];
        double[] depths = space.Dimensions > 2 ? [0, 2 * weights[2], 4 * weights[2]] : [0];
        double unit = space.Dx / space.Velocity;
        List<GridMode> modes =
        [
            .. from rate in Fastest(space)
            from x in Angles()
            from y in Angles()
            from depth in depths
            select new GridMode(
                weights[0] * x.Second + weights[1] * y.Second - depth,
                new Complex(0, unit * (rate.X * x.Sine + rate.Y * y.Sine)),
                unit * (rate.X * x.Second + rate.Y * y.Second)
            ),
        ];

        // Along an inlet every scheme is upwinded.
        double alongInlets = unit * space.RateAlongInlets();
        modes.AddRange(
            Angles().Select(wave => new GridMode(0, alongInlets * new Complex(-wave.Second / 2, wave.Sine)))
        );

        // A mode that clings to a Robin edge only decays, and may do so faster than any wave.
        double upwinding = scheme.Tableau is null
            ? -(double)
                scheme
                    .Equation.Polynomial.Coefficient(Symbols.Courant, 1)
                    .Moment(Symbols.TimeShift, 0)
                    .Moment(Symbols.SpaceShift, 2)
                    .ConstantTerm / 2
            : 0;
        var rates = space.Rows(_ => 0, space.Diffusivity * unit / (space.Dx * space.Dx), central: -1, upwinding);
        double margin = 1.01 + 0.01 * Math.Min(space.CellPeclet, 3);
        modes.Add(new(0, Spectrum.LargestDecay(rates.Split(0).Unknown, margin)));
        return modes;
    }

    private static IEnumerable<(double Second, double Sine)> Angles() =>
        Enumerable
            .Range(0, Waves + 1)
            .Select(k => Math.PI * k / Waves)
            .Select(theta => (2 * Math.Cos(theta) - 2, Math.Sin(theta)));

    // The node that is fastest in each of several directions.
    private static IEnumerable<(double X, double Y)> Fastest(SpaceOperator space)
    {
        var rates = space.CrossingRates().ToList();
        return Enumerable
            .Range(0, Directions + 1)
            .Select(k => Math.SinCos(Math.PI / 2 * k / Directions))
            .Select(direction => rates.MaxBy(rate => rate.X * direction.Cos + rate.Y * direction.Sin))
            .Distinct();
    }
}
