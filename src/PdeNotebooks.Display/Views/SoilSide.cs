namespace PdeNotebooks;

/// <summary>A straight piece of a soil's outline. The soil lies on its left.</summary>
internal sealed record SoilSide(Xy From, Xy To, Boundary? Condition)
{
    /// <summary>The y of the water that stands on it, if its head is given as a number.</summary>
    public double? Level =>
        Condition is { IsDirichlet: true } held ? held.WaterLevel ?? held.Value.Constant / held.A : null;

    public bool IsImpermeable => Condition?.IsInsulated == true;

    public bool FacesUp => To.X < From.X;

    public bool FacesDown => To.X > From.X;

    /// <summary>The end with the lesser y.</summary>
    public Xy Foot => From.Y < To.Y ? From : To;

    public double Top => Math.Max(From.Y, To.Y);

    public Xy Middle => ((From.X + To.X) / 2, (From.Y + To.Y) / 2);

    public static List<SoilSide> Of(RegionModel model) =>
        [
            .. from border in Border.Of(model)
            where border.Divide.IsOutline
            from piece in border.Segments
            select new SoilSide((piece.From.X, piece.From.Y), (piece.To.X, piece.To.Y), border.Divide.Condition),
        ];

    /// <summary>The y of its line at x.</summary>
    public double HeightAt(double x) => double.Lerp(From.Y, To.Y, (x - From.X) / (To.X - From.X));

    /// <summary>A point, moved by a distance along the outward normal.</summary>
    public Xy Outside(Xy point, double distance)
    {
        double share = distance / double.Hypot(To.X - From.X, To.Y - From.Y);
        return (point.X + share * (To.Y - From.Y), point.Y - share * (To.X - From.X));
    }

    /// <summary>The part of it that is no higher than y. Its foot must be.</summary>
    public SoilSide Below(double y)
    {
        Xy Lowered(Xy end) => end.Y <= y ? end : (double.Lerp(From.X, To.X, (y - From.Y) / (To.Y - From.Y)), y);
        return this with { From = Lowered(From), To = Lowered(To) };
    }
}
