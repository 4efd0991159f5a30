namespace PdeNotebooks;

/// <summary>
/// A typed problem as q_t + Σ f(q)_x + Σ B(q)·q_x = rest, summed over the axes. The amounts q are what the equations
/// conserve, and there is one for each field.
/// </summary>
internal sealed class ConservationLaw
{
    private readonly Expr[][] fluxes;
    private readonly Expr[][][] products;

    private ConservationLaw(FieldSystem system, LawTerms[] equations, Expr[] fields)
    {
        (System, Fields) = (system, fields);
        Q = [.. fields.Select((_, k) => Symbol(k))];
        HeldValues = [.. fields.Select((_, k) => Expr.Named($"#held{k}"))];
        Amounts = [.. equations.Select(equation => equation.Amount)];
        Rests = [.. equations.Select(equation => equation.Rest)];
        fluxes = [.. Axes.Select(axis => equations.Select(equation => InAmounts(equation.Fluxes[axis])).ToArray())];
        products =
        [
            .. Axes.Select(axis => equations.Select(equation => AlongAmounts(equation.Factors[axis])).ToArray()),
        ];
        Density = FindDensity();
    }

    public FieldSystem System { get; }

    public int Count => Q.Length;

    public IEnumerable<int> Axes => Enumerable.Range(0, System.Domain.Dimensions);

    /// <summary>The names that stand for the amounts.</summary>
    public Expr[] Q { get; }

    /// <summary>The names that stand for the values at which the fields are held. One may turn out to be 0.</summary>
    public Expr[] HeldValues { get; }

    /// <summary>The amounts, as formulas of the fields.</summary>
    public Expr[] Amounts { get; }

    /// <summary>The fields, as formulas of the amounts.</summary>
    public Expr[] Fields { get; }

    /// <summary>The sources and the viscosity, as formulas of the fields.</summary>
    public Expr[] Rests { get; }

    /// <summary>The amount by which a system divides, such as a depth. Where it is 0 there is nothing.</summary>
    public int? Density { get; }

    public bool StoresItsFields => Fields.SequenceEqual(Q);

    public bool IsLinear => !Matrices.Any(UsesAmounts);

    /// <summary>Whether it is one equation whose solution keeps within the range of its data.</summary>
    public bool IsBounded =>
        Count == 1
        && Rests[0].IsZero
        && !UsesPlaceOrTime(Amounts[0])
        && Axes.All(axis => !Flux(axis, 0).Uses(System.Domain.Names[axis]));

    /// <summary>
    /// Whether it tells how fast its shocks move: it is one equation, or each product is the derivative of something.
    /// </summary>
    public bool FixesItsShocks =>
        Count == 1
        || products.SelectMany(rows => rows).All(row => row.Index().All(each => IsOfOne(each.Item, each.Index)));

    /// <summary>Every entry of <see cref="Matrix"/>.</summary>
    public IEnumerable<Expr> Matrices =>
        from axis in Axes
        from k in Enumerable.Range(0, Count)
        from j in Enumerable.Range(0, Count)
        select Matrix(axis, k, j);

    /// <summary>Null, with the reason, unless the problem is such a law.</summary>
    public static ConservationLaw? Of(FieldSystem system, out string obstacle)
    {
        obstacle = ObstacleIn(system);
        if (obstacle.Length > 0)
        {
            return null;
        }
        LawTerms[] equations =
        [
            .. system.Model.Equations.Select(equation => LawTerms.Of(system, equation.Residual)).OfType<LawTerms>(),
        ];
        if (equations.Length < system.Fields.Count)
        {
            obstacle = "an equation is not of the form u_t + f(u)_x = sources and viscosity";
            return null;
        }
        if (Substitution.Solve(system, equations.Select((each, k) => each.Amount - Symbol(k))) is not { } solved)
        {
            obstacle = "the unknowns cannot be worked out, one after another, from what is conserved";
            return null;
        }

        // Amount k is the one that gives field k.
        Expr? Renumbered(Expr part) =>
            Array.FindIndex(solved, each => Symbol(each.Equation).Equals(part)) is var k and >= 0 ? Symbol(k) : null;
        var law = new ConservationLaw(
            system,
            [.. solved.Select(each => equations[each.Equation])],
            [.. solved.Select(each => each.Value.Replace(Renumbered))]
        );
        obstacle = law.Matrices.All(entry => entry.IsZero) ? "nothing in it is carried by a flow or a wave" : "";
        if (obstacle.Length == 0 && !system.Boundary.All.All(law.CanObey))
        {
            obstacle = "a boundary condition gives neither a value, nor a slope of 0, nor the flux of a viscosity";
        }
        return obstacle.Length == 0 ? law : null;
    }

    public Expr Flux(int axis, int k) => fluxes[axis][k];

    /// <summary>What multiplies the slope of amount j in equation k.</summary>
    public Expr Product(int axis, int k, int j) => products[axis][k][j];

