namespace PdeNotebooks;

/// <summary>What sets a field's value at a node.</summary>
internal enum RowKind : byte
{
    /// <summary>du/dt is the formula.</summary>
    Rate,

    /// <summary>The formula is zero.</summary>
    Constraint,

    /// <summary>u is the formula, which holds no unknown.</summary>
    Held,
}

internal sealed record Row(RowKind Kind, Expr Formula);

/// <summary>A field with its equation.</summary>
/// <param name="Name">An unknown, or the velocity u_t of one whose equation is of second order in time.</param>
/// <param name="Row">Its equation, with the fluxes as they were written.</param>
/// <param name="Expanded">The same with the fluxes worked out.</param>
/// <param name="Position">Where the equation stands in the text.</param>
internal sealed record Field(string Name, Row Row, Expr Expanded, int Position)
{
    /// <summary>Whether it is the velocity of the field before it.</summary>
    public bool IsVelocity { get; init; }

    public bool Evolves => Row.Kind == RowKind.Rate;
}

/// <summary>A typed problem made ready for a grid: each field has either du/dt = F, or an equation 0 = F.</summary>
internal sealed class FieldSystem
{
    private const string Time = Vocabulary.Time;

    private readonly string[] names;
    private bool? isLinear;

    public FieldSystem(TypedModel model)
    {
        (Model, Domain) = (model, model.Domain);
        var jets = model
            .Equations.SelectMany(equation =>
                Jet.In(equation.Residual.Expanded(model.IsUnknown), model.IsUnknown).Select(jet => (jet, equation))
            )
            .ToList();
        foreach (
            var (jet, equation) in jets.Where(each => each.jet.OrderIn(Time) > 2 || each.jet.Without(Time).Order > 4)
        )
        {
            throw model.Text.Mistake(
                equation.Position,
                $"This holds {jet}, but derivatives go up to the fourth order in space, and to the second in time."
            );
        }
        bool IsOfSecondOrder(string name) => jets.Exists(each => each.jet.Field == name && each.jet.OrderIn(Time) == 2);
        names =
        [
            .. model.Unknowns.SelectMany(name => IsOfSecondOrder(name) ? [name, VelocityOf(name)] : new[] { name }),
            .. model.Noises,
        ];
        Fields = MakeFields();
        Boundary = new(this);
        Start = StartingValues.Of(this);
    }

    public TypedModel Model { get; }

    public TypedDomain Domain { get; }

    public IReadOnlyList<Field> Fields { get; }

    public BoundaryRules Boundary { get; }

    /// <summary>For each field, its initial values, or the user's first guess, or null.</summary>
    public IReadOnlyList<Expr?> Start { get; }

    public bool IsSteady => Model.Words.IsSteady;

    /// <summary>Whether the equations and the boundary conditions are linear in the fields.</summary>
    public bool IsLinear =>
        isLinear ??= Fields
            .Select(each => each.Expanded)
            .Concat(
                Model
                    .Conditions.Where(each => each.Stated is Statement.Condition { IsInitial: false })
                    .Select(each => FirstOrderInTime(each.Residual).Expanded(IsField))
            )
            .All(IsLinearInFields);

    /// <summary>
    /// Whether short waves run faster than long ones, as in u_t = u_xxx, in Schrödinger's equation or in a beam.
    /// </summary>
    public bool IsDispersive =>
        (
            from index in Enumerable.Range(0, Fields.Count)
            from axis in Enumerable.Range(0, Domain.Dimensions)
            let order = OrderOf(Fields[index], axis)
            select order == 3
                || (Fields[index].IsVelocity ? order == 4 : order >= 2 && Coefficient(index, axis, order).IsZero)
        ).Contains(true);

    public static Expr RateOf(string field) => Expr.Named(field).By(Time);

    public bool IsField(string name) => names.Contains(name);

    public int IndexOf(string name) => Array.IndexOf(names, name);

    public IEnumerable<Jet> JetsIn(Expr formula) => Jet.In(formula, IsField);

    public bool HasFields(Expr formula) => JetsIn(formula).Any();

    public bool IsLinearInFields(Expr expanded) =>
        JetsIn(expanded)
            .All(jet => expanded.SolvedFor(jet.ToExpr()) is not null && !HasFields(expanded.Partial(jet.ToExpr())));

    /// <summary>The highest derivative along an axis in a field's equation.</summary>
    public int OrderOf(Field field, int axis) =>
        JetsIn(field.Expanded).Select(jet => jet.OrderIn(Domain.Names[axis])).DefaultIfEmpty().Max();

