namespace PdeNotebooks;

/// <summary>What is read off a state: a field, or a formula of the fields and their derivatives.</summary>
internal sealed class Reading
{
    private readonly int nodes,
        field;
    private readonly StripSweep? sweep;

    public Reading(Solved solved, string formula)
    {
        var system = solved.Model.System;
        (Name, nodes) = (Greek.Spelled(formula.Trim()), solved.Grid.NodeCount);
        field = system.IndexOf(Name);
        Label = field >= 0 ? Greek.Shown(Name) : formula.Trim();
        var value = field >= 0 ? Expr.Named(Name) : WithoutRates(system, solved.Model.Read(formula), formula);
        NeedsVelocity = system.JetsIn(value).Any(jet => system.Fields[system.IndexOf(jet.Field)].IsVelocity);
        if (field < 0)
        {
            var space = solved.Space.Value;
            value = solved.Law?.ZeroWhereEmpty(value) ?? value;
            sweep = space.SweepOf(pattern =>
                [pattern.Rim?.Value(value) ?? new NodalReading(space, pattern.Differences).Of(value, pattern.Point)]
            );
        }
    }

    public string Name { get; }

    public bool IsField => sweep is null;

    public bool NeedsVelocity { get; }

    /// <summary>What figures call it.</summary>
    public string Label { get; }

    /// <summary>The value at each node, from a state as the typed operator lays it out.</summary>
    public double[] Of(double[] state, double t)
    {
        if (sweep is null)
        {
            return state[(field * nodes)..((field + 1) * nodes)];
        }
        double[] values = new double[nodes];
        sweep.Run(state, t, values);
        return values;
    }

    // u_t is what its equation says.
    private static Expr WithoutRates(FieldSystem system, Expr value, string formula)
    {
        value = system
            .Fields.Where(each => each.Evolves)
            .Aggregate(system.FirstOrderInTime(value), (all, each) =>
                all.Replace(FieldSystem.RateOf(each.Name), each.Row.Formula)
            );
        int highest = system.Fields.Max(each =>
            system.Domain.Names.Select((_, axis) => system.OrderOf(each, axis)).Append(2).Max()
        );
        bool IsBeyond(Jet jet) => jet.Order > highest || jet.Variables.Except(system.Domain.Names).Any();
        return system.JetsIn(value.Expanded(system.IsField)).FirstOrDefault(IsBeyond) is { } beyond
            ? throw new BadInputException(
                nameof(formula),
                $"\"{formula}\" holds {beyond}, which this solution cannot give. "
                    + $"It has derivatives along its coordinates, up to the order {highest}."
            )
            : value;
    }
}
