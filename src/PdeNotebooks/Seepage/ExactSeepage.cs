namespace PdeNotebooks;

/// <summary>The exact seepage under a weir, as a matched cosine series.</summary>
public sealed class ExactSeepage : Displayable
{
    // The matching costs (modes under the weir)² × (modes beside it).
    private const double MostWork = 3e8,
        MostModesBeside = 300_000;

    private readonly WeirSeries coarse;

    internal ExactSeepage(RegionModel model, Weir weir, double tolerance)
    {
        (Model, Weir) = (model, weir);
        double stretch = Math.Sqrt(model.FluxCoefficient[1].At() / model.FluxCoefficient[0].At()),
            besidePerUnder = (weir.Ground - weir.Floor) / (weir.Base - weir.Floor);
        bool IsAffordable(int modes) =>
            Math.Pow(modes, 3) * besidePerUnder <= MostWork && modes * besidePerUnder <= MostModesBeside;
        if (!IsAffordable(20))
        {
            throw new NoExactSolutionException(
                "the gap under the weir is too thin a part of the layer for the series to resolve"
            );
        }

        Series = new WeirSeries(weir, stretch, modesUnder: 10);
        do
        {
            (coarse, Series) = (Series, new WeirSeries(weir, stretch, 2 * Series.ModesUnder));
            RelativeError = weir.LeftHead == weir.RightHead ? 0 : Math.Abs(coarse.Discharge / Series.Discharge - 1);
        } while (RelativeError > tolerance && IsAffordable(2 * Series.ModesUnder));
    }

    /// <summary>
    /// How much the discharge changed, relatively, when the modes were last doubled. It is above the tolerance only
    /// for extreme shapes, such as a base far narrower than the layer is deep.
    /// </summary>
    public double RelativeError { get; }

    internal RegionModel Model { get; }

    internal Weir Weir { get; }

    internal WeirSeries Series { get; }

    /// <summary>
    /// The head u. Close to the corners of the base it converges more slowly than the discharge does.
    /// </summary>
    public double At(double x, double y)
    {
        Model.Region.RequirePoint(x, y);
        bool IsNear(double a, double b) => Math.Abs(a - b) <= Require.Rounding * Model.Region.Width;
        x =
            IsNear(x, Weir.Heel) ? Weir.Heel
            : IsNear(x, Weir.Toe) ? Weir.Toe
            : x;
        double head = Series.At(x, y);

        // At a re-entrant corner the error falls as (modes)^(−2/3), so Richardson's extrapolation removes it.
        bool isCorner = (x == Weir.Heel || x == Weir.Toe) && IsNear(y, Weir.Base);
        return isCorner ? head + (head - coarse.At(x, y)) / (Math.Cbrt(4) - 1) : head;
    }

    /// <summary>The pressure head u − y, as a height of water.</summary>
    public double PressureHeadAt(double x, double y) => At(x, y) - y;

    /// <summary>
    /// The discharge to the right through the vertical section at x, per unit of width: length²/time.
    /// </summary>
    public double DischargeAcross(double x) =>
        Math.Sqrt(Model.FluxCoefficient[0].At())
        * Math.Sqrt(Model.FluxCoefficient[1].At())
        * Series.DischargeAcross(Require.Within(x, Weir.Left, Weir.Right));

    /// <summary>The upward force of the water on the base, per unit of width.</summary>
    /// <param name="unitWeight">
    /// The weight of water per volume. The default, 9.81 kN/m³, gives kN/m for lengths in metres.
    /// </param>
    public double Uplift(double unitWeight = 9.81) =>
        Require.Positive(unitWeight) * (Series.HeadAlongBase - Weir.Base * (Weir.Toe - Weir.Heel));

    /// <summary>The size of the series and its accuracy.</summary>
    public override string ToString() =>
        $"Matched cosine series: {Series.ModesUnder} modes under the weir and {Digits.Count(Series.ModesBeside)} "
        + $"on each side; "
        + $"the discharge is good to {Digits.Short(RelativeError, 1)} of itself";
}
