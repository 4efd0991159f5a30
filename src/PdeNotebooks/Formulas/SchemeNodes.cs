using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>
/// Sorts the nodes of a typed scheme: which index is time, which nodes are of the unknown, and which are of a stage,
/// such as a predicted value or a flux.
/// </summary>
internal sealed class SchemeNodes
{
    /// <summary>Marks the unknown, so that a term's power of it shows whether the term is linear.</summary>
    public const string Unknown = "unknown";

    private const string StagePrefix = "stage ";

    private readonly SchemeText text;
    private readonly Dictionary<int, Placed> byPosition;
    private readonly Family unknown;
    private readonly List<Family> stages;

    public SchemeNodes(SchemeText text, IReadOnlyList<Expr> equations)
    {
        this.text = text;
        List<GridValue> values = [.. equations.SelectMany(SchemeSyntax.NodesIn)];
        if (values.Count == 0)
        {
            throw NoneLeft(text);
        }

        Dimensions = CountDimensions(values);
        List<Placed> nodes = [.. values.Select(Place)];
        byPosition = nodes.ToDictionary(node => node.Value.Position);
        var ofUnknown = ChooseTheUnknown(nodes);
        unknown = ofUnknown[0].Family;
        OfUnknown = [.. ofUnknown.Select(node => (node.Value.Position, node.Space[0].Shift, node.Time!.Shift))];
        stages = [.. nodes.Select(node => node.Family).Distinct().Where(family => family != unknown)];
        RequireTheSameLetters(nodes, ofUnknown[0]);
        RequireAnEquationForEachStage(nodes, equations, ofUnknown[0]);
    }

    public int Dimensions { get; }

    public char Letter => unknown.Letter;

    public char? TimeLetter => unknown.TimeLetter;

    /// <summary>Each node of the unknown in the order it was typed.</summary>
    public IReadOnlyList<(int Position, int Offset, int Level)> OfUnknown { get; }

    /// <summary>The symbol that marks each stage, and where the stage first appears.</summary>
    public IEnumerable<(string Symbol, int Position)> Stages =>
        stages.Select(stage =>
            (SymbolOf(stage), byPosition.Where(node => node.Value.Family == stage).Min(node => node.Key))
        );

    public static BadInputException NoneLeft(SchemeText text) =>
        text.Mistake(0, $"No node is left in this equation. A scheme links values such as u[j,n+1] and u[j−1,n].");

    public static bool MarksANode(string symbol) =>
        symbol == Unknown || symbol.StartsWith(StagePrefix, StringComparison.Ordinal);

    /// <summary>A node as the mark of the unknown or of its stage, times its shifts.</summary>
    public Poly ValueOf(GridValue value)
    {
        var node = byPosition[value.Position];
        var product = Poly.Of(SymbolOf(node.Family)) * Poly.Of(TimeShift, node.Time?.Shift ?? 0);
        foreach (var (axis, index) in node.Space.Index())
        {
            product *= Poly.Of(SumOverAxes.Shifts[axis], index.Shift);
        }

        return product;
    }

    public bool IsOfUnknown(GridValue value) => byPosition[value.Position].Family == unknown;

    private string SymbolOf(Family family) => family == unknown ? Unknown : StagePrefix + stages.IndexOf(family);

    private int CountDimensions(List<GridValue> values)
    {
        var fullest = values.MaxBy(value => value.Indices.Length)!;
        return fullest.Indices.Length switch
        {
            < 2 => throw LacksItsLevel(fullest),
            > 4 => throw text.Mistake(fullest.Position, $"A node has up to three indices in space, and one in time."),
            var count => count - 1,
        };
    }

    private Placed Place(GridValue value)
    {
        var indices = value.Indices;
        if (indices.Length < Dimensions)
        {
            throw text.Mistake(value.Position, $"This node has fewer indices than the others.");
        }

        if (indices.Length == Dimensions)
        {
            return new(value, indices, Time: null);
        }

        int time = PlaceOfTime(indices);
        return new(value, [.. indices[..time], .. indices[(time + 1)..]], indices[time]);
    }

