namespace PdeNotebooks;

/// <summary>
/// A formula as a tree. The same tree holds what was typed, what it means and its differences on a grid. Two trees are
/// equal if they have the same shape, wherever in a text they stood.
/// </summary>
internal abstract partial class Expr : IEquatable<Expr>
{
    // Parts are shared, so a walk through a whole tree could take very long. This stands for it in comparisons.
    private readonly ulong fingerprint;

    /// <summary>A leaf that only one grammar knows, and that equals no other.</summary>
    protected Expr(int position)
        : this(position, Mix($"leaf at {position}")) { }

    private Expr(int position, ulong own, params Expr[] parts)
    {
        (Position, Parts, fingerprint) = (position, parts, Mix(own));
        foreach (var part in parts)
        {
            fingerprint = Mix(3 * fingerprint + part.fingerprint);
            Size += part.Size;
            Depth = Math.Max(Depth, part.Depth + 1);
        }
    }

    /// <summary>Where in the user's text a caret should point at it.</summary>
    public int Position { get; }

    public IReadOnlyList<Expr> Parts { get; }

    /// <summary>How many numbers, names and operations it has when it is written out.</summary>
    public double Size { get; } = 1;

    public int Depth { get; }

    public bool Equals(Expr? other) => other is not null && fingerprint == other.fingerprint && Size == other.Size;

    public override bool Equals(object? obj) => Equals(obj as Expr);

    public override int GetHashCode() => fingerprint.GetHashCode();

    /// <summary>Text that reads back as the same formula.</summary>
    public override string ToString() => new ExprWriter().Write(this);

    /// <summary>Scatters the bits of a number, as the generator SplitMix64 does.</summary>
    public static ulong Mix(ulong bits)
    {
        bits += 0x9E3779B97F4A7C15;
        bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
        return bits ^ bits >> 31;
    }

    private static ulong Mix(string text) => text.Aggregate(0UL, (bits, letter) => Mix(bits + letter));

    public sealed class Number(int position, double value, Fraction? typed = null)
        : Expr(position, BitConverter.DoubleToUInt64Bits(value))
    {
        public double Value => value;

        /// <summary>The number as it was typed, with no rounding.</summary>
        public Fraction Exact => typed ?? Fraction.Near(value);
    }

    /// <summary>A constant, a coordinate or a field. In what was typed, it may be a derivative such as u_xx.</summary>
    public sealed class Name(int position, string text) : Expr(position, Mix("name " + text))
    {
        public string Text => text;
    }

    /// <summary>One of + − * / ^ in ASCII, a comparison &lt; ≤ &gt; ≥ that gives 1 or 0, or &amp; and ∨.</summary>
    public sealed class Operation(int position, char sign, Expr left, Expr right) : Expr(position, sign, left, right)
    {
        public char Operator => sign;

        public Expr Left => Parts[0];

        public Expr Right => Parts[1];
    }

    public sealed class Call(int position, string function, params Expr[] arguments)
        : Expr(position, Mix("call " + function), arguments)
    {
        public Call(int position, MathFunction meaning, params Expr[] arguments)
            : this(position, meaning.Name, arguments) => Meaning = meaning;

        public string Function => function;

        /// <summary>Null until the name has been looked up.</summary>
        public MathFunction? Meaning { get; }
    }

    /// <summary>A derivative along one variable, not yet worked out.</summary>
    public sealed class Derivative(int position, Expr operand, string by) : Expr(position, Mix("by " + by), operand)
    {
        public Expr Operand => Parts[0];

        public string Variable => by;
    }

    /// <summary>The value of a field so many nodes away from the one whose equation this is.</summary>
    public sealed class Sample(int index, Offset offset)
        : Expr(0, Mix(Mix(Mix(Mix((ulong)index) + (uint)offset.I) + (uint)offset.J) + (uint)offset.K))
    {
        public int Field => index;

        public Offset Offset => offset;
    }
}
