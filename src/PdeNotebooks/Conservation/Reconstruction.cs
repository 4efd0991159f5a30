using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>Gives each node a limited slope along one axis, and so its values at its two faces.</summary>
internal sealed class Reconstruction(AxisLinks links)
{
    // A captured shock spans no more links than this.
    private const int WidthOfShock = 3;

    // A smooth solution is no steeper at an end than this many times its slope a shock's width within.
    private const double MostSteepening = 8;

    private readonly double[] slopes = new double[links.Count];

    /// <param name="limiter">The scheme whose limiter it is.</param>
    /// <param name="values">At the nodes.</param>
    /// <param name="kinds">Which of them have a condition. Any other node on the boundary has no slope.</param>
    /// <param name="left">For each link, the value just before its face.</param>
    /// <param name="right">That just after it.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(
        ShockScheme limiter,
        ReadOnlySpan<double> values,
        ReadOnlySpan<RowKind> kinds,
        Span<double> left,
        Span<double> right
    )
    {
        double[] lengths = links.Lengths;
        for (int link = 0; link < slopes.Length; link++)
        {
            slopes[link] = (values[links.To[link]] - values[links.From[link]]) / lengths[link];
        }
        for (int node = 0; node < values.Length; node++)
        {
            int before = links.Before[node],
                after = links.After[node];
            if (before >= 0 && after >= 0)
            {
                double forward = limiter.Slope(slopes[before], slopes[after]);
                forward = limiter.SparesCrests ? SparingCrest(forward, before, after) : forward;
                double backward = limiter.IsSymmetric ? forward : limiter.Slope(slopes[after], slopes[before]);
                right[before] = values[node] - backward * lengths[before] / 2;
                left[after] = values[node] + forward * lengths[after] / 2;
            }
            else if (after >= 0)
            {
                double slope = kinds[node] == RowKind.Rate ? 0 : AtEnd(after, links.To, links.After);
                left[after] = values[node] + slope * lengths[after] / 2;
            }
            else
            {
                double slope = kinds[node] == RowKind.Rate ? 0 : AtEnd(before, links.From, links.Before);
                right[before] = values[node] - slope * lengths[before] / 2;
            }
        }
    }

    public static double Minmod(double a, double b) =>
        a * b <= 0 ? 0
        : Math.Abs(a) < Math.Abs(b) ? a
        : b;

    // A limiter flattens every crest, and so costs a smooth solution its second order there. This moves the limited
    // slope towards the central one, as far as the flattest parabolas allow (the UNO slope of Harten and Osher).
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SparingCrest(double limited, int before, int after)
    {
        double central = (slopes[before] + slopes[after]) / 2;
        if (Math.Abs(central) >= Math.Abs(slopes[after] - slopes[before]))
        {
            return limited;
        }
        int earlier = links.Before[links.From[before]],
            later = links.After[links.To[after]];
        double bend = Bend(before, after),
            behind = earlier < 0 ? bend : Minmod(Bend(earlier, before), bend),
            ahead = later < 0 ? bend : Minmod(Bend(after, later), bend);
        double ofParabolas = Minmod(
            slopes[before] + behind * links.Lengths[before],
            slopes[after] - ahead * links.Lengths[after]
        );
        return limited + Minmod(central - limited, ofParabolas - limited);
    }

    // Half the second derivative, at the node between two links.
    private double Bend(int before, int after) =>
        (slopes[after] - slopes[before]) / (links.Lengths[before] + links.Lengths[after]);

    // That of the parabola through the last three nodes, unless a jump lies near. Were a shock that enters taken for
    // a slope, the face would not feel the whole of the end's value, and the shock could stand there for ever.
    private double AtEnd(int link, int[] innerNodes, int[] innerLinks)
    {
        int next = innerLinks[innerNodes[link]];
        if (next < 0)
        {
            return 0;
        }
        double ofParabola = slopes[link] - Bend(link, next) * links.Lengths[link];
        int Inwards(int from) => innerLinks[innerNodes[from]] is var inner and >= 0 ? inner : from;
        int within = link;
        for (int count = 0; count < WidthOfShock; count++)
        {
            within = Inwards(within);
        }
        double steepest = MostSteepening * Math.Max(Math.Abs(slopes[within]), Math.Abs(slopes[Inwards(within)]));
        double limited = Minmod(ofParabola, 2 * Minmod(slopes[link], slopes[next]));
        return Math.CopySign(Math.Min(Math.Abs(limited), steepest), limited);
    }
}
