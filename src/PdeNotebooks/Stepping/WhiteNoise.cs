namespace PdeNotebooks;

/// <summary>
/// Noise that is white in space and in time. Over a step and a control volume its mean is a normal number of variance
/// 1/(Δt·V). That is drawn before each step, from the seed alone, and holds throughout the step.
/// </summary>
internal static class WhiteNoise
{
    public static void Draw(TypedOperator space, double[] state, long step, double dt)
    {
        var model = space.System.Model;
        foreach (string name in model.Noises)
        {
            ulong stream = Expr.Mix(
                Expr.Mix(Expr.Mix(BitConverter.DoubleToUInt64Bits(model.Seed)) + (uint)Expr.Named(name).GetHashCode())
                    + (ulong)step
            );
            var values = space.Part(state, space.System.IndexOf(name));
            for (int node = 0; node < values.Length; node++)
            {
                values[node] = Normal(Expr.Mix(stream + (ulong)node)) / Math.Sqrt(dt * space.Volumes[node]);
            }
        }
    }

    // Box and Muller's transform of two even numbers from 0 to 1.
    private static double Normal(ulong bits)
    {
        static double Even(ulong of) => ((of >> 11) + 0.5) / (1UL << 53);
        return Math.Sqrt(-2 * Math.Log(Even(bits))) * Math.Cos(2 * Math.PI * Even(Expr.Mix(bits)));
    }
}
