namespace PdeNotebooks;

/// <summary>
/// The steady state of a rectangle, as a sum: a profile along one axis that takes the source, and for each side the
/// series Σ gₙ·Pₙ(distance from it)·Yₙ(place along it) that meets its condition and leaves the other three at zero.
/// </summary>
internal sealed class RectangleSteady
{
    private const int Terms = 1000;

    private readonly List<SideSeries> series = [];

    public RectangleSteady(RectangleSides sides)
    {
        Sides = sides;
        var source = sides.Model.Source;
        if (
            sides.Bars.All(bar => bar.Floats)
            && (!source.IsZero || sides.Bars.SelectMany(bar => bar.Boundaries).Any(end => !end.Condition.Value.IsZero))
        )
        {
            throw new NoExactSolutionException("heat is given or taken, and no side fixes the level of u");
        }

        ProfileAxis = sides.Bars[0].Floats ? 1 : 0;
        var (lower, upper) = sides.Bars[ProfileAxis].Ends!.Value;
        Profile = new SteadyState(
            sides.Bars[ProfileAxis] with
            {
                Source = source,
                Ends = (lower.WithoutData(), upper.WithoutData()),
            }
        );
        foreach (
            var (axis, end) in Enumerable
                .Range(0, 2)
                .SelectMany(axis => sides.Bars[axis].Boundaries.Select(end => (axis, end)))
        )
        {
            var (along, modes) = (sides.Bars[1 - axis], Modes.Of(sides.Bars[1 - axis]));
            var data = new PiecewisePolynomial(
                s =>
                    end.Condition.Value.At(sides.PointAt(axis, end.X, s))
                    - (axis == ProfileAxis ? 0 : end.Condition.A * Profile.At(s)),
                along.Length
            );
            if (data.Size > 0)
            {
                double ratio = Math.Sqrt(along.FluxCoefficient.At() / sides.Bars[axis].FluxCoefficient.At());
                series.Add(
                    new(
                        axis,
                        end,
                        modes,
                        [
                            .. Enumerable
                                .Range(0, Terms)
                                .Select(modes.Find)
                                .Select(mode => (mode, modes.CoefficientIn(data, mode), ratio * mode.Wavenumber)),
                        ]
                    )
                );
            }
        }
    }

    public RectangleSides Sides { get; }

    private int ProfileAxis { get; }

    private SteadyState Profile { get; }

    public double At(Location point) =>
        Sides.HeldValue(point)
        ?? Profile.At(Sides.Offset(point, ProfileAxis))
            + series.Sum(side =>
            {
                double distance = Math.Abs(Sides.Offset(point, side.Axis) - side.End.X),
                    along = Sides.Offset(point, 1 - side.Axis);
                return side
                    .Terms.TakeWhile(term => term.Decay * distance < 36)
                    .Sum(term =>
                        term.Amplitude * Across(side, term.Decay, distance) * side.Modes.Shape(term.Mode, along)
                    );
            });

    /// <summary>The steady state's coefficients of Xₘ(x)·Yₙ(y), indexed [m, n], by Green's identity.</summary>
    public double[,] Coefficients(Mode[][] modes)
    {
        var coefficients = new double[modes[0].Length, modes[1].Length];
        double[] Of(int axis, Func<double, double> f)
        {
            var fit = new PiecewisePolynomial(f, Sides.Bars[axis].Length);
            return [.. modes[axis].Select(mode => Modes.Of(Sides.Bars[axis]).CoefficientIn(fit, mode))];
        }

        double[][] profile =
        [
            .. Enumerable.Range(0, 2).Select(axis => Of(axis, s => axis == ProfileAxis ? Profile.At(s) : 1)),
        ];
        for (int k = 0; k < coefficients.Length; k++)
        {
            int[] index = [k / modes[1].Length, k % modes[1].Length];
            coefficients[index[0], index[1]] =
                profile[0][index[0]] * profile[1][index[1]]
                + series.Sum(side =>
                {
                    // ∫P·X dx = (X/b or −∂X/∂n/a at the side) ÷ (k² + κ²).
                    var (mode, term, end) = (
                        modes[side.Axis][index[side.Axis]],
                        side.Terms[index[1 - side.Axis]],
                        side.End
                    );
                    double angle = mode.Wavenumber * end.X - mode.Phase;
                    double edge = end.Condition.IsDirichlet
                        ? end.Outward * mode.Wavenumber * Math.Sin(angle) / end.Condition.A
                        : Math.Cos(angle) / end.Condition.B;
                    return term.Amplitude
                        * edge
                        / (
                            (mode.Wavenumber * mode.Wavenumber + term.Decay * term.Decay)
                            * Modes.Of(Sides.Bars[side.Axis]).Norm(mode)
                        );
                });
        }

        return coefficients;
    }

    // P″ = κ²P, with a·P + b·∂P/∂n equal to 1 on this side and 0 on the opposite one. It is written so as not to
    // overflow.
    private double Across(SideSeries side, double decay, double distance)
    {
        var bar = Sides.Bars[side.Axis];
        Boundary near = side.End.Condition,
            far = bar.Boundaries.Single(end => end != side.End).Condition;
        if (decay == 0)
        {
            return (far.B + far.A * (bar.Length - distance)) / (near.A * (far.B + far.A * bar.Length) + near.B * far.A);
        }

        double reflection = (far.B * decay - far.A) / (far.B * decay + far.A),
            echo = reflection * Math.Exp(-2 * decay * bar.Length);
        return (Math.Exp(-decay * distance) + reflection * Math.Exp(-decay * (2 * bar.Length - distance)))
            / (near.A * (1 + echo) + near.B * decay * (1 - echo));
    }

    private sealed record SideSeries(
        int Axis,
        LineEnd End,
        Modes Modes,
        (Mode Mode, double Amplitude, double Decay)[] Terms
    );
}
