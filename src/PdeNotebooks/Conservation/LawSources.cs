using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>The sources and the viscosity of a law, by the usual differences, and how short they make a step.</summary>
internal sealed class LawSources
{
    // A layer thinner than this share of the thickest may have a friction that no step could follow.
    private const double Thin = 0.02;

    private readonly ConservationLaw law;
    private readonly TypedOperator space;
    private readonly LawStates states;
    private readonly Expr[] rests;
    private readonly StripSweep? gains;
    private readonly List<Coupling> couplings = [];
    private readonly double[] slopes;

    public LawSources(ConservationLaw law, TypedOperator space, LawStates states, IEnumerable<Bed> beds)
    {
        (this.law, this.space, this.states, slopes) = (law, space, states, new double[space.NodeCount]);
        rests = [.. law.Rests];
        foreach (var bed in beds)
        {
            rests[bed.Equation] = rests[bed.Equation].Replace(bed.Slope, 0);
        }
        if (rests.All(rest => rest.IsZero))
        {
            return;
        }
        gains = space.SweepOf(pattern => rests.Select((_, k) => law.ZeroWhereEmpty(Differenced(pattern, k))));
        for (int k = 0; k < law.Count; k++)
        {
            for (int j = 0; j < law.Count; j++)
            {
                AddCoupling(k, j, isViscous: false);
                AddCoupling(k, j, isViscous: true);
            }
        }
    }

    public long Cost => gains?.Cost ?? 0;

    public void Write(double[] state, double t, double[] sources) => gains?.Run(state, t, sources);

    /// <summary>In 1/time: how fast a source feeds on its own amount, and 2ν/Δx² summed over the axes.</summary>
    public (double Reaction, double Viscosity) Rates(double[] state, double t)
    {
        if (couplings.Count == 0)
        {
            return (0, 0);
        }
        var (reactions, viscosities) = (
            Matrix<double>.Build.Dense(law.Count, law.Count),
            Matrix<double>.Build.Dense(law.Count, law.Count)
        );
        var densities = space.Part(state, states.FirstAmount + (law.Density ?? 0));
        double thin = law.Density is null ? double.NegativeInfinity : Thin * VectorOperations.RangeOf(densities).High;
        foreach (var coupling in couplings)
        {
            coupling.Slopes.Run(state, t, slopes);
            double largest = 0;
            for (int node = 0; node < slopes.Length; node++)
            {
                bool counts = double.IsFinite(slopes[node]) && (coupling.IsViscous || densities[node] > thin);
                largest = counts ? Math.Max(largest, Math.Abs(slopes[node])) : largest;
            }
            (coupling.IsViscous ? viscosities : reactions)[coupling.Equation, coupling.Amount] = largest;
        }
        return (Couplings.Radius(reactions), Couplings.Radius(viscosities));
    }

    /// <summary>
    /// Where a drag would stop a thin layer within a step, slows the whole rate as an implicit step would. A steady
    /// flow stays as it is.
    /// </summary>
    public void EaseDrag(double[] state, double t, double step, double[] rates)
    {
        bool IsDrag(Coupling each) => !each.IsViscous && each.Equation == each.Amount && each.Amount != law.Density;
        foreach (var drag in couplings.Where(each => law.Density is not null && IsDrag(each)))
        {
            drag.Slopes.Run(state, t, slopes);
            var rate = space.Part(rates, drag.Amount);
            for (int node = 0; node < slopes.Length; node++)
            {
                double stiffness = -slopes[node] * step;
                rate[node] /= stiffness > 1 ? stiffness : 1;
            }
        }
    }

    private Expr Differenced(NodePattern pattern, int k) =>
        pattern.Rows[k].Kind == RowKind.Rate ? pattern.Differences.Equation(rests[k], pattern.Point) : 0;

    private void AddCoupling(int k, int j, bool isViscous)
    {
        Expr SlopeOf(NodePattern pattern)
        {
            var gain = Differenced(pattern, k);
            Expr Along(Expr.Sample sample) =>
                gain.Partial(sample) * states.AtNode(pattern, law.Fields[sample.Field].Partial(law.Q[j]));
            var samples = gain.Walk().OfType<Expr.Sample>();
            return isViscous
                ? Expr.Sum(
                    samples
                        .Where(sample => sample.Offset != default)
                        .Select(sample => MathFunction.Abs.Of(Along(sample)))
                )
                : Expr.Sum(samples.Select(Along));
        }
        var formulas = space.Runs.Select(run => run.Pattern).Distinct().ToDictionary(pattern => pattern, SlopeOf);
        if (formulas.Values.Any(formula => !formula.IsZero))
        {
            couplings.Add(new(k, j, isViscous, space.SweepOf(pattern => [formulas[pattern]])));
        }
    }

    /// <summary>How one equation's gain at each node depends on one amount: everywhere at once, or at the neighbours.</summary>
    private sealed record Coupling(int Equation, int Amount, bool IsViscous, StripSweep Slopes);
}
