namespace PdeNotebooks;

/// <summary>The conditions on a region's boundary, in as few statements of the language as will hold them.</summary>
internal static class EdgeStatements
{
    public static IEnumerable<Statement> Of(RegionModel model, StandardText text)
    {
        var patches = PatchesOf(model, text).ToList();
        if (patches.DistinctBy(patch => patch.Sides).ToList() is [{ Sides: { } everywhere }])
        {
            yield return new Statement.Condition(0, everywhere.Left, everywhere.Right, Place.Boundary);
            yield break;
        }

        var others = patches.Find(patch => patch.IsOther)?.Sides;
        foreach (var plane in patches.GroupBy(patch => (patch.Axis, patch.Level)).OrderBy(plane => plane.Key))
        {
            var wholePlane = new Place(model.AxisName(plane.Key.Axis), plane.Key.Level, []);
            foreach (var alike in plane.GroupBy(patch => patch.Sides))
            {
                if (alike.Key is not { } sides || sides.Equals(others))
                {
                    continue;
                }
                Place[] places =
                    alike.Count() == plane.Count()
                        ? [wholePlane]
                        : [.. Merged([.. alike]).Select(patch => wholePlane with { Within = SpansOf(model, patch) })];
                foreach (var place in places)
                {
                    yield return new Statement.Condition(0, sides.Left, sides.Right, place);
                }
            }
        }
        if (others is { } rest)
        {
            yield return new Statement.Condition(0, rest.Left, rest.Right, Place.Elsewhere);
        }
    }

    private static IEnumerable<Patch> PatchesOf(RegionModel model, StandardText text)
    {
        double[][] marks = [.. Enumerable.Range(0, model.Dimensions).Select(model.Marks)];
        foreach (var (axis, _, centre, block) in Outline.Pieces(model))
        {
            Interval[] ranges = [.. marks.Select((along, k) => new Interval(along[block[k]], along[block[k] + 1]))];
            var condition = model.ConditionAt(axis, centre);
            (Expr, Expr)? sides = null;
            if (condition is not null)
            {
                // A heat flux, or convection, takes the conductivity of the material behind it.
                var behind = centre.With(axis, (ranges[axis].Low + ranges[axis].High) / 2);
                var zone = model.Zones.LastOrDefault(zone => zone.Where.Covers(behind));
                var k = zone is null ? text.Formula(model.FluxCoefficient[axis], "k") : zone.Conductivity[axis];
                sides = text.Sides(condition, condition.SpeaksOfConductivity ? k : condition.B);
            }
            ranges[axis] = default;
            yield return new(axis, centre[axis], ranges, sides, condition is not null && condition == model.OtherEdges);
        }
    }

    // Two patches that meet along a whole side become one.
    private static List<Patch> Merged(List<Patch> patches)
    {
        for (int axis = 0; axis < patches[0].Ranges.Length; axis++)
        {
            List<Patch> longer = [];
            foreach (var next in patches.OrderBy(patch => patch.Ranges[axis].Low))
            {
                var before = longer.Find(patch =>
                    patch.Ranges[axis].High == next.Ranges[axis].Low
                    && patch.Ranges.Index().All(range => range.Index == axis || range.Item == next.Ranges[range.Index])
                );
                if (before is null)
                {
                    longer.Add(next with { Ranges = [.. next.Ranges] });
                }
                else
                {
                    before.Ranges[axis] = new(before.Ranges[axis].Low, next.Ranges[axis].High);
                }
            }
            patches = longer;
        }
        return patches;
    }

    private static Statement.Span[] SpansOf(RegionModel model, Patch patch) =>
        [
            .. from range in patch.Ranges.Index()
            where range.Index != patch.Axis && range.Item.Width < model.Region.Extent(range.Index)
            select new Statement.Span(0, model.AxisName(range.Index), range.Item.Low, range.Item.High),
        ];

    /// <summary>A piece of the plane whose normal lies along an axis, and its condition if it has one.</summary>
    private sealed record Patch(
        int Axis,
        double Level,
        Interval[] Ranges,
        (Expr Left, Expr Right)? Sides,
        bool IsOther
    );
}
