namespace PdeNotebooks;

// What the checks ask of an operator, so that none of them needs to know whether it is a line or a region.
internal abstract partial class SpaceOperator
{
    /// <summary>Whether it is of one material, with the same section throughout.</summary>
    public abstract bool IsUniform { get; }

    /// <summary>The stiffness that an endless grid of this spacing and the largest diffusivity would have.</summary>
    public virtual double EndlessStiffness => 1;

    /// <summary>A number that no eigenvalue of −δ² exceeds.</summary>
    public double DecayBound { get; protected init; }

    /// <summary>The largest conductivity over the smallest, where that can cost a step its digits.</summary>
    public virtual double Contrast => 1;

    /// <summary>The largest |v|Δ/α on any link.</summary>
    public double CellPeclet { get; protected init; }

    /// <summary>The largest −∇·v: the rate at which a converging flow concentrates what it carries.</summary>
    public virtual double Compression => 0;

    /// <summary>Where the flow leaves through a boundary that is held, in words, or null.</summary>
    public abstract string? HeldOutlet { get; }

    /// <summary>A place where the material changes in a way that the cells cannot follow, or null.</summary>
    public virtual Location? UnresolvedMaterial => null;

    /// <summary>
    /// On a grid with cut cells, the range of the conductivities, which stands for that of their links.
    /// </summary>
    public virtual Interval? CutConductivities => null;

    /// <summary>A warning, if the cells do not suit a tilted material.</summary>
    public virtual string? SkewedMaterial => null;

    /// <summary>A warning, if a part of the shape is too small for the grid.</summary>
    public virtual string? UnseenFeature => null;

    /// <summary>
    /// For each kind of unknown node, the cells that the flow crosses in a unit of time along x and y.
    /// </summary>
    public virtual IEnumerable<(double X, double Y)> CrossingRates() => [(Math.Abs(Velocity) / Dx, 0)];

    /// <summary>The speed of the flow where it is fastest.</summary>
    public virtual double LargestSpeed() => Math.Abs(Velocity);

    /// <summary>The crossing rate for flow that is upwinded along an inlet, at the node where it is largest.</summary>
    public virtual double RateAlongInlets() => 0;

    /// <summary>
    /// A copy of at most so many intervals, with the same kinds of end and no data, in which a mode that clings to an
    /// end shows. Null if the scheme can have no such mode here.
    /// </summary>
    public virtual SpaceOperator? ShortCopyFor(Scheme scheme, int intervals) => null;
}
