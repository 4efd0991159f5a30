using System.Diagnostics;

namespace PdeNotebooks;

/// <summary>
/// A conservation law in time, by a scheme that captures shocks. It notes how fast the waves of each step were, so
/// that the step can be judged by its Courant number.
/// </summary>
internal sealed class LawEvolution : Evolution
{
    // A density below this share of the largest counts as nothing, since its velocity is lost in rounding.
    private const double Empty = 1e-12;

    // A step follows a source's own growth or decay over no more than a quarter of its time scale.
    private const double StepsPerReaction = 4;

    private readonly AxisFluxes[] axes;
    private readonly Inflections inflections;
    private readonly LawSources sources;
    private readonly double[] amounts,
        gains;
    private readonly RangeKeeper? keeper;
    private double step,
        waveRate,
        rateOfSources;
    private long stepNumber;
    private int stage;

    public LawEvolution(ConservationLaw law, TypedOperator space, ShockScheme scheme)
    {
        (Law, Space, Scheme, States) = (law, space, scheme, new(law, space));
        (amounts, gains) = (new double[space.Size], new double[space.Size]);
        Fields = [.. law.Q.Select((_, k) => (States.FirstAmount + k) * space.NodeCount)];
        var range = VectorOperations.RangeOf(space.Part(States.Start, States.FirstAmount));
        axes = [.. law.Axes.Select(axis => new AxisFluxes(law, space, axis, scheme, range.Width))];
        keeper =
            law.IsBounded && scheme.SparesCrests
                ? new(law, space, [.. axes.Select(axis => axis.Links)], States.AmountsIn(States.Start))
                : null;
        inflections = new(law, space, States);
        sources = new(law, space, States, axes.Select(axis => axis.Bed).OfType<Bed>());
        Measure(NewLevel());
    }

    public ConservationLaw Law { get; }

    public TypedOperator Space { get; }

    public ShockScheme Scheme { get; }

    public LawStates States { get; }

    /// <summary>Speed/Δx over the axes, at its largest in the latest step. Times Δt it is the Courant number.</summary>
    public override double TravellingRate => waveRate;

    /// <summary>2ν/Δx², summed over the axes, at the start of the latest step.</summary>
    public double ViscousRate { get; private set; }

    /// <summary>How fast a source feeds on its own amount, at the start of the latest step.</summary>
    public double ReactionRate { get; private set; }

    /// <summary>One over the longest step that was safe, in the latest step.</summary>
    public override double FastestRate => waveRate + rateOfSources;

    /// <summary>Whether the flux has been met both convex and concave.</summary>
    public bool HasMetInflection { get; private set; }

    public override int Dimensions => axes.Length;

    public override int NodeCount => Space.NodeCount;

    public override int Unknowns => Space.NodeCount;

    public override int[] Fields { get; }

    public override long SlopeCost => axes.Sum(axis => axis.Cost) + sources.Cost;

    // Taking the whole mean of the neighbours would leave a node nothing to lose to a viscosity or a decay, and the
    // shortest wave would grow at any step.
    private double SpreadingRate => Math.Max(0, 1 / step - ViscousRate - ReactionRate) / axes.Length;

    public override TimeLevel NewLevel(bool isInitial = false) => new([.. States.Start], source: null);

    public override void MoveTo(TimeLevel level, double t) => level.Time = t;

    public override void BeginStep(TimeLevel level, long step, double length) =>
        (this.step, stepNumber, stage, waveRate) = (length, step, 0, 0);

    public override void Settle(TimeLevel level)
    {
        States.Settle(level.State, level.Time);
        if (keeper is not null && stage == ShockStages.OfLimiter)
        {
            keeper.Restore(States.AmountsIn(level.State));
            States.Settle(level.State, level.Time);
        }
    }

