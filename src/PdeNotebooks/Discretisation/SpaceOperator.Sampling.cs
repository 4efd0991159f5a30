namespace PdeNotebooks;

// How the user's functions are read into a state: at the nodes, but as means over control volumes where they jump.
internal abstract partial class SpaceOperator
{
    private JumpAveraging? averaging;
    private Func<Location, double>? areaAt;

    /// <summary>Whether the source has been seen to jump.</summary>
    public bool SourceJumps { get; private set; }

    private JumpAveraging Averaging => averaging ??= new(Mesh);

    /// <summary>Writes the source per unit of capacity at time t, for each node of a state.</summary>
    /// <returns>The nodes that took a mean, since the source jumps beside them.</returns>
    public IReadOnlyList<(int Place, double Mean)> SampleSource(double[] values, double t)
    {
        Mesh.Sample(Problem.Source, values, t);
        var means = Averaging.MeansOf(Problem.Source, values, t, areaAt ??= Mesh.AreaAt);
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
            Mesh.CloseRing(state);
        }
        return state;
    }

    /// <summary>The unknown nodes beside a jump, with the values that would give each its true share of heat.</summary>
    public List<(int Place, double Mean)> InitialMeans(Given function, double[] state) =>
        [
            .. Averaging
                .MeansOf(function, state, t: 0, at => Mesh.AreaAt(at) * HeatCapacityAt(at), unknownsOnly: true)
                .Where(node => Mesh.IsUnknown(node.Place)),
        ];

    /// <summary>Samples a function of the place into a new state.</summary>
    public double[] Sample(Given function)
    {
        double[] state = LargeVector.Zeros(StateSize);
        if (!function.IsZero)
        {
            Mesh.Sample(function, state, t: 0, unknownsOnly: true);
            Mesh.CloseRing(state);
        }
        return state;
    }

    /// <summary>Divides each node's value by the mean ρc of its control volume.</summary>
    protected abstract void DivideByHeatCapacity(double[] values);

    /// <summary>ρc at a point.</summary>
    protected abstract double HeatCapacityAt(Location point);
}
