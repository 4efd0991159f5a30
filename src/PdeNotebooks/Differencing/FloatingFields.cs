namespace PdeNotebooks;

/// <summary>Finds the fields with no derivative in time to which any constant could be added.</summary>
internal static class FloatingFields
{
    public static IEnumerable<int> Of(FieldSystem system)
    {
        var onBoundary = system.Boundary.All.SelectMany(rules =>
            rules.Derivatives.Values.Concat(rules.Rows.Values.Select(row => row.Formula))
        );
        var jets = system.Fields.Select(field => field.Expanded).Concat(onBoundary).SelectMany(system.JetsIn);
        var anchored = jets.Where(jet => jet.Order == 0)
            .Select(jet => system.IndexOf(jet.Field))
            .Concat(system.Boundary.All.SelectMany(rules => rules.Rows.Keys));
        return Enumerable.Range(0, system.Fields.Count).Where(field => !system.Fields[field].Evolves).Except(anchored);
    }
}