    // Time is the last index, unless the first is plainly time, as in u[n][j].
    private static int PlaceOfTime(GridIndex[] indices)
    {
        char first = indices[0].Letter,
            last = indices[^1].Letter;
        bool isFirst = first == 't' || (first is 'n' or 'l' && last is not ('n' or 'p' or 'q' or 't'));
        return isFirst ? 0 : indices.Length - 1;
    }

    // The unknown is the grid function that appears at the most time levels.
    private static List<Placed> ChooseTheUnknown(List<Placed> nodes) =>
        [
            .. nodes
                .Where(node => node.Time is not null)
                .GroupBy(node => node.Family)
                .OrderByDescending(family => family.DistinctBy(node => node.Time).Count())
                .ThenBy(family => family.First().IsIntermediate)
                .First(),
        ];

    private void RequireTheSameLetters(List<Placed> nodes, Placed model)
    {
        foreach (var node in nodes)
        {
            var indices = node.Value.Indices;
            bool repeatsALetter = indices.DistinctBy(index => index.Letter).Count() < indices.Length;
            bool differs = !node.Space.Select(index => index.Letter).SequenceEqual(model.Space.Select(i => i.Letter));
            if (repeatsALetter || (differs && node.Value.Letter == Letter && node.Time is not null))
            {
                throw OtherLetters(node, repeatsALetter ? null : model);
            }

            if (differs && node.Value.Letter == Letter)
            {
                throw text.Mistake(node.Value.Position, $"Give this node the same letters in space as the others.");
            }
        }
    }

    private void RequireAnEquationForEachStage(List<Placed> nodes, IReadOnlyList<Expr> equations, Placed model)
    {
        Placed FirstNodeOf(Expr equation) => byPosition[SchemeSyntax.NodesIn(equation)[0].Position];

        List<Placed> subjects = [.. equations.Select(FirstNodeOf)];
        if (equations.Count > stages.Count + 1)
        {
            throw text.Mistake(
                subjects[^1].Value.Position,
                $"This is one equation too many. A scheme has one for its new level and one for each stage, "
                    + $"such as u*[j]. Boundary and initial conditions belong to the problem."
            );
        }

        if (equations.Count <= stages.Count)
        {
            var given = subjects.Select(subject => subject.Family);
            var missing = stages.Except(given).DefaultIfEmpty(stages[^1]).First();
            throw Undefined(nodes.First(node => node.Family == missing), model);
        }
    }

    private BadInputException Undefined(Placed node, Placed model)
    {
        var value = node.Value;
        if (value.Letter != Letter)
        {
            return text.Mistake(
                value.Position,
                $"No equation gives {value.Letter}, and the unknown is {Letter}. Write every node with the same "
                    + $"letters, or add an equation for {value.Letter} after a semicolon. A source or a coefficient "
                    + $"that varies belongs to the problem: give a source with WithSource."
            );
        }

        if (node.IsIntermediate)
        {
            return text.Mistake(
                value.Position,
                $"No equation gives this intermediate value. Add one, and put a semicolon between the equations."
            );
        }

        return node.Time is null ? LacksItsLevel(value) : OtherLetters(node, model);
    }

    private BadInputException LacksItsLevel(GridValue value) =>
        text.Mistake(
            Math.Max(value.IndicesEnd, value.Position),
            $"This node needs its time level, as in {value.Letter}[j,n] or {value.Letter}_j^n."
        );

    private BadInputException OtherLetters(Placed node, Placed? model)
    {
        string indices = model is null ? "j,n" : string.Join(',', model.Value.Indices.Select(index => index.Letter));
        return text.Mistake(
            node.Value.Position,
            $"Write every node with the same letters, one for space and one for time, as in {Letter}[{indices}]."
        );
    }

    /// <summary>The nodes that are whole shifts of one another.</summary>
    private sealed record Family(char Letter, string Marks, char? TimeLetter, string HalfSteps);

    private sealed record Placed(GridValue Value, GridIndex[] Space, GridIndex? Time)
    {
        public bool IsIntermediate => Value.Marks.Length > 0 || Value.Indices.Any(index => index.IsBetween);

        public Family Family =>
            new(
                Value.Letter,
                Value.Marks,
                Time?.Letter,
                string.Concat(Value.Indices.Where(index => index.IsBetween).Select(index => index.Letter).Order())
            );
    }
}
