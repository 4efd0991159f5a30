namespace PdeNotebooks;

/// <summary>An index such as j−1 or n+1/2. Its shift is counted in half steps.</summary>
internal sealed record GridIndex(char Letter, int HalfSteps)
{
    public bool IsBetween => HalfSteps % 2 != 0;

    /// <summary>The shift, rounded down to a whole step.</summary>
    public int Shift => (int)Math.Floor(HalfSteps / 2.0);
}

/// <summary>A value on the grid, such as u[j−1,n] or u*_j.</summary>
/// <param name="Position">Where its letter is.</param>
/// <param name="Letter">The name of the grid function.</param>
/// <param name="Marks">The stars, accents or numbers that tell a stage from the unknown.</param>
/// <param name="Indices">The indices as typed, with a superscript last.</param>
/// <param name="IndicesEnd">Where one more index would go.</param>
internal sealed record GridValue(int Position, char Letter, string Marks, GridIndex[] Indices, int IndicesEnd)
    : Syntax(Position);

/// <summary>A difference operator such as δ²_x, as a polynomial in the shift along its axis.</summary>
/// <param name="Position">Where its first letter is.</param>
/// <param name="Letter">δ, Δ, D, or μ for μδ.</param>
/// <param name="Scripts">The characters that give its axis and its side, such as +x.</param>
/// <param name="Power">How many times it is applied.</param>
internal sealed record DifferenceOperator(int Position, char Letter, string Scripts, int Power) : Syntax(Position);

/// <summary>Searches in the syntax of a scheme.</summary>
internal static class SchemeSyntax
{
    /// <summary>The numbers, names, nodes and operators, in the order they were typed.</summary>
    public static List<Syntax> Leaves(IEnumerable<Syntax> equations)
    {
        List<Syntax> leaves = [];
        var pending = new Stack<Syntax>(equations.Reverse());
        while (pending.TryPop(out var syntax))
        {
            if (syntax is Syntax.Operation operation)
            {
                pending.Push(operation.Right);
                pending.Push(operation.Left);
            }
            else
            {
                leaves.Add(syntax);
            }
        }

        return leaves;
    }

    public static List<GridValue> NodesIn(Syntax equation) => [.. Leaves([equation]).OfType<GridValue>()];
}
