namespace PdeNotebooks;

// Exercises on conservation laws: the speeds of shocks, and a limiter.
public static partial class Exercises
{
    /// <summary>The speed of the tail of a queue.</summary>
    public static Exercise<double> TailOfAQueue =>
        Exercise
            .Create<double>(
                "The tail of a queue",
                "On a road the flux is 90ρ(1 − ρ/150) cars an hour, with ρ in cars a kilometre. Traffic at ρ = 40 runs "
                    + "into a crawl at ρ = 130. At how many km/h does the tail of the queue move? Count forward as positive."
            )
            .WithAnswer(90 * (1 - (40 + 130) / 150.0))
            .WithMistake(12, "Check the sign: more cars arrive than leave, so the queue grows backward.")
            .WithMistake(42, "That is f′(40), the speed of a small ripple before the queue. A shock needs both sides.")
            .WithMistake(
                -66,
                "That is f′(130), the speed of a small ripple within the queue. A shock needs both sides."
            )
            .WithMistake(66, "That is the speed of the cars that arrive. The tail is a wave, and no car moves with it.")
            .WithHint("A shock moves at the jump in the flux divided by the jump in the density.")
            .WithHint("f(40) = 2640 cars an hour.")
            .WithSolution("s = (f(130) − f(40))/(130 − 40) = (1560 − 2640)/90 = −12 km/h.");

    /// <summary>The minmod slope of a node.</summary>
    public static Exercise<Func<double, double, double>> MinmodSlope =>
        Exercise
            .Create<Func<double, double, double>>(
                "The minmod slope",
                "A node has the slope `behind` on one side and `ahead` on the other. Return the slope that minmod gives "
                    + "it: the gentler of the two, or 0 at a crest or a trough.",
                points: 2
            )
            .WithAnswer((behind, ahead) => behind * ahead <= 0 ? 0 : Math.MinMagnitude(behind, ahead))
            .WithCase("rising, with slopes 1 and 3, and 5 and 2", slope => [slope(1, 3), slope(5, 2)])
            .WithCase("falling, with slopes −4 and −2", slope => [slope(-4, -2)])
            .WithCase("a crest, a trough and a flat side", slope => [slope(2, -1), slope(-3, 4), slope(2, 0)])
            .WithMistake(
                (behind, ahead) => behind * ahead <= 0 ? 0 : Math.Min(behind, ahead),
                "Where both fall, the gentler slope is the greater number. Compare their sizes."
            )
            .WithMistake(Math.MinMagnitude, "At a crest any slope would make a new extreme, so it must be 0.")
            .WithHint("The slopes have opposite signs if their product is negative.")
            .WithHint("Otherwise return the one whose absolute value is smaller.")
            .WithSolution(
                "Return 0 if behind·ahead ≤ 0. Otherwise return behind if |behind| < |ahead|, and ahead if not."
            );

    /// <summary>The speed of a bore that runs into still water.</summary>
    public static Exercise<Func<double, double, double>> SpeedOfABore =>
        Exercise
            .Create<Func<double, double, double>>(
                "The speed of a bore",
                "A bore runs into still water of the depth `ahead`, and leaves the depth `behind`, both in metres. Return "
                    + "its speed in m/s, from the jump conditions for h and for h·u. Take g = 9.81.",
                points: 2
            )
            .WithAnswer((ahead, behind) => Math.Sqrt(9.81 * behind * (ahead + behind) / (2 * ahead)))
            .WithCase("the dam break, with 1 m ahead and 1.4538 m behind", speed => [speed(1, 1.4538)])
            .WithCase("a strong bore, with 0.2 m ahead and 1.5 m behind", speed => [speed(0.2, 1.5)])
            .WithMistake(
                (ahead, _) => Math.Sqrt(9.81 * ahead),
                "That is the speed of a ripple ahead. A bore overtakes those."
            )
            .WithMistake(
                (ahead, behind) => Math.Sqrt(9.81 * ahead * (ahead + behind) / (2 * behind)),
                "That is its speed relative to the water behind it. The water ahead is the one at rest."
            )
            .WithHint("With h₀ ahead, and h and u behind: s(h − h₀) = hu, and s·hu = hu² + g(h² − h₀²)/2.")
            .WithHint("The first gives u = s(1 − h₀/h). Put that into the second, and divide by h − h₀.")
            .WithSolution("s²·h₀/h = g(h + h₀)/2, so s = √(g·h·(h + h₀)/(2h₀)).");
}
