namespace PdeNotebooks;

/// <summary>The four places along a link at which a state is known.</summary>
internal enum LinkPlace
{
    /// <summary>The node at its low end.</summary>
    From,

    /// <summary>Just before its face.</summary>
    Left,

    /// <summary>Just after its face.</summary>
    Right,

    /// <summary>The node at its high end.</summary>
    To,
}

/// <summary>Which column holds what, in the table that has a row for each link.</summary>
internal readonly record struct LinkColumns(int Amounts, int Dimensions)
{
    /// <summary>What follows the amounts in each state: the height of the bed.</summary>
    public int Bed => Amounts;

    public int Length => 4 * (Amounts + 1);

    /// <summary>The speed with which Lax and Friedrichs' scheme spreads every jump.</summary>
    public int GridSpeed => Length + 1;

    /// <summary>Where the high node lies along the axis. Round a ring that is not a length beyond the low one.</summary>
    public int End => Length + 2;

    /// <summary>The spread of the first amount at the start, beside which a jump may be too small to count.</summary>
    public int Spread => Length + 3;

    public int Inputs => Coordinate(Dimensions);

    /// <summary>The fastest wave on the link. It is not a number if the speeds are not real.</summary>
    public int Speed => 2 * Amounts;

    /// <summary>1 where a state at the face is unfit for use, and otherwise 0.</summary>
    public int IsLeftUnfit => Speed + 1;

    public int IsRightUnfit => Speed + 2;

    public static int LossOfFrom(int amount) => amount;

    public int LossOfTo(int amount) => Amounts + amount;

    public int Value(LinkPlace place, int amount) => (int)place * (Amounts + 1) + amount;

    /// <summary>Of the low node.</summary>
    public int Coordinate(int axis) => Spread + 1 + axis;
}