    /// <summary>The highest derivative in a field's equation, along all axes together.</summary>
    public int OrderOf(Field field) => JetsIn(field.Expanded).Select(jet => jet.Order).DefaultIfEmpty().Max();

    /// <summary>
    /// The factor of a field's own derivative along an axis in its equation. For a velocity, that of u's.
    /// </summary>
    public Expr Coefficient(int field, int axis, int order) =>
        Fields[field]
            .Expanded.Partial(
                new Jet(names[Fields[field].IsVelocity ? field - 1 : field], []).By(Domain.Names[axis], order).ToExpr()
            );

    /// <summary>
    /// The formula with its derivatives in time worked out, and with a velocity field in place of u_t.
    /// </summary>
    public Expr FirstOrderInTime(Expr formula) =>
        formula.Replace(part =>
            part is Expr.Derivative { Variable: Time } ? part.Expanded(IsField).Replace(WithVelocity) : null
        );

    private static string VelocityOf(string name) => $"{name}_{Time}";

    private Expr? WithVelocity(Expr part)
    {
        if (Jet.Of(part) is not { } jet)
        {
            return null;
        }
        int order = jet.OrderIn(Time);
        return order > 0 && IsField(VelocityOf(jet.Field))
            ? (jet with { Field = VelocityOf(jet.Field) }).Without(Time).By(Time, order - 1).ToExpr()
            : part;
    }

    private Field[] MakeFields()
    {
        var rows = new Dictionary<string, (Row Row, int Position)>();
        foreach (string name in names.Where(name => IsField(VelocityOf(name))))
        {
            rows[name] = (new(RowKind.Rate, Expr.Named(VelocityOf(name))), 0);
        }

        // A noise is a field that stands still during a step.
        foreach (string name in Model.Noises)
        {
            rows[name] = (new(RowKind.Rate, 0), 0);
        }

        var elimination = new RateElimination(this, Model.Equations);
        foreach (var (name, (rate, position)) in elimination.Rates)
        {
            rows[name] = (new(RowKind.Rate, rate), position);
        }

        string[] others = [.. names.Where(name => !rows.ContainsKey(name))];
        foreach (var (name, equation) in Pair(others, elimination.Rest) ?? throw Unpaired(others, elimination.Rest))
        {
            rows[name] = (new(RowKind.Constraint, equation.Residual), equation.Position);
        }
        return [.. names.Select(name => FieldOf(name, rows[name].Row, rows[name].Position))];
    }

    private Field FieldOf(string name, Row row, int position)
    {
        var expanded = row.Formula.Expanded(IsField);
        return JetsIn(expanded).FirstOrDefault(jet => jet.OrderIn(Time) > 0) is { } left
            ? throw Model.Text.Mistake(
                position,
                $"The equations cannot be solved for {left}. Give each derivative in time an equation."
            )
            : new(name, row, expanded, position)
            {
                IsVelocity = Model.Unknowns.Any(unknown => VelocityOf(unknown) == name),
            };
    }

    // Each field takes an equation that holds it, by preference the one in which it is differentiated most.
    private List<(string, Balanced)>? Pair(string[] fields, List<Balanced> equations)
    {
        var orders = equations
            .Select(equation =>
                JetsIn(equation.Residual.Expanded(IsField)).ToLookup(jet => jet.Field, jet => jet.Order)
            )
            .ToList();
        string?[] owners = new string?[equations.Count];
        bool Place(string field, HashSet<int> tried)
        {
            var choices = Enumerable
                .Range(0, owners.Length)
                .Where(k => orders[k].Contains(field))
                .OrderBy(k => (-orders[k][field].Max(), owners[k] is not null));
            int taken = choices.FirstOrDefault(
                k => tried.Add(k) && (owners[k] is not { } owner || Place(owner, tried)),
                -1
            );
            if (taken >= 0)
            {
                owners[taken] = field;
            }
            return taken >= 0;
        }
        return fields.Length == equations.Count && fields.All(field => Place(field, []))
            ? [.. owners.Zip(equations, (owner, equation) => (owner!, equation))]
            : null;
    }

    private BadInputException Unpaired(string[] fields, List<Balanced> equations) =>
        Model.Text.Mistake(
            equations.FirstOrDefault()?.Position ?? 0,
            $"There is no equation that fixes {string.Join(" and ", fields)}. A field with no derivative in time "
                + $"of its own must stand in an equation that has none."
        );
}
