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
    private readonly ProductSum slope;
    private readonly ProductSum[] sums;
    private readonly double dt;
    private readonly LinearStep?[] implicitStages;
    private readonly TimeLevel[] stages,
        implicitLevels;
    private readonly double[][] slopes,
        slopeInputs =

        [
            [],
            [],
        ],
        sumInputs;
    private readonly double[] b,
        c;

    public RungeKuttaStep(Tableau tableau, SpaceOperator space, LevelFactory factory, double dt)
    {
        (this.tableau, this.space, this.factory, this.dt) = (tableau, space, factory, dt);
        int[] all = [.. Enumerable.Range(0, tableau.Stages)];
        double[][] a = [.. all.Select(i => all[..i].Select(j => tableau.A(i, j)).ToArray())];
        (b, c) = ([.. all.Select(tableau.B)], [.. all.Select(tableau.C)]);
        (stages, slopes) = ([.. all.Select(_ => factory.At(0))], [.. all.Select(_ => new double[space.Unknowns])]);
        (implicitLevels, sumInputs) = (
            [stages[0], factory.At(0)],
            [
                [],
                .. slopes,
            ]
        );

        var (identity, rates, each) = (
            space.Rows(identity: _ => 1),
            space.Rates(),
            SparseRows.Identity(space.Unknowns)
        );
        slope = new([(1, rates), (space.Problem.Source.IsZero ? 0 : 1, identity)]);
        sums = [.. a.Append(b).Select(row => new ProductSum([(1, identity), .. row.Select(w => (dt * w, each))]))];

        // An implicit stage is a backward Euler step of aᵢᵢ·Δt from the sum of the stages before it.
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
            AddSlopes(current, sums[i], into: implicitStages[i] is null ? stages[i] : implicitLevels[1]);
            implicitLevels[0] = stages[i];
            implicitStages[i]?.Advance(implicitLevels);
            (slopeInputs[0], slopeInputs[1]) = (stages[i].State, stages[i].Source ?? []);
            slope.Apply(slopeInputs, slopes[i]);
        }

        AddSlopes(current, sums[^1], into: next);
    }

    public IEnumerable<(double Duration, TimeLevel Level)> Quadrature(IReadOnlyList<TimeLevel> levels) =>
        b.Select((weight, i) => (weight * dt, stages[i]));

    /// <summary>The slope Kᵢ of the latest step at an unknown node, with its weight.</summary>
    public IEnumerable<(double Weight, double Slope)> SlopesAt(int row) =>
        b.Select((weight, i) => (weight, slopes[i][row]));

    private void AddSlopes(TimeLevel start, ProductSum sum, TimeLevel into)
    {
        sumInputs[0] = start.State;
        sum.Apply(sumInputs, into.State, space.FirstUnknown);
        space.Complete(into.State);
    }
}
