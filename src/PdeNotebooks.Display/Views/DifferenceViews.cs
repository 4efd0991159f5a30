namespace PdeNotebooks;

/// <summary>The difference equations of a typed problem, and the pattern of their Jacobian.</summary>
internal static class DifferenceViews
{
    private const int MostEdges = 8,
        MostSymbols = 400,
        MostRows = 1_000_000;

    public static View Report(TypedDifferences differences)
    {
        var (space, domain) = (differences.Space, differences.Space.System.Domain);
        var faces = domain.Faces.DistinctBy(face => (face.Axis, face.Outward, space.System.Boundary.On(face))).ToList();
        (string Title, Location Place)[] places =
        [
            ("At an inner node", space.Grid.Cut is null ? Inside(domain) : AmongWholeCells(space)),
            .. faces.Take(MostEdges).Select(face => ($"At {Greek.Shown(domain.Describe(face))}", face.Centre)),
        ];
        var equations = places
            .Select(place => differences.EquationsOf(space.Grid.NodeNear(place.Place)).ToList())
            .ToList();
        bool isDamped = equations
            .SelectMany(all => all)
            .SelectMany(equation => equation.Formulas)
            .Any(side => side.Uses("damping"));
        var writer = new TypesetWriter(isOrdinary: true, space);
        Paragraph Typeset(Statement equation) =>
            equation.Formulas.Sum(side => side.Size) <= MostSymbols
                ? writer.Line(equation)
                : Paragraph.Note("This equation is too long to show. EquationAt gives it as text.");
        return new Report([
            Paragraph.Plain($"{differences}."),
            .. places.Zip(equations, (place, all) =>
                new Report([Paragraph.Title(place.Title), .. all.Select(Typeset)])
            ),
            Paragraph.Note(
                faces.Count > MostEdges ? $"The first {MostEdges} edges are shown. EquationAt gives any node." : ""
            ),
            Paragraph.Note(
                space.Grid.Cut is null ? "" : "Beside a curved or slanted edge the nodes are named by their numbers."
            ),
            Paragraph.Note(
                isDamped
                    ? "Central differences alone would let a first-order equation wiggle, so a damping term is "
                        + "added. It is of third order where the solution is smooth, and at a jump it makes the scheme "
                        + "upwind."
                    : ""
            ),
            space.Size <= MostRows
                ? Pattern(differences)
                : Paragraph.Note("The Jacobian is too large to draw. Take a coarser grid to see its pattern."),
        ]);
    }

    // The middle of the largest block, since that of the whole may be a corner or a hole.
    private static Location Inside(TypedDomain domain)
    {
        double[][] marks = domain.Marks;
        if (domain.Dimensions == 1)
        {
            return new((marks[0][0] + marks[0][^1]) / 2, 0);
        }
        return Region
            .BlocksOf(marks)
            .Where(block => domain.Covers(block.Centre))
            .MaxBy(block =>
                marks.Select((lines, axis) => lines[block.Index[axis] + 1] - lines[block.Index[axis]]).Min()
            )
            .Centre;
    }

    private static Location AmongWholeCells(TypedOperator space) =>
        space.Runs.MaxBy(run => (run.Pattern.Rim is null, run.Count)) is { } longest
            ? space.Grid.Position(longest.First + longest.Count / 2)
            : default;

    private static Diagram Pattern(TypedDifferences differences)
    {
        var (space, jacobian) = (differences.Space, differences.SparseJacobian());
        void ForEachEntry(Action<int, int> visit)
        {
            foreach (int row in Enumerable.Range(0, jacobian.Count).Where(row => space.Kinds[row] != RowKind.Held))
            {
                for (int k = jacobian.Starts[row]; k < jacobian.Starts[row + 1]; k++)
                {
                    visit(row, jacobian.Columns[k]);
                }
            }
        }
        var plot = EquationViews
            .Pattern("Pattern of the Jacobian", jacobian.Count, ForEachEntry, "can be non-zero")
            .Model;
        string[] fields = [.. space.System.Fields.Select(field => Greek.Shown(field.Name))];
        string order = fields.Length > 1 ? $" The fields come in the order {string.Join(", ", fields)}." : "",
            held = space.Kinds.Contains(RowKind.Held) ? " The row of a held node is empty." : "";
        return new(plot with { Height = 340, Note = plot.Note + order + held });
    }
}
