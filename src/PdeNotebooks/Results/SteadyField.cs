namespace PdeNotebooks;

/// <summary>The numerical solution of a steady problem on a region.</summary>
public class SteadyField : ScalarField
{
    private readonly double[]? source;

    internal SteadyField((RegionOperator Space, SteadySolution Solution) solved, Predicate<int>? isIdle = null)
        : base(solved.Space.Grid, solved.Solution.State.Rounded, solved.Space.Grid.Model.IsSeepage ? "head u" : "u", [])
    {
        (Space, (Precise, source, Solver, Balance, _)) = solved;
        var range = Balance.Range;
        var points = PdeNotebooks.Singularities.Of(Space, Math.Max(range.Width, 1e-6 * range.Size));
        Singularities = points.FindAll(point => isIdle?.Invoke(point.Node) != true).AsReadOnly();
        Warnings = [.. solved.Solution.Warnings, .. PdeNotebooks.Singularities.Warnings(Singularities, Space)];
    }

    /// <summary>The method that solved the equations, with its residual.</summary>
    public SolverReport Solver { get; }

    /// <summary>
    /// The points at which the true gradient is infinite: jumps in a held value, changes of condition, corners of the
    /// region and of its materials, and tips of sheet piles.
    /// </summary>
    public IReadOnlyList<Singularity> Singularities { get; }

    internal RegionOperator Space { get; }

    /// <summary>The values by node, to as many digits as their differences need.</summary>
    internal PreciseValues Precise { get; }

    internal Balance Balance { get; }

    /// <summary>
    /// The net inflow through a part of the boundary, from the conservative fluxes. In the plane it is per unit of
    /// width. The part need not end on a node. Beside a jump in a held value the true inflow is infinite: see
    /// <see cref="Singularities"/>.
    /// </summary>
    public double InflowThrough(Edge edge)
    {
        var marked = Model.With(Require.NotNull(edge), Boundary.Insulated);
        if (Grid.Rim is not null || marked.IsCut)
        {
            var within = new EdgeShares(Model.Region, edge);
            return Grid.Faces.Sum(face => within.Of(Grid, face) is var share and > 0 ? share * InflowThrough(face) : 0);
        }
        return Grid.Faces.Sum(face => ShareWithin(edge, face) is var share and > 0 ? share * InflowThrough(face) : 0);
    }

    /// <summary>
    /// The equations of the unknown nodes as one writes them by hand: −δ²u = (Δx²/k)·Q, so 4u − Σ neighbours.
    /// </summary>
    public LinearSystem LinearSystem()
    {
        if (Model.IsUnconfined)
        {
            throw new BadInputException(
                "problem",
                $"With Boundary.Reservoir the equations are not linear, since they depend on where the soil is wet. "
                    + $"Use Boundary.Dirichlet to see those of a saturated soil."
            );
        }

        double[] state =
        [
            .. Space.Mesh.Nodes.Select(node => Values[node]),
            .. new double[Space.StateSize - Space.NodeCount],
        ];
        Space.ApplyBoundary(state, t: 0);
        int[] nodes = [.. Space.Mesh.Nodes.Take(Space.Unknowns).Select(node => node + 1)];
        return PdeNotebooks.LinearSystem.OfSteady(
            Model.IsSeepage ? "Seepage" : "Poisson equation",
            Space,
            state,
            source,
            nodes,
            Warnings
        );
    }

    /// <summary>The centre of a boundary face itself.</summary>
    internal Location CentreOf(BoundaryFace face) => Grid.BoxOf(face).Centre;

    /// <summary>The fall of u that drives the flow along the link from a node to its neighbour.</summary>
    internal virtual double Drop(int node, int neighbour) => Precise.Difference(node, neighbour);

    internal virtual double InflowThrough(BoundaryFace face)
    {
        int node = face.Node;
        if (!face.IsHeld)
        {
            return Space.Links.Exchange(face).Gain
                * Precise.Shortfall(Space.RightSide(face, t: 0), face.Condition!.A, node);
        }

        if (face.Chord is not null)
        {
            return InflowThroughChord(face);
        }

        // A held node takes in whatever balances it. Each held face supplies the links along its own axis, and a share
        // of the rest.
        double[] passedOn = new double[Grid.Dimensions];
        foreach (var link in Space.Links.Of(node))
        {
            passedOn[link.Axis] += link.Conductance * Drop(node, node + link.Offset);
        }

        var faces = Grid.FacesAt(node).ToLookup(other => other.IsHeld);
        double rest =
            passedOn.Where((_, axis) => faces[true].All(held => held.Axis != axis)).Sum()
            - faces[false].Sum(InflowThrough)
            - Grid.VolumeOf(node) * (source?[Space.Mesh.PlaceOf(node)] ?? 0);
        // Side by side, each face supplies in proportion to its area and its own cell's conductivity.
        double Conductivity(BoundaryFace held) => Grid.AreaOf(held) * Grid.Conductivities[held.Axis, held.Cell];
        return passedOn[face.Axis]
                * Conductivity(face)
                / faces[true].Where(held => held.Axis == face.Axis).Sum(Conductivity)
            + rest * Grid.AreaOf(face) / faces[true].Sum(Grid.AreaOf);
    }

    // Each held face supplies what flows in its own triangle, and a share of the rest that balances the node.
    private double InflowThroughChord(BoundaryFace face)
    {
        int node = face.Node;
        double InTriangle(BoundaryFace held)
        {
            var triangle = held.Chord!.Triangle;
            return Grid.AreaOf(held) * held.Normal.Dot(Space.Links.ConductivityOf(triangle) * triangle.Gradient(Drop));
        }
        var faces = Grid.FacesAt(node).ToLookup(other => other.IsHeld);
        double rest =
            Space.Links.Of(node).ToArray().Sum(link => link.Conductance * Drop(node, node + link.Offset))
            - faces[false].Sum(InflowThrough)
            - faces[true].Sum(InTriangle)
            - Grid.VolumeOf(node) * (source?[Space.Mesh.PlaceOf(node)] ?? 0);
        double Claim(BoundaryFace held) => Grid.AreaOf(held) * Space.Links.ConductivityAt(held);
        return InTriangle(face) + rest * Claim(face) / faces[true].Sum(Claim);
    }

    private double ShareWithin(Edge edge, BoundaryFace face)
    {
        var whole = Grid.BoxOf(face);
        IEnumerable<Box> parts = [whole];
        foreach (int axis in Enumerable.Range(0, Grid.Dimensions).Where(axis => axis != face.Axis))
        {
            parts = parts.SelectMany(part => part.Cut(axis, edge.Ends(axis)));
        }
        return parts.Where(part => edge.Includes(Model.Region, face.Axis, part.Centre)).Sum(part => part.Size)
            / whole.Size;
    }
}
