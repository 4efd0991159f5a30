namespace PdeNotebooks;

/// <summary>Finds a flow that enters a curved domain where nothing is given.</summary>
internal sealed class UnmetInflow(TypedOperator space)
{
    // A flow along a curve seems to cross its chords a little.
    private const double Noticeable = 0.05;

    private readonly List<(int Field, StripSweep Speeds)> sweeps =
    [
        .. from field in Enumerable.Range(0, space.FieldCount)
        let upwinding = space.CurvedUpwinding
        where upwinding is not null && upwinding.TakesInflow(field)
        select (
            field,
            space.SweepOf(pattern =>
                [pattern.Rim is { } rim ? upwinding.UnmetInflow(rim, field) : 0, pattern.Value(upwinding.Speed(field))]
            )
        ),
    ];

    public string? At(double[] state, double t)
    {
        foreach (var (field, sweep) in sweeps)
        {
            double[] speeds = new double[2 * space.NodeCount];
            sweep.Run(state, t, speeds);
            int worst = Enumerable.Range(0, space.NodeCount).MaxBy(node => speeds[node]);
            if (speeds[worst] > Noticeable * speeds.Max())
            {
                string when = space.System.IsSteady ? "The" : $"At t = {Digits.Short(t, 4)} the";
                return $"{when} flow enters at {space.System.Domain.Describe(space.Grid.Position(worst))}, where "
                    + $"{space.System.Fields[field].Name} has no condition. A condition belongs where the flow enters.";
            }
        }
        return null;
    }
}
