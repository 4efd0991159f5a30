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
    private readonly StripSweep? storing,
        discharges;
    private readonly double[] givenDischarges;

    public LawStates(ConservationLaw law, TypedOperator space)
    {
        (this.law, this.space, FirstAmount) = (law, space, law.StoresItsFields ? 0 : law.Count);
        settling = space.SweepOf(Settled);
        var fields = law.Q.Select(_ => (Expr?)null);
        storing = FirstAmount > 0 ? space.SweepOf(pattern => fields.Concat(law.Amounts.Select(pattern.Value))) : null;
        discharges = law.Density is null ? null : space.SweepOf(pattern => [DischargeIntoNothing(pattern)]);
        givenDischarges = new double[space.NodeCount];
        Start = Of(space.Start(), t: 0);
    }

    /// <summary>How many fields come before the amounts.</summary>
    public int FirstAmount { get; }

    /// <summary>It must not be changed.</summary>
    public double[] Start { get; }

    /// <summary>A new state with these fields.</summary>
    public double[] Of(double[] fields, double t)
    {
        double[] state = [.. fields, .. new double[FirstAmount * space.NodeCount]];
        storing?.Run(state, t, state);
        Settle(state, t);
        return state;
    }

    /// <summary>A node at which a condition asks for a discharge, and there is nothing to carry it.</summary>
    public int? DryInletIn(double[] state, double t)
    {
        discharges?.Run(state, t, givenDischarges);
        return givenDischarges.AsSpan().IndexOfAnyExcept(0.0) is var node and >= 0 ? node : null;
    }

    public Span<double> AmountsIn(double[] state) => state.AsSpan(FirstAmount * space.NodeCount);

    /// <summary>Applies the boundary conditions, and works out the fields from the amounts.</summary>
    public void Settle(double[] state, double t) => settling.Run(state, t, state);

    /// <summary>A formula of the amounts and the coordinates at a node.</summary>
    public Expr AtNode(NodePattern pattern, Expr formula) =>
        law.At(pattern.Value(formula), [.. law.Q.Select((_, k) => new Expr.Sample(FirstAmount + k, default))]);

    // Where the density is 0, every amount must be 0, and a condition such as h·u = 1 cannot hold.
    private Expr? DischargeIntoNothing(NodePattern pattern)
    {
        Expr[] unmet =
        [
            .. from row in pattern.Rows.Index()
            where row.Item.Kind != RowKind.Rate
            select MathFunction.Abs.Of(
                row.Item.Kind == RowKind.Held ? new Expr.Sample(FirstAmount + row.Index, default) : row.Item.Formula
            ),
        ];
        var isEmpty = Expr.Apply('≤', new Expr.Sample(FirstAmount + law.Density!.Value, default), 0);
        return unmet.Length == 0 ? null : MathFunction.If.Of(isEmpty, Expr.Sum(unmet), 0);
    }

    // A field with a condition takes that in place of its own amount, so a wall stops the flow and keeps its energy.
    private IEnumerable<Expr?> Settled(NodePattern pattern)
    {
        Expr Name(int k) => Expr.Named(law.System.Fields[k].Name);
        Expr? ConditionOf(int k) =>
            pattern.Rows[k] switch
            {
                { Kind: RowKind.Held } => law.Held(k),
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
        Expr? HeldValue(Expr part) =>
            Array.IndexOf(law.HeldValues, part) is var k and >= 0 ? pattern.Rows[k].Formula : null;
        var amounts = law.Amounts.Select((amount, k) => ConditionOf(k) is null ? null : amount.Replace(AsField));
        return (FirstAmount == 0 ? amounts : fields.Concat(amounts)).Select(formula =>
            formula is null ? null : AtNode(pattern, law.ZeroWhereEmpty(formula).Replace(HeldValue))
        );
    }
}
