namespace PdeNotebooks;

/// <summary>
/// The states of a law on a grid. The amounts are stepped and the fields are read, so a state holds the fields and
/// then the amounts, unless they are the same.
/// </summary>
internal sealed class LawStates
{
    private readonly ConservationLaw law;
    private readonly TypedOperator space;
    private readonly StripSweep settling;

    public LawStates(ConservationLaw law, TypedOperator space)
    {
        (this.law, this.space, FirstAmount) = (law, space, law.StoresItsFields ? 0 : law.Count);
        settling = space.SweepOf(Settled);
        Start = [.. space.Start(), .. new double[FirstAmount * space.NodeCount]];
        if (FirstAmount > 0)
        {
            var fields = law.Q.Select(_ => (Expr?)null);
            space.SweepOf(pattern => fields.Concat(law.Amounts.Select(pattern.Value))).Run(Start, t: 0, Start);
        }
        Settle(Start, t: 0);
    }

    /// <summary>How many fields come before the amounts.</summary>
    public int FirstAmount { get; }

    /// <summary>It must not be changed.</summary>
    public double[] Start { get; }

    public Span<double> AmountsIn(double[] state) => state.AsSpan(FirstAmount * space.NodeCount);

    /// <summary>Applies the boundary conditions, and works out the fields from the amounts.</summary>
    public void Settle(double[] state, double t) => settling.Run(state, t, state);

    /// <summary>A formula of the amounts and the coordinates at a node.</summary>
    public Expr AtNode(NodePattern pattern, Expr formula) =>
        law.At(pattern.Value(formula), [.. law.Q.Select((_, k) => new Expr.Sample(FirstAmount + k, default))]);

    // A field with a condition takes that in place of its own amount, so a wall stops the flow and keeps its energy.
    private IEnumerable<Expr?> Settled(NodePattern pattern)
    {
        Expr Name(int k) => Expr.Named(law.System.Fields[k].Name);
        Expr? ConditionOf(int k) =>
            pattern.Rows[k] switch
            {
                { Kind: RowKind.Held } held => Name(k) - held.Formula,
                { Kind: RowKind.Constraint } tied => tied.Formula.Replace(part =>
                    part is Expr.Sample sample ? Name(sample.Field) : null
                ),
                _ => null,
            };
        var fields = law.FieldsWith(ConditionOf)
            ?? throw new BadInputException(
                "text",
                $"The conditions that meet at a corner cannot be solved for the unknowns. Give each unknown's value."
            );
        Expr? AsField(Expr part) =>
            part is Expr.Name name && law.System.IsField(name.Text) ? fields[law.System.IndexOf(name.Text)] : null;
        var amounts = law.Amounts.Select((amount, k) => ConditionOf(k) is null ? null : amount.Replace(AsField));
        return (FirstAmount == 0 ? amounts : fields.Concat(amounts)).Select(formula =>
            formula is null ? null : AtNode(pattern, law.ZeroWhereEmpty(formula))
        );
    }
}
