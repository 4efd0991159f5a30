namespace PdeNotebooks;

/// <summary>
/// Formulas as a list of steps, each of which works on the results of earlier ones. A part that several formulas share
/// is worked out once.
/// </summary>
internal sealed class Recipe
{
    private readonly Dictionary<Expr, int> stepOf = [];
    private readonly List<Step> steps = [];
    private readonly List<Expr.Sample> samples = [];
    private readonly IReadOnlyList<string> scalars;

    /// <param name="formulas">What is wanted.</param>
    /// <param name="scalars">
    /// The names that they may use. The first counts up by one from each node to the next.
    /// </param>
    public Recipe(IEnumerable<Expr> formulas, IReadOnlyList<string> scalars)
    {
        this.scalars = scalars;
        Outputs = [.. formulas.Select(Add)];
    }

    public enum Kind
    {
        Number,
        Scalar,
        Sample,
        Operation,
        Call,
    }

    public IReadOnlyList<Step> Steps => steps;

    /// <summary>The step that gives each formula.</summary>
    public int[] Outputs { get; }

    /// <summary>The values of fields that it reads.</summary>
    public IReadOnlyList<Expr.Sample> Samples => samples;

    public bool CallsTheUser => steps.Exists(step => step.Function is { IsTheUsers: true });

    // u³ is u·u·u, which is much quicker than the general power.
    private static Expr Multiplied(Expr raised, int power) =>
        power switch
        {
            < 0 => new Expr.Operation(0, '/', 1, Multiplied(raised, -power)),
            0 => 1,
            1 => raised,
            _ => new Expr.Operation(0, '*', Multiplied(raised, power / 2), Multiplied(raised, power - power / 2)),
        };

    private int Add(Expr expr)
    {
        if (stepOf.TryGetValue(expr, out int known))
        {
            return known;
        }
        if (
            expr is Expr.Operation { Operator: '^', Right.Constant: >= -16 and <= 16 and var power } raising
            && double.IsInteger(power)
        )
        {
            return stepOf[expr] = Add(Multiplied(raising.Left, (int)power));
        }

        int[] inputs = [.. expr.Parts.Select(Add)];
        steps.Add(
            expr switch
            {
                Expr.Number number => new(Kind.Number, inputs) { Value = number.Value },
                Expr.Name name => new(Kind.Scalar, inputs)
                {
                    Index = scalars.Index().First(each => each.Item == name.Text).Index,
                },
                Expr.Sample => new(Kind.Sample, inputs) { Index = samples.Count },
                Expr.Operation operation => new(Kind.Operation, inputs) { Operator = operation.Operator },
                _ => new(Kind.Call, inputs) { Function = ((Expr.Call)expr).Meaning },
            }
        );
        if (expr is Expr.Sample sample)
        {
            samples.Add(sample);
        }
        return stepOf[expr] = steps.Count - 1;
    }

    public sealed record Step(Kind Kind, int[] Inputs)
    {
        public double Value { get; init; }

        /// <summary>Which scalar, or which sample.</summary>
        public int Index { get; init; }

        public char Operator { get; init; }

        public MathFunction? Function { get; init; }
    }
}

/// <summary>
/// Follows a recipe at the nodes from one to another of a strip. At node i, sample k is values[sources[k] + i], and
/// formula k goes to results[targets[k] + i].
/// </summary>
internal delegate void StripLoop(
    double[] values,
    int[] sources,
    double[] results,
    int[] targets,
    double[] scalars,
    int from,
    int to
);
