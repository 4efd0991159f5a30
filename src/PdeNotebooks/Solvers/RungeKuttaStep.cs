namespace PdeNotebooks;

/// <summary>
/// One step of a Runge-Kutta method for T′ = S·T + b. Stage i solves Yᵢ = T + Δt·Σ aᵢⱼ·Kⱼ and has the slope Kᵢ = S·Yᵢ +
/// b; the new level is T + Δt·Σ bᵢ·Kᵢ.
/// </summary>
internal sealed class RungeKuttaStep : IStep
{
    private readonly Tableau tableau;
    private readonly SpaceOperator space;
    private readonly LevelFactory factory;
    private readonly SparseRows rates;
    private readonly double dt;
    private readonly LinearStep?[] implicitStages;
    private readonly TimeLevel partial;
    private readonly TimeLevel[] stages;
    private readonly double[][] a,
        slopes;
    private readonly double[] b,
        c;

    public RungeKuttaStep(Tableau tableau, SpaceOperator space, LevelFactory factory, double dt)
    {
        (this.tableau, this.space, this.factory, this.dt, rates) = (tableau, space, factory, dt, space.Rates());
        int[] all = [.. Enumerable.Range(0, tableau.Stages)];
        (a, b, c) = (
            [.. all.Select(i => all[..i].Select(j => tableau.A(i, j)).ToArray())],
            [.. all.Select(tableau.B)],
            [.. all.Select(tableau.C)]
        );
        (stages, slopes, partial) = (
            [.. all.Select(_ => factory.At(0))],
            [.. all.Select(_ => new double[space.Unknowns])],
            factory.At(0)
        );

        // An implicit stage is a backward Euler step of aᵢᵢ·Δt from the sum of the stages before it.
        var identity = space.Rows(identity: _ => 1);
        implicitStages =
        [
            .. all.Select(i =>
                tableau.A(i, i) * dt is var span and not 0
                    ? new LinearStep(
                        new(
                            [SparseRows.Combine((1, identity), (-span, rates)), SparseRows.Combine((-1, identity))],
                            [span, 0],
                            identity
                        ),
                        space,
                        span
                    )
                    : null
            ),
        ];
        Cost =
            all.Sum(i => rates.Entries + (implicitStages[i]?.Cost ?? 0))
            + (long)space.Unknowns * a.SelectMany(row => row).Concat(b).Count(weight => weight != 0);
    }

    public long Cost { get; }

    public void Advance(IReadOnlyList<TimeLevel> levels)
    {
        var (next, current) = (levels[0], levels[1]);
        for (int i = 0; i < tableau.Stages; i++)
        {
            factory.MoveTo(stages[i], current.Time + c[i] * dt);
            AddSlopes(current, a[i], into: implicitStages[i] is null ? stages[i] : partial);
            implicitStages[i]?.Advance([stages[i], partial]);

            Array.Clear(slopes[i]);
            stages[i].Source?.AsSpan(space.FirstUnknown, space.Unknowns).CopyTo(slopes[i]);
            rates.AddProduct(1, stages[i].State, slopes[i]);
        }

        AddSlopes(current, b, into: next);
    }

    public IEnumerable<(double Duration, TimeLevel Level)> Quadrature(IReadOnlyList<TimeLevel> levels) =>
        b.Select((weight, i) => (weight * dt, stages[i]));

    /// <summary>The slope Kᵢ of the latest step at an unknown node, with its weight.</summary>
    public IEnumerable<(double Weight, double Slope)> SlopesAt(int row) =>
        b.Select((weight, i) => (weight, slopes[i][row]));

    private void AddSlopes(TimeLevel start, double[] weights, TimeLevel into)
    {
        for (int row = 0; row < space.Unknowns; row++)
        {
            double sum = 0;
            for (int i = 0; i < weights.Length; i++)
            {
                sum += weights[i] * slopes[i][row];
            }

            into.State[space.FirstUnknown + row] = start.State[space.FirstUnknown + row] + dt * sum;
        }

        space.Complete(into.State);
    }
}
