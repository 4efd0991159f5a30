using MathNet.Numerics.Integration;
using static PdeNotebooks.ColumnFormulas;
using static PdeNotebooks.MathFunction;

namespace PdeNotebooks;

/// <summary>
/// What the two nodes of a link lose, per unit of its face. The flux is that of Harten, Lax and van Leer: one mean
/// state between the slowest wave and the fastest. If all waves go one way it is the flux from upwind. A product B·q_x
/// is integrated along the straight path between two states.
/// </summary>
internal sealed class LinkFormulas
{
    // A state at a face may be this much faster than the nodes around it.
    private const double MostHaste = 1.02;

    private readonly ConservationLaw law;
    private readonly int axis;
    private readonly Bed? bed;
    private readonly LinkColumns columns;
    private readonly WaveSpeeds speeds;
    private readonly State lowNode,
        left,
        right,
        highNode;

    public LinkFormulas(ConservationLaw law, int axis, Bed? bed)
    {
        (this.law, this.axis, this.bed) = (law, axis, bed);
        (columns, speeds) = (new(law.Count, law.System.Domain.Dimensions), new(law, axis));
        Expr start = Column(columns.Coordinate(axis)),
            face = start + Column(columns.Length) / 2;
        State StateAt(LinkPlace place, Expr x) =>
            new(
                [.. law.Q.Select((_, k) => Column(columns.Value(place, k)))],
                Column(columns.Value(place, columns.Bed)),
                x
            );
        (lowNode, highNode) = (StateAt(LinkPlace.From, start), StateAt(LinkPlace.To, Column(columns.End)));
        (left, right) = (StateAt(LinkPlace.Left, face), StateAt(LinkPlace.Right, face));
    }

    /// <summary>In the order of <see cref="LinkColumns"/>.</summary>
    public Expr[] For(FaceRule rule)
    {
        var losses = law
            .Q.Select((_, k) => rule == FaceRule.NonConservative ? NonConservativeLosses() : Losses(k, rule))
            .ToList();
        Expr ofNodes = Max.Of(Fastest(lowNode), Fastest(highNode)),
            fastest = rule == FaceRule.Limited ? Max.Of(ofNodes, Max.Of(Fastest(left), Fastest(right))) : ofNodes;
        if (law.Count == 1)
        {
            var (slowest, quickest) = Bounds(0, lowNode with { X = left.X }, highNode with { X = left.X });
            fastest = Max.Of(fastest, Max.Of(-slowest, quickest));
        }
        bool isChecked = rule == FaceRule.Limited && !law.IsLinear;
        Expr[] unfit = isChecked ? [IsUnfit(left), IsUnfit(right)] : [0, 0];
        return [.. losses.Select(loss => loss.From), .. losses.Select(loss => loss.To), fastest, .. unfit];
    }

    // A state is fit if its speeds are real, and in a system much like those of the nodes. An empty one must hold
    // nothing at all.
    private Expr IsUnfit(State state)
    {
        if (law.Count == 1)
        {
            return 1 - Expr.Apply('≤', 0, Fastest(state));
        }
        var overAxes = Expr.Sum(law.Axes.Select(along => new WaveSpeeds(law, along).Fastest));
        var isFit = Expr.Apply(
            '≤',
            At(overAxes, state),
            MostHaste * Max.Of(At(overAxes, lowNode), At(overAxes, highNode))
        );
        var holdsNothing = Expr.Apply('≤', Expr.Sum(state.Q.Select(amount => Abs.Of(amount))), 0);
        return 1
            - (law.Density is { } density ? If.Of(Expr.Apply('>', state.Q[density], 0), isFit, holdsNothing) : isFit);
    }

    private (Expr From, Expr To) Losses(int k, FaceRule rule)
    {
        var (low, high) = (Lowered(left), Lowered(right));
        var gridSpeed = Column(columns.GridSpeed);
        var (slowest, fastest) = rule switch
        {
            FaceRule.LaxFriedrichs => (-gridSpeed, gridSpeed),
            FaceRule.LaxWendroff or FaceRule.MacCormack => ((Expr)0, (Expr)0),
            _ => Bounds(k, low, high),
        };
        Expr forward = If.Of(Expr.Apply('>', fastest, slowest), fastest / (fastest - slowest), 0.5),
            backward = 1 - forward;
        Expr flux = forward * Flux(k, low) + backward * Flux(k, high) + forward * slowest * (high.Q[k] - low.Q[k]),
            across = Product(k, low, high);

        // Each node's own flux cancels between its two links, and at a boundary it is the flux through the outer face.
        var end = highNode with { X = lowNode.X + Column(columns.Length) };
        return (
            flux
                - Flux(k, lowNode)
                + backward * across
                + Product(k, lowNode, left)
                + OfBed(k, lowNode, left)
                + OnStep(k, left),
            Flux(k, highNode)
                - flux
                + forward * across
                + Product(k, right, end)
                + OfBed(k, right, highNode)
                - OnStep(k, right)
        );
    }

