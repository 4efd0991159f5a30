namespace PdeNotebooks;

/// <summary>
/// Turns a formula into differences about a node beside a curved edge. There is one rule, which is Gauss's theorem: the
/// derivative of F along an axis is the sum over the faces of the control volume of F·n·length, divided by the volume.
/// Between whole cells F is taken as inner nodes take it, so that what leaves one node enters the next.
/// </summary>
/// <param name="system">The problem.</param>
/// <param name="grid">The nodes.</param>
/// <param name="node">The node.</param>
/// <param name="usual">The differences of whole cells, about the same node.</param>
internal sealed class RimDifferencer(FieldSystem system, TypedGrid grid, int node, Differencer usual)
{
    private readonly RegionGrid cut = grid.Cut!;
    private readonly string[] axes = system.Domain.Names;
    private readonly Offset origin = grid.LinesOf(node);
    private readonly Stance own = new(grid.Position(node), [(node, 1)], []);
    private Expr? leftFree;

    /// <summary>What stands for u_n where the boundary has an equation in time of its own.</summary>
    public static Expr FreeSlope { get; } = Expr.Named("#slope");

    public int Node => node;

    public Differencer Usual => usual;

    public List<RimFace> Faces { get; } = RimFace.Of(grid, node);

    public IEnumerable<RimFace> Boundary => Faces.Where(face => face.Chord is not null);

    public double Volume { get; } = grid.Cut!.VolumeOf(node);

    public FaceRules RulesOn(RimFace face) => system.Boundary.On(ArcOf(face));

    /// <summary>An equation at the node.</summary>
    /// <param name="formula">The equation.</param>
    /// <param name="freeSlope">A u_n that is left as <see cref="FreeSlope"/> where no condition gives it.</param>
    public Expr Equation(Expr formula, Expr? freeSlope = null)
    {
        leftFree = freeSlope;
        var outer = formula.Walk(part => part is Expr.Derivative).OfType<Expr.Derivative>();
        var balances = outer.ToDictionary(part => part, Balance);
        return At(formula, own, part => balances[part]);
    }

    /// <summary>A formula at the node, with the derivatives of the polynomial that fits the nodes about it.</summary>
    public Expr Value(Expr formula) => At(formula.Expanded(system.IsField), own, part => Fitted(Jet.Of(part)!));

    /// <summary>A condition that is not linear in a field's u_n, and that gives the flux of its equation.</summary>
    public Expr? ImplicitSlope(RimFace face, int field) =>
        RulesOn(face).Rows.GetValueOrDefault(field) is { Kind: RowKind.Constraint } row
        && row.Formula.Contains(NormalSlope(field))
        && system.OrderOf(system.Fields[field]) == 2
            ? row.Formula
            : null;

    /// <summary>The u_n that the equation in time of a face holds, if it holds one.</summary>
    public Expr? SlopeInRate(RimFace face, int field) =>
        RulesOn(face).Rows.GetValueOrDefault(field) is { Kind: RowKind.Rate } row
        && NormalSlope(system.Fields[field].IsVelocity ? field - 1 : field) is var slope
        && row.Formula.Contains(slope)
            ? slope
            : null;

    /// <summary>A condition at the node, in which u_n and u_s are taken by that fit too.</summary>
    public Expr Condition(Expr formula, RimFace face)
    {
        var normal = NormalAtNode(face);
        Expr Slope(Expr.Derivative part)
        {
            var way = part.Variable == Vocabulary.Normal ? normal : new(-normal.Y, normal.X);
            return Value(way.X * part.Operand.By(axes[0]) + way.Y * part.Operand.By(axes[1]));
        }
        return At(WithNormal(formula.Expanded(system.IsField), normal), own, Slope);
    }

    /// <summary>A formula with no derivative of a field, in the middle of a face.</summary>
    public Expr OnFace(Expr formula, RimFace face) => At(formula.Expanded(system.IsField), face.Middle);

    /// <summary>A formula with no derivative of a field, at any node.</summary>
    public Expr AtNode(Expr formula, int other) =>
        At(formula.Expanded(system.IsField), new(cut.Position(other), [(other, 1)], []));

    /// <summary>How much an amount would rise along a way, by its mean gradient over a node's control volume.</summary>
    public Expr RiseFrom(int other, Expr amount, Location way)
    {
        var weights = new Dictionary<int, double>();
        foreach (var face in other == node ? Faces : RimFace.Of(grid, other))
        {
            foreach (var (each, share) in face.Middle.Shares)
            {
                weights[each] = weights.GetValueOrDefault(each) + share * face.Area.Dot(way) / cut.VolumeOf(other);
            }
        }
        var own = AtNode(amount, other);
        return Expr.Sum(
            weights
                .Where(each => Math.Abs(each.Value) > 1e-13)
                .Select(each => each.Value * (AtNode(amount, each.Key) - own))
        );
    }

    private static Expr WithNormal(Expr formula, Location normal) =>
        formula.Replace(part =>
            part is Expr.Name name && Array.IndexOf(Vocabulary.NormalParts, name.Text) is var axis and >= 0
                ? normal[axis]
                : null
        );

    private Face ArcOf(RimFace face) =>
        system.Domain.Curved!.FaceOf(new(face.Chord!.Border.Points[0], face.Chord.Border.Points[1]));

