namespace PdeNotebooks;

/// <summary>
/// All that is stated of a flow: ∂v/∂t + ∇·(v·v) = −∇p + ν∇²v + f and ∇·v = 0, with p and f per unit of density.
/// </summary>
/// <param name="Shape">The region, its grading and its units, and where its conditions change.</param>
/// <param name="Viscosity">ν.</param>
internal sealed record FlowModel(RegionModel Shape, double Viscosity)
{
    public Region Region => Shape.Region;

    public FlowBoundary? OtherEdges { get; init; }

    public GivenVector BodyForce { get; init; } = GivenVector.Zero;

    public GivenVector Initial { get; init; } = GivenVector.Zero;

    public IEnumerable<FlowBoundary> Conditions => Outline().Select(each => each.Condition).OfType<FlowBoundary>();

    /// <summary>The velocities of the edges, and the body force.</summary>
    public IEnumerable<GivenVector> Data => Conditions.Select(each => each.GivenVelocity).Append(BodyForce).Distinct();

    // Where two overlap, the later one holds.
    private IReadOnlyList<(Edge Edge, FlowBoundary Condition)> Edges { get; init; } = [];

    public FlowModel With(Edge edge, FlowBoundary condition)
    {
        // A scalar condition of its own makes the shape part its borders, and lay its lines, where the edge ends.
        var shape = Shape.With(edge, Boundary.Neumann(0));
        return this with { Shape = shape, Edges = [.. Edges, (edge, condition)] };
    }

    /// <summary>The outline, in borders along which the condition does not change.</summary>
    public IEnumerable<(Border Border, FlowBoundary? Condition)> Outline()
    {
        foreach (var border in Border.Of(Shape))
        {
            var middle = border.Middle;
            yield return (
                border,
                Edges.LastOrDefault(each => each.Edge.Includes(Region, middle)).Condition ?? OtherEdges
            );
        }
    }

    public bool IsPeriodic(int axis) => PeriodicSides().Any(side => side.NormalAxis == axis);

    /// <summary>Refuses an edge with no condition, and a periodic one with no partner.</summary>
    public FlowModel RequireFullyStated()
    {
        var open = Outline().Where(each => each.Condition is null).Select(each => each.Border).ToList();
        if (open.Count > 0)
        {
            throw new BadInputException(
                "problem",
                $"The boundary has no condition on {string.Join("; ", open.Take(8))}"
                    + $"{(open.Count > 8 ? "; and more" : "")}. Give one with .WithEdge(edge, condition), "
                    + $"or close the rest with .WithOtherEdges(FlowBoundary.Wall)."
            );
        }
        var sides = PeriodicSides().ToList();
        foreach (var side in sides.Where(side => !IsFaced(side, sides)))
        {
            throw new BadInputException(
                "problem",
                $"The periodic edge through {side.Middle.Describe(2)} has no periodic edge facing it. "
                    + $"Make both Edge.Left and Edge.Right periodic, or both Edge.Bottom and Edge.Top. "
                    + $"They must be straight, and span the same range."
            );
        }
        return this;
    }

    public FlowModel RequireSteady() =>
        Data.Any(given => given.VariesInTime)
            ? throw new BadInputException(
                "until",
                $"A velocity or the body force is a function of time, so the flow is not steady. "
                    + $"Give the end of the run, as in Solve(dx: 0.1, until: 10)."
            )
            : this;

    private IEnumerable<Segment> PeriodicSides() =>
        Outline().Where(each => each.Condition == FlowBoundary.Periodic).SelectMany(each => each.Border.Segments);

    // Whether it lies on a side of the region's box, with periodic edges across from all of it.
    private bool IsFaced(Segment side, List<Segment> periodic)
    {
        if (side.NormalAxis < 0)
        {
            return false;
        }
        var (axis, along) = (side.NormalAxis, 1 - side.NormalAxis);
        double opposite = side.From[axis] - Math.Sign(side.Normal[axis]) * Region.Extent(axis);
        double Overlap(Segment other) =>
            Math.Min(Math.Max(side.From[along], side.To[along]), Math.Max(other.From[along], other.To[along]))
            - Math.Max(Math.Min(side.From[along], side.To[along]), Math.Min(other.From[along], other.To[along]));
        var facing = periodic.Where(o => o.NormalAxis == axis && Math.Abs(o.From[axis] - opposite) <= Region.Slack);
        return facing.Sum(other => Math.Max(0, Overlap(other))) >= side.Length - Region.Slack;
    }
}
