namespace PdeNotebooks;

/// <summary>A straight piece of a region's boundary, with one condition along it.</summary>
/// <param name="IsHorizontal">Whether it runs along x.</param>
/// <param name="Outward">The sign of its outward normal: +1 if that points right or up.</param>
/// <param name="Level">Its y if it is horizontal, and otherwise its x.</param>
/// <param name="From">Where it starts, along its direction.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Condition">Null if it has not been given one.</param>
internal sealed record Stretch(
    bool IsHorizontal,
    int Outward,
    double Level,
    double From,
    double To,
    Boundary? Condition = null
)
{
    public double Middle => (From + To) / 2;

    public bool FacesUp => IsHorizontal && Outward > 0;

    public (double X, double Y) PointAt(double along) => IsHorizontal ? (along, Level) : (Level, along);

    public override string ToString() =>
        IsHorizontal
            ? $"y = {Digits.Short(Level)}, {Digits.Short(From)} ≤ x ≤ {Digits.Short(To)}"
            : $"x = {Digits.Short(Level)}, {Digits.Short(From)} ≤ y ≤ {Digits.Short(To)}";
}
