using static PdeNotebooks.SchemeNames;
using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>Decides whether a letter such as λ, μ or σ is s or C, from the difference that it multiplies.</summary>
internal static class SchemeMeshNumbers
{
    public static Poly Named(Poly form, SchemeStatements statements)
    {
        List<string> letters = [.. form.Symbols.Where(IsOpen).OrderBy(open => statements.FirstUseOf(open).Position)];
        foreach (string letter in letters)
        {
            form *= Poly.Of(letter, -form.LowestPower(letter));
        }

        // DuFort-Frankel divided by s looks like a wave, until it is multiplied out.
        bool isWave = IsWave(form);
        if (isWave && form.Uses(Diffusion) && IsWave(form * S.Pow(-form.LowestPower(Diffusion))))
        {
            throw statements.Text.Mistake(
                0,
                $"This is a wave equation, whose constant is the speed: write c² for alpha, or C² for s."
            );
        }

        form = form.Substitute(EitherNumber, MeaningOfEither(form, isWave));
        foreach (string letter in letters.Where(form.Uses))
        {
            var meaning = MeaningOfOpen(letter, form, isWave);
            if (meaning is null || meaning.Symbols.Any(form.Uses))
            {
                throw SchemeRefusals.OfSymbol(letter, form, statements);
            }

            form = form.Substitute(letter, meaning);
        }

        return form;
    }

    private static bool IsWave(Poly form)
    {
        var inTime = AtRest(form).Moment(SpaceShift, 0);
        return inTime.Moment(TimeShift, 0).IsZero && inTime.Moment(TimeShift, 1).IsZero && !inTime.IsZero;
    }

    // The terms that hold no mesh number.
    private static Poly AtRest(Poly form) =>
        new(form.Terms.Where(term => !term.Monomial.Factors.Any(factor => IsMeshNumber(factor.Symbol))));

    private static Poly MeaningOfEither(Poly form, bool isWave)
    {
        var multiplied = form.Coefficient(EitherNumber, 1);
        if (isWave)
        {
            return multiplied.IsZero ? C : C * C;
        }

        bool carries = !form.Uses(Courant) && !multiplied.Moment(TimeShift, 0).Moment(SpaceShift, 1).IsZero;
        return carries ? C : S;
    }

    // Null if the letter multiplies neither a first nor a second difference.
    private static Poly? MeaningOfOpen(string letter, Poly form, bool isWave)
    {
        int? OrderAtPower(int power) => SchemeRefusals.OrderInSpace(AtRest(form.Coefficient(letter, power)));

        return (isWave, OrderAtPower(1)) switch
        {
            (false, 1) => C,
            (false, 2) => S,
            (true, 2) => C * C,
            (true, null) when OrderAtPower(2) == 2 => C,
            _ => null,
        };
    }
}
