namespace PdeNotebooks;

/// <summary>Formulas of the columns of a table and of the time, worked out for every row.</summary>
internal sealed class ColumnFormulas
{
    private const int LongestStrip = 2048;

    private readonly double[] inputs,
        outputs;
    private readonly int rows;
    private readonly StripSweep sweep;

    public ColumnFormulas(IReadOnlyList<Expr> formulas, int columns, int rows)
    {
        (this.rows, inputs, outputs) = (rows, new double[columns * rows], new double[formulas.Count * rows]);
        var recipe = new Recipe(formulas, StripSweep.Scalars);
        var runner = new RecipeRunner(recipe, rows >= LoopCompiler.Width ? LoopCompiler.Width : 1);
        int strips = (rows + LongestStrip - 1) / LongestStrip;
        int FirstOf(int strip) => (int)((long)rows * strip / strips);
        sweep = new(
            from strip in Enumerable.Range(0, strips)
            let first = FirstOf(strip)
            select new NodeStrip(
                runner,
                FirstOf(strip + 1) - first,
                default,
                [.. recipe.Samples.Select(sample => sample.Field * rows + first)],
                [.. formulas.Select((_, k) => k * rows + first)]
            )
        );
    }

    public long Cost => sweep.Cost;

    /// <summary>What stands for a column in a formula.</summary>
    public static Expr Column(int index) => new Expr.Sample(index, default);

    public Span<double> Input(int column) => inputs.AsSpan(column * rows, rows);

    public ReadOnlySpan<double> Output(int formula) => outputs.AsSpan(formula * rows, rows);

    public void Run(double t) => sweep.Run(inputs, t, outputs);
}
