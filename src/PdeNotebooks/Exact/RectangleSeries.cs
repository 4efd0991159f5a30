using MathNet.Numerics.Integration;
using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>Heat or a membrane on a rectangle: u = w(x, y) + Σ Tₘₙ(t)·Xₘ(x)·Yₙ(y), with w the steady state.</summary>
internal sealed class RectangleSeries
{
    /// <summary>The modes along each axis.</summary>
    public const int Most = 128;

    private const int Panels = 40,
        PointsPerPanel = 14;

    private readonly RectangleSteady steady;
    private readonly Modes[] shapes;
    private readonly Mode[][] modes;
    private readonly Matrix<double> amplitudes,
        velocities;
    private Tuple<double, Matrix<double>>? latest;

    public RectangleSeries(RectangleSides sides)
    {
        steady = new RectangleSteady(sides);
        shapes = [.. sides.Bars.Select(Modes.Of)];
        modes = [.. shapes.Select(shape => Enumerable.Range(0, Most).Select(shape.Find).ToArray())];
        amplitudes = CoefficientsOf(Model.Initial!) - CreateMatrix.DenseOfArray(steady.Coefficients(modes));
        velocities = CoefficientsOf(Model.InitialVelocity);
    }

    private RectangleSides Sides => steady.Sides;

    private RegionModel Model => Sides.Model;

    public double At(Location point, double t)
    {
        if (Sides.HeldValue(point) is not null || t == 0)
        {
            return Sides.HeldValue(point) ?? Model.Initial!.At(point);
        }

        // A comparison asks for many points at one time.
        var now = latest is { } known && known.Item1 == t ? known : latest = Tuple.Create(t, AmplitudesAt(t));
        Vector<double> Shapes(int axis, int count) =>
            CreateVector.Dense(count, m => shapes[axis].Shape(modes[axis][m], Sides.Offset(point, axis)));
        return steady.At(point) + Shapes(0, now.Item2.RowCount) * now.Item2 * Shapes(1, now.Item2.ColumnCount);
    }

    private Matrix<double> AmplitudesAt(double t)
    {
        double Diffusivity(int axis) => Sides.Bars[axis].FluxCoefficient.At() / Model.Capacity;
        double Rate(int axis, int m) => Diffusivity(axis) * Math.Pow(modes[axis][m].Wavenumber, 2);
        int Count(int axis) => DecaySeries.TermsToDecay(Sides.Bars[axis], Diffusivity(axis), t, tolerance: 1e-10, Most);
        return Model.Kind == EquationKind.Wave
            ? CreateMatrix.Dense<double>(Most, Most, (m, n) =>
                VibrationSeries.Oscillator(
                    Rate(0, m) + Rate(1, n),
                    Model.Damping,
                    amplitudes[m, n],
                    velocities[m, n],
                    t
                )
            )
            : CreateMatrix.Dense<double>(Count(0), Count(1), (m, n) =>
                amplitudes[m, n] * Math.Exp(-(Rate(0, m) + Rate(1, n)) * t)
            );
    }

    // Gauss's rule along each axis, on panels whose joints fall on halves, quarters, fifths and eighths of a side.
    private Matrix<double> CoefficientsOf(Given function)
    {
        if (function.IsZero)
        {
            return CreateMatrix.Dense<double>(Most, Most);
        }

        var gauss = new GaussLegendreRule(0, 1, PointsPerPanel);
        double Place(int axis, int i) =>
            (i / PointsPerPanel + gauss.GetAbscissa(i % PointsPerPanel)) * Sides.Bars[axis].Length / Panels;
        Matrix<double> Projection(int axis) =>
            CreateMatrix.Dense<double>(Most, Panels * PointsPerPanel, (m, i) =>
                gauss.GetWeight(i % PointsPerPanel)
                * Sides.Bars[axis].Length
                / Panels
                * shapes[axis].Shape(modes[axis][m], Place(axis, i))
                / shapes[axis].Norm(modes[axis][m])
            );
        var samples = CreateMatrix.Dense<double>(Panels * PointsPerPanel, Panels * PointsPerPanel, (i, j) =>
            function.At(Sides.PointAt(0, Place(0, i), Place(1, j)))
        );
        return (Projection(0) * samples).TransposeAndMultiply(Projection(1));
    }
}
