namespace PdeNotebooks;

/// <summary>
/// The conditions on one face, each solved for what it gives: a field's value, or one of its derivatives across the
/// face. On a curved domain that is the derivative along the outward normal.
/// </summary>
internal sealed class FaceRules
{
    /// <summary>The variable along a curved edge, which has the domain on its left.</summary>
    public const string Tangent = "#s";

    private readonly FieldSystem system;
    private readonly string across;
    private readonly Face face;

    public FaceRules(FieldSystem system, Face face, IReadOnlyList<Balanced> conditions, bool isOpen)
    {
        (this.system, this.face, across) = (
            system,
            face,
            face.Arc is null ? system.Domain.Names[face.Axis] : Vocabulary.Normal
        );
        (Conditions, IsOpen) = (conditions, isOpen);
        var prepared = conditions.Select(condition => condition with { Residual = Prepared(condition) });
        foreach (
            var condition in prepared.OrderBy(each =>
                (OrderAcross(each.Residual), system.JetsIn(each.Residual).Count())
            )
        )
        {
            Take(condition);
        }
        if (isOpen)
        {
            LetWavesLeave();
        }
        AddThoseOfVelocities();
        LendSpareEquations();
    }

    public IReadOnlyList<Balanced> Conditions { get; }

    public bool IsOpen { get; }

    /// <summary>By field, what stands on the face in place of its equation.</summary>
    public Dictionary<int, Row> Rows { get; } = [];

    /// <summary>By field and order, the derivatives across the face that are given.</summary>
    public Dictionary<(int Field, int Order), Expr> Derivatives { get; } = [];

    /// <summary>
    /// By field, another's equation that it takes, as the vorticity on a wall takes the stream function's.
    /// </summary>
    public Dictionary<int, int> Borrowed { get; } = [];

    /// <summary>Whether the face is r = 0, and nothing is given there but symmetry.</summary>
    public bool IsSymmetric => system.Domain.IsAxis(face) && Derivatives.Values.All(value => value.IsZero);

    public bool Concerns(int field) =>
        Rows.ContainsKey(field) || Borrowed.ContainsKey(field) || Derivatives.Keys.Any(key => key.Field == field);

    /// <summary>The formula with ±u_x for u_n.</summary>
    public Expr WithoutNormal(Expr formula) =>
        formula.Replace(part =>
            part is Expr.Derivative { Variable: Vocabulary.Normal } normal
                ? face.Outward * WithoutNormal(normal.Operand).By(across) / LengthPerUnit
                : PartOfNormal(part)
        );

    /// <summary>n_x·f_x + n_y·f_y.</summary>
    public static Expr AlongNormal(Expr operand, string[] axes) =>
        Expr.Sum(axes.Zip(Vocabulary.NormalParts, (axis, part) => Expr.Named(part) * operand.By(axis)));

    // It stays a name only on a curve.
    private Expr? PartOfNormal(Expr part)
    {
        int axis = part is Expr.Name name ? Array.IndexOf(Vocabulary.NormalParts, name.Text) : -1;
        var normal = face.Arc is null ? default(Location).With(face.Axis, face.Outward) : face.Arc.Normal;
        return axis >= 0 && normal is { } known ? known[axis] : null;
    }

    private Expr Prepared(Balanced condition) =>
        face.Arc is null
            ? system.FirstOrderInTime(WithoutNormal(condition.Residual)).Expanded(system.IsField)
            : AcrossAndAlong(condition);

    // u_x = n_x·u_n − n_y·u_s, and u_y = n_y·u_n + n_x·u_s.
    private Expr AcrossAndAlong(Balanced condition)
    {
        string[] axes = system.Domain.Names;
        Expr nx = Expr.Named(Vocabulary.NormalParts[0]),
            ny = Expr.Named(Vocabulary.NormalParts[1]);
        Expr? OfBracket(Expr part) =>
            part is Expr.Derivative { Variable: Vocabulary.Normal } normal
            && !system.IsField(Jet.Of(normal)?.Field ?? "")
                ? AlongNormal(normal.Operand, axes)
                : null;
        Expr? Turned(Expr part) =>
            part switch
            {
                Expr.Derivative { Operand: Expr.Derivative } => throw Mistake(
                    condition,
                    $"On a curved or slanted domain a condition may hold only first derivatives."
                ),
                Expr.Derivative slope when slope.Variable == axes[0] => nx * slope.Operand.By(across)
                    - ny * slope.Operand.By(Tangent),
                Expr.Derivative slope when slope.Variable == axes[1] => ny * slope.Operand.By(across)
                    + nx * slope.Operand.By(Tangent),
                _ => null,
            };
        var expanded = system.FirstOrderInTime(condition.Residual.Replace(OfBracket)).Expanded(system.IsField);
        var residual = expanded.Replace(Turned).Replace(PartOfNormal);
        return (residual.Contains(nx) || residual.Contains(ny)) && system.JetsIn(residual).All(jet => jet.Order == 0)
            ? throw Mistake(condition, $"On a curve, n_x and n_y may stand only in a condition that has a derivative.")
            : residual;
    }

    private Expr LengthPerUnit => system.Domain.IsPolar && across == "theta" ? Expr.Named("r") : 1;

    private int OrderAcross(Expr residual) =>
        system.JetsIn(residual).Select(jet => jet.OrderIn(across)).DefaultIfEmpty().Max();

