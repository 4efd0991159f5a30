namespace PdeNotebooks;

/// <summary>
/// <see cref="Upwinding"/> on a curved domain: the same damping flux, across faces of any direction. A flow enters
/// through some of a curve and leaves through the rest, so the value of a field that is carried alone is not held. It
/// is brought in by the flux wherever the flow enters.
/// </summary>
internal sealed class CurvedUpwinding(FieldSystem system, TypedGrid grid, Upwinding upwinding)
{
    private readonly Carried?[] carried = [.. system.Fields.Select((_, field) => CarriedOf(system, upwinding, field))];

    /// <summary>Whether a value that is given to a field counts only where the flow enters.</summary>
    public bool TakesInflow(int field) => carried[field] is { IsAlone: true, IsOfFirstOrder: true };

    /// <summary>What is added to a field's equation at a node with whole cells about it.</summary>
    public Expr Term(Differencer differences, int field, Offset point)
    {
        var term = Expr.Sum(
            from each in carried[field]?.Stored ?? []
            from axis in Enumerable.Range(0, 2)
            select differences.Value(each.Factor, point)
                * Upwinding.Divergence(differences, axis, point, face =>
                    UsualFlux(differences, field, each.Amount, axis, face)
                )
        );
        return differences.IsForShow && !term.IsZero ? Expr.Named("damping") : term;
    }

    /// <summary>What is added at a node of the rim.</summary>
    public Expr Term(RimDifferencer rim, int field)
    {
        if (carried[field] is not { } flow)
        {
            return 0;
        }
        Expr Gain(Expr amount) =>
            Expr.Sum(
                rim.Faces.Where(face => face.Chord is null)
                    .GroupBy(face => face.Other)
                    .Select(between => Flux(rim, field, amount, [.. between]))
            ) / rim.Volume;
        return Expr.Sum(flow.Stored.Select(each => rim.Value(each.Factor) * Gain(each.Amount)))
            + (flow.IsOfFirstOrder ? Expr.Sum(rim.Boundary.Select(face => Inflow(rim, field, face))) : 0);
    }

    /// <summary>The speed of a field that is carried alone, and otherwise zero.</summary>
    public Expr Speed(int field) =>
        TakesInflow(field) ? Expr.Sum(carried[field]!.Along.Select(waves => waves.Fastest)) : 0;

    /// <summary>How fast that flow enters at a node through faces that give the field no condition.</summary>
    public Expr UnmetInflow(RimDifferencer rim, int field) =>
        rim
            .Boundary.Where(face =>
                TakesInflow(field) && rim.RulesOn(face) is { IsOpen: false } rules && !rules.Concerns(field)
            )
            .Aggregate((Expr)0, (most, face) => MathFunction.Max.Of(most, Entering(rim, field, face)));

    private static Carried? CarriedOf(FieldSystem system, Upwinding upwinding, int field)
    {
        var (equation, still) = (system.Fields[field], new Waves([field], 0, 0));
        bool isOfFirstOrder = system.OrderOf(equation) == 1;
        bool IsCarriedAlong(int axis) =>
            system.OrderOf(equation, axis) == 1 && system.Coefficient(field, axis, 1) is { IsZero: false };
        if (equation.Evolves)
        {
            Waves[] along =
            [
                .. Enumerable
                    .Range(0, 2)
                    .Select(axis => Waves.Along(system, axis).Find(group => group.Fields.Contains(field)) ?? still),
            ];
            return along.All(waves => waves.Fastest.IsZero)
                ? null
                : new(along, upwinding.StoredIn(field), 1, isOfFirstOrder);
        }
        if (!isOfFirstOrder || !(IsCarriedAlong(0) || IsCarriedAlong(1)))
        {
            return null;
        }
        double sense = SenseOfSteadyFlow(system, field);
        Waves[] steady =
        [
            .. Enumerable
                .Range(0, 2)
                .Select(axis => still with { Middle = sense * system.Coefficient(field, axis, 1) }),
        ];
        return new(steady, [(Expr.Named(equation.Name), -sense)], -sense, isOfFirstOrder);
    }

    // a·u_x + b·u_y flows along (a, b), unless that would leave through the faces that have the condition.
    private static double SenseOfSteadyFlow(FieldSystem system, int field)
    {
        PointFormula Along(int axis) =>
            new(
                system
                    .Coefficient(field, axis, 1)
                    .Replace(part => system.IsField(Jet.Of(part)?.Field ?? "") ? 1 : null),
                system.Domain
            );
        var (a, b) = (Along(0), Along(1));
        var pieces = system
            .Domain.Faces.Where(face => system.Boundary.On(face).Concerns(field))
            .SelectMany(face => face.Arc!.Segments);
        double[] outflows =
        [
            .. pieces.Select(piece => new Location(a.At(piece.Middle, 0), b.At(piece.Middle, 0)).Cross(piece.Way)),
        ];
        return outflows.Sum() > 0.9 * outflows.Sum(Math.Abs) ? -1 : 1;
    }

