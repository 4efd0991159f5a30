namespace PdeNotebooks;

/// <summary>So many nodes in a row, each between two neighbours along one axis. All are given by place.</summary>
internal readonly record struct NodeTriple(int Before, int Middle, int After, int Count);

/// <summary>
/// The nodes of a line or of a region, as geometry alone. Each has a place in a state, where the unknown nodes stand
/// together in one run.
/// </summary>
internal abstract class Mesh
{
    /// <summary>The lines of the grid along each axis.</summary>
    public abstract IReadOnlyList<GridAxis> Axes { get; }

    public abstract int NodeCount { get; }

    public abstract int FirstUnknown { get; }

    public abstract int Unknowns { get; }

    /// <summary>How many times finer than the grid a steady function is searched for jumps.</summary>
    public abstract int ProbesPerCell { get; }

    public bool IsUnknown(int place) => place >= FirstUnknown && place < FirstUnknown + Unknowns;

    public abstract Location PositionAt(int place);

    /// <summary>The parts of a node's control volume, one for each cell.</summary>
    public abstract IEnumerable<Box> ControlVolume(int place);

    public virtual bool TouchesCutCell(int place) => false;

    /// <summary>The rest of it, which lies in cut cells, as points that each stand for so much of it.</summary>
    public virtual IEnumerable<(Location At, double Size)> CutVolume(int place) => [];

    /// <summary>The area of a section, which grows with the radius in a cylinder or a sphere.</summary>
    public virtual double AreaAt(Location point) => 1;

    /// <summary>The node one step away along an axis, or −1.</summary>
    public abstract int Neighbour(int place, int axis, int side);

    public abstract IEnumerable<NodeTriple> Triples();

    /// <summary>The two nodes of each side of a cut cell that does not follow a border.</summary>
    public virtual IEnumerable<(int, int)> CutSides() => [];

    /// <summary>The nodes whose control volumes come within so many cells of a point.</summary>
    public abstract IEnumerable<int> PlacesNear(Location point, double cells);

    /// <summary>The same shape with no node held, and each cell cut into so many along each axis.</summary>
    public abstract Mesh Refined(int refinement);

    /// <summary>Writes a function's value at each node, or at each unknown node.</summary>
    public abstract void Sample(Given function, double[] values, double t, bool unknownsOnly = false);

    /// <summary>The value at a point, linear between the nodes.</summary>
    public abstract double Interpolate(double[] state, Location point);

    /// <summary>Where the ends are joined, copies the first node to the last.</summary>
    public virtual void CloseRing(double[] state) { }

    /// <summary>The jump of a function where the ends are joined, if they are and it has one.</summary>
    public virtual Jump? SeamJump(Given function, double t) => null;
}
