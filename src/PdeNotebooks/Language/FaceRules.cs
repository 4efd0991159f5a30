namespace PdeNotebooks;

/// <summary>
/// The conditions on one face, each solved for what it gives: a field's value, or one of its derivatives across the
/// face.
/// </summary>
internal sealed class FaceRules
{
    private readonly FieldSystem system;
    private readonly string across;
    private readonly Face face;

    public FaceRules(FieldSystem system, Face face, IReadOnlyList<Balanced> conditions, bool isOpen)
    {
        (this.system, this.face, across) = (system, face, system.Domain.Names[face.Axis]);
        (Conditions, IsOpen) = (conditions, isOpen);
        var prepared = conditions.Select(condition => condition with { Residual = Prepared(condition.Residual) });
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
                : null
        );

    private Expr Prepared(Expr residual) => system.FirstOrderInTime(WithoutNormal(residual)).Expanded(system.IsField);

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
                $"At {system.Domain.Describe(face)}, {along} runs along the boundary. "
                    + $"A condition needs the value, or a derivative across the boundary such as {along.Field}_n."
            );
        }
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
                Derivatives[(owner, 1)] = field.IsVelocity ? -face.Outward * Expr.Named(field.Name) / speed : 0;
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
