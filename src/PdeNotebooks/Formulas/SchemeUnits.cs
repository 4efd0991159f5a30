using static PdeNotebooks.SchemeNames;
using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>
/// Finds the reading of a typed scheme in which the units agree. Once α and c are written in s and C, every term must
/// be left with the same powers of Δt and Δx.
/// </summary>
internal sealed class SchemeUnits(SchemeStatements statements)
{
    private readonly Lazy<SchemeStatements> withStepK = new(() => new(statements.Text, kIsAStep: true));

    public static (int Dt, int Dx) StepsOf(Monomial term) => (term[Dt], term[Dx]);

    /// <summary>The scheme in its shifts and its mesh numbers alone.</summary>
    public Poly WithoutSteps()
    {
        var names = NamesToRead();
        List<SchemeReading> readings = [.. SchemeReading.All(names)];
        foreach (var reading in readings)
        {
            var form = Reader(reading, tagsNodes: false).Read();
            var uniform = InMeshNumbers(form, reading).FirstOrDefault(IsUniform);
            if (form.Symbols.FirstOrDefault(IsFree) is { } free && (uniform is not null || reading == readings[0]))
            {
                throw SchemeRefusals.OfSymbol(free, form, statements);
            }

            if (uniform is not null)
            {
                RequireAMeshNumber(form, uniform);
                return uniform.Substitute(Dt, 1).Substitute(Dx, 1);
            }
        }

        bool kIsAStep = readings.Any(reading => reading.KIsAStep) && names.Contains("h");
        var likeliest = kIsAStep ? SchemeReading.WithStepK : SchemeReading.Usual;
        throw SchemeRefusals.OfUnits(Reader(likeliest, tagsNodes: true).Read(), statements, kIsAStep);
    }

    private static bool IsUniform(Poly form) => form.Terms.DistinctBy(term => StepsOf(term.Monomial)).Count() == 1;

    // With no constant typed, α = 1 or c = 1 is meant: then Δt is sΔx² or CΔx.
    private static Poly[] InMeshNumbers(Poly form, SchemeReading reading)
    {
        if (form.Symbols.Any(IsMeshNumber))
        {
            return [form];
        }

        return reading.NeedsAConstant
            ? []
            : [form, form.Substitute(Dt, S * SpaceStep.Pow(2)), form.Substitute(Dt, C * SpaceStep)];
    }

    private SchemeReader Reader(SchemeReading reading, bool tagsNodes)
    {
        bool kIsAStep =
            reading.KIsAStep
            || (statements.Definitions.GetValueOrDefault("k") is Expr.Name meaning && IsStep(meaning.Text));
        return new(kIsAStep ? withStepK.Value : statements, reading, tagsNodes);
    }

    private List<string> NamesToRead()
    {
        var undefined = statements
            .Names.Select(name => Standard(name.Text))
            .Where(name => !statements.Definitions.ContainsKey(name));
        List<string> names = [.. undefined.Select(Stem).Distinct()];
        if (names.Contains("α"))
        {
            names.Add(AlphaSquared);
        }

        if (statements.HasDelta)
        {
            names.Add(DeltaDivisor);
        }

        return names;
    }

    // A definition such as r = 1/2 or α = 2 would build one grid or one material into the scheme.
    private void RequireAMeshNumber(Poly form, Poly uniform)
    {
        if (form.Symbols.Any(IsMeshNumber))
        {
            return;
        }

        // α = 1 is what an equation in the steps alone means anyway.
        bool hasSteps = uniform.Symbols.Any(IsMeshNumber);
        foreach (var (name, value) in statements.Definitions)
        {
            bool isNumber = SchemeSyntax.Leaves([value]).All(leaf => leaf is Expr.Number);
            bool isWeight = MeaningsOf(Stem(name))[0].Symbols.Any(IsFree);
            bool isUnitConstant = hasSteps && value is Expr.Number number && number.Value == 1;
            if (isNumber && !isWeight && !isUnitConstant)
            {
                throw statements.Text.Mistake(
                    statements.Names.Last(use => Standard(use.Text) == name).Position,
                    $"Leave {name} as a symbol. A scheme is analysed for every grid and material, "
                        + $"and the problem and Solve give the values."
                );
            }
        }
    }
}
