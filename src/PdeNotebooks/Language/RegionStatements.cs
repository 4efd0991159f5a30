namespace PdeNotebooks;

/// <summary>A region in the words of a problem: the box around it, and what is cut out of that.</summary>
internal static class RegionStatements
{
    public static IEnumerable<Statement> Of(Region? region)
    {
        if (region is null)
        {
            return [];
        }
        Statement.Span Along(int axis, Index from, Index to) =>
            new(0, $"{Location.AxisNames[axis]}", region.Lines[axis][from], region.Lines[axis][to]);
        var axes = Enumerable.Range(0, region.Dimensions);
        var cuts =
            from block in Region.BlocksOf(region.Lines)
            where !region.Covers(block.Centre)
            select new Statement.Cut(
                0,
                [.. axes.Select(axis => Along(axis, block.Index[axis], block.Index[axis] + 1))]
            );
        return [.. axes.Select(axis => Along(axis, 0, ^1)), .. cuts];
    }
}
