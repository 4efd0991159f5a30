namespace PdeNotebooks;

/// <summary>Warns where the data of a problem are read otherwise than their author is likely to have meant.</summary>
internal static class Misreadings
{
    // The share by which the nodes may miss what the initial values hold.
    private const double Allowed = 0.02;

    /// <summary>Functions whose parameters are named for something that they are not.</summary>
    public static IEnumerable<string> Of(ProblemModel problem) =>
        problem.Functions.Select(given => given.Misreading).OfType<string>().Distinct();

    /// <summary>
    /// Textbooks sample initial values at the nodes. Beside a jump that gains or loses heat, which no step puts right.
    /// </summary>
    /// <param name="space">The operator.</param>
    /// <param name="initial">The state at t = 0.</param>
    public static string? OfInitialJump(SpaceOperator space, double[] initial)
    {
        var problem = space.Problem;
        bool isWave = problem.Kind == EquationKind.Wave;
        var function = isWave ? problem.InitialVelocity : problem.Initial!;
        if (problem.AveragesInitial || !function.VariesInSpace)
        {
            return null;
        }
        double[] state = isWave ? space.Sample(function) : initial;
        var means = space.InitialMeans(function, state);
        if (means.Count == 0)
        {
            return null;
        }

        // The amount is measured from the nearer of the two extremes, so that it does not depend on the datum.
        double[] truth = [.. state];
        means.ForEach(node => truth[node.Place] = node.Mean);
        var range = VectorOperations.RangeOf(truth.AsSpan(space.FirstUnknown, space.Unknowns));
        double excess = means.Sum(node => space.CapacityAt(node.Place) * (state[node.Place] - node.Mean));
        double Amount(double from) =>
            space
                .CapacityRuns()
                .Sum(run => run.Capacity * truth.Skip(run.Place).Take(run.Count).Sum(u => Math.Abs(u - from)));
        double share = Math.Abs(excess) / Math.Min(Amount(range.Low), Amount(range.High));
        if (!(share > Allowed))
        {
            return null;
        }

        string what = problem.Kind switch
        {
            EquationKind.Heat => "heat",
            EquationKind.Wave => "momentum",
            _ => "of what is carried",
        };
        return $"The initial {(isWave ? "velocities" : "values")} jump, and sampled at the nodes they hold "
            + $"{Digits.Short(100 * share, 2)} % too {(excess > 0 ? "much" : "little")} {what}. "
            + "Add .WithAveragedInitial() to the problem, or take a smaller Δx.";
    }
}
