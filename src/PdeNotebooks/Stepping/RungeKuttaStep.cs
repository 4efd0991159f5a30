namespace PdeNotebooks;

/// <summary>
/// One step of a Runge-Kutta method for dy/dt = F(t, y). Stage i has the value Yᵢ = y + Δt·Σ aᵢⱼ·Kⱼ and the slope
/// Kᵢ = F(t + cᵢ·Δt, Yᵢ). The new level is y + Δt·Σ bᵢ·Kᵢ.
/// </summary>
internal sealed class RungeKuttaStep : IStepRule
{
    private readonly Tableau tableau;
    private readonly Evolution evolution;
    private readonly LinearCombination combination;
    private readonly TimeLevel[] stages;
    private readonly double[][] slopes;
    private readonly double[][] timesLength;
    private readonly int count;
    private TimeLevel? known;
    private double length;

    public RungeKuttaStep(Tableau tableau, Evolution evolution)
    {
        (this.tableau, this.evolution) = (tableau, evolution);
        count = evolution.Unknowns;
        combination = new(count);
        stages = [.. tableau.C.Select(_ => evolution.NewLevel())];
        slopes = [.. tableau.C.Select(_ => new double[evolution.Fields.Length * count])];
        timesLength = [.. Enumerable.Range(0, stages.Length + 1).Select(terms => new double[terms])];
    }

    /// <summary>Δt. An implicit method must factorise again when it changes.</summary>
    public double Length
    {
        get => length;
        set
        {
            if (value != length)
            {
                evolution.Dispose();
            }
            length = value;
        }
    }

    /// <summary>The multiplications of the latest step.</summary>
    public long Cost { get; private set; }

    public void Advance(IReadOnlyList<TimeLevel> levels)
    {
        var (next, current) = (levels[0], levels[1]);
        if (tableau is { Stages: 1, Diagonal: [0] } && evolution.TryEulerStep(current, length, next))
        {
            Cost = evolution.SlopeCost + slopes[0].Length;
            return;
        }
        Cost = 0;
        for (int i = 0; i < stages.Length; i++)
        {
            evolution.MoveTo(stages[i], current.Time + tableau.C[i] * length);
            if (tableau.Diagonal[i] == 0)
            {
                AddSlopes(current, tableau.Below[i], into: stages[i]);
                evolution.Settle(stages[i]);
                evolution.Slope(stages[i], slopes[i]);
                Cost += evolution.SlopeCost;
            }
            else
            {
                SolveStage(current, i);
            }
        }
        AddSlopes(current, tableau.B, into: next);
        evolution.Settle(next);
    }

    /// <summary>Writes, for one field, the latest step less that of the embedded method of lower order.</summary>
    public void WriteError(int field, double[] error)
    {
        combination.Write(error, start: null, at: 0, TimesLength(tableau.ErrorWeights!), slopes, field * count);
        evolution.KeepRates(field, error);
    }

    public IEnumerable<(double Duration, TimeLevel Level)> Quadrature(IReadOnlyList<TimeLevel> levels) =>
        tableau.B.Select((weight, i) => (weight * length, stages[i]));

    /// <summary>The slope Kᵢ of the latest step at an unknown node, with its weight.</summary>
    public IEnumerable<(double Weight, double Slope)> SlopesAt(int row) =>
        tableau.B.Select((weight, i) => (weight, slopes[i][row]));

    public void Dispose() => evolution.Dispose();

    // The stage's own equation gives its slope. F would multiply the rounding errors of a stiff problem by its rate.
    private void SolveStage(TimeLevel current, int i)
    {
        double span = tableau.Diagonal[i] * length;
        known ??= evolution.NewLevel();
        AddSlopes(current, tableau.Below[i], into: known);
        Cost += evolution.SolveStage(span, known, stages[i]) + slopes[i].Length;
        for (int field = 0; field < evolution.Fields.Length; field++)
        {
            int first = evolution.Fields[field];
            ValueByValue.DifferenceQuotient(
                stages[i].State.AsSpan(first),
                known.State.AsSpan(first),
                span,
                slopes[i].AsSpan(field * count, count)
            );
        }
    }

    private void AddSlopes(TimeLevel start, double[] weights, TimeLevel into)
    {
        double[] scaled = TimesLength(weights);
        for (int field = 0; field < evolution.Fields.Length; field++)
        {
            combination.Write(into.State, start.State, evolution.Fields[field], scaled, slopes, field * count);
            Cost += (long)count * (weights.Length - weights.AsSpan().Count(0.0));
        }
    }

    private double[] TimesLength(double[] weights)
    {
        double[] scaled = timesLength[weights.Length];
        for (int k = 0; k < weights.Length; k++)
        {
            scaled[k] = length * weights[k];
        }
        return scaled;
    }
}
