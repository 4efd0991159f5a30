namespace PdeNotebooks;

/// <summary>The equations of a step or of a steady problem, as a matrix.</summary>
internal static class EquationViews
{
    private const int MostInFull = 24,
        MostInPattern = 3000;

    public static View Report(LinearSystem system) =>
        new Report(
            Matrix(
                system.ToString(),
                system.Rows,
                system.Nodes,
                "u",
                ("Right side", system.RightValues),
                ("Solution", system.SolvedValues)
            )
        )
        {
            Warnings = system.Warnings,
        };

    /// <summary>A square matrix in full, with some columns beside it, or its pattern if it is large.</summary>
    public static View Matrix(
        string title,
        SparseRows matrix,
        IReadOnlyList<int> nodes,
        string letter,
        params (string Heading, IList<double> Values)[] beside
    ) => matrix.Count <= MostInFull ? Entries(title, matrix, nodes, letter, beside) : Pattern(title, matrix);

    private static Table Entries(
        string title,
        SparseRows matrix,
        IReadOnlyList<int> nodes,
        string letter,
        (string Heading, IList<double> Values)[] beside
    )
    {
        int n = matrix.Count,
            digits = n > 8 ? 3 : 6;
        IEnumerable<Cell> Row(int row)
        {
            var entries = matrix[row].ToDictionary();
            return
            [
                Cell.Short(nodes[row]),
                .. Enumerable
                    .Range(0, n)
                    .Select(column =>
                        entries.TryGetValue(column, out double value)
                            ? Cell.Short(value, digits)
                            : new Cell(n > 8 ? "·" : "0", IsFaint: true) { Number = 0 }
                    ),
                .. beside.Select(column => Cell.Short(column.Values[row])),
            ];
        }

        Text[] headers =
        [
            "Node",
            .. nodes.Select(node => Text.Math($"{letter}_{{{node}}}")),
            .. beside.Select(column => (Text)column.Heading),
        ];
        return new(title, headers, Enumerable.Range(0, n).Select(Row)) { Rules = [1, n + 1, n + 2], IsDense = n > 8 };
    }

    private static Diagram Pattern(string title, SparseRows matrix) =>
        Pattern(title, matrix.Count, visit => matrix.ForEach((row, column, _) => visit(row, column)), "are not zero");

    /// <summary>A dot for each entry that is visited, or for each block of them in a large matrix.</summary>
    public static Diagram Pattern(string title, int n, Action<Action<int, int>> forEachEntry, string predicate)
    {
        int block = (int)Math.Ceiling(n / 240.0);
        long entries = 0;
        var dots = new HashSet<Xy>();
        forEachEntry(
            (row, column) =>
            {
                entries++;
                dots.Add((column / block * block + 1, row / block * block + 1));
            }
        );

        var range = (0.5 - 0.02 * n, 1.02 * n + 0.5);
        string description = $"{Digits.Count(entries)} of the matrix's {Digits.Count(n)}² entries {predicate}.";
        return new(
            new Plot(
                title,
                description,
                new("column") { Range = range },
                new("row") { Range = range, IsReversed = true },
                [
                    Curve.Dots(
                        dots.Take(MostInPattern),
                        Palette.Blue,
                        dot: Dot.Square,
                        size: Math.Clamp(300.0 * block / n, 2, 9)
                    ),
                ]
            )
            {
                HasTrueAspect = true,
                Height = 420,
                Note =
                    description
                    + (block > 1 ? $" Thinned for display: a dot stands for a block of {block} × {block}." : ""),
            }
        );
    }
}
