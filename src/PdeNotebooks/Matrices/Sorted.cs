namespace PdeNotebooks;

/// <summary>Searches in rising sequences.</summary>
internal static class Sorted
{
    /// <summary>The index of the last item that is at most <paramref name="value"/>. The first must be.</summary>
    public static int LastAtMost(ReadOnlySpan<int> items, int value)
    {
        int found = 0;
        for (int left = items.Length; left > 1; left -= left / 2)
        {
            found += items[found + left / 2] <= value ? left / 2 : 0;
        }

        return found;
    }

    /// <summary>The interval between two items that holds a value, or the nearest if none does.</summary>
    public static int IntervalOf(double[] items, double value)
    {
        int found = Array.BinarySearch(items, value);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, items.Length - 2);
    }
}
