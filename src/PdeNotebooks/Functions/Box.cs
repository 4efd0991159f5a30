namespace PdeNotebooks;

/// <summary>The points between two opposite corners. It may be flat along any axis, as a face or a line is.</summary>
internal readonly record struct Box(Location From, Location To)
{
    public Location Centre => From.Towards(To, 0.5);

    /// <summary>Its length, area or volume, whichever it has.</summary>
    public double Size
    {
        get
        {
            double size = 1;
            for (int axis = 0; axis < 3; axis++)
            {
                size *= Width(axis) > 0 ? Width(axis) : 1;
            }
            return size;
        }
    }

    public double Width(int axis) => Math.Abs(To[axis] - From[axis]);

    /// <summary>The box in parts, cut wherever one of these coordinates along an axis passes through it.</summary>
    public IEnumerable<Box> Cut(int axis, IEnumerable<double> coordinates)
    {
        var (box, low, high) = (this, Math.Min(From[axis], To[axis]), Math.Max(From[axis], To[axis]));
        double[] cuts = [low, .. coordinates.Where(cut => cut > low && cut < high).Distinct().Order(), high];
        return cuts.Zip(cuts[1..], (from, to) => new Box(box.From.With(axis, from), box.To.With(axis, to)));
    }
}
