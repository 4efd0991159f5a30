namespace PdeNotebooks;

/// <summary>
/// Solves equations for the fields one after another, each being linear in the one field that it adds. So ρ, ρ·u and
/// p/(γ − 1) + ρ·u²/2 give ρ, then u, then p.
/// </summary>
internal static class Substitution
{
    /// <summary>For each field, its value and the equation that gave it. Null if there is no such order.</summary>
    public static (Expr Value, int Equation)[]? Solve(FieldSystem system, IEnumerable<Expr> residuals)
    {
        var solved = new (Expr Value, int Equation)[system.Fields.Count];
        var waiting = residuals.Index().ToList();
        while (waiting.Count > 0)
        {
            int next = waiting.FindIndex(each => IsLinearInOneField(system, each.Item));
            if (next < 0)
            {
                return null;
            }
            var (equation, residual) = waiting[next];
            var jet = system.JetsIn(residual).Single();
            var value = residual.SolvedFor(jet.ToExpr())!;
            solved[system.IndexOf(jet.Field)] = (value, equation);
            waiting.RemoveAt(next);
            waiting = waiting.ConvertAll(each => (each.Index, each.Item.Replace(jet.ToExpr(), value)));
        }
        return solved;
    }

    private static bool IsLinearInOneField(FieldSystem system, Expr residual) =>
        system.JetsIn(residual).ToList() is [{ Order: 0 } only] && residual.SolvedFor(only.ToExpr()) is not null;
}
