using System.Buffers;
using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>
/// Follows a recipe one node and one step at a time. It serves short strips and hosts that cannot compile, and the
/// compiled loop must agree with it to the last bit.
/// </summary>
internal sealed class Interpreter(Recipe recipe)
{
    private readonly Recipe.Step[] steps = [.. recipe.Steps];

    /// <inheritdoc cref="StripLoop"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(double[] values, int[] sources, double[] results, int[] targets, double[] scalars, int from, int to)
    {
        double[] known = ArrayPool<double>.Shared.Rent(steps.Length);
        for (int i = from; i < to; i++)
        {
            for (int s = 0; s < steps.Length; s++)
            {
                var step = steps[s];
                int[] inputs = step.Inputs;
                known[s] = step.Kind switch
                {
                    Recipe.Kind.Number => step.Value,
                    Recipe.Kind.Scalar => step.Index == 0 ? scalars[0] + i : scalars[step.Index],
                    Recipe.Kind.Sample => values[sources[step.Index] + i],
                    Recipe.Kind.Operation => Expr.Arithmetic(step.Operator, known[inputs[0]], known[inputs[1]]),
                    _ => step.Function!.Evaluate(
                        Argument(known, inputs, 0),
                        Argument(known, inputs, 1),
                        Argument(known, inputs, 2),
                        Argument(known, inputs, 3)
                    ),
                };
            }
            for (int k = 0; k < targets.Length; k++)
            {
                results[targets[k] + i] = known[recipe.Outputs[k]];
            }
        }
        ArrayPool<double>.Shared.Return(known);
    }

    private static double Argument(double[] known, int[] inputs, int k) => k < inputs.Length ? known[inputs[k]] : 0;
}
