namespace PdeNotebooks;

/// <summary>A piece of a typed formula, with the place in the text where a caret should point at it.</summary>
internal abstract record Syntax(int Position)
{
    public sealed record Number(int Position, Fraction Value) : Syntax(Position);

    /// <summary>A name, or a derivative such as u_xx.</summary>
    public sealed record Name(int Position, string Text) : Syntax(Position);

    /// <summary>A value of the unknown on the grid, such as u[j−1,n].</summary>
    public sealed record Node(int Position, string Unknown, NodeIndex First, NodeIndex Second) : Syntax(Position);

    public sealed record Call(int Position, string Function, Syntax Argument) : Syntax(Position);

    /// <summary>One of + − * / ^, in ASCII. An equation is the difference of its sides.</summary>
    public sealed record Operation(int Position, char Operator, Syntax Left, Syntax Right) : Syntax(Position);
}

/// <summary>An index of a node, such as j−1.</summary>
internal sealed record NodeIndex(char Letter, int Shift);
