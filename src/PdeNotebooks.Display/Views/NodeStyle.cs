namespace PdeNotebooks;

/// <summary>
/// How each kind of node and of boundary is drawn, the same in every sketch. Shape tells them apart too.
/// </summary>
internal sealed record NodeStyle(string Name, Rgb Colour, Dot Dot)
{
    public static readonly NodeStyle Ghost = new("ghost", Palette.Grey, Dot.Ring),
        Joined = new("periodic", Palette.Sky, Dot.Square);

    public static NodeStyle Of(NodeKind kind) =>
        kind switch
        {
            NodeKind.Interior => new("interior", Palette.Blue, Dot.Circle),
            NodeKind.Dirichlet => new("Dirichlet", Palette.Orange, Dot.Square),
            NodeKind.Neumann => new("Neumann", Palette.Green, Dot.Diamond),
            NodeKind.Robin => new("Robin", Palette.Pink, Dot.Diamond),
            NodeKind.Periodic => new("copy of node 0", Palette.Sky, Dot.Square),
            _ => new("no condition yet", Palette.Red, Dot.Ring),
        };

    public Curve Draw(IEnumerable<Xy> points, double size) => Curve.Dots(points, Colour, Name, Dot, size);
}
