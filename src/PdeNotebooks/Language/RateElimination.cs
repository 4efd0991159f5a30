namespace PdeNotebooks;

/// <summary>Gaussian elimination on formulas, with the fields' derivatives in time as its unknowns.</summary>
internal sealed class RateElimination
{
    private readonly FieldSystem system;

    public RateElimination(FieldSystem system, IEnumerable<Balanced> equations)
    {
        this.system = system;
        Rest =
        [
            .. equations.Select(equation => equation with { Residual = system.FirstOrderInTime(equation.Residual) }),
        ];
        while (
            Rest.Where(equation => RatesIn(equation).Count > 0).MinBy(equation => RatesIn(equation).Count) is { } next
        )
        {
            Eliminate(RatesIn(next)[0], next);
        }
    }

    /// <summary>By field, du/dt and the place of the equation that gave it.</summary>
    public Dictionary<string, (Expr Formula, int Position)> Rates { get; } = [];

    /// <summary>The equations that have no derivative in time left.</summary>
    public List<Balanced> Rest { get; private set; }

    private void Eliminate(string field, Balanced equation)
    {
        var unknown = FieldSystem.RateOf(field);
        var rate = equation.Residual.SolvedFor(unknown)
            ?? throw system.Model.Text.Mistake(
                equation.Position,
                $"This equation must be linear in its highest derivative in time, so that it can be solved for that."
            );
        Rest.Remove(equation);
        Rest = Rest.ConvertAll(other => other with { Residual = other.Residual.Replace(unknown, rate) });
        foreach (var (solved, (formula, position)) in Rates.ToList())
        {
            Rates[solved] = (formula.Replace(unknown, rate), position);
        }
        Rates[field] = (rate, equation.Position);
    }

    private List<string> RatesIn(Balanced equation)
    {
        var rates = system
            .JetsIn(equation.Residual.Expanded(system.IsField))
            .Where(jet => jet.OrderIn(Vocabulary.Time) > 0)
            .ToList();
        if (rates.Find(jet => jet.Order > 1) is { } mixed)
        {
            throw system.Model.Text.Mistake(
                equation.Position,
                $"The highest derivative in time is also differentiated in space, in {mixed}. "
                    + $"Make it a field of its own: write u_t = w, and the equation for w."
            );
        }
        return [.. rates.Select(jet => jet.Field)];
    }
}