    private Expr UsualFlux(Differencer differences, int field, Expr amount, int axis, Offset face) =>
        carried[field]!.Along[axis].Fastest is { IsZero: false } speed
            ? differences.Value(speed, face) * upwinding.Roughness(differences, amount, axis, face, IsLimited(field))
            : 0;

    private bool IsLimited(int field) => system.Fields[field].Evolves && upwinding.IsLimited;

    // Through the faces between two nodes. The rises before and after are those that their gradients suggest.
    private Expr Flux(RimDifferencer rim, int field, Expr amount, RimFace[] faces)
    {
        var (area, other) = (faces.Aggregate(default(Location), (sum, face) => sum + face.Area), faces[0].Other);
        if (faces[0].Usual is { } point)
        {
            int axis = area.X != 0 ? 0 : 1;
            return area[axis] * UsualFlux(rim.Usual, field, amount, axis, point);
        }
        var capacity = Expr.Sum(carried[field]!.Along.Select((waves, axis) => Math.Abs(area[axis]) * waves.Fastest));
        var way = grid.Position(other) - grid.Position(rim.Node);
        var here = rim.AtNode(amount, other) - rim.AtNode(amount, rim.Node);
        Expr Beside(int node) => 2 * rim.RiseFrom(node, amount, way) - here;
        return Expr.Mean(faces.Select(face => rim.OnFace(capacity, face)))
            * upwinding.Roughness(Beside(rim.Node), here, Beside(other), amount, axis: 0, IsLimited(field));
    }

    private Expr Entering(RimDifferencer rim, int field, RimFace face, Expr? value = null)
    {
        var normal = face.Chord!.Line.Normal;
        var speed = carried[field]!.Along.Select(
            (waves, axis) => Math.Abs(normal[axis]) * waves.Reach - normal[axis] * waves.Middle
        );

        // Only at its middle does a chord run along its curve.
        var halfWay = face with { Middle = face.Middle with { Point = face.Chord.Line.Middle } };
        var u = Expr.Named(system.Fields[field].Name);
        return MathFunction.Max.Of(0, rim.OnFace(Expr.Sum(speed).Replace(u, value ?? u), halfWay));
    }

    private Expr Inflow(RimDifferencer rim, int field, RimFace face)
    {
        var (flow, rules, u) = (carried[field]!, rim.RulesOn(face), Expr.Named(system.Fields[field].Name));
        if (flow.IsAlone && rules.Rows.GetValueOrDefault(field) is { Kind: RowKind.Held } held)
        {
            double share = flow.Sign * face.Area.Length / rim.Volume;

            // A shock enters at about the speed of the mean of its sides, even where the flow within is at rest.
            var speed = Entering(rim, field, face);
            var ofShock = system.Fields[field].Evolves ? Entering(rim, field, face, (u + held.Formula) / 2) : speed;
            return share
                * (ofShock.Equals(speed) ? speed : MathFunction.Max.Of(speed, ofShock))
                * rim.Value(held.Formula - u);
        }
        if (!system.Fields[field].Evolves || flow.Along.SelectMany(waves => waves.Fields).Any(rules.Rows.ContainsKey))
        {
            return 0;
        }

        // Where a wave enters and no value is given, the balance would look downstream. This cancels it.
        var given = rim.Condition(rules.Derivatives.GetValueOrDefault((field, 1), 0), face);
        return face.Area.Length
            / rim.Boundary.Sum(each => each.Area.Length)
            * Entering(rim, field, face)
            * (given - rim.RiseFrom(rim.Node, u, face.Chord!.Line.Normal));
    }

    /// <summary>How a field is carried.</summary>
    /// <param name="Along">Its waves along each axis.</param>
    /// <param name="Stored">The amounts whose gains enter its row, each with its factor.</param>
    /// <param name="Sign">That with which a gain of the field itself enters its row.</param>
    /// <param name="IsOfFirstOrder">Whether it diffuses along no axis.</param>
    private sealed record Carried(
        Waves[] Along,
        List<(Expr Amount, Expr Factor)> Stored,
        double Sign,
        bool IsOfFirstOrder
    )
    {
        public bool IsAlone => Along.All(waves => waves.Fields.Length == 1);
    }
}