    private void Take(Balanced condition)
    {
        var residual = condition.Residual;
        foreach (var ((field, order), value) in Derivatives)
        {
            residual = WithDerivative(residual, JetAcross(field, order), value);
        }
        var jets = system.JetsIn(residual).ToList();
        if (jets.Find(jet => jet.OrderIn(Vocabulary.Time) > 0) is { } rate)
        {
            // The boundary has an equation in time of its own, as a mass at the end of a string has.
            var solved = rate.Order == 1 ? residual.SolvedFor(rate.ToExpr()) : null;
            bool isUsable =
                solved is not null
                && system.JetsIn(solved).All(jet => jet.OrderIn(Vocabulary.Time) == 0)
                && system.Fields[system.IndexOf(rate.Field)].Evolves;
            Replace(
                rate,
                new(
                    RowKind.Rate,
                    isUsable ? solved! : throw Mistake(condition, $"This condition cannot be solved for {rate}.")
                ),
                condition
            );
            return;
        }

        int highest = OrderAcross(residual);
        if (highest == 0 && jets.Find(jet => jet.Order > 0) is { } along)
        {
            throw Mistake(
                condition,
                $"At {system.Domain.Describe(face)}, {(face.Arc is null ? $"{along}" : "this derivative")} runs along "
                    + $"the boundary. "
                    + $"A condition needs the value, or a derivative across the boundary such as {along.Field}_n."
            );
        }

        // So h·u = 1 gives the velocity, and leaves the depth to its own equation.
        jets = highest == 0 ? [.. jets.OrderBy(jet => Math.Max(1, AmountsWith(jet.Field)))] : jets;
        var subject = jets.Find(jet =>
            jet.Order == highest
            && jet.OrderIn(across) == highest
            && (highest > 0 || !Rows.ContainsKey(system.IndexOf(jet.Field)))
        ) ?? throw TooMany(condition);
        var given = residual.SolvedFor(subject.ToExpr());
        if (given is not null && highest > 0)
        {
            Derivatives[(system.IndexOf(subject.Field), highest)] = given;
        }
        else
        {
            Replace(
                subject,
                given is not null && !system.HasFields(given)
                    ? new(RowKind.Held, given)
                    : new(RowKind.Constraint, residual),
                condition
            );
        }
    }

    // How many equations have the field within a derivative in time.
    private int AmountsWith(string field) =>
        system.Model.Equations.Count(equation =>
            equation
                .Residual.Walk()
                .Any(part => part is Expr.Derivative { Variable: Vocabulary.Time } && part.Uses(field))
        );

    private static Expr WithDerivative(Expr formula, Expr jet, Expr value) =>
        formula.Replace(part =>
            part.Equals(jet) ? value
            : part is Expr.Derivative ? part
            : null
        );

    private Expr JetAcross(int field, int order) => new Jet(system.Fields[field].Name, []).By(across, order).ToExpr();

    private void Replace(Jet subject, Row row, Balanced condition)
    {
        if (!Rows.TryAdd(system.IndexOf(subject.Field), row))
        {
            throw TooMany(condition);
        }
    }

    // A wave leaves if u_t + c·u_n = 0, where c² is the factor of u_xx. What diffuses leaves with the flow alone.
    private void LetWavesLeave()
    {
        foreach (var (index, field) in system.Fields.Index().Where(each => system.OrderOf(each.Item, face.Axis) == 2))
        {
            int owner = field.IsVelocity ? index - 1 : index;
            if (!Concerns(owner) && !system.Coefficient(index, face.Axis, order: 2).IsZero)
            {
                var speed = MathFunction.Sqrt.Of(system.Coefficient(index, face.Axis, order: 2));
                Derivatives[(owner, 1)] = field.IsVelocity
                    ? -(face.Arc is null ? face.Outward : 1) * Expr.Named(field.Name) / speed
                    : 0;
            }
        }
    }

    // What holds for u at all times holds for u_t too.
    private void AddThoseOfVelocities()
    {
        Expr InTime(Expr formula) => system.FirstOrderInTime(formula.By(Vocabulary.Time));
        foreach (
            int velocity in Enumerable.Range(0, system.Fields.Count).Where(field => system.Fields[field].IsVelocity)
        )
        {
            if (Rows.GetValueOrDefault(velocity - 1) is { Kind: RowKind.Held } held)
            {
                Rows.TryAdd(velocity, held with { Formula = InTime(held.Formula) });
            }
            foreach (var ((_, order), value) in Derivatives.Where(given => given.Key.Field == velocity - 1).ToList())
            {
                var rate = InTime(value);
                if (system.JetsIn(rate).All(jet => jet.OrderIn(Vocabulary.Time) == 0))
                {
                    Derivatives.TryAdd((velocity, order), rate);
                }
            }
        }
    }

    private void LendSpareEquations()
    {
        foreach (
            int lender in Rows.Keys.Where(field =>
                Derivatives.ContainsKey((field, 1))
                && !system.Fields[field].Evolves
                && system.OrderOf(system.Fields[field], face.Axis) == 2
            )
        )
        {
            var borrower = system
                .JetsIn(system.Fields[lender].Expanded)
                .FirstOrDefault(jet => jet.Order == 0 && !Concerns(system.IndexOf(jet.Field)));
            if (borrower is not null)
            {
                Borrowed[system.IndexOf(borrower.Field)] = lender;
            }
        }
    }

    private BadInputException TooMany(Balanced condition) =>
        Mistake(
            condition,
            $"There are too many conditions at {system.Domain.Describe(face)}: "
                + $"this one gives nothing that the others leave free. For the rest of a boundary, write \"elsewhere\"."
        );

    private BadInputException Mistake(Balanced condition, InvariantText reason) =>
        system.Model.Text.Mistake(condition.Position, reason);
}
