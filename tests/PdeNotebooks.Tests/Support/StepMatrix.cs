using System.Globalization;
using System.Text.RegularExpressions;
using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks.Tests;

/// <summary>The step itself as a dense matrix, found by stepping each unit vector.</summary>
internal static partial class StepMatrix
{
    /// <summary>The Δt that a run's warning names as the largest stable one, or null if it names none.</summary>
    public static double? NamedStep(TransientResult run) =>
        run.Warnings.Select(warning => Named().Match(warning)).FirstOrDefault(match => match.Success) is { } found
            ? double.Parse(found.Groups[1].Value.Replace('−', '-'), CultureInfo.InvariantCulture)
            : null;

    /// <summary>The largest magnitude of an eigenvalue.</summary>
    public static double Radius(Scheme scheme, SpaceOperator space, double dt)
    {
        var builder = new StepBuilder(scheme, space, new());
        using var step = builder.Regular(dt);
        int n = space.Unknowns,
            older = scheme.Equation.Levels.Count - 1;

        // What the boundary and the source give is found from rest, and taken off.
        double[] Stepped(int column)
        {
            TimeLevel[] levels = [.. Enumerable.Range(0, older + 1).Select(_ => builder.Levels.At(0))];
            if (column >= 0)
            {
                levels[1 + column / n].State[space.FirstUnknown + column % n] = 1;
            }
            step.Advance(levels);
            return levels[0].State[space.FirstUnknown..(space.FirstUnknown + n)];
        }
        var fromRest = CreateVector.Dense(Stepped(-1));
        var matrix = CreateMatrix.Dense<double>(n * older, n * older, (row, column) => row == column + n ? 1 : 0);
        for (int column = 0; column < matrix.ColumnCount; column++)
        {
            matrix.SetColumn(column, 0, n, CreateVector.Dense(Stepped(column)) - fromRest);
        }

        // Gelfand's formula: the 2⁴⁰th root of the norm of the 2⁴⁰th power. Unlike QR steps it always converges.
        double logRadius = 0;
        for (int squarings = 0; squarings <= 40 && matrix.InfinityNorm() > 0; squarings++)
        {
            double norm = matrix.InfinityNorm();
            logRadius += Log(norm) / Pow(2, squarings);
            matrix = (matrix / norm).Map(entry => Abs(entry) < 1e-100 ? 0 : entry);
            matrix *= matrix;
        }
        return Exp(logRadius);
    }

    [GeneratedRegex(@"The largest stable Δt is (\S+)\.$")]
    private static partial Regex Named();
}