    /// <summary>An entry of ∂f/∂q + B, whose eigenvalues are the speeds of the waves.</summary>
    public Expr Matrix(int axis, int k, int j) => Flux(axis, k).Partial(Q[j]) + Product(axis, k, j);

    public bool UsesAmounts(Expr formula) => Q.Any(formula.Contains);

    public bool UsesPlaceOrTime(Expr formula) => System.Domain.Names.Append(Vocabulary.Time).Any(formula.Uses);

    public Expr InAmounts(Expr formula) =>
        formula.Replace(part =>
            part is Expr.Name name && System.IsField(name.Text) ? Fields[System.IndexOf(name.Text)] : null
        );

    /// <summary>A formula of the fields at t = 0, to be read anywhere.</summary>
    public PointFormula AtStart(Expr formula) =>
        new(
            formula.Replace(part =>
                part is Expr.Name name && System.IsField(name.Text) ? System.Start[System.IndexOf(name.Text)] : null
            ),
            System.Domain
        );

    /// <summary>A formula of the amounts, with these in their places.</summary>
    public Expr At(Expr formula, IReadOnlyList<Expr> state) =>
        formula.Replace(part => Array.IndexOf(Q, part) is var k and >= 0 ? state[k] : null);

    /// <summary>The same as a number. It is not one if the formula uses the place or the time.</summary>
    public double ValueOf(Expr formula, double[] amounts) =>
        UsesPlaceOrTime(formula)
            ? double.NaN
            : new PointFormula(At(formula, [.. amounts]), System.Domain).At(default, t: 0);

    /// <summary>The formula with 0 for a quotient whose divisor is 0, as the velocity m/h is on a dry bed.</summary>
    public Expr ZeroWhereEmpty(Expr formula) =>
        Density is null
            ? formula
            : formula.Replace(part =>
                part is Expr.Operation { Operator: '/', Right: not Expr.Number } quotient
                    ? MathFunction.If.Of(
                        Expr.Apply('>', MathFunction.Abs.Of(ZeroWhereEmpty(quotient.Right)), 1e-150),
                        ZeroWhereEmpty(quotient.Left) / ZeroWhereEmpty(quotient.Right),
                        0
                    )
                    : null
            );

    /// <summary>
    /// The fields at a node where some have a condition, given as its residual, and the others have their amounts.
    /// </summary>
    public Expr[]? FieldsWith(Func<int, Expr?> conditionOf) =>
        Substitution
            .Solve(System, Amounts.Select((amount, k) => conditionOf(k) ?? amount - Q[k]))
            ?.Select(each => each.Value)
            .ToArray();

    /// <summary>The residual of a condition that holds a field.</summary>
    public Expr Held(int field) => Expr.Named(System.Fields[field].Name) - HeldValues[field];

    private static Expr Symbol(int k) => Expr.Named($"#q{k}");

    private static string ObstacleIn(FieldSystem system)
    {
        if (system.Domain.Curved is not null || system.Domain.IsRadial)
        {
            return "its domain is curved, or has a radius r";
        }
        if (system.Model.Noises.Length > 0 || system.Fields.Any(field => !field.Evolves || field.IsVelocity))
        {
            return "it has noise, or an equation that is not of first order in time";
        }
        return system.Fields.Any(field => system.OrderOf(field) > 2) ? "it is of third or fourth order in space" : "";
    }

    private bool IsOfOne(Expr factor, int amount) =>
        !UsesPlaceOrTime(factor) && Q.Where((_, j) => j != amount).All(other => !factor.Contains(other));

    // The slope of a field is Σ ∂field/∂q·q_x.
    private Expr[] AlongAmounts(Expr[] factors) =>
        [.. Q.Select(q => Expr.Sum(factors.Zip(Fields, (factor, field) => InAmounts(factor) * field.Partial(q))))];

    private bool CanObey(FaceRules rules)
    {
        bool IsViscous(int field) => System.OrderOf(System.Fields[field]) == 2;
        Expr? ConditionOf(int k) =>
            rules.Rows.GetValueOrDefault(k) switch
            {
                { Kind: RowKind.Held } => Held(k),
                var row => row?.Formula,
            };
        return rules.Rows.Values.All(row => row.Kind != RowKind.Rate)
            && rules.Derivatives.All(given => given.Value.IsZero || IsViscous(given.Key.Field))
            && FieldsWith(ConditionOf) is not null;
    }

    private int? FindDensity()
    {
        var divisors = fluxes
            .SelectMany(along => along)
            .Concat(Fields)
            .SelectMany(formula => formula.Walk())
            .OfType<Expr.Operation>()
            .Where(operation => operation.Operator == '/')
            .Select(quotient => quotient.Right)
            .ToList();
        int found = Array.FindIndex(Q, q => divisors.Exists(divisor => divisor.Replace(q, 0).IsZero));
        return Count > 1 && found >= 0 ? found : null;
    }
}
