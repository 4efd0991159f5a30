namespace PdeNotebooks;

/// <summary>
/// A scheme for conservation laws, u_t + f(u)_x = 0. Each is stable up to a Courant number of 1. Those with a limiter
/// are of second order where the solution is smooth, and take a Runge-Kutta step that keeps their bounds.
/// </summary>
public sealed class ShockScheme : Displayable
{
    // Beyond this every limiter has levelled off.
    private const double LargestRatio = 1e12;

    private readonly Func<double, double>? limiter;

    private ShockScheme(string name, FaceRule rule, Func<double, double>? limiter = null) =>
        (Name, Rule, this.limiter) = (name, rule, limiter);

    /// <summary>Of first order: each value crosses a face from the side that its wave comes from.</summary>
    public static ShockScheme Upwind { get; } = new("Upwind", FaceRule.Upwind, _ => 0);

    /// <summary>
    /// Upwind for one equation, written as u_t + f′(u)·u_x = 0 with the speed of the node itself. It conserves
    /// nothing, and its shocks move at the wrong speed.
    /// </summary>
    public static ShockScheme NonConservativeUpwind { get; } = new("Non-conservative upwind", FaceRule.NonConservative);

    /// <summary>Of first order: a central difference, starting from the mean of the neighbours. It smears most.</summary>
    public static ShockScheme LaxFriedrichs { get; } = new("Lax-Friedrichs", FaceRule.LaxFriedrichs);

    /// <summary>Of second order, in Richtmyer's two steps, on a line. It wiggles at a jump.</summary>
    public static ShockScheme LaxWendroff { get; } = new("Lax-Wendroff", FaceRule.LaxWendroff, _ => 1);

    /// <summary>Of second order: a forward predictor and a backward corrector. It wiggles at a jump.</summary>
    public static ShockScheme MacCormack { get; } = new("MacCormack", FaceRule.MacCormack);

    /// <summary>The most cautious limiter of second order: φ = max(0, min(1, r)).</summary>
    public static ShockScheme Minmod { get; } = Symmetric("Minmod", r => Math.Clamp(r, 0, 1));

    /// <summary>A smooth limiter: φ = (r + |r|)/(1 + |r|).</summary>
    public static ShockScheme VanLeer { get; } = Symmetric("Van Leer", r => (r + Math.Abs(r)) / (1 + Math.Abs(r)));

    /// <summary>The central slope wherever it is safe (MC): φ = max(0, min(2r, (1 + r)/2, 2)).</summary>
    public static ShockScheme MonotonisedCentral { get; } =
        Symmetric("MC", r => Math.Clamp(Math.Min(2 * r, (1 + r) / 2), 0, 2));

    /// <summary>The sharpest limiter, which also squares smooth humps: φ = max(0, min(2r, 1), min(r, 2)).</summary>
    public static ShockScheme Superbee { get; } =
        Symmetric("Superbee", r => Math.Max(Math.Clamp(2 * r, 0, 1), Math.Min(r, 2)));

    /// <summary>The name that tables and figures show.</summary>
    public string Name { get; }

    /// <summary>What runs when no scheme is named: MC, which here leaves a smooth crest its central slope.</summary>
    internal static ShockScheme Default { get; } =
        new("Shock capturing", FaceRule.Limited, MonotonisedCentral.limiter)
        {
            IsSymmetric = true,
            SparesCrests = true,
        };

    internal bool SparesCrests { get; private init; }

    internal FaceRule Rule { get; }

    internal bool HasLimiter => limiter is not null;

    /// <summary>Whether φ(r) = r·φ(1/r), so that a node has the same slope towards both its faces.</summary>
    internal bool IsSymmetric { get; private init; }

    /// <summary>A ratio at which the limiter leaves Sweby's region 0 ≤ φ ≤ min(2r, 2), if there is one.</summary>
    internal double? LeavesTvdRegionAt =>
        Ratios.Select(r => (double?)r).FirstOrDefault(r => Math.Abs(Excess(r!.Value)) > 1e-12);

    private static IEnumerable<double> Ratios =>
        Enumerable.Range(1, 160).Select(k => k / 16.0).Concat([1e-3, 1e3, 0]).SelectMany(r => (double[])[r, -r]);

    /// <summary>
    /// A limiter of your own. The value at the face ahead of node i is uᵢ + φ(r)·(uᵢ₊₁ − uᵢ)/2, where
    /// r = (uᵢ − uᵢ₋₁)/(uᵢ₊₁ − uᵢ).
    /// </summary>
    /// <param name="limiter">φ(r), for any r.</param>
    /// <param name="name">The name that tables and figures show.</param>
    public static ShockScheme Limited(Func<double, double> limiter, string name = "Your limiter")
    {
        Require.NotNull(limiter);
        double Checked(double r)
        {
            double phi;
            try
            {
                phi = limiter(r);
            }
            catch (Exception failure) when (failure is not (OperationCanceledException or BadInputException))
            {
                throw new BadInputException(
                    nameof(limiter),
                    $"The limiter failed at r = {r}: {failure.Message}",
                    failure
                );
            }
            return double.IsFinite(phi)
                ? phi
                : throw new BadInputException(
                    nameof(limiter),
                    $"The limiter is {phi} at r = {r}. It must be a finite number for every r."
                );
        }
        foreach (double r in Ratios)
        {
            Checked(r);
        }
        return new(Require.NotNull(name), FaceRule.Limited, Checked);
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal double Limiter(double r) => limiter!(r);

    /// <summary>The slope towards the face ahead.</summary>
    internal double Slope(double behind, double ahead) =>
        ahead == 0 || !double.IsFinite(behind + ahead)
            ? 0
            : limiter!(Math.Clamp(behind / ahead, -LargestRatio, LargestRatio)) * ahead;

    private static ShockScheme Symmetric(string name, Func<double, double> limiter) =>
        new(name, FaceRule.Limited, limiter) { IsSymmetric = true };

    private double Excess(double r) => Limiter(r) - Math.Clamp(Limiter(r), 0, Math.Clamp(2 * r, 0, 2));
}

/// <summary>How a scheme finds the flux through a face.</summary>
internal enum FaceRule
{
    Limited,
    Upwind,
    NonConservative,
    LaxFriedrichs,
    LaxWendroff,
    MacCormack,
}
