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
}
