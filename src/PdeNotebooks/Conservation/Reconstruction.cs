using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>Gives each node a limited slope along one axis, and so its values at its two faces.</summary>
internal sealed class Reconstruction(AxisLinks links)
{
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
                double forward = limiter.Slope(slopes[before], slopes[after]),
                    backward = limiter.IsSymmetric ? forward : limiter.Slope(slopes[after], slopes[before]);
                right[before] = values[node] - backward * lengths[before] / 2;
                left[after] = values[node] + forward * lengths[after] / 2;
            }
            else if (after >= 0)
            {
                double slope = kinds[node] == RowKind.Rate ? 0 : AtEnd(after, links.After[links.To[after]]);
                left[after] = values[node] + slope * lengths[after] / 2;
            }
            else
            {
                double slope = kinds[node] == RowKind.Rate ? 0 : AtEnd(before, links.Before[links.From[before]]);
                right[before] = values[node] - slope * lengths[before] / 2;
            }
        }
    }

    // That of the first link, unless the next shows it to be a jump.
    private double AtEnd(int link, int next) => next < 0 ? 0 : ShockScheme.Minmod.Slope(2 * slopes[next], slopes[link]);
}
