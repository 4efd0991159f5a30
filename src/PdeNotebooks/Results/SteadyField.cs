namespace PdeNotebooks;

/// <summary>The numerical solution of a steady problem on a region.</summary>
public class SteadyField : ScalarField
{
    private readonly double[]? source;

    internal SteadyField(SteadySolution solution)
        : base(
            solution.Space.Grid,
            solution.Values,
            solution.Space.Grid.Model.IsSeepage ? "head u" : "u",
            solution.Warnings
        ) => (Space, source, Solver) = (solution.Space, solution.Source, solution.Report);

    /// <summary>The method that solved the equations, with its residual.</summary>
    public SolverReport Solver { get; }

    internal RegionOperator Space { get; }

    /// <summary>
    /// The net inflow through a part of the boundary, from the conservative fluxes. In the plane it is per unit of
    /// width.
    /// </summary>
    public double InflowThrough(Edge edge)
    {
        Model.With(Require.NotNull(edge), Boundary.Insulated);
        return Grid.Faces.Where(face => edge.Includes(Model.Region, face.Axis, CentreOf(face))).Sum(InflowThrough);
    }

    /// <summary>
    /// The equations of the unknown nodes as one writes them by hand: −δ²u = (Δx²/k)·Q, so 4u − Σ neighbours.
    /// </summary>
    public LinearSystem LinearSystem()
    {
        var (matrix, known) = Space.Rows(identity: _ => 0, second: -1).Split(0);
        double[] rightSide =
        [
            .. Enumerable
                .Range(0, Space.Unknowns)
                .Select(row => (source?[row] ?? 0) * Grid.Dx * Grid.Dx / Space.Diffusivity),
        ];
        double[] state =
        [
            .. Space.Nodes.Select(node => Values[node]),
            .. new double[Space.StateSize - Space.NodeCount],
        ];
        Space.ApplyBoundary(state, t: 0);
        known.AddProduct(-1, state, rightSide);
        return new(
            Model.IsSeepage ? "Seepage" : "Poisson equation",
            matrix,
            rightSide,
            state[..Space.Unknowns],
            [.. Space.Nodes.Take(Space.Unknowns).Select(node => node + 1)],
            Warnings
        );
    }

    /// <summary>The centre of a boundary face itself.</summary>
    internal Location CentreOf(BoundaryFace face)
    {
        var (node, cell) = (Grid.Position(face.Node), Grid.Lattice.CentreOf(face.Cell));
        return Location.Of(Grid.Dimensions, axis => axis == face.Axis ? node[axis] : (node[axis] + cell[axis]) / 2);
    }

    internal double InflowThrough(BoundaryFace face)
    {
        int node = face.Node;
        if (!face.IsHeld)
        {
            var (gain, loss) = Space.Links.Exchange(face);
            return gain * face.Condition!.Value.At(Grid.Position(node)) - loss * Values[node];
        }

        // A held node takes in whatever balances it. Each held face supplies the links along its own axis, and a share
        // of the rest.
        double[] passedOn = new double[Grid.Dimensions];
        foreach (var link in Space.Links.Of(node))
        {
            passedOn[link.Axis] += link.Conductance * (Values[node] - Values[node + link.Offset]);
        }

        var faces = Grid.FacesAt(node).ToLookup(other => other.IsHeld);
        double rest =
            passedOn.Where((_, axis) => faces[true].All(held => held.Axis != axis)).Sum()
            - faces[false].Sum(InflowThrough)
            - Grid.VolumeOf(node) * (source?[Space.PlaceOf(node)] ?? 0);
        return passedOn[face.Axis] / faces[true].Count(held => held.Axis == face.Axis)
            + rest * Grid.AreaOf(face) / faces[true].Sum(Grid.AreaOf);
    }
}
