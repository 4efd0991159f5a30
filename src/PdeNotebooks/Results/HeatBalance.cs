namespace PdeNotebooks;

/// <summary>
/// Where the heat of a run went, from its start to its end. Amounts are per unit of area for a slab, per unit of
/// length for a cylinder, and whole for a sphere.
/// </summary>
public sealed class HeatBalance : Displayable
{
    internal HeatBalance(Run run)
    {
        Run = run;
        var (space, grid, model) = (run.Space, run.Grid, run.Model);
        double[] inflow = [0, 0],
            weights = [.. space.Capacity.Select((capacity, j) => space.Weights[j] == 0 ? 0 : capacity)];
        double generated = 0;

        // Flows are summed over time with the scheme's own weights, so a conservative scheme balances to rounding.
        using var stepper = run.Plan.NewStepper();
        stepper.Observer = (step, levels) =>
        {
            foreach (var (duration, level) in step.Quadrature(levels))
            {
                generated += duration * (level.Source?.Zip(weights, (q, capacity) => q * capacity).Sum() ?? 0);
                foreach (var (side, end) in model.Boundaries.Index())
                {
                    inflow[side] += duration * EndFlux.Through(space, new(level.State), level.Source, end);
                }
            }
        };
        stepper.AdvanceTo(run.Steps);

        double[] initial = space.SampleInitial(model.Initial!);
        double[] stored =
        [
            .. weights.Select((capacity, j) => capacity == 0 ? 0 : capacity * (stepper.Level.State[j] - initial[j])),
        ];
        foreach (var (side, end) in model.Boundaries.Index().Where(entry => entry.Item.Condition.IsDirichlet))
        {
            inflow[side] += stored[grid.NodeOf(end)];
        }

        double angle = model.Geometry switch
        {
            Geometry.Cylinder => 2 * Math.PI,
            Geometry.Sphere => 4 * Math.PI,
            _ => 1,
        };
        (InflowLeft, InflowRight, Generated, Stored) = (
            angle * inflow[0],
            angle * inflow[1],
            angle * generated,
            angle * stored.Sum()
        );
    }

    /// <summary>The heat that came in at x = 0. It is negative if heat left.</summary>
    public double InflowLeft { get; }

    /// <summary>The heat that came in at x = length.</summary>
    public double InflowRight { get; }

    /// <summary>The heat that the source gave.</summary>
    public double Generated { get; }

    /// <summary>The rise of ∫ρc·u dV.</summary>
    public double Stored { get; }

    /// <summary>Stored less all that came in. It is rounding error for the θ and Runge-Kutta schemes.</summary>
    public double Imbalance => Stored - InflowLeft - InflowRight - Generated;

    internal Run Run { get; }

    /// <summary>The amounts.</summary>
    public override string ToString() =>
        $"stored {Digits.Short(Stored)} = left {Digits.Short(InflowLeft)} + right {Digits.Short(InflowRight)} + "
        + $"source {Digits.Short(Generated)} + imbalance {Digits.Short(Imbalance, 2)}";
}
