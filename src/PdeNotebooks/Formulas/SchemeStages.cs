namespace PdeNotebooks;

/// <summary>Eliminates the stages of a scheme, such as a predictor, which leaves one equation in the unknown.</summary>
internal static class SchemeStages
{
    public static Poly Eliminate(List<Poly> equations, SchemeNodes nodes, SchemeText text)
    {
        foreach (var (stage, position) in nodes.Stages)
        {
            List<Poly> users = [.. equations.Where(equation => equation.Uses(stage))];
            if (users.Count < 2)
            {
                throw text.Mistake(position, $"One equation must give this value, and another must use it.");
            }

            var source = users.MinBy(equation => CountNodes(equation.Coefficient(stage, 1)))!;
            var weight = source.Coefficient(stage, 1);
            if (users.Count > 2 && CountNodes(weight) > 1)
            {
                throw text.Mistake(position, $"An implicit stage may be used in only one other equation.");
            }

            // Shifts commute, so A·w + B·u = 0 and P·w + Q·u = 0 give (A·Q − P·B)·u = 0.
            Poly WithoutStage(Poly equation) =>
                equation.Uses(stage)
                    ? text.Multiply(weight, equation, position)
                        - text.Multiply(equation.Coefficient(stage, 1), source, position)
                    : equation;
            equations = [.. equations.Where(equation => !ReferenceEquals(equation, source)).Select(WithoutStage)];
        }

        return equations.Single();
    }

    private static int CountNodes(Poly stencil) =>
        stencil
            .Terms.Select(term => (term.Monomial[Symbols.TimeShift], SumOverAxes.OffsetsOf(term.Monomial)))
            .Distinct()
            .Count();
}
