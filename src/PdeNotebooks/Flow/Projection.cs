namespace PdeNotebooks;

/// <summary>
/// Makes as much leave each cell as enters it. Velocities change by (p behind − p ahead) ÷ inertia, and asking that
/// the result have no divergence gives Poisson's equation for p.
/// </summary>
internal sealed class Projection
{
    private readonly StaggeredGrid grid;
    private readonly Inflows inflows;
    private readonly double[] inertias,
        widths;
    private readonly int[] behind,
        ahead;
    private readonly Lazy<(Action<double[], double[]> Solve, long Cost)> poisson;

    // One more place than there are cells, for the outside.
    private readonly double[] excess,
        pressures;

    public Projection(StaggeredGrid grid, double[] inertias)
    {
        (this.grid, this.inertias, inflows) = (grid, inertias, new(grid));
        widths = [.. grid.Passages.Select(passage => passage.Width)];
        behind = [.. grid.Passages.Select(passage => passage.Behind.Index)];
        ahead = [.. grid.Passages.Select(passage => passage.Ahead?.Index ?? grid.Cells.Count)];
        (excess, pressures) = (new double[grid.Cells.Count + 1], new double[grid.Cells.Count + 1]);
        poisson = new(Factorise);
    }

    public Inflows Inflows => inflows;

    public long Cost => poisson.Value.Cost;

    /// <summary>Corrects velocities in place, to fit what the edges let in at a time.</summary>
    public void Apply(double[] velocities, double t) => Apply(velocities, inflows.At(t));

    /// <summary>The same, given what enters by each piece of the edge. It returns p until it is called again.</summary>
    public ReadOnlySpan<double> Apply(double[] velocities, double[]? entering)
    {
        WriteExcess(velocities, entering);
        poisson.Value.Solve(excess, pressures);
        for (int k = 0; k < velocities.Length; k++)
        {
            velocities[k] += (pressures[behind[k]] - pressures[ahead[k]]) / inertias[k];
        }
        return pressures.AsSpan(0, grid.Cells.Count);
    }

    /// <summary>∇·v in each cell.</summary>
    public double[] Divergences(double[] velocities, double t)
    {
        WriteExcess(velocities, inflows.At(t));
        return [.. grid.Cells.Select(cell => -excess[cell.Index] / (cell.Size.X * cell.Size.Y))];
    }

    // What enters each cell, less what leaves.
    private void WriteExcess(double[] velocities, double[]? entering)
    {
        Array.Clear(excess);
        for (int k = 0; k < velocities.Length; k++)
        {
            excess[behind[k]] -= widths[k] * velocities[k];
            excess[ahead[k]] += widths[k] * velocities[k];
        }
        for (int piece = 0; piece < entering?.Length; piece++)
        {
            excess[grid.Edge.All[piece].Cell.Index] += entering[piece];
        }
    }

    private (Action<double[], double[]>, long) Factorise()
    {
        var matrix = new SparseRows();
        foreach (var cell in grid.Cells)
        {
            foreach (var passage in cell.Passages)
            {
                double conductance = passage.Width / inertias[passage.Index];
                matrix.Add(cell.Index, conductance);
                matrix.Add(passage.Beyond(cell)?.Index ?? cell.Index, passage is CellOpening ? 0 : -conductance);
            }
            matrix.EndRow();
        }

        // With no opening, only differences of pressure count.
        var structure = new MatrixStructure
        {
            FreeRows = [.. inflows.ClosedParts.Select(part => part.MaxBy(cell => cell.Openness)!.Index)],
        };
        return Factorisation.Cholesky(structure.WithoutNullSpace(matrix).Compress(matrix.Count));
    }
}
