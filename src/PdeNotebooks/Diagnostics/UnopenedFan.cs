namespace PdeNotebooks;

/// <summary>
/// Looks in one equation's solution for a jump whose waves run away from it on both sides. It should have opened into a
/// fan, but a scheme that adds no viscosity where the speed is 0 can leave it standing.
/// </summary>
internal static class UnopenedFan
{
    // By then a true fan is so many nodes wide that no link holds this share of the range.
    private const double LeastWidth = 10,
        LargeJump = 0.25;

    public static string? In(LawEvolution evolution, TimeLevel level)
    {
        var (law, space) = (evolution.Law, evolution.Space);
        if (law.Count > 1 || evolution.Scheme.Rule is not (FaceRule.LaxWendroff or FaceRule.MacCormack))
        {
            return null;
        }
        double[] values = [.. space.Part(level.State, 0)],
            speeds = new double[space.NodeCount];
        double range = VectorOperations.RangeOf(values).Width;
        foreach (int axis in law.Axes)
        {
            var links = new AxisLinks(space, axis);
            space
                .SweepOf(pattern => [evolution.States.AtNode(pattern, law.Matrix(axis, 0, 0))])
                .Run(level.State, level.Time, speeds);
            for (int link = 0; link < links.Count; link++)
            {
                var (from, to) = (links.From[link], links.To[link]);
                bool isLarge = Math.Abs(values[to] - values[from]) > LargeJump * range,
                    shouldBeOpen = Math.Min(-speeds[from], speeds[to]) * level.Time > LeastWidth * links.Lengths[link];
                if (isLarge && shouldBeOpen)
                {
                    return $"A false shock: the jump near {space.System.Domain.Describe(space.Grid.Position(to))} should open "
                        + $"into a fan, since its waves run away from it. {evolution.Scheme.Name} can keep such a jump; a limiter does not.";
                }
            }
        }
        return null;
    }
}
