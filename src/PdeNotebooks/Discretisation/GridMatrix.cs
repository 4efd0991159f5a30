namespace PdeNotebooks;

/// <summary>
/// The matrix storage·(capacities) + conduction·(outflows) among a region's unknowns, which can be built again on a
/// coarser grid. A steady problem has no storage, and an implicit step has both.
/// </summary>
internal sealed record GridMatrix(RegionOperator Space, double Storage = 0, double Conduction = 1) : IGridMatrix
{
    public int Dimensions => Space.Dimensions;

    public bool RepeatsItsRows => Space.Grid.Model.IsPiecewiseUniform && !Space.Grid.Lattice.IsGraded;

    public SparseRows Build() => Space.Outflows(Storage, Conduction).Split(0).Unknown;

    public (IGridMatrix Matrix, Func<List<Tie>> Ties)? Coarser() =>
        Coarsening.Of(Space) is { Unknowns: > 0 } coarse
            ? (this with { Space = coarse }, () => Coarsening.Ties(coarse.Mesh, Space.Mesh))
            : null;

    public Separation? Separated()
    {
        var grid = Space.Grid;
        bool isPlain =
            grid is { Dimensions: 2, Rim: null, Model: { IsUniform: true, IsTilted: false, Slits.Count: 0 } };
        if (!isPlain || grid.RunsOfCells().Sum(run => run.Count) != grid.X.Cells * grid.Y.Cells)
        {
            return null;
        }

        // By side: a/b of its condition, which is infinite where u is held and 0 where its slope is given.
        double?[] strengths = new double?[4];
        foreach (var face in grid.Faces)
        {
            var condition = face.Condition!.On(() => grid.Conductivities[face.Axis, face.Cell], "condition");
            double strength = face.IsHeld ? double.PositiveInfinity : condition.A / condition.B;
            if ((strengths[2 * face.Axis + (face.Outward + 1) / 2] ??= strength) != strength)
            {
                return null;
            }
        }
        int columns = grid.X.Cells + 1 - strengths[..2].Count(strength => strength is double.PositiveInfinity);
        TableAxis[] axes = [new(columns, Stride: 1), new(Space.Unknowns / columns, Stride: columns)];
        for (int even = 1; even >= 0 && Math.Min(axes[0].Count, axes[1].Count) >= 3; even--)
        {
            double? low = strengths[2 * even];
            if (
                low == strengths[2 * even + 1]
                && low is 0 or double.PositiveInfinity
                && !grid.Lattice.Axes[even].IsGraded
            )
            {
                return new(axes[even], axes[1 - even], IsHeld: low > 0);
            }
        }
        return null;
    }
}
