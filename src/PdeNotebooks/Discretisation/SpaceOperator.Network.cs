namespace PdeNotebooks;

/// <summary>
/// So many unknown nodes in a row, each linked to a neighbour. Both are given by place in a state.
/// </summary>
internal readonly record struct LinkRun(int Place, int Neighbour, int Count, Weights Conductance);

/// <summary>A boundary that is not held, through which an unknown node gains Gain·(value − a·u).</summary>
/// <param name="Place">The node's place in a state.</param>
/// <param name="Slot">The place of the condition's value, or null if that is zero.</param>
/// <param name="Gain">k·area/b.</param>
/// <param name="A">The a of the condition.</param>
/// <param name="Reach">Δ/b, by which value − a·u gives the rise of u across a cell.</param>
internal readonly record struct Opening(int Place, int? Slot, double Gain, double A, double Reach)
{
    /// <summary>What leaves for each unit of u.</summary>
    public double Loss => Gain * A;
}

// Conduction as a network of capacities and conductances, in which every flow can be read on its own.
internal abstract partial class SpaceOperator
{
    /// <summary>The links of all unknown nodes.</summary>
    public abstract IEnumerable<LinkRun> LinkRuns();

    public abstract IEnumerable<Opening> Openings();

    /// <summary>The heat capacity of the unknown nodes, in runs that are alike.</summary>
    public abstract IEnumerable<(int Place, int Count, double Capacity)> CapacityRuns();

    /// <summary>The heat capacity of the control volume at a place.</summary>
    public abstract double CapacityAt(int place);
}
