namespace PdeNotebooks;

/// <summary>Warns where the data of a problem are read otherwise than their author is likely to have meant.</summary>
internal static class Misreadings
{
    // The share by which the nodes may miss what the initial values hold.
    private const double Allowed = 0.02;

    /// <summary>Parameters that are named for something that they are not, and data too fine for the grid.</summary>
    public static List<string> Of(SpaceOperator space)
    {
        var warnings = new List<string>();
        void Add(string? warning)
        {
            if (warning is not null && !warnings.Contains(warning))
            {
                warnings.Add(warning);
            }
        }
        foreach (var given in space.Problem.Functions)
        {
            Add(given.Misreading);
        }
        Add(OfNarrowSource(space));
        Add(OfConductivity(space));
        Add(space.UnseenFeature);
        Add(space.SkewedMaterial);
        return warnings;
    }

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

    // A smooth peak that is narrower than a cell has no jump to be averaged, and the nodes hit or miss it.
    private static string? OfNarrowSource(SpaceOperator space)
    {
        var function = space.Problem.Source;
        if (function.VariesInTime || !function.VariesInSpace || space.Mesh.ProbesPerCell < 4 || space.SourceJumps)
        {
            return null;
        }
        static (double Net, double Gross) Power(Mesh on, Given source, Func<Location, double> area)
        {
            var parts = Enumerable
                .Range(0, on.NodeCount)
                .Select(place =>
                    source.At(on.PositionAt(place))
                    * (
                        on.ControlVolume(place).Sum(piece => piece.Size * area(piece.Centre))
                        + on.CutVolume(place).Sum(piece => piece.Size)
                    )
                )
                .ToList();
            return (parts.Sum(), parts.Sum(Math.Abs));
        }
        double sampled = Power(space.Mesh, function, space.Mesh.AreaAt).Net;
        var (net, gross) = Power(space.Mesh.Refined(4), function, space.Mesh.AreaAt);
        return Math.Abs(sampled - net) > 0.1 * gross
            ? "Inaccurate: the source varies too quickly for this grid, whose nodes give it "
                + $"{(Math.Abs(sampled) > Math.Abs(net) ? "too much" : "too little")} power. Take a smaller Δx."
            : null;
    }

    private static string? OfConductivity(SpaceOperator space) =>
        space.UnresolvedMaterial is { } place ? SlantedJump.Warning(place.Describe(space.Dimensions)) : null;
}
