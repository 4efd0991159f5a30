namespace PdeNotebooks;

/// <summary>A place at which a user's function jumps, and by how much.</summary>
internal readonly record struct Jump(Location At, double Height)
{
    private const int Halvings = 16;

    /// <summary>
    /// Closes in on a jump between two points. Across half the distance a smooth function rises half as much, but a
    /// jump keeps its height. Null if there is none above <paramref name="least"/>, or if the function is only noise.
    /// </summary>
    public static Jump? Between(Given function, Location from, Location to, double t, double least = 0)
    {
        double first = function.At(from, t),
            last = function.At(to, t);
        least = Math.Max(Math.Max(least, Math.Abs(last - first) / 3), 1e-12 * Math.Abs(first));
        for (int halving = 0; halving < Halvings && Math.Abs(last - first) > least; halving++)
        {
            var middle = from.Towards(to, 0.5);
            double value = function.At(middle, t),
                before = Math.Abs(value - first),
                after = Math.Abs(last - value);
            bool isNoise = halving > Halvings / 2 && Math.Min(before, after) > least / 10;
            if (isNoise)
            {
                return null;
            }
            (from, first, to, last) = before > after ? (from, first, middle, value) : (middle, value, to, last);
        }
        return Math.Abs(last - first) > least ? new(from.Towards(to, 0.5), Math.Abs(last - first)) : null;
    }

    /// <summary>
    /// The value that a function tends to at a point, from the side of another. At a jump it has two.
    /// </summary>
    public static double LimitAt(Given function, Location point, Location from, double t)
    {
        const double Near = 1e-6;
        double there = function.At(point, t),
            near = function.At(point.Towards(from, Near), t);
        if (near == there)
        {
            return there;
        }
        double change = function.At(point.Towards(from, 2 * Near), t) - near;
        return Math.Abs(near - there) > 100 * Math.Abs(change) + 1e-12 * Math.Abs(there) ? near - change : there;
    }
}
