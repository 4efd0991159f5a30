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
}
