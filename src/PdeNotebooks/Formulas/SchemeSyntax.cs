namespace PdeNotebooks;

/// <summary>An index such as j−1 or n+1/2. Its shift is counted in half steps.</summary>
internal sealed record GridIndex(char Letter, int HalfSteps)
{
    public bool IsBetween => HalfSteps % 2 != 0;

    /// <summary>The shift, rounded down to a whole step.</summary>
    public int Shift => (int)Math.Floor(HalfSteps / 2.0);
}

/// <summary>A value on the grid, such as u[j−1,n] or u*_j.</summary>
/// <param name="position">Where its letter is.</param>
/// <param name="letter">The name of the grid function.</param>
/// <param name="marks">The stars, accents or numbers that tell a stage from the unknown.</param>
/// <param name="indices">The indices as typed, with a superscript last.</param>
/// <param name="indicesEnd">Where one more index would go.</param>
internal sealed class GridValue(int position, char letter, string marks, GridIndex[] indices, int indicesEnd)
    : Expr(position)
{
    public char Letter => letter;

    public string Marks => marks;

    public GridIndex[] Indices => indices;

    public int IndicesEnd => indicesEnd;
}

/// <summary>A difference operator such as δ²_x, as a polynomial in the shift along its axis.</summary>
/// <param name="position">Where its first letter is.</param>
/// <param name="letter">δ, Δ, D, or μ for μδ.</param>
/// <param name="scripts">The characters that give its axis and its side, such as +x.</param>
/// <param name="power">How many times it is applied.</param>
internal sealed class DifferenceOperator(int position, char letter, string scripts, int power) : Expr(position)
{
    public char Letter => letter;

    public string Scripts => scripts;

    public int Power => power;
}

/// <summary>Searches in the expr of a scheme.</summary>
internal static class SchemeSyntax
{
    /// <summary>The numbers, names, nodes and operators, in the order they were typed.</summary>
    public static List<Expr> Leaves(IEnumerable<Expr> equations)
    {
        List<Expr> leaves = [];
        var pending = new Stack<Expr>(equations.Reverse());
        while (pending.TryPop(out var expr))
        {
            if (expr is Expr.Operation operation)
            {
                pending.Push(operation.Right);
                pending.Push(operation.Left);
            }
            else
            {
                leaves.Add(expr);
            }
        }

        return leaves;
    }

    public static List<GridValue> NodesIn(Expr equation) => [.. Leaves([equation]).OfType<GridValue>()];
}
