namespace PdeNotebooks;

/// <summary>
/// Tells whether the flux of one equation is convex in some places and concave in others. Then a shock may join a fan,
/// and a limiter that steepens would move the joint, and so converge to a solution that nature does not choose.
/// </summary>
internal sealed class Inflections(ConservationLaw law, TypedOperator space, LawStates states)
{
    private const double Noticeable = 1e-4;

    private readonly double[] bends = new double[space.NodeCount];
    private readonly List<StripSweep> sweeps =
    [
        .. from axis in law.Axes
        where law.Count == 1
        let bend = law.Matrix(axis, 0, 0).Partial(law.Q[0])
        where law.UsesAmounts(bend)
        select space.SweepOf(pattern => [states.AtNode(pattern, bend)]),
    ];

    public bool AreIn(double[] state, double t)
    {
        foreach (var sweep in sweeps)
        {
            sweep.Run(state, t, bends);
            var range = VectorOperations.RangeOf(bends);
            if (Math.Min(-range.Low, range.High) > Noticeable * range.Size)
            {
                return true;
            }
        }
        return false;
    }
}
