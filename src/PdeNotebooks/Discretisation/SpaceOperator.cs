namespace PdeNotebooks;

/// <summary>
/// Space, discretised: all that stepping and the checks need of a line or of a region. It acts on a state, which holds
/// the nodes of its mesh and then the right sides of the boundary conditions that are not held.
/// </summary>
internal abstract partial class SpaceOperator(Mesh mesh)
{
    public virtual Mesh Mesh => mesh;

    public abstract ProblemModel Problem { get; }

    public int Dimensions { get; } = mesh.Axes.Count;

    public int NodeCount { get; } = mesh.NodeCount;

    public int FirstUnknown { get; } = mesh.FirstUnknown;

    public int Unknowns { get; } = mesh.Unknowns;

    public abstract int StateSize { get; }

    /// <summary>The spacing that δ² and the mesh numbers refer to: on a graded grid, the narrowest.</summary>
    public double Dx { get; } = mesh.Axes[0].Narrowest;

    public bool IsGraded { get; } = mesh.Axes.Any(axis => axis.IsGraded);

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

    /// <summary>s and C for a time step, with the diffusivity multiplied by <paramref name="stiffness"/>.</summary>
    public MeshNumbers MeshNumbersFor(double dt, double stiffness = 1) =>
        Problem.Kind == EquationKind.Wave
            ? new(S: 0, C: Math.Sqrt(stiffness * Diffusivity) * dt / Dx)
            : new(S: stiffness * Diffusivity * dt / (Dx * Dx), C: Math.Abs(Velocity) * dt / Dx);

    /// <summary>
    /// The matrix identity(j) + (second + carried)·δ² + central·μδ, with a row for each unknown node j. The part
    /// <paramref name="carried"/> is the numerical diffusion of advection, which no boundary condition speaks of. Unless
    /// <paramref name="identityVaries"/>, the identity is the same at nodes that differ only in conductivity.
    /// </summary>
    public abstract SparseRows Rows(
        Func<int, double> identity,
        double second = 0,
        double central = 0,
        double carried = 0,
        bool identityVaries = false
    );

    /// <summary>The matrix of du/dt by central differences, without the source.</summary>
    public SparseRows Rates() => Rows(identity: _ => 0, second: Diffusivity / (Dx * Dx), central: -Velocity / Dx);

    /// <summary>The part of that which conduction along one axis gives.</summary>
    public virtual SparseRows RatesAlong(int axis) => Rates();

    /// <summary>The weight of an unknown node in its own row of δ².</summary>
    public abstract double OwnWeight(int j);

    /// <summary>What is known of any matrix of this operator's links, such as a stage of ADI.</summary>
    public virtual MatrixStructure Structure() => MatrixStructure.Unknown;

    /// <summary>What is known of the matrix identity + second·δ².</summary>
    public virtual MatrixStructure StructureOf(double identity, double second) => Structure();

    /// <summary>The rows by which a scheme is laid point by point, if three points would not do it justice.</summary>
    public virtual WideRows? WideRowsFor(Scheme scheme) => null;

    /// <summary>Writes the boundary data of time t into a state.</summary>
    public abstract void ApplyBoundary(double[] state, double t);
}
