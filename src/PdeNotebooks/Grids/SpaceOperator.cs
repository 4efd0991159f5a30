namespace PdeNotebooks;

/// <summary>
/// Space, discretised: all that a scheme needs of a line or of a region in order to step on it. It acts on a state,
/// which holds a run of unknown nodes, the held nodes, and the right sides of the other boundary conditions.
/// </summary>
internal abstract partial class SpaceOperator
{
    public abstract ProblemModel Problem { get; }

    public abstract int NodeCount { get; }

    public abstract int FirstUnknown { get; }

    public abstract int Unknowns { get; }

    /// <summary>The spacing that δ² and the mesh numbers refer to.</summary>
    public abstract double Dx { get; }

    /// <summary>Whether it is of one material, with the same section throughout.</summary>
    public abstract bool IsUniform { get; }

    /// <summary>The largest diffusivity (c² for a wave), to which the mesh number refers.</summary>
    public double Diffusivity { get; protected init; }

    /// <summary>The speed to which the Courant number refers. On a line it has the sign of the flow.</summary>
    public double Velocity { get; protected init; }

    /// <summary>
    /// How much faster than the shortest wave of an endless bar the fastest mode of this grid decays. It is 2 on a
    /// square grid, and above 1 at a Robin end or a centre. It scales δ² in a scheme's mass.
    /// </summary>
    public double Stiffness { get; protected init; }

    /// <summary>
    /// Whether nothing needs doing between steps: the boundary and the source are steady, and no node is a copy.
    /// </summary>
    public bool RepeatsItsSteps { get; protected init; }

    /// <summary>The stiffness that an endless grid of this spacing and the largest diffusivity would have.</summary>
    public virtual double EndlessStiffness => 1;

    /// <summary>A number that no eigenvalue of −δ² exceeds.</summary>
    public double DecayBound { get; protected init; }

    /// <summary>The largest |v|Δ/α on any link.</summary>
    public double CellPeclet { get; protected init; }

    /// <summary>The largest −∇·v: the rate at which a converging flow concentrates what it carries.</summary>
    public virtual double Compression => 0;

    /// <summary>Where the flow leaves through a boundary that is held, in words, or null.</summary>
    public abstract string? HeldOutlet { get; }

    /// <summary>s and C for a time step, with the diffusivity multiplied by <paramref name="stiffness"/>.</summary>
    public MeshNumbers MeshNumbersFor(double dt, double stiffness = 1) =>
        Problem.Kind == EquationKind.Wave
            ? new(S: 0, C: Math.Sqrt(stiffness * Diffusivity) * dt / Dx)
            : new(S: stiffness * Diffusivity * dt / (Dx * Dx), C: Math.Abs(Velocity) * dt / Dx);

    

    /// <summary>
    /// The matrix identity(j) + (second + carried)·δ² + central·μδ, with a row for each unknown node j. The part
    /// <paramref name="carried"/> is the numerical diffusion of advection, which no boundary condition speaks of.
    /// </summary>
    public abstract SparseRows Rows(
        Func<int, double> identity,
        double second = 0,
        double central = 0,
        double carried = 0
    );

    /// <summary>The matrix of du/dt by central differences, without the source.</summary>
    public SparseRows Rates() => Rows(identity: _ => 0, second: Diffusivity / (Dx * Dx), central: -Velocity / Dx);

    /// <summary>The weight of an unknown node in its own row of δ².</summary>
    public abstract double OwnWeight(int j);

    /// <summary>Samples a function of the place into a new state.</summary>
    public abstract double[] Sample(Given function);

    /// <summary>Writes the boundary data of time t into a state.</summary>
    public abstract void ApplyBoundary(double[] state, double t);

    

    /// <summary>Copies what follows from the unknown nodes, once they are solved.</summary>
    public virtual void Complete(double[] state) { }

    /// <summary>
    /// The weights that make a matrix of this operator symmetric, or null if it is best factorised as it is.
    /// </summary>
    public virtual double[]? SymmetricWeights => null;
}
