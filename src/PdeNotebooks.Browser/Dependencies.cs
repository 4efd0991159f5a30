namespace PdeNotebooks.Browser;

/// <summary>Which cells a cell depends on. Each list holds places from the top down, and ends with the cell's own.</summary>
internal static class Dependencies
{
    /// <summary>The cells that must run for the last to give what it would if all had.</summary>
    public static List<int> NeededByLast(CellText[] cells) =>
        Gather(cells, cells.Length - 1, place => cells[place].HasEffects || MayChangeOthers(cells, place));

    /// <summary>The cells that give the names that this one uses, and the names that those use.</summary>
    public static List<int> ByName(CellText[] cells, int place) => Gather(cells, place, _ => false);

    /// <summary>Whether a cell may change what another made, by itself or through a function from above.</summary>
    public static bool MayChangeOthers(CellText[] cells, int place) =>
        cells[place].MayWrite || ByName(cells, place).Any(giver => cells[giver].GivesWriter);

    private static List<int> Gather(CellText[] cells, int last, Func<int, bool> isAlwaysNeeded)
    {
        var needed = new List<int>();
        var wanted = new HashSet<string>();
        for (int place = last; place >= 0; place--)
        {
            if (place == last || wanted.Overlaps(cells[place].Gives) || isAlwaysNeeded(place))
            {
                needed.Insert(0, place);
                wanted.UnionWith(cells[place].Uses);
            }
        }
        return needed;
    }
}
