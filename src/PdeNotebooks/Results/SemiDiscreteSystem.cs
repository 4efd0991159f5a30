using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// The method of lines: du/dt = S·u + b, with a row for every node. The row of a held node is zero, since that node is
/// not integrated: it takes its given value.
/// </summary>
public sealed class SemiDiscreteSystem : Displayable
{
    private const int MostForEigenvalues = 500;

    private readonly LineOperator space;
    private readonly SparseRows rates;

    internal SemiDiscreteSystem(LineModel model, double dx)
    {
        space = new LineOperator(
            new LineGrid((model with { Initial = Given.Zero }).RequireFullyStated(), dx, new SolveOptions())
        );
        rates = space.Rates();

        // A ring's last node is its first.
        Rows = new SparseRows();
        for (int j = 0; j < (model.IsPeriodic ? Grid.Last : Grid.NodeCount); j++)
        {
            foreach (
                var (column, value) in Grid.KindOf(j) == NodeKind.Dirichlet
                    ? []
                    : rates[j - Grid.FirstUnknown].Where(entry => entry.Column < Grid.NodeCount)
            )
            {
                Rows.Add(column, value);
            }

            Rows.EndRow();
        }
    }

    /// <summary>The nodes.</summary>
    public LineGrid Grid => space.Grid;

    internal SparseRows Rows { get; }

    /// <summary>S, in 1/time, as a new sparse MathNet matrix.</summary>
    public Matrix<double> Matrix() => Rows.ToMatrix();

    /// <summary>b at time t: the source, and the given derivatives at the ends.</summary>
    public MathNet.Numerics.LinearAlgebra.Vector<double> Forcing(double t = 0)
    {
        var level = new LevelFactory(space).At(Require.NotNegative(t));
        Array.Clear(level.State, 0, Grid.NodeCount);
        var forcing = new double[Rows.Count];
        var unknown = forcing.AsSpan(Grid.FirstUnknown, Grid.Unknowns);
        level.Source?.AsSpan(Grid.FirstUnknown, Grid.Unknowns).CopyTo(unknown);
        rates.AddProduct(1, level.State, unknown);
        return CreateVector.Dense(forcing);
    }

    /// <summary>
    /// The eigenvalues of S on its unknown nodes, of which there may be 500, from the slowest mode to the fastest.
    /// </summary>
    public IReadOnlyList<Complex> Eigenvalues() =>
        Grid.Unknowns <= MostForEigenvalues
            ?
            [
                .. CreateMatrix
                    .DenseOfMatrix(rates.Split(Grid.FirstUnknown).Unknown.ToMatrix())
                    .Evd()
                    .EigenValues.OrderBy(value => value.Magnitude)
                    .ThenBy(value => value.Imaginary),
            ]
            : throw new BadInputException(
                "dx",
                $"Eigenvalues are computed for up to {MostForEigenvalues} unknown nodes, "
                    + $"and this grid has {Grid.Unknowns}. Take a larger dx."
            );

    /// <summary>The system and its size.</summary>
    public override string ToString() => $"du/dt = S·u + b on {Grid}";
}
