namespace PdeNotebooks;

/// <summary>
/// Finds where in the plane some inequalities hold, however small that part is, and however far away.
/// </summary>
internal sealed class Surroundings(IReadOnlyList<Level> levels)
{
    private const int MostSteps = 300,
        PointsOnASide = 512;

    private readonly Func<Location, Location>[] gradients = [.. levels.Select(level => level.Gradient())];

    /// <summary>Points inside, which are sought from places scattered over a box.</summary>
    public List<Location> SeedsFrom(Interval[] box) =>
        [
            .. Enumerable
                .Range(1, 12)
                .Select(k =>
                    Location.Of(2, axis => box[axis].Low + k * (axis == 0 ? 0.618 : 0.414) % 1 * box[axis].Width)
                )
                .Select(Seed)
                .OfType<Location>(),
        ];

    /// <summary>Points inside, which are sought at every scale.</summary>
    public List<Location> Seeds() =>
        [
            .. from power in Enumerable.Range(-3, 7)
            let reach = Math.Pow(100, power)
            from seed in SeedsFrom([new(-reach, reach), new(-reach, reach)])
            select seed,
        ];

    /// <summary>A box about the seeds, widened until its frame lies outside. Null if it never does.</summary>
    public Interval[]? BoxAbout(List<Location> seeds)
    {
        double least = 1e-9 * seeds.Max(seed => seed.Length);
        Interval[] box =
        [
            .. from axis in Enumerable.Range(0, 2)
            let range = seeds.Aggregate(Interval.Empty, (all, seed) => all.Including(seed[axis]))
            select new Interval(range.Low - least, range.High + least),
        ];
        for (int widenings = 0; widenings < 120; widenings++)
        {
            bool[] isCrossed =
            [
                .. box.Select((range, axis) => Meets(box, axis, range.Low) || Meets(box, axis, range.High)),
            ];
            if (!isCrossed.Contains(true))
            {
                return box;
            }
            box = [.. box.Select((range, axis) => isCrossed[axis] ? Widened(range, 0.25) : range)];
        }
        return null;
    }

    /// <summary>A range with this share of its width added at each end.</summary>
    public static Interval Widened(Interval range, double share) =>
        new(range.Low - share * range.Width, range.High + share * range.Width);

    private bool Meets(Interval[] box, int axis, double level) =>
        Enumerable
            .Range(0, PointsOnASide + 1)
            .Select(k => box[1 - axis].Low + k * box[1 - axis].Width / PointsOnASide)
            .Select(along => new Location(along, along).With(axis, level))
            .Any(point => levels.All(each => each.Covers(point)));

    // Each inequality that fails is mended in turn by a step of Newton's method, which overshoots so as to get inside.
    private Location? Seed(Location point)
    {
        for (int step = 0; step < MostSteps && double.IsFinite(point.Length); step++)
        {
            int[] failing = [.. Enumerable.Range(0, levels.Count).Where(k => !levels[k].Covers(point))];
            if (failing.Length == 0)
            {
                return point;
            }
            int mended = failing[step % failing.Length];
            var gradient = gradients[mended](point);
            point -= 1.3 * levels[mended].At(point) / gradient.Dot(gradient) * gradient;
        }
        return null;
    }
}
