namespace PdeNotebooks;

/// <summary>
/// The central differences about the velocity on one side of a cell. An arm that meets the edge is shortened to end
/// there, as Shortley and Weller do.
/// </summary>
internal sealed class SideMolecule(StaggeredGrid grid, Arms arms, CellSide side)
{
    private static readonly int[] Ways = [-1, 1];

    private readonly Mix own = Mix.Of(side);
    private readonly Arm[] across = [arms.Across(side, -1), arms.Across(side, 1)],
        along = [arms.Along(side, -1), arms.Along(side, 1)];

    /// <summary>
    /// How many times its true inertia the side is given. A side that hugs a wall would otherwise ask for tiny steps.
    /// It follows the wall so closely that the change is of second order, and a steady flow does not feel it.
    /// </summary>
    public double Sluggishness
    {
        get
        {
            double rate = 2 / (across[0].Length * across[1].Length) + 2 / (along[0].Length * along[1].Length);
            double whole =
                2 / Math.Pow(grid.SpanOf(side), 2) + 2 / Math.Pow(grid.Lattice.Width(1 - side.Axis, side.Row), 2);
            return Math.Max(1, rate / (2 * whole));
        }
    }

    public Mix Laplacian() => SecondDifference(across, isAlong: false) + SecondDifference(along, isAlong: true);

    /// <summary>∇·(v·u) as a sum of products: a weight, the velocity that carries, and the one that is carried.</summary>
    public IEnumerable<(double Weight, Mix Carrier, Mix Carried)> Fluxes()
    {
        foreach (var (arm, way) in across.Zip(Ways))
        {
            // Without an opening's own velocity, the difference would look only downstream of it, and be unstable.
            var beyond = arm.Edge is { IsAligned: true, Opening: { } opening }
                ? opening.Normal[side.Axis] * Mix.Of(opening)
                : arm.Value;
            var halfWay = own.Towards(beyond, 0.5);
            yield return (2 * way / (across[0].Length + across[1].Length), halfWay, halfWay);
        }
        foreach (var (arm, way) in along.Zip(Ways))
        {
            var end = side.End(way);
            var carrier = arm.Edge is null
                ? arms.OnLine(end, 1 - side.Axis, way < 0 ? side.Row : side.Row + 1, side.Line, side)
                : arms.OnEdge(arm.Edge, end, 1 - side.Axis, side);
            yield return (way / side.Width, carrier, own.Towards(arm.Value, side.Width / 2 / arm.Length));
        }
    }

    // The difference of the two arms' slopes, over the distance between the places to which those belong.
    private Mix SecondDifference(Arm[] pair, bool isAlong)
    {
        // A slope belongs to the middle of its arm. Along a slip wall or an outlet it is 0 at the edge itself.
        double Reach(Arm arm) => isAlong && arm.Edge is { IsFree: true, IsAligned: true } ? arm.Length : arm.Length / 2;
        var turn = 1 / pair[1].Length * (pair[1].Value - own) - 1 / pair[0].Length * (own - pair[0].Value);
        return 1 / pair.Sum(Reach) * turn;
    }
}
