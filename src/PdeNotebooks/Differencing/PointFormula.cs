namespace PdeNotebooks;

/// <summary>A formula of the coordinates and the time, to be read at one place after another.</summary>
internal sealed class PointFormula(Expr formula, TypedDomain domain)
{
    private static readonly int[] First = [0];

    private readonly Interpreter interpreter = new(
        new([formula.Expanded(_ => false)], [Vocabulary.Time, .. domain.Names])
    );

    public double At(Location point, double t)
    {
        double[] scalars = [t, point.X, point.Y, point.Z];
        interpreter.Run([], [], scalars, First, scalars, 0, 1);
        return scalars[0];
    }
}
