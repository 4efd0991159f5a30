using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PdeNotebooks;

/// <summary>
/// y = Σ factorₖ·Aₖ·xₖ, prepared once and taken in a single pass. An explicit step, a right side, a residual and a
/// sweep of Jacobi's method are each one of these.
/// </summary>
internal sealed class ProductSum
{
    private const int Block = 512;

    // By run of rows: its first row and its first term.
    private readonly List<int> firstRows = [0],
        starts = [0];
    private readonly List<StencilTerm> terms = [];

    // By run, for those whose weights vary: what each row is divided by.
    private readonly List<Weights?> divisors = [];
    private readonly int[] inputLengths,
        runOfBlock;
    private readonly Team team;
    private (double[][] Inputs, double[] Result, int Start) shared = ([], [], 0);

    /// <param name="parts">The factor and the matrix for each input.</param>
    /// <param name="dividedByDiagonalOf">A matrix by whose diagonal entry each row is divided.</param>
    public ProductSum(ReadOnlySpan<(double Factor, SparseRows Matrix)> parts, SparseRows? dividedByDiagonalOf = null)
    {
        (Rows, inputLengths) = (parts[0].Matrix.Count, new int[parts.Length]);
        for (int row = 0; row < Rows; row = firstRows[^1])
        {
            int length = dividedByDiagonalOf?.From(row).Length ?? int.MaxValue;
            foreach (var (_, matrix) in parts)
            {
                length = Math.Min(length, matrix.From(row).Length);
            }

            var divisor = dividedByDiagonalOf?.From(row).Diagonal ?? 1;
            double scale = 1 / divisor.Factor;
            bool varies = divisor.Vary;
            for (int input = 0; input < parts.Length; input++)
            {
                var run = parts[input].Matrix.From(row);
                for (int k = 0; k < run.Entries && parts[input].Factor != 0; k++)
                {
                    ArgumentOutOfRangeException.ThrowIfNegative(run.Column(k));
                    terms.Add(new(input, run.Column(k) - row, scale * parts[input].Factor * run[k].Skip(-row)));
                    varies |= run[k].Vary;
                    inputLengths[input] = Math.Max(inputLengths[input], run.Column(k) + length);
                }
            }

            if (length > 1)
            {
                PutThreeInARowFirst(CollectionsMarshal.AsSpan(terms)[starts[^1]..]);
            }

            firstRows.Add(row + length);
            starts.Add(terms.Count);
            divisors.Add(varies ? divisor.Skip(-row) : default(Weights?));
        }

        runOfBlock = new int[Rows / Block + 1];
        for (int block = 0; block < runOfBlock.Length; block++)
        {
            runOfBlock[block] = Sorted.LastAtMost(CollectionsMarshal.AsSpan(firstRows), block * Block);
        }

        team = NewTeam();
    }

    private ProductSum(ProductSum original, List<StencilTerm> terms)
    {
        (Rows, firstRows, starts, this.terms) = (original.Rows, original.firstRows, original.starts, terms);
        (inputLengths, runOfBlock, divisors) = (original.inputLengths, original.runOfBlock, original.divisors);
        team = NewTeam();
    }

    public int Rows { get; }

    /// <summary>The numbers to a register. Only tests change it.</summary>
    public int Width { get; init; } = Lanes.Widest;

    /// <summary>
    /// How far from its own place a row reads, among the places that rows write. Those begin at
    /// <paramref name="start"/> in an input.
    /// </summary>
    public int Reach(int start)
    {
        int reach = 1;
        for (int run = 0; run < starts.Count - 1; run++)
        {
            for (int k = starts[run]; k < starts[run + 1]; k++)
            {
                int distance = terms[k].Offset - start;
                bool isWritten = firstRows[run] + distance < Rows && firstRows[run + 1] + distance > 0;
                reach = Math.Max(reach, isWritten ? Math.Abs(distance) : 0);
            }
        }

        return reach;
    }

