namespace PdeNotebooks;

/// <summary>Solves the initial conditions for the fields, and adds the guesses.</summary>
internal static class StartingValues
{
    public static Expr?[] Of(FieldSystem system)
    {
        var (model, text) = (system.Model, system.Model.Text);
        Expr?[] values = [.. system.Fields.Select(field => model.Noises.Contains(field.Name) ? (Expr?)0 : null)];
        Expr Known(Expr formula) =>
            formula
                .Replace(part =>
                    part is Expr.Name name && system.IsField(name.Text) ? values[system.IndexOf(name.Text)] : null
                )
                .Expanded(system.IsField)
                .Replace(Expr.Named(Vocabulary.Time), 0);

        var waiting = model
            .Conditions.Where(each => each.Stated is Statement.Condition { IsInitial: true })
            .Select(each => Checked(each, system))
            .ToList();
        while (waiting.MinBy(condition => system.JetsIn(Known(condition.Residual)).Count()) is { } next)
        {
            waiting.Remove(next);
            var residual = Known(next.Residual);
            var jets = system.JetsIn(residual).ToList();
            if (jets.Count == 0 || jets.Exists(jet => jet.OrderIn(Vocabulary.Time) > 0))
            {
                throw text.Mistake(
                    next.Position,
                    $"There are too many initial conditions. An equation of first order in time takes one, for u, "
                        + $"and one of second order another, for u_t."
                );
            }
            values[system.IndexOf(jets[0].Field)] = (
                jets is [{ Order: 0 } only] ? residual.SolvedFor(only.ToExpr()) : null
            )
                ?? throw text.Mistake(
                    next.Position,
                    $"An initial condition gives one field its values, as in: u = sin(x) at t = 0."
                );
        }

        foreach (var guess in model.Guesses)
        {
            var field = system.JetsIn(guess.Residual).FirstOrDefault() ?? new(model.Unknowns[0], []);
            int index = system.IndexOf(field.Field);
            var value = Known(guess.Residual.SolvedFor(field.ToExpr()) ?? field.ToExpr());
            values[index] =
                system.HasFields(value) || system.Fields[index].Evolves || values[index] is not null
                    ? throw text.Mistake(
                        guess.Position,
                        $"A field with no derivative in time takes one guess, which is a formula of the coordinates."
                    )
                    : value;
        }
        if (model.StartsFromZero)
        {
            return Array.ConvertAll(values, value => value ?? 0);
        }
        if (
            system.Fields.FirstOrDefault(field => field.Evolves && values[system.IndexOf(field.Name)] is null) is
            { } missing
        )
        {
            throw text.Mistake(
                missing.Position > 0 ? missing.Position : model.Equations[0].Position,
                $"There are too few conditions: {missing.Name} has no initial condition. Add one, such as: "
                    + $"{missing.Name} = 0 at t = 0."
            );
        }
        return values;
    }

    private static Balanced Checked(Balanced condition, FieldSystem system)
    {
        var (place, text) = (((Statement.Condition)condition.Stated).Place, system.Model.Text);
        if (system.IsSteady)
        {
            throw text.Mistake(
                condition.Position,
                $"No equation has a derivative in time, so there is no initial condition. "
                    + $"To start Newton's method somewhere, write: guess u = …."
            );
        }
        if (system.Domain.NumberOf(place.Value!) != 0)
        {
            throw text.Mistake(
                place.Value!.Position,
                $"A run starts at t = 0. To start later, write (t + 1) for t in the formulas."
            );
        }
        return place.Within.All(system.Domain.IsWhole) && place.Inequalities.Length == 0
            ? condition with
            {
                Residual = system.FirstOrderInTime(condition.Residual),
            }
            : throw text.Mistake(
                condition.Position,
                $"An initial condition holds everywhere. For one in parts, write: u = if(x < 1, 2, 0) at t = 0."
            );
    }
}
