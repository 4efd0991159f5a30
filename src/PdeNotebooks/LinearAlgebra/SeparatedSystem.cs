using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>The unknowns of a rectangle along one of whose axes nothing changes.</summary>
/// <param name="Even">That axis.</param>
/// <param name="Other">The other, which may have any spacing and any conditions.</param>
/// <param name="IsHeld">Whether both ends of the even axis are held. If not, both have their slope given.</param>
internal sealed record Separation(TableAxis Even, TableAxis Other, bool IsHeld);

/// <summary>
/// Separation of variables, on the grid. Along the even axis, a sine or a cosine keeps its shape under the second
/// difference, and is only multiplied by −4·sin²(θ/2). So each of them has a tridiagonal system of its own along the other.
/// </summary>
internal sealed class SeparatedSystem
{
    private const int MostTransformCost = 100;

    private readonly Separation axes;
    private readonly LineTransform transform;
    private readonly Team team;

    // For a line along the other axis: the diagonal without the links across it, those links, and the links along it.
    private readonly double[] own,
        across,
        ahead;

    // If nothing fixes the level: the conductance by which the first node is tied to zero.
    private readonly double tie;
    private double[] table = [];

    private SeparatedSystem(SparseRows matrix, Separation axes, bool floats)
    {
        (this.axes, transform) = (axes, new(axes.Even, axes.Other, bySines: axes.IsHeld));
        int count = axes.Other.Count;
        (own, across, ahead) = (new double[count], new double[count], new double[count]);
        for (int i = 0; i < count; i++)
        {
            int row = axes.Even.Stride + i * axes.Other.Stride;
            var run = matrix.From(row);
            across[i] = -run.ValueIn(row + axes.Even.Stride);
            ahead[i] = i + 1 < count ? -run.ValueIn(row + axes.Other.Stride) : 0;
            own[i] = run.ValueIn(row) - 2 * across[i];
        }
        tie = floats ? matrix.DiagonalAt(0) : 0;
        int modes = axes.Even.Count,
            parts = Team.PartsFor(matrix.Count);
        var room = new double[parts][];
        team = new(parts, part =>
            SolveModes(modes * part / parts, modes * (part + 1) / parts, room[part] ??= new double[count])
        );
    }

    /// <summary>Null if the transform would be slow, or the matrix is as good as singular.</summary>
    /// <param name="matrix">The matrix, with no ties.</param>
    /// <param name="axes">Its axes, each of at least three unknowns.</param>
    /// <param name="floats">Whether its first row is to be tied, as <see cref="MatrixStructure.FreeRows"/> says.</param>
    public static SeparatedSystem? For(SparseRows matrix, Separation axes, bool floats)
    {
        var system = new SeparatedSystem(matrix, axes, floats);
        return system.transform.Cost <= MostTransformCost && system.HoldsItsSlowestMode() ? system : null;
    }

    public void Solve(double[] b, double[] x)
    {
        var values = (table = x).AsSpan(0, axes.Even.Count * axes.Other.Count);
        b.AsSpan(0, values.Length).CopyTo(values);

        // All that enters a floating body leaves by its tie.
        var (gained, lost) = tie > 0 ? VectorOperations.SumsBySign(values) : default;
        x[0] -= gained + lost;

        // The control volumes at an end that is not held are halves.
        for (int i = 0; i < axes.Other.Count && !axes.IsHeld; i++)
        {
            x[i * axes.Other.Stride] *= 2;
            x[i * axes.Other.Stride + (axes.Even.Count - 1) * axes.Even.Stride] *= 2;
        }
        transform.Apply(x);
        team.Run();
        transform.Apply(x);
        if (tie > 0)
        {
            new Weights((gained + lost) / tie - x[0]).AddTo(values);
        }
    }

    private double Eigenvalue(int mode) =>
        4 * Math.Pow(double.SinPi((double)transform.HalfWaves(mode) / transform.Period), 2);

    // The mean of a floating body is tied too, at its first node.
    private double FirstPivot(int mode) => own[0] + Eigenvalue(mode) * across[0] + (mode == 0 ? tie : 0);

    private bool HoldsItsSlowestMode()
    {
        double pivot = FirstPivot(mode: 0),
            eigenvalue = Eigenvalue(mode: 0);
        for (int i = 1; i < own.Length && pivot > 0; i++)
        {
            pivot = own[i] + eigenvalue * across[i] - ahead[i - 1] * ahead[i - 1] / pivot;
        }
        return pivot > 1e-8 * (own[^1] + across[^1]);
    }

    // Thomas's algorithm.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveModes(int from, int to, double[] carries)
    {
        double[] x = table,
            diagonal = own,
            links = across,
            next = ahead;
        int stride = axes.Other.Stride;
        double scale = 1.0 / transform.Period;
        for (int mode = from; mode < to; mode++)
        {
            double eigenvalue = Eigenvalue(mode),
                pivot = FirstPivot(mode),
                brought = 0,
                value = 0;
            int place = mode * axes.Even.Stride;
            for (int i = 0; i < carries.Length; i++, place += stride)
            {
                double inverse = 1 / pivot;
                carries[i] = next[i] * inverse;
                x[place] = (scale * x[place] + brought) * inverse;
                brought = next[i] * x[place];
                pivot =
                    i + 1 < carries.Length
                        ? diagonal[i + 1] + eigenvalue * links[i + 1] - next[i] * next[i] * inverse
                        : 0;
            }
            for (int i = carries.Length - 1; i >= 0; i--)
            {
                place -= stride;
                x[place] = value = x[place] + carries[i] * value;
            }
        }
    }
}
