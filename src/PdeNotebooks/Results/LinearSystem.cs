using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>The equations A·u = b for the unknown nodes. The values of held nodes have been moved into b.</summary>
public sealed class LinearSystem : Displayable
{
    internal LinearSystem(
        string title,
        SparseRows rows,
        double[] rightSide,
        double[] solution,
        int[] nodes,
        IReadOnlyList<string> warnings
    ) =>
        (Title, Rows, RightValues, SolvedValues, Nodes, Warnings) = (
            title,
            rows,
            rightSide,
            solution,
            nodes.AsReadOnly(),
            warnings
        );

    /// <summary>The number of the node that each row and column stands for, as the grid shows it.</summary>
    public IReadOnlyList<int> Nodes { get; }

    internal string Title { get; }

    internal SparseRows Rows { get; }

    internal double[] RightValues { get; }

    internal double[] SolvedValues { get; }

    internal IReadOnlyList<string> Warnings { get; }

    /// <summary>A, as a new sparse MathNet matrix.</summary>
    public Matrix<double> Matrix() => Rows.ToMatrix();

    /// <summary>b, as a new MathNet vector.</summary>
    public Vector<double> RightSide() => Vector<double>.Build.DenseOfArray(RightValues);

    /// <summary>u, as a new MathNet vector.</summary>
    public Vector<double> Solution() => Vector<double>.Build.DenseOfArray(SolvedValues);

    /// <summary>The equations of a steady problem as one writes them by hand: −δ²u = (Δx²/k)·Q.</summary>
    internal static LinearSystem OfSteady(
        string title,
        SpaceOperator space,
        double[] state,
        double[]? source,
        int[] nodes,
        IReadOnlyList<string> warnings
    )
    {
        var (matrix, known) = space.Rows(identity: _ => 0, second: -1).Split(space.FirstUnknown);
        var rightSide = new double[space.Unknowns];
        known.AddProduct(-1, state, rightSide);
        if (source is not null)
        {
            space.Rows(identity: _ => space.Dx * space.Dx / space.Diffusivity).AddProduct(1, source, rightSide);
        }
        return new(
            title,
            matrix,
            rightSide,
            state.AsSpan(space.FirstUnknown, space.Unknowns).ToArray(),
            nodes,
            warnings
        );
    }

    /// <summary>What the system is for, and its size.</summary>
    public override string ToString() =>
        $"{Title}: {Digits.Count(Rows.Count)} {(Rows.Count == 1 ? "equation" : "equations")}";
}
