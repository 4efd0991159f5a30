namespace PdeNotebooks;

/// <summary>
/// The matrix storage·(capacities) + conduction·(outflows) among a region's unknowns, which can be built again on
/// a coarser grid. A steady problem has no storage, and an implicit step has both.
/// </summary>
internal sealed record GridMatrix(RegionOperator Space, double Storage = 0, double Conduction = 1)
{
    /// <summary>Reads the two factors off the first row of a step's matrix. Null if it is not of this form.</summary>
    public static GridMatrix? Matching(SparseRows matrix, RegionOperator space)
    {
        var outflows = new GridMatrix(space).Build();
        double Links(SparseRows rows) => rows[0].Sum(entry => entry.Column == 0 ? 0 : entry.Value);
        double conduction = Links(matrix) / Links(outflows),
            stored = matrix.DiagonalAt(0) - conduction * outflows.DiagonalAt(0);
        return matrix.Entries == outflows.Entries && conduction > 0 && stored > 0
            ? new(space, stored / space.CapacityAt(0), conduction)
            : null;
    }

    public SparseRows Build() => Space.Outflows(Storage, Conduction).Split(0).Unknown;
}
