using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// The stability of a fixed Δt for a typed problem. A small disturbance along an eigenvector of the Jacobian is
/// multiplied in each step by the method's R(λΔt), which must not exceed what the equation itself allows.
/// </summary>
internal static class LinearisedStep
{
    private const int Directions = 40,
        ManyRows = 1000;

    public static string? Warning(
        TypedOperator space,
        StiffestParts parts,
        Scheme scheme,
        TimeGrid times,
        TimeLevel level
    )
    {
        var tableau = StageStepper.TableauOf(scheme)!;
        if (
            Enumerable
                .Range(0, 40)
                .All(k =>
                    Growth(tableau, new(0, Math.Pow(2, k - 10))) <= 1 + 1e-9
                    && Growth(tableau, -Math.Pow(2, k - 10)) <= 1 + 1e-9
                )
        )
        {
            return null;
        }

        // Growth that adds up to no more than a factor of two over the whole run does no harm.
        var rates = parts
            .JacobiansAt(level)
            .SelectMany(jacobian => OuterEigenvalues(space, jacobian))
            .Where(rate => rate.Real <= 0.2 * Math.Abs(rate.Imaginary))
            .ToList();
        bool IsStable(double dt) =>
            rates.TrueForAll(rate =>
                Math.Log(Growth(tableau, rate * dt))
                <= Math.Max(0, rate.Real * dt) + Math.Min(0.02, 0.7 * dt / times.Until)
            );
        if (IsStable(times.Dt))
        {
            return null;
        }
        double limit = times.Dt;
        while (!IsStable(limit) && limit > 1e-30 * times.Dt)
        {
            limit /= 2;
        }
        limit = 0.98 * Bisection.LastThatHolds(IsStable, limit, 2 * limit, 1e-4);
        return $"Unstable: about the solution at t = {Digits.Short(level.Time, 4)}, {scheme.Name} needs Δt ≤ "
            + $"{Digits.Short(limit, 3)}, but Δt is {Digits.Short(times.Dt, 4)}. "
            + $"Take a smaller dt or an implicit scheme, or solve with no dt.";
    }

    /// <summary>
    /// An implicit stage divides a growth at the rate g by 1 − a·Δt·g. Past that pole it gives the wrong sign, or
    /// another root of a nonlinear equation.
    /// </summary>
    public static string? OutrunGrowth(TypedOperator space, Scheme scheme, TimeGrid times, TimeLevel level)
    {
        double weight = StageStepper.TableauOf(scheme)!.Diagonal.Max();
        if (weight == 0)
        {
            return null;
        }
        var reactions = space
            .System.Fields.Select(field =>
                field.Evolves
                    ? field.Expanded.Replace(part => part is Expr.Derivative ? 0 : null).Partial(Expr.Named(field.Name))
                    : 0
            )
            .ToList();
        double[] rates = new double[space.Size];
        space
            .SweepOf(pattern =>
                reactions.Select(
                    (rate, field) =>
                        pattern.Rows[field].Kind == RowKind.Rate ? pattern.Differences.Value(rate, pattern.Point) : 0
                )
            )
            .Run(level.State, level.Time, rates);
        int place = Enumerable.Range(0, rates.Length).MaxBy(each => double.IsFinite(rates[each]) ? rates[each] : 0);
        return weight * times.Dt * rates[place] >= 1 && double.IsFinite(rates[place])
            ? $"Too long a step: at t = {Digits.Short(level.Time, 4)} a reaction makes {space.Describe(place)} grow at "
                + $"the rate {Digits.Short(rates[place], 3)}. {scheme.Name} can follow that only with Δt well below "
                + $"{Digits.Short(1 / (weight * rates[place]), 3)}, and may otherwise give the wrong sign or the wrong "
                + "root. Take a smaller dt, or solve with none."
            : null;
    }

    // |R(z)|: one step of y′ = λy from y = 1.
    private static double Growth(Tableau tableau, Complex z)
    {
        var stages = new List<Complex>();
        Complex Sum(double[] weights) =>
            1 + z * weights.Zip(stages, (weight, stage) => weight * stage).Aggregate(Complex.Zero, Complex.Add);
        for (int i = 0; i < tableau.Stages; i++)
        {
            stages.Add(Sum(tableau.Below[i]) / (1 - z * tableau.Diagonal[i]));
        }
        return Sum(tableau.B).Magnitude;
    }

    // Arnoldi's method. A velocity is weighed against its field so that a wave's eigenvalues stay imaginary.
    private static IEnumerable<Complex> OuterEigenvalues(TypedOperator space, CompressedRows jacobian)
    {
        var blocks = new Couplings(space, jacobian).Blocks;
        double ScaleOf(int field) =>
            field > 0 && blocks[field, field - 1] * blocks[field - 1, field] > 0
                ? ScaleOf(field - 1) * Math.Sqrt(blocks[field, field - 1] / blocks[field - 1, field])
                : 1;
        double[] scales = [.. Enumerable.Range(0, space.FieldCount).Select(ScaleOf)];
        int[] places = [.. jacobian.FilledRows().Where(place => space.Kinds[place] == RowKind.Rate)];
        var matrix = jacobian.Among(places, place => scales[place / space.NodeCount]);
        var vectors = new VectorOperations(places.Length);
        var projected = Matrix<double>.Build.Dense(Directions + 1, Directions);
        var basis = new List<double[]>();
        double[] next = Array.ConvertAll(places, place => Expr.Mix((ulong)place) / 1e19 - 0.92);
        double length = Math.Sqrt(vectors.Dot(next, next));
        while (
            basis.Count < Directions
            && double.IsFinite(length)
            && length > (basis.Count == 0 ? 0 : 1e-10 * projected.InfinityNorm())
        )
        {
            Job.Pulse();
            int k = basis.Count;
            vectors.Blend(1 / length, next, 0, next);
            basis.Add(next);
            matrix.Multiply(next, next = new double[places.Length]);
            for (int i = 0; i <= k; i++)
            {
                projected[i, k] = vectors.Dot(basis[i], next);
                length = Math.Sqrt(vectors.Blend(1, next, -projected[i, k], basis[i]));
            }
            projected[k + 1, k] = length;
        }
        if (basis.Count == 0 || !double.IsFinite(length))
        {
            return [];
        }
        var found = projected.SubMatrix(0, basis.Count, 0, basis.Count).Evd().EigenValues;

        // Among many rows, Arnoldi's method and the sides of a window each fall a little short of the shortest wave.
        double fastest = -found.Min(rate => rate.Real),
            shortestWave = places.Length < ManyRows ? 0 : DecayOfShortestWave(space, jacobian, places);
        return fastest < shortestWave && shortestWave < 1.015 * fastest ? found.Append(-shortestWave) : found;
    }

    // Diffusion damps a zigzag at twice the sum of a node's links to its neighbours.
    private static double DecayOfShortestWave(TypedOperator space, CompressedRows jacobian, int[] rows)
    {
        double strongest = 0;
        foreach (int row in rows)
        {
            double links = 0;
            for (int k = jacobian.Starts[row]; k < jacobian.Starts[row + 1]; k++)
            {
                int column = jacobian.Columns[k];
                bool isNeighbour = column != row && column / space.NodeCount == row / space.NodeCount;
                links += isNeighbour ? jacobian.Values[k] : 0;
            }
            strongest = Math.Max(strongest, links);
        }
        return 2 * strongest;
    }
}
