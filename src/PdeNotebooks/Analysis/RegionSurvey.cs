namespace PdeNotebooks;

/// <summary>
/// Tries a test of stability over the plane of s and C: along rays from the origin, and close to both sides of each
/// border that a ray crosses.
/// </summary>
internal sealed class RegionSurvey
{
    // How close to a border the points beside it are, relative to their distance from the origin.
    private const double Margin = 1e-5;

    private static readonly double[] DiffusionPerCourant = [1e-4, 1e-3, .. Geometric(0.0101, 100, 1.25), 1e3, 1e4];

    private static readonly double[] Distances =
    [
        .. Geometric(1.1e-5, 0.03, 3),
        .. Geometric(0.0313, 10, 1.2),
        .. Geometric(13, 1e5, 3),
    ];

    private readonly Func<MeshNumbers, bool> isStable;

    public RegionSurvey(Func<MeshNumbers, bool> isStable)
    {
        this.isStable = isStable;
        foreach (double slope in DiffusionPerCourant)
        {
            Job.Pulse();
            Follow(distance => new(S: distance * slope / (1 + slope), C: distance / (1 + slope)));
        }
    }

    public List<MeshNumbers> Stable { get; } = [];

    public List<MeshNumbers> Unstable { get; } = [];

    private static IEnumerable<double> Geometric(double from, double to, double ratio)
    {
        for (double value = from; value <= to; value *= ratio)
        {
            yield return value;
        }
    }

    private void Follow(Func<double, MeshNumbers> ray)
    {
        bool[] verdicts = [.. Distances.Select(distance => Record(ray(distance)))];
        for (int i = 1; i < Distances.Length; i++)
        {
            if (verdicts[i] == verdicts[i - 1])
            {
                continue;
            }

            double near = Distances[i - 1],
                far = Distances[i];
            while (far - near > Margin * far)
            {
                double middle = (near + far) / 2;
                (near, far) = isStable(ray(middle)) == verdicts[i] ? (near, middle) : (middle, far);
            }

            Record(ray(near * (1 - Margin)));
            Record(ray(far * (1 + Margin)));
        }
    }

    private bool Record(MeshNumbers point)
    {
        bool verdict = isStable(point);
        (verdict ? Stable : Unstable).Add(point);
        return verdict;
    }
}
