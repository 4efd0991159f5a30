using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>What a difference operator is, as a polynomial in the shifts.</summary>
internal static class SchemeOperators
{
    public static Poly ValueOf(DifferenceOperator typed, int dimensions, SchemeReading reading, SchemeText text)
    {
        string axes = string.Concat(typed.Scripts.Where(char.IsLetter)),
            side = string.Concat(typed.Scripts.Where(script => !char.IsLetter(script)));
        if (typed is { Letter: 'Δ', Scripts: "" })
        {
            throw text.Mistake(
                typed.Position,
                $"Δ alone can be a difference or a derivative. Write δ² for the second difference, "
                    + $"Δ_+ or Δ_- for a first difference, and Δt or Δx for a step."
            );
        }

        if (axes.Distinct().Count() > 1 || side.Length > 1)
        {
            throw text.Mistake(typed.Position, $"An operator has one axis and one side. Write a product of two.");
        }

        bool isInTime = axes.StartsWith('t');
        int axis = axes.Length == 0 || isInTime ? 0 : axes[0] - 'x';
        if (axis >= dimensions)
        {
            throw text.Mistake(typed.Position, $"The nodes have no index for {axes[0]}. Add one, as in u_{{i,j}}^n.");
        }

        int order = typed.Power * Math.Max(axes.Length, 1);
        if (order > Formula.MostPower)
        {
            throw text.Mistake(typed.Position, $"A difference may be of order {Formula.MostPower} at most.");
        }

        var alongX = Undivided(typed, side, order, text);
        Poly difference;
        if (axes.Length == 0 && dimensions > 1)
        {
            // With no axis named, δ² is the sum over the axes.
            difference =
                side.Length == 0 && order % 2 == 0
                    ? SumOverAxes.SecondDifferences(dimensions).Pow(order / 2)
                    : throw text.Mistake(typed.Position, $"Give this operator its axis, as in Δ_{{+x}}.");
        }
        else
        {
            difference = alongX.Substitute(SpaceShift, Poly.Of(isInTime ? TimeShift : SumOverAxes.Shifts[axis]));
        }

        bool isDivided = typed.Letter == 'D' || (typed.Letter == 'δ' && reading.Departs(SchemeNames.DeltaDivisor));
        var step = isInTime ? SchemeNames.TimeStep : SchemeNames.SpaceStep;
        return isDivided ? difference * step.Pow(-order) : difference;
    }

    private static Poly Undivided(DifferenceOperator typed, string side, int order, SchemeText text) =>
        (typed.Letter, side) switch
        {
            (_, "+") => (Right - 1).Pow(order),
            (_, "-") => (1 - Left).Pow(order),
            ('Δ', "") when order == 1 => Right - 1,
            (_, "0") or ('μ', _) => CentralDifference.Pow(order),
            ('δ' or 'D', _) when order % 2 == 0 => SecondDifference.Pow(order / 2),
            _ => throw text.Mistake(
                typed.Position,
                $"Books differ on this difference. Give its side, as in {typed.Letter}_+, {typed.Letter}_- or "
                    + $"{typed.Letter}_0, or write δ² for the central second difference."
            ),
        };
}
