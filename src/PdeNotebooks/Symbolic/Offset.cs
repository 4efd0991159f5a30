namespace PdeNotebooks;

/// <summary>A whole number for each of three axes: a place on a grid, or the way from one place to another.</summary>
internal readonly record struct Offset(int I, int J = 0, int K = 0)
{
    public int this[int axis] =>
        axis switch
        {
            0 => I,
            1 => J,
            _ => K,
        };

    public static Offset operator +(Offset a, Offset b) => new(a.I + b.I, a.J + b.J, a.K + b.K);

    public static Offset operator -(Offset a, Offset b) => new(a.I - b.I, a.J - b.J, a.K - b.K);

    public static Offset Of(Func<int, int> along) => new(along(0), along(1), along(2));

    public Offset Moved(int axis, int by) =>
        this + new Offset(axis == 0 ? by : 0, axis == 1 ? by : 0, axis == 2 ? by : 0);

    public Offset With(int axis, int value) => Moved(axis, value - this[axis]);
}
