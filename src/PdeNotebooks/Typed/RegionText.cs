using static PdeNotebooks.StandardText;

namespace PdeNotebooks;

/// <summary>Writes a standard problem on a region as text that parses.</summary>
internal sealed class RegionText
{
    private readonly RegionModel model;
    private readonly string[] axes;
    private readonly StandardText text;
    private readonly List<Statement> definitions = [];

    private RegionText(RegionModel model, StandardText text)
    {
        (this.model, this.text) = (model, text);
        axes = [.. Enumerable.Range(0, model.Dimensions).Select(model.AxisName)];
    }

    public static string Of(RegionModel model, StandardText text) => new RegionText(model, text).Write();

    private static Expr Call(string function, params Expr[] arguments) => new Expr.Call(0, function, arguments);

    private static Expr Joined(char sign, IEnumerable<Expr> tests) =>
        tests.Aggregate((all, next) => Expr.Apply(sign, all, next));

    private string Write()
    {
        var conduction = Conduction();
        var capacity = Defined("rhoc", ByZone(model.Capacity, zone => zone.Capacity));
        return text.Write([
            text.Equation(capacity, Flow(), conduction),
            .. definitions,
            .. RegionStatements.Of(model.Region),
            .. model.Slits.Select(pile => new SheetPileStatement(pile)),
            .. model.IsUnconfined ? [new WaterTableStatement()] : Array.Empty<Statement>(),
            .. model.Contacts.Select(contact => new Statement.Unspoken(
                $"contact resistance {(Expr)contact.Resistance} round {contact.Around}"
            )),
            .. model.IsCut ? new BorderStatements(model, text).All() : EdgeStatements.Of(model, text),
        ]);
    }

    private Expr Flow()
    {
        Expr[] fluxes = [.. model.Velocity.Zip(axes, (speed, axis) => text.Formula(speed, "v" + axis) * U)];
        return fluxes.Length == 0 ? 0 : Call("div", Call(ExprWriter.Vector, fluxes));
    }

    private Expr Conduction()
    {
        Expr[] conductivities =
        [
            .. axes.Select(
                (_, axis) => ByZone(text.Formula(model.FluxCoefficient[axis], "k"), zone => zone.Conductivity[axis])
            ),
        ];
        if (model.IsTilted)
        {
            Expr kx = Defined("Kx", conductivities[0]),
                ky = Defined("Ky", conductivities[1]),
                kxy = Defined("Kxy", ByZone(model.Cross, zone => zone.Cross));
            var (ux, uy) = (U.By(axes[0]), U.By(axes[1]));
            return (kx * ux + kxy * uy).By(axes[0]) + (kxy * ux + ky * uy).By(axes[1]);
        }
        if (conductivities.Distinct().Count() == 1)
        {
            var k = Defined("K", conductivities[0]);
            return k.Constant is null ? Call("div", k * Call("grad", U)) : k * Call("lap", U);
        }

        Expr Along(string axis, Expr conductivity)
        {
            var k = Defined("K" + axis, conductivity);
            return k.Constant is null ? (k * U.By(axis)).By(axis) : k * U.By(axis).By(axis);
        }
        return Expr.Sum(axes.Zip(conductivities, Along));
    }

    // A property that changes from zone to zone gets a name and a statement of its own.
    private Expr Defined(string name, Expr property)
    {
        if (property is not Expr.Call { Function: "if" })
        {
            return property;
        }
        definitions.Add(new Statement.Definition(0, name, [], property));
        return Expr.Named(name);
    }

    // The last zone is tested first, since it holds where zones overlap.
    private Expr ByZone(Expr outside, Func<Zone, double> property)
    {
        var value = outside;
        foreach (var zone in model.Zones)
        {
            var isInside = Inside(zone.Where);
            Expr own = property(zone);
            value = isInside.Constant == 1 || own.Equals(value) ? own : Call("if", isInside, own, value);
        }
        return value;
    }

    private Expr Inside(Region zone)
    {
        if (zone.IsShaped)
        {
            // A layer that has no formula is left as a name, which the text does not define.
            int number = model.Zones.Select(each => each.Where).ToList().IndexOf(zone) + 1;
            return RegionStatements.LevelOf(zone) is { } level
                ? Expr.Apply('<', level, 0)
                : Expr.Named($"inLayer{number}");
        }
        var blocks = Region.BlocksOf(zone.Lines).Where(block => zone.Covers(block.Centre));
        return zone.IsWhole
            ? Within(axis => (zone.Lines[axis][0], zone.Lines[axis][^1]))
            : Joined(
                '∨',
                blocks.Select(block =>
                    Within(axis => (zone.Lines[axis][block.Index[axis]], zone.Lines[axis][block.Index[axis] + 1]))
                )
            );
    }

    // A bound that is not within the region is left out, so that the region's own edge counts as inside.
    private Expr Within(Func<int, (double From, double To)> rangeOf)
    {
        List<Expr> tests = [];
        foreach (var (axis, name) in axes.Index())
        {
            var (from, to) = rangeOf(axis);
            if (from > model.Region.Lines[axis][0])
            {
                tests.Add(Expr.Apply('≥', Expr.Named(name), from));
            }
            if (to < model.Region.Lines[axis][^1])
            {
                tests.Add(Expr.Apply('<', Expr.Named(name), to));
            }
        }
        return tests.Count == 0 ? 1 : Joined('&', tests);
    }
}
