using System.Numerics;
using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>
/// The network of a line or a region as K·φ = λ·C·φ among its unknown nodes, with every held value and every right side
/// zero. K is divided by the largest diffusivity, so in a uniform body λ is an eigenvalue of −∇².
/// </summary>
internal sealed class ModeEquations : IEigenproblem, IDisposable
{
    private readonly SpaceOperator space;
    private readonly LinkRun[] links;
    private readonly (int Row, double Loss)[] losses;
    private readonly double[] state;
    private readonly SymmetricSystem shifted;

    /// <param name="space">The operator.</param>
    /// <param name="gridMatrix">K + σC for a given σ, if it can be built on coarser grids too.</param>
    /// <param name="options">The limit on work.</param>
    public ModeEquations(SpaceOperator space, Func<double, IGridMatrix>? gridMatrix, SolveOptions options)
    {
        this.space = space;
        state = new double[space.NodeCount];
        Capacities = [.. space.CapacityRuns().SelectMany(run => Enumerable.Repeat(run.Capacity, run.Count))];
        links =
        [
            .. space
                .LinkRuns()
                .Select(run =>
                    run with
                    {
                        Conductance = run.Conductance with { Factor = run.Conductance.Factor / space.Diffusivity },
                    }
                ),
        ];
        losses = [.. space.Openings().Select(opening => (RowOf(opening.Place), opening.Loss / space.Diffusivity))];
        Shift = SlowRate() + 1.5 * FastestGrowth();
        var grid = gridMatrix?.Invoke(Shift);
        shifted = new(grid?.Build() ?? Rows(Shift), new() { Grid = grid }, method: null, options, isReused: true);
    }

    public double[] Capacities { get; }

    public double Shift { get; }

    // Each flow is taken from a difference. A row of the matrix would lose a smooth mode's digits by cancellation.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Multiply(double[] x, double shift, double[] product)
    {
        x.CopyTo(state, space.FirstUnknown);
        double[] capacities = Capacities;
        for (int row = 0; row < x.Length; row++)
        {
            product[row] = shift * capacities[row] * x[row];
        }
        foreach (var (place, neighbour, count, conductance) in links)
        {
            int row = RowOf(place),
                i = 0;
            for (; !conductance.Vary && i + Vector<double>.Count <= count; i += Vector<double>.Count)
            {
                var drop = new Vector<double>(state, place + i) - new Vector<double>(state, neighbour + i);
                (new Vector<double>(product, row + i) + conductance.Factor * drop).CopyTo(product, row + i);
            }
            for (; i < count; i++)
            {
                product[row + i] += conductance[i] * (state[place + i] - state[neighbour + i]);
            }
        }
        foreach (var (row, loss) in losses)
        {
            product[row] += loss * x[row];
        }
    }

    public void Invert(double[] b, double[] x) => shifted.SolveRoughly(b, x, reduction: 0.03);

    public void Dispose() => shifted.Dispose();

    private int RowOf(int place) => place - space.FirstUnknown;

    // About α/L² for the slowest material: enough to make a free body's matrix regular, and below most eigenvalues.
    private double SlowRate()
    {
        double[] conductances = new double[Capacities.Length];
        foreach (var (place, _, count, conductance) in links)
        {
            (Math.Sign(conductance.Factor) * conductance).AddTo(conductances.AsSpan(RowOf(place), count));
        }
        double cells = space.Mesh.Axes.Max(axis => axis.Cells),
            slowest = conductances.Zip(Capacities, (conductance, capacity) => conductance / capacity).Min(),
            lostInRounding = 1e-14 * conductances.Sum() / Capacities.Sum();
        return Math.Max(slowest / (cells * cells), lostInRounding);
    }

    // An end that gains in proportion to u can make λ negative. Only a line may have one, so K is tridiagonal.
    private double FastestGrowth()
    {
        if (losses.All(end => end.Loss >= 0))
        {
            return 0;
        }
        double[] diagonal = new double[Capacities.Length],
            couplings = new double[Capacities.Length];
        Rows(shift: 0)
            .ForEach(
                (row, column, value) =>
                {
                    if (column == row)
                    {
                        diagonal[row] = -value / Capacities[row];
                    }
                    else if (column > row)
                    {
                        couplings[row] = value / Capacities[row] * (value / Capacities[column]);
                    }
                }
            );
        double bound = losses.Max(end => -end.Loss / Capacities[end.Row]);
        return Spectrum.LargestEigenvalue(diagonal, couplings, bound, enough: SlowRate() / 2);
    }

    // Without a grid matrix this is a line, whose links come one by one in the order of the nodes.
    private SparseRows Rows(double shift)
    {
        var rows = new SparseRows();
        for (int row = 0, next = 0; row < Capacities.Length; row++)
        {
            for (; next < links.Length && RowOf(links[next].Place) == row; next++)
            {
                var (_, neighbour, _, conductance) = links[next];
                rows.Add(row, conductance);
                if (space.Mesh.IsUnknown(neighbour))
                {
                    rows.Add(RowOf(neighbour), -1 * conductance);
                }
            }
            foreach (var end in losses)
            {
                rows.Add(row, end.Row == row ? end.Loss : 0);
            }
            rows.Add(row, shift * Capacities[row]);
            rows.EndRow();
        }
        return rows;
    }
}
