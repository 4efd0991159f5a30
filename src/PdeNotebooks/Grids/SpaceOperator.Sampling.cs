namespace PdeNotebooks;

/// <summary>
/// So many nodes in a row, each between two neighbours along one axis. All are given by place in a state.
/// </summary>
internal readonly record struct NodeTriple(int Before, int Middle, int After, int Count);

// How the user's functions are read into a state: at the nodes, but as means over control volumes where they jump.
internal abstract partial class SpaceOperator
{
    private JumpAveraging? averaging;
    private Func<Location, double>? areaAt;

    public abstract int Dimensions { get; }

    /// <summary>How many times finer than the grid a steady function is searched for jumps.</summary>
    public abstract int ProbesPerCell { get; }

    /// <summary>Whether the source has been seen to jump.</summary>
    public bool SourceJumps { get; private set; }

    private JumpAveraging Averaging => averaging ??= new(this);

    /// <summary>Writes the source per unit of capacity at time t, for each node of a state.</summary>
    /// <returns>The nodes that took a mean, since the source jumps beside them.</returns>
    public IReadOnlyList<(int Place, double Mean)> SampleSource(double[] values, double t)
    {
        SampleEveryNode(Problem.Source, values, t);
        var means = Averaging.MeansOf(Problem.Source, values, t, areaAt ??= AreaAt);
        for (int k = 0; k < means.Count; k++)
        {
            values[means[k].Place] = means[k].Mean;
        }
        DivideByHeatCapacity(values);
        SourceJumps |= means.Count > 0;
        return means;
    }

    /// <summary>Samples initial values or velocities into a new state, as the problem asks.</summary>
    public double[] SampleInitial(Given function)
    {
        double[] state = Sample(function);
        if (Problem.AveragesInitial)
        {
            foreach (var (place, mean) in InitialMeans(function, state))
            {
                state[place] = mean;
            }
            Complete(state);
        }
        return state;
    }

    /// <summary>The unknown nodes beside a jump, with the values that would give each its true share of heat.</summary>
    public List<(int Place, double Mean)> InitialMeans(Given function, double[] state) =>
        [
            .. Averaging
                .MeansOf(function, state, t: 0, at => AreaAt(at) * HeatCapacityAt(at), unknownsOnly: true)
                .Where(node => IsUnknown(node.Place)),
        ];

    /// <summary>The same shape, insulated and uniform, with each cell cut into so many along each axis.</summary>
    public abstract SpaceOperator Refined(int refinement);

    public abstract IEnumerable<NodeTriple> Triples();

    public abstract Location PositionAt(int place);

    /// <summary>The parts of a node's control volume, one for each cell.</summary>
    public abstract IEnumerable<Box> ControlVolume(int place);

    /// <summary>The nodes whose control volumes come within so many cells of a point.</summary>
    public abstract IEnumerable<int> PlacesNear(Location point, double cells);

    /// <summary>The jump of a function where two ends are joined, if they are and it has one.</summary>
    public virtual Jump? SeamJump(Given function, double t) => null;

    protected abstract void SampleEveryNode(Given function, double[] values, double t);

    /// <summary>Divides each node's value by the mean ρc of its control volume.</summary>
    protected abstract void DivideByHeatCapacity(double[] values);

    /// <summary>ρc at a point.</summary>
    protected abstract double HeatCapacityAt(Location point);

    /// <summary>The area of a section, which grows with the radius in a cylinder or a sphere.</summary>
    public virtual double AreaAt(Location point) => 1;
}