    private (Expr From, Expr To) NonConservativeLosses()
    {
        var (speed, rise) = (law.Matrix(axis, 0, 0), highNode.Q[0] - lowNode.Q[0]);
        var ofPlace = Flux(0, lowNode with { X = highNode.X }) - Flux(0, lowNode);
        return (
            Min.Of(At(speed, lowNode), 0) * rise + ofPlace / 2,
            Max.Of(At(speed, highNode), 0) * rise + ofPlace / 2
        );
    }

    // From the slowest wave between two states to the fastest, and always round 0.
    private (Expr Slowest, Expr Fastest) Bounds(int k, State a, State b)
    {
        var (slowest, fastest) = speeds.Of(k);
        State[] states = speeds.MayPeakBetween
            ? [a, b, .. Enumerable.Range(1, 5).Select(n => Between(a, b, n / 6.0))]
            : [a, b];
        Expr shock = speeds.MayPeakBetween ? SpeedOfShock(a, b) : 0;
        return (
            states.Aggregate(Min.Of(0, shock), (least, state) => Min.Of(least, At(slowest, state))),
            states.Aggregate(Max.Of(0, shock), (most, state) => Max.Of(most, At(fastest, state)))
        );
    }

    // Rankine and Hugoniot's, unless the jump is lost in rounding.
    private Expr SpeedOfShock(State a, State b)
    {
        var rise = b.Q[0] - a.Q[0];
        var isJump = Expr.Apply('>', Abs.Of(rise), 1e-9 * Abs.Of(a.Q[0] + b.Q[0]) + 1e-9 * Column(columns.Spread));
        return If.Of(isJump, (Flux(0, b) - Flux(0, a) + Product(0, a, b)) / rise, 0);
    }

    private Expr Fastest(State state) => At(speeds.Fastest, state);

    private Expr Flux(int k, State state) => At(law.Flux(axis, k), state);

    // Gauss's rule. Its points keep clear of the nodes, where a coefficient may jump.
    private Expr Product(int k, State a, State b)
    {
        Expr Along(int j)
        {
            var factor = law.Product(axis, k, j);
            bool isLinear = law.Q.All(q => !law.UsesAmounts(factor.Partial(q)));
            var gauss = new GaussLegendreRule(0, 1, isLinear ? 1 : 4);
            var mean = Expr.Sum(
                gauss.Abscissas.Zip(gauss.Weights, (share, weight) => weight * At(factor, Between(a, b, share)))
            );
            return mean * (b.Q[j] - a.Q[j]);
        }
        return Expr.Sum(Enumerable.Range(0, law.Count).Select(Along));
    }

    private Expr OfBed(int k, State a, State b) =>
        k == bed?.Equation ? At(bed.Weight, Between(a, b, 0.5)) * (b.Height - a.Height) : 0;

    // Only the water above the higher side of a step crosses it (the hydrostatic reconstruction of Audusse and others).
    private State Lowered(State state)
    {
        if (bed is null)
        {
            return state;
        }
        Expr depth = state.Q[bed.Depth],
            above = Max.Of(0, depth - (Max.Of(left.Height, right.Height) - state.Height));
        Expr share = law.Density is null ? 1 : If.Of(Expr.Apply('>', depth, 0), above / depth, 0);
        return state with { Q = [.. state.Q.Select((amount, k) => k == bed.Depth ? above : share * amount)] };
    }

    // The rest of it pushes on the step.
    private Expr OnStep(int k, State state)
    {
        Expr Push(State each) => Flux(k, each with { Q = Bed.AtRest(law, bed!.Depth, each.Q[bed.Depth]) });
        return k == bed?.Equation ? Push(state) - Push(Lowered(state)) : 0;
    }

    private static State Between(State a, State b, double share) =>
        new([.. a.Q.Zip(b.Q, (first, second) => first + share * (second - first))], 0, a.X + share * (b.X - a.X));

    // Where there is nothing, nothing flows.
    private Expr At(Expr formula, State state)
    {
        Expr? Placed(Expr part)
        {
            int along = part is Expr.Name name ? Array.IndexOf(law.System.Domain.Names, name.Text) : -1;
            return along < 0 ? null
                : along == axis ? state.X
                : Column(columns.Coordinate(along));
        }
        var value = law.At(formula.Expanded(_ => false).Replace(Placed), state.Q);
        return law.Density is { } density ? If.Of(Expr.Apply('≤', state.Q[density], 0), 0, value) : value;
    }

    private sealed record State(Expr[] Q, Expr Height, Expr X);
}