    public override void Slope(TimeLevel level, double[] slope)
    {
        if (stage == 0)
        {
            keeper?.BeginStep(States.AmountsIn(level.State));

            // Each stage of a limited scheme is only half a step of Euler's.
            (ReactionRate, ViscousRate) = sources.Rates(level.State, level.Time);
            rateOfSources = StepsPerReaction * ReactionRate + ViscousRate / (Scheme.Rule == FaceRule.Limited ? 2 : 1);
        }
        States.AmountsIn(level.State).CopyTo(amounts);
        ClearEmptyNodes();
        sources.Write(level.State, level.Time, gains);

        bool isNonConvex = inflections.AreIn(level.State, level.Time);
        var limiter =
            Scheme != ShockScheme.Default ? Scheme
            : isNonConvex ? ShockScheme.Minmod
            : axes.Any(axis => axis.Bed is not null) ? ShockScheme.MonotonisedCentral
            : Scheme;
        gains.CopyTo(slope, 0);
        var present = new Stage(amounts, gains, level.Time, step, stepNumber, stage, limiter, SpreadingRate);
        double rate = OverAxes(Array.ConvertAll(axes, fluxes => fluxes.AddRates(present, slope)));
        sources.EaseDrag(level.State, level.Time, step, slope);

        // The predictor of a central scheme is no state of the flow, and its waves do not count.
        waveRate = stage == 0 || Scheme.Rule == FaceRule.Limited ? Math.Max(waveRate, rate) : waveRate;
        HasMetInflection |= isNonConvex;
        stage++;
    }

    /// <summary>Measures the rates of a level, and returns a node whose waves have no real speed, if there is one.</summary>
    public int? Measure(TimeLevel level)
    {
        BeginStep(level, step: 0, length: 1);
        Slope(level, new double[Space.Size]);
        foreach (var axis in axes)
        {
            if (Array.FindIndex(axis.Speeds.ToArray(), speed => !double.IsFinite(speed)) is var link and >= 0)
            {
                return axis.Links.To[link];
            }
        }
        return null;
    }

    /// <summary>Whether the cell Péclet number is at most 2, so that the viscosity spreads a shock over enough nodes.</summary>
    public bool IsSmoothedByViscosity(double[] fields, double t)
    {
        Measure(new(States.Of(fields, t), source: null) { Time = t });
        return !(TravellingRate > (1 + Require.Rounding) * ViscousRate);
    }

    public override long SolveStage(double span, TimeLevel known, TimeLevel level) =>
        throw new UnreachableException("Every scheme for shocks is explicit.");

    public override ReadOnlySpan<double> ValuesOf(TimeLevel level, int field) =>
        level.State.AsSpan(Fields[field], NodeCount);

    public override bool IsVelocity(int field) => false;

    public override DataSurvey? Survey(double until) => new TypedStart(Space, States.Start).Survey(until);

    public override double[] SpreadsOfData(double moment, double until) => new double[Law.Count];

    public override void Dispose() { }

    // The Courant numbers of the axes, as the one that must not pass 1. Lax and Friedrichs spread alike along every
    // axis, so each may use only its own share of a step. MacCormack needs ΣC^(2/3) ≤ 1, as Lax and Wendroff do.
    private double OverAxes(double[] rates) =>
        Scheme.Rule switch
        {
            FaceRule.LaxFriedrichs => rates.Length * rates.Aggregate(Math.Max),
            FaceRule.MacCormack when rates.Length > 1 => Math.Pow(rates.Sum(rate => Math.Cbrt(rate * rate)), 1.5),
            _ => rates.Sum(),
        };

    private void ClearEmptyNodes()
    {
        if (Law.Density is not { } density)
        {
            return;
        }
        var densities = Space.Part(amounts, density);
        double least = Empty * VectorOperations.RangeOf(densities).High;
        for (int node = 0; node < NodeCount; node++)
        {
            bool isEmpty = densities[node] <= least;
            for (int k = 0; isEmpty && k < Law.Count; k++)
            {
                amounts[k * NodeCount + node] = 0;
            }
        }
    }
}
