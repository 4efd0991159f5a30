namespace PdeNotebooks;

/// <summary>
/// What a sketch says of a piece of a typed problem's boundary: its kind, and a line for each condition.
/// </summary>
internal sealed record FaceLabel(NodeStyle Style, string[] Lines)
{
    private static readonly NodeStyle Open = new("open", Palette.Sky, Dot.Ring),
        Symmetry = new("symmetry", Palette.Grey, Dot.Ring),
        Free = new("needs no condition", Palette.Grey, Dot.Ring),
        Several = new("conditions of several kinds", Palette.Pink, Dot.Diamond);

    /// <param name="model">The problem.</param>
    /// <param name="system">Null if it is not fully stated.</param>
    /// <param name="face">The piece.</param>
    public static FaceLabel Of(TypedModel model, FieldSystem? system, Face face)
    {
        var rules = system?.Boundary.On(face);
        var conditions = rules?.Conditions ?? StatedFor(model, face);
        var styles = conditions.Select(condition => StyleOf(condition, model)).Distinct().ToList();
        bool isOpen = rules?.IsOpen ?? model.Text.All<Statement.Open>().Any(open => Holds(model, open.Place, face));
        var style = styles switch
        {
            [var only] => only,
            [_, _, ..] => Several,
            _ when isOpen => Open,
            _ when model.Domain.IsAxis(face) => Symmetry,
            _ => system is null ? NodeStyle.Of(NodeKind.Unset) : Free,
        };
        var lines =
            from stated in conditions.Select(condition => condition.Stated).OfType<Statement.Condition>()
            select new Statement.Equation(0, stated.Left, stated.Right).Write(new PlainWriter());
        return new(style, [.. lines]);
    }

    public static string Shortened(string text, int most) =>
        text.Length <= most ? text : text[..(most - 1)].TrimEnd() + "…";

    private static List<Balanced> StatedFor(TypedModel model, Face face)
    {
        static Place PlaceOf(Balanced condition) => ((Statement.Condition)condition.Stated).Place;
        var named = model.Conditions.Where(condition => Holds(model, PlaceOf(condition), face)).ToList();
        return named.Count > 0 || model.Domain.IsAxis(face)
            ? named
            : [.. model.Conditions.Where(condition => PlaceOf(condition).IsElsewhere)];
    }

    private static bool Holds(TypedModel model, Place place, Face face) =>
        place.Variable is null ? !place.IsElsewhere && !model.Domain.IsAxis(face) : model.Domain.Includes(place, face);

    private static NodeStyle StyleOf(Balanced condition, TypedModel model)
    {
        var jets = Jet.In(condition.Residual.Expanded(model.Words.IsUnknown), model.Words.IsUnknown).ToList();
        return NodeStyle.Of(
            jets.TrueForAll(jet => jet.Order == 0) ? NodeKind.Dirichlet
            : jets.TrueForAll(jet => jet.Order > 0) ? NodeKind.Neumann
            : NodeKind.Robin
        );
    }
}
