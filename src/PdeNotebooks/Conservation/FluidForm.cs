namespace PdeNotebooks;

/// <summary>A law on a line as that of a fluid, whatever its unknowns are and however it is written.</summary>
/// <param name="Fluid">The fluid.</param>
/// <param name="Order">Which amounts of the law are the mass, the momentum and, for a gas, the energy.</param>
internal sealed record FluidForm(Fluid Fluid, int[] Order)
{
    /// <summary>Null unless the law has the fluid's Jacobian at its own states, and at others round them.</summary>
    public static FluidForm? Of(ConservationLaw law, double[] left, double[] right)
    {
        if (law.Density is not { } mass || law.Count > 3 || !law.FixesItsShocks)
        {
            return null;
        }
        int[] others = [.. Enumerable.Range(0, law.Count).Where(k => k != mass)];
        int[][] orders =
        [
            [mass, .. others],
            [mass, .. Enumerable.Reverse(others)],
        ];
        return orders.Select(order => Matching(law, order, left, right)).FirstOrDefault(form => form is not null);
    }

    public FluidState StateOf(double[] amounts) => Fluid.StateOf([.. Order.Select(k => amounts[k])]);

    /// <summary>The amounts of the fluid, in the order of the law.</summary>
    public double[] InLaw(double[] ofFluid) => [.. ofFluid.Select((_, k) => ofFluid[Array.IndexOf(Order, k)])];

    private static FluidForm? Matching(ConservationLaw law, int[] order, double[] left, double[] right)
    {
        // At rest, the momentum's row holds c² = γ·K·ρ^(γ − 1), or for a gas γ − 1.
        double AtRest(double density, int column)
        {
            double[] amounts =
            [
                .. order.Select(
                    (_, k) =>
                        k == order[0] ? density
                        : k == order[1] ? 0
                        : 1
                ),
            ];
            return law.ValueOf(law.Matrix(axis: 0, order[1], order[column]), amounts);
        }
        double gamma =
            1 + (law.Count == 3 ? AtRest(1, column: 2) : Math.Log2(AtRest(2, column: 0) / AtRest(1, column: 0)));
        var form = new FluidForm(new(gamma, law.Count == 3 ? null : AtRest(1, column: 0) / gamma), order);
        var trials =
            from side in (double[][])[left, right]
            where side[order[0]] > 0
            from scale in (double[])[0.01, 0.37, 1, 2.9, 40]
            select form.StateOf([.. side.Select(amount => scale * amount)]) into state
            from mach in (double[])[-2.3, 0, 0.6]
            select state with
            {
                Velocity = state.Velocity + mach * form.Fluid.SoundSpeed(state),
            };
        return gamma > 1 + 1e-6 && trials.Any() && trials.All(state => form.Agrees(law, state)) ? form : null;
    }

    private bool Agrees(ConservationLaw law, FluidState state)
    {
        double[] amounts = InLaw(Fluid.AmountsOf(state)),
            expected = Fluid.Jacobian(state);
        double speed = Math.Abs(state.Velocity) + Fluid.SoundSpeed(state);
        return expected
            .Index()
            .All(entry =>
            {
                var (row, column) = Math.DivRem(entry.Index, law.Count);
                double typed = law.ValueOf(law.Matrix(axis: 0, Order[row], Order[column]), amounts);
                return Math.Abs(typed - entry.Item) <= 1e-9 * Math.Pow(speed, row - column + 1);
            });
    }
}
