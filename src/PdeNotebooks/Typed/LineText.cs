using static PdeNotebooks.StandardText;

namespace PdeNotebooks;

/// <summary>Writes a standard problem on a line as text that parses.</summary>
internal static class LineText
{
    public static string Of(LineModel model, StandardText text)
    {
        string x = model.Coordinate;
        List<Statement> statements = [];
        Expr Property(Given given, string name)
        {
            if (given.Jumps.Count == 0)
            {
                return text.Formula(given, name);
            }
            statements.Add(new Statement.Definition(0, name, [], Layers(given, Expr.Named(x), [0, .. given.Jumps])));
            return Expr.Named(name);
        }

        var conduction = Conduction(model, Property(model.FluxCoefficient, "k"));
        var equation = text.Equation(Property(model.Capacity, "rhoc"), model.Velocity * U.By(x), conduction);
        statements.Add(new Statement.Span(0, x, 0, model.Length));
        if (model.IsPeriodic)
        {
            statements.Add(new Statement.Periodic(0, x));
        }
        foreach (var end in model.Boundaries)
        {
            var (left, right) = text.Sides(end.Condition, end.Condition.B);
            statements.Add(new Statement.Condition(0, left, right, new(x, end.X, [])));
        }
        statements.AddRange(model.Contacts.Select(contact => new ContactStatement(x, contact)));
        return text.Write([equation, .. statements]);
    }

    // x⁻ᵐ·(xᵐ·k·u_x)_x.
    private static Expr Conduction(LineModel model, Expr k)
    {
        string x = model.Coordinate;
        var area = Expr.Named(x).Pow(model.AreaPower);
        if (k.Constant is null)
        {
            return (area * k * U.By(x)).By(x) / area;
        }
        return k * (area * U.By(x)).By(x) / area;
    }

    // if(x < a, k₁, if(x < b, k₂, k₃)). Many layers are halved, so that the brackets do not nest deeply.
    private static Expr Layers(Given property, Expr x, double[] starts)
    {
        if (starts.Length == 1)
        {
            return property.At(starts[0]);
        }
        int split = starts.Length > 4 ? starts.Length / 2 : 1;
        return new Expr.Call(
            0,
            "if",
            Expr.Apply('<', x, starts[split]),
            Layers(property, x, starts[..split]),
            Layers(property, x, starts[split..])
        );
    }
}
