namespace PdeNotebooks;

/// <summary>What closed outlines enclose: the points from which a ray crosses them an odd number of times.</summary>
internal sealed class Enclosure
{
    // For each axis, the segments sorted into bands across it, so that a ray meets only a few.
    private readonly Lazy<List<Segment>[]>[] bands;
    private readonly Interval[] ranges = [Interval.Empty, Interval.Empty];
    private readonly Segment[] segments;
    private readonly int bandCount;

    public Enclosure(IEnumerable<Location[]> paths)
    {
        segments = [.. paths.SelectMany(Segment.Along)];
        foreach (var (from, to) in segments)
        {
            ranges[0] = ranges[0].Including(from.X).Including(to.X);
            ranges[1] = ranges[1].Including(from.Y).Including(to.Y);
        }
        bandCount = Math.Clamp(segments.Length / 8, 1, 1024);
        bands = [new(() => SortIntoBands(0)), new(() => SortIntoBands(1))];
    }

    public Interval RangeOf(int axis) => ranges[axis];

    public bool Covers(Location point) => CrossingsOfRay(point, axis: 0, side: -1) % 2 == 1;

    /// <summary>How often a ray from a point, along an axis, crosses the outlines.</summary>
    public int CrossingsOfRay(Location point, int axis, int side)
    {
        int across = 1 - axis,
            count = 0;
        double level = point[across];
        foreach (var segment in bands[across].Value[BandOf(across, level)])
        {
            bool spans = segment.From[across] > level != segment.To[across] > level;
            count += spans && side * (segment.Where(across, level)[axis] - point[axis]) > 0 ? 1 : 0;
        }
        return count;
    }

    /// <summary>Whether an outline passes within a short distance of a point.</summary>
    public bool IsNear(Location point, double distance)
    {
        for (int band = BandOf(1, point.Y - distance); band <= BandOf(1, point.Y + distance); band++)
        {
            if (bands[1].Value[band].Exists(segment => segment.DistanceTo(point) <= distance))
            {
                return true;
            }
        }
        return false;
    }

    private int BandOf(int axis, double value) =>
        (int)Math.Clamp((value - ranges[axis].Low) / ranges[axis].Width * bandCount, 0, bandCount - 1);

    private List<Segment>[] SortIntoBands(int axis)
    {
        List<Segment>[] sorted = [.. Enumerable.Range(0, bandCount).Select(_ => new List<Segment>())];
        foreach (var segment in segments)
        {
            int first = BandOf(axis, segment.From[axis]),
                last = BandOf(axis, segment.To[axis]);
            for (int band = Math.Min(first, last); band <= Math.Max(first, last); band++)
            {
                sorted[band].Add(segment);
            }
        }
        return sorted;
    }
}