    /// <summary>The same stencils with each term scaled, which costs far less than preparing them again.</summary>
    public ProductSum Reweighted(Func<StencilTerm, double> factorOf) =>
        new(this, terms.ConvertAll(term => term with { Weight = factorOf(term) * term.Weight }));

    /// <summary>Writes all rows, from <paramref name="start"/> on, using every core if they are many.</summary>
    public void Apply(double[][] inputs, double[] result, int start = 0)
    {
        shared = (inputs, result, start);
        team.Run();
    }

    /// <summary>Writes rows [from, to).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(double[][] inputs, Span<double> result, int from, int to)
    {
        for (int input = 0; input < inputLengths.Length; input++)
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(inputs[input].Length, inputLengths[input]);
        }

        ArgumentOutOfRangeException.ThrowIfNegative(from);
        ref double y = ref MemoryMarshal.GetReference(result[..to]);
        ReadOnlySpan<int> rows = CollectionsMarshal.AsSpan(firstRows),
            start = CollectionsMarshal.AsSpan(starts);
        for (int run = RunAt(from); from < to; run++)
        {
            var stencil = CollectionsMarshal.AsSpan(terms)[start[run]..start[run + 1]];
            int end = Math.Min(to, rows[run + 1]);
            if (divisors[run] is { } divisor)
            {
                ApplyVarying(stencil, divisor, inputs, ref y, from, end);
            }
            else if (end - from >= 8)
            {
                ApplyAlike(stencil, inputs, ref y, from, end);
            }
            else
            {
                for (int i = from; i < end; i++)
                {
                    StencilLoop.One<Lanes1, double>(stencil, inputs, ref y, i);
                }
            }

            from = end;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyAlike(ReadOnlySpan<StencilTerm> stencil, double[][] inputs, ref double y, int from, int to)
    {
        switch (Width)
        {
            case 8:
                StencilLoop.Vectors<Lanes8, Vector512<double>>(stencil, inputs, ref y, from, to);
                break;
            case 4:
                StencilLoop.Vectors<Lanes4, Vector256<double>>(stencil, inputs, ref y, from, to);
                break;
            case 2:
                StencilLoop.Vectors<Lanes2, Vector128<double>>(stencil, inputs, ref y, from, to);
                break;
            default:
                StencilLoop.Vectors<Lanes1, double>(stencil, inputs, ref y, from, to);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyVarying(
        ReadOnlySpan<StencilTerm> stencil,
        Weights divisor,
        double[][] inputs,
        ref double y,
        int from,
        int to
    )
    {
        switch (to - from < 8 ? 1 : Width)
        {
            case 8:
                VaryingLoop.Vectors<Lanes8, Vector512<double>>(stencil, divisor, inputs, ref y, from, to);
                break;
            case 4:
                VaryingLoop.Vectors<Lanes4, Vector256<double>>(stencil, divisor, inputs, ref y, from, to);
                break;
            case 2:
                VaryingLoop.Vectors<Lanes2, Vector128<double>>(stencil, divisor, inputs, ref y, from, to);
                break;
            default:
                VaryingLoop.Vectors<Lanes1, double>(stencil, divisor, inputs, ref y, from, to);
                break;
        }
    }

    private Team NewTeam() =>
        new(Rows, (from, to) => Apply(shared.Inputs, shared.Result.AsSpan(shared.Start), from, to));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RunAt(int row)
    {
        int run = runOfBlock[row / Block];
        while (row < Rows && firstRows[run + 1] <= row)
        {
            run++;
        }

        return run;
    }

    private static void PutThreeInARowFirst(Span<StencilTerm> stencil)
    {
        stencil.Sort((a, b) => (a.Input, a.Offset).CompareTo((b.Input, b.Offset)));
        for (int k = 0; k < stencil.Length; k++)
        {
            if (StencilLoop.BeginsWithThreeInARow(stencil[k..]))
            {
                stencil[..(k + 3)].Reverse();
                stencil[..3].Reverse();
                return;
            }
        }
    }
}