    private Expr Balance(Expr.Derivative derivative)
    {
        int axis = Array.IndexOf(axes, derivative.Variable);
        var flux = derivative.Operand.Expanded(system.IsField);
        bool hasSlopes = system.JetsIn(flux).Any(jet => jet.Order > 0);

        // On the boundary every flux comes from the nodes, so that a condition can cancel one flux with another.
        Expr Through(RimFace face) =>
            face.Usual is { } point ? usual.Value(derivative.Operand, point)
            : face.Chord is null ? At(flux, hasSlopes ? face.Inner : face.Middle)
            : hasSlopes ? At(flux, face.Inner, part => SlopeOnBoundary(part, face))
            : Expr.Sum(face.Middle.Shares.Select(each => each.Share * AtNode(flux, each.Node)));
        var crossed = Faces.Where(face => face.Area[axis] != 0).GroupBy(face => hasSlopes ? face.Inner : face.Middle);
        return WeightedSum.Collected(
            Expr.Sum(crossed.Select(alike => alike.Sum(face => face.Area[axis]) / Volume * Through(alike.First())))
        );
    }

    // The gradient is u_n·n + u_s·τ, with u_n from the condition, and u_s from the chord.
    private Expr SlopeOnBoundary(Expr.Derivative slope, RimFace face, int depth = 0)
    {
        var (normal, field) = (face.Chord!.Line.Normal, system.IndexOf(((Expr.Name)slope.Operand).Text));
        var tangent = new Location(-normal.Y, normal.X);
        if (slope.Variable == FaceRules.Tangent)
        {
            return (Sample(field, face.Chord.To) - Sample(field, face.Chord.From)) / face.Chord.Line.Length;
        }
        if (slope.Variable != Vocabulary.Normal)
        {
            int axis = Array.IndexOf(axes, slope.Variable);
            Expr Along(string variable) => SlopeOnBoundary(new(0, slope.Operand, variable), face, depth);
            return normal[axis] * Along(Vocabulary.Normal) + tangent[axis] * Along(FaceRules.Tangent);
        }
        Expr OnChord(Expr formula) =>
            At(WithNormal(formula.Expanded(system.IsField), normal), face.Inner, part =>
                SlopeOnBoundary(part, face, depth + 1)
            );
        if (depth < system.Fields.Count && RulesOn(face).Derivatives.TryGetValue((field, 1), out var given))
        {
            return OnChord(given);
        }

        // The slope of the triangle is of first order, so one step of Newton's method from it is of second.
        var rough = Slope(field, face.Inner, normal);
        if (depth < system.Fields.Count && ImplicitSlope(face, field) is { } condition)
        {
            return OnChord((slope - condition / condition.Partial(slope)).Replace(slope, FreeSlope))
                .Replace(FreeSlope, rough);
        }
        return slope.Equals(leftFree) ? FreeSlope : rough;
    }

    private Expr NormalSlope(int field) => Expr.Named(system.Fields[field].Name).By(Vocabulary.Normal);

    // The nearer chord counts for more, which on a circle gives the true normal.
    private Location NormalAtNode(RimFace face)
    {
        var chords = Boundary.Select(each => each.Chord!).Where(chord => chord.Border == face.Chord!.Border);
        var sum = chords.Aggregate(default(Location), (all, chord) => all + 1 / chord.Line.Length * chord.Line.Normal);
        return 1 / sum.Length * sum;
    }

    private Expr Fitted(Jet jet)
    {
        int field = system.IndexOf(jet.Field),
            degree = jet.Order + 1;
        var fit = new LocalFit(cut, node, part: 1, degree);
        return Excess(field, fit.Weights(jet.OrderIn(axes[0]), jet.OrderIn(axes[1])));
    }

    private Expr At(Expr formula, Stance stance) =>
        At(formula, stance, part =>
            Slope(
                system.IndexOf(Jet.Of(part)!.Field),
                stance,
                default(Location).With(Array.IndexOf(axes, part.Variable), 1)
            )
        );

    private Expr At(Expr formula, Stance stance, Func<Expr.Derivative, Expr> derivativeOf) =>
        formula.Replace(part =>
            part switch
            {
                Expr.Derivative derivative => derivativeOf(derivative),
                Expr.Name name when system.IndexOf(name.Text) is var field and >= 0 => stance.Shares is [var only]
                    ? Sample(field, only.Node)
                    : Sample(field, node) + Excess(field, stance.Shares),
                Expr.Name name when Array.IndexOf(axes, name.Text) is var axis and >= 0 => stance.Point[axis],
                _ => null,
            }
        );

    private Expr Slope(int field, Stance stance, Location way) =>
        Excess(field, stance.Slopes.Select(each => (each.Node, each.Slope.Dot(way))));

    // Differences keep the datum out of the rounding error.
    private Expr Excess(int field, IEnumerable<(int Node, double Weight)> weights) =>
        Expr.Sum(weights.Select(each => each.Weight * (Sample(field, each.Node) - Sample(field, node))));

    private Expr.Sample Sample(int field, int other) =>
        new(field, cut.IsOffLattice(other) ? TypedGrid.Numbered(other) : grid.LinesOf(other) - origin);
}
