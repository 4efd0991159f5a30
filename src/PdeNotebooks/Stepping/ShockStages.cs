namespace PdeNotebooks;

/// <summary>The stages by which each scheme for shocks takes a step.</summary>
internal static class ShockStages
{
    /// <summary>How many a scheme with a limiter has.</summary>
    public const int OfLimiter = 4;

    private static readonly Fraction Half = new(1, 2),
        Sixth = new(1, 6);

    public static Scheme Of(ShockScheme scheme) => Scheme.ByStages(TableauOf(scheme.Rule), scheme.Name);

    private static Tableau TableauOf(FaceRule rule) =>
        rule switch
        {
            // SSP(4, 3), of third order, is a mean of Euler's half-steps. So it keeps every bound that they keep.
            FaceRule.Limited => new(
                [
                    [],
                    [Half],
                    [Half, Half],
                    [Sixth, Sixth, Sixth],
                ],
                [Sixth, Sixth, Sixth, Half]
            ),
            FaceRule.LaxWendroff => new(
                [
                    [],
                    [Half],
                ],
                [0, 1]
            ),
            FaceRule.MacCormack => new(
                [
                    [],
                    [1],
                ],
                [Half, Half]
            ),
            _ => new(
                [
                    [],
                ],
                [1]
            ),
        };
}
