using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>The numerical solution of a steady problem on a line.</summary>
public sealed class SteadyProfile : Displayable
{
    private readonly SteadySolution solution;

    internal SteadyProfile((LineOperator Space, SteadySolution Solution) solved) => (Space, solution) = solved;

    /// <summary>The nodes.</summary>
    public LineGrid Grid => Space.Grid;

    /// <summary>What to know of this solution, such as that it is unique only up to a constant.</summary>
    public IReadOnlyList<string> Warnings => solution.Warnings;

    internal LineOperator Space { get; }

    /// <summary>The value at a place, linear between nodes.</summary>
    public double At(double x) => Grid.Interpolate(solution.State.Rounded, x);

    /// <summary>The heat flux k·∂u/∂n at each end, per unit of area. It is positive into the body.</summary>
    public (double Left, double Right) Inflow() =>
        EndFlux.PerArea(Space, solution.State, solution.Source, warming: _ => 0);

    /// <summary>The value at each node, in a new array.</summary>
    public double[] ToArray() => solution.State.Rounded[..Grid.NodeCount];

    /// <summary>The value at each node, as a MathNet vector.</summary>
    public Vector<double> ToVector() => Vector<double>.Build.Dense(ToArray());

    /// <summary>The equations of the unknown nodes, each multiplied by Δx²/k.</summary>
    public LinearSystem LinearSystem()
    {
        int[] nodes = [.. Enumerable.Range(Space.FirstUnknown, Space.Unknowns)];
        return PdeNotebooks.LinearSystem.OfSteady(
            "Poisson equation",
            Space,
            solution.State.Rounded,
            solution.Source,
            nodes,
            Warnings
        );
    }

    /// <summary>Sets the nodal values beside the exact solution.</summary>
    public LineComparison CompareWith(ExactProfile exact) => CompareWith(Require.NotNull(exact).At);

    /// <summary>Sets the nodal values beside a function u(x) of your own.</summary>
    public LineComparison CompareWith(Func<double, double> exact)
    {
        var given = Given.OfX(exact);
        return new(Grid, Space.Weights, ToArray(), x => given.At(x), "Finite differences", when: "", Warnings);
    }

    /// <summary>The grid and the range of the values.</summary>
    public override string ToString() =>
        $"Steady solution on {Grid}; u from {Digits.Short(ToArray().Min())} to {Digits.Short(ToArray().Max())}";
}
