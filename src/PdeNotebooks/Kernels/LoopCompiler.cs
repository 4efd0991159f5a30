using System.Linq.Expressions;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Linq.Expressions.Expression;
using Doubles = System.Numerics.Vector<double>;

namespace PdeNotebooks;

/// <summary>
/// Turns a recipe into machine code that works on as many nodes at once as the processor's vectors hold.
/// </summary>
internal static class LoopCompiler
{
    public static int Width => Doubles.Count;

    /// <summary>
    /// The loop, for any strip of at least so many nodes: <see cref="Width"/>, or 1 for the short ones.
    /// </summary>
    public static StripLoop Compile(Recipe recipe, int width)
    {
        ParameterExpression values = Parameter(typeof(double[])),
            sources = Parameter(typeof(int[])),
            results = Parameter(typeof(double[])),
            targets = Parameter(typeof(int[])),
            scalars = Parameter(typeof(double[])),
            from = Parameter(typeof(int)),
            to = Parameter(typeof(int)),
            node = Variable(typeof(int));
        ParameterExpression[] known = [.. recipe.Steps.Select(_ => Variable(typeof(Doubles)))];

        // The bounds are checked once, before the loop.
        List<ParameterExpression> starts = [];
        List<Expression> preparation = [];
        Expression Place(Expression array, Expression firsts, int k)
        {
            starts.Add(Variable(typeof(int)));
            preparation.Add(
                Assign(
                    starts[^1],
                    Helper(nameof(Checked), array, ArrayIndex(firsts, Constant(k)), from, to, Constant(width))
                )
            );
            return Add(starts[^1], node);
        }
        Expression ValueOf(Recipe.Step step) =>
            step.Kind switch
            {
                Recipe.Kind.Number => Helper(nameof(Spread), Constant(step.Value)),
                Recipe.Kind.Scalar when step.Index == 0 => Helper(
                    nameof(Counted),
                    ArrayIndex(scalars, Constant(0)),
                    node
                ),
                Recipe.Kind.Scalar => Helper(nameof(Spread), ArrayIndex(scalars, Constant(step.Index))),
                Recipe.Kind.Sample => Helper(
                    width == 1 ? nameof(LoadOne) : nameof(Load),
                    values,
                    Place(values, sources, step.Index)
                ),
                _ => Worked(step, [.. step.Inputs.Select(input => known[input])], width),
            };

        // The last vector may overlap the one before it, so no node is left over.
        var done = Label();
        var body = Block([
            IfThen(GreaterThanOrEqual(from, to), Break(done)),
            Assign(node, Helper(nameof(NextNode), from, to, Constant(width))),
            .. recipe.Steps.Select((step, s) => Assign(known[s], ValueOf(step))),
            .. recipe.Outputs.Select(
                (step, k) =>
                    Helper(
                        width == 1 ? nameof(StoreOne) : nameof(Store),
                        known[step],
                        results,
                        Place(results, targets, k)
                    )
            ),
            AddAssign(from, Constant(width)),
        ]);
        return Lambda<StripLoop>(
                Block([node, .. known, .. starts], [.. preparation, Loop(body, done)]),
                values,
                sources,
                results,
                targets,
                scalars,
                from,
                to
            )
            .Compile();
    }

    private static Expression Worked(Recipe.Step step, Expression[] of, int width) =>
        (step.Operator, step.Function is { IsTheUsers: false } builtIn ? builtIn.Name : null) switch
        {
            ('+', _) => Add(of[0], of[1]),
            ('-', _) => Subtract(of[0], of[1]),
            ('*', _) => Multiply(of[0], of[1]),
            ('/', _) => Divide(of[0], of[1]),
            ('<', _) => Helper(nameof(Less), of[0], of[1]),
            ('>', _) => Helper(nameof(Less), of[1], of[0]),
            ('≤', _) => Helper(nameof(AtMost), of[0], of[1]),
            ('≥', _) => Helper(nameof(AtMost), of[1], of[0]),
            (_, "if") => Helper(nameof(Choose), of),
            (_, "abs") => Helper(nameof(Abs), of),
            (_, "min") => Helper(nameof(Least), of),
            (_, "max") => Helper(nameof(Greatest), of),
            (_, "sqrt") => Helper(nameof(Root), of),
            _ when step.Function?.Table is { } table => Helper(nameof(LookUp), Constant(table), of[0]),
            _ => Helper(
                nameof(LaneByLane),
                [Constant(FunctionOf(step)), Constant(width), .. of, .. Enumerable.Repeat(of[0], 4 - of.Length)]
            ),
        };

    private static Func<double, double, double, double, double> FunctionOf(Recipe.Step step) =>
        step.Function?.Evaluate ?? ((a, b, _, _) => Expr.Arithmetic(step.Operator, a, b));

    private static MethodCallExpression Helper(string name, params Expression[] arguments) =>
        Call(typeof(LoopCompiler), name, null, arguments);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Checked(double[] array, int first, int from, int to, int width)
    {
        _ = array[first + NextNode(from, to, width)];
        _ = array[first + to - 1];
        return first;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextNode(int from, int to, int width) => Math.Min(from, to - width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles Spread(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles Counted(double first, int node) => new Doubles(first + node) + Doubles.Indices;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles Load(double[] values, int place) =>
        Vector.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(values), (uint)place);

    // Along a strip, a grid line either counts up by one or stays the same.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles LookUp(double[] table, Doubles index) =>
        index[1] == index[0] ? new(table[(int)index[0]]) : new(table, (int)index[0]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Doubles value, double[] results, int place) =>
        value.StoreUnsafe(ref MemoryMarshal.GetArrayDataReference(results), (uint)place);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles LoadOne(double[] values, int place) => new(values[place]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreOne(Doubles value, double[] results, int place) => results[place] = value[0];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles Less(Doubles a, Doubles b) => Vector.LessThan<double>(a, b) & Doubles.One;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles AtMost(Doubles a, Doubles b) => Vector.LessThanOrEqual<double>(a, b) & Doubles.One;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles Choose(Doubles test, Doubles a, Doubles b) =>
        Vector.ConditionalSelect(Vector.Equals(test, Doubles.Zero), b, a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles Abs(Doubles a) => Vector.Abs(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles Least(Doubles a, Doubles b) => Vector.Min(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles Greatest(Doubles a, Doubles b) => Vector.Max(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Doubles Root(Doubles a) => Vector.SquareRoot(a);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Doubles LaneByLane(
        Func<double, double, double, double, double> f,
        int width,
        Doubles a,
        Doubles b,
        Doubles c,
        Doubles d
    )
    {
        Span<double> lanes = stackalloc double[Doubles.Count];
        for (int lane = 0; lane < width; lane++)
        {
            lanes[lane] = f(a[lane], b[lane], c[lane], d[lane]);
        }
        return new(lanes);
    }
}
