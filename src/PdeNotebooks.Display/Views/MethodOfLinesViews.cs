using System.Numerics;

namespace PdeNotebooks;

/// <summary>The semi-discrete system, and its eigenvalues against a method's region of stability.</summary>
public static class MethodOfLinesViews
{
    private const int Columns = 120,
        Rows = 110;

    /// <summary>
    /// Δt times each eigenvalue of S, over the region of the complex plane in which the method lets nothing grow.
    /// </summary>
    /// <param name="system">The semi-discrete system.</param>
    /// <param name="scheme">A θ, Runge-Kutta or multistep scheme.</param>
    /// <param name="dt">The time step.</param>
    public static Diagram StabilityRegion(this SemiDiscreteSystem system, Scheme scheme, double dt)
    {
        var region = new IntegratorRegion(Require.NotNull(scheme));
        Complex[] points = [.. Require.NotNull(system).Eigenvalues().Select(value => value * Require.Positive(dt))];
        double reach = 1.15 * Math.Max(points.Max(z => z.Magnitude), 3);
        GridAxis across = new(-1.2 * reach, 0.6 * reach, Columns),
            up = new(-reach, reach, Rows);
        if (points.All(z => Math.Abs(z.Imaginary) < 0.55 * reach) && reach > 5)
        {
            up = new(-0.6 * reach, 0.6 * reach, Rows);
        }

        var (inside, cells) = Contours.Sample(across, up, (x, y) => Math.Min(region.Growth(new(x, y)), 10) - 1);
        var shade = Contours.BySign(inside, negative: 0, zero: 0, positive: double.NaN);
        var byFate = points.ToLookup(z => region.Growth(z) <= 1 + 1e-9);
        IEnumerable<Mark> Dots(bool isInside, Rgb colour, string name, Dot dot) =>
            byFate[isInside].Any()
                ? [Curve.Dots(byFate[isInside].Select(z => new Xy(z.Real, z.Imaginary)), colour, name, dot, 6)]
                : [];
        var pale = Palette.Green.Faded(0.25);
        Mark[] marks =
        [
            new Raster(shade, (across.Start, up.Start), (across.End, up.End), "")
            {
                Range = (-1, 1),
                Colours = [pale, pale],
                HasColourBar = false,
            },
            Curve.Strokes(
                [
                    [(across.Start, 0), (across.End, 0)],
                    [(0, up.Start), (0, up.End)],
                ],
                Palette.Grey
            ),
            Curve.Strokes(Contours.Trace(cells, 0), Palette.Green, width: 2.5, "edge of the stable region"),
            .. Dots(isInside: true, Palette.Blue, "does not grow", Dot.Circle),
            .. Dots(isInside: false, Palette.Red, "grows", Dot.Diamond),
        ];
        string verdict = $"{byFate[false].Count()} of the {points.Length} eigenvalues lie outside the stable region.";
        return new(
            new Plot(
                $"Eigenvalues of Δt·S for {scheme.Name}, Δt = {Units.Amount(dt, system.Grid.Model.Units.Time)}",
                verdict,
                new("real part of λΔt") { HasGrid = false },
                new("imaginary part") { HasGrid = false },
                marks
            )
            {
                HasTrueAspect = true,
                Height = 460,
                Note = verdict,
            }
        );
    }

    internal static View Report(SemiDiscreteSystem system) =>
        EquationViews.Matrix(
            system.ToString(),
            system.Rows,
            [.. Enumerable.Range(0, system.Rows.Count)],
            "u",
            ("b at t = 0", system.Forcing())
        );
}
