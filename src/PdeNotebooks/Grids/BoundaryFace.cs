namespace PdeNotebooks;

/// <summary>
/// The part of a cell's side that lies on the boundary beside one node: a half in the plane, a quarter in a solid.
/// </summary>
/// <param name="Node">The node whose control volume it closes.</param>
/// <param name="Cell">The cell that it is a side of.</param>
/// <param name="Axis">The axis of its normal.</param>
/// <param name="Outward">The sign of its outward normal.</param>
/// <param name="Condition">Null if it has not been given one.</param>
internal sealed record BoundaryFace(int Node, int Cell, int Axis, int Outward, Boundary? Condition)
{
    public bool IsHeld => Condition?.IsDirichlet == true;

    /// <summary>
    /// On a grid with cut cells, the side of a triangle that it is half of. The axis is then the nearest to its normal.
    /// </summary>
    public Chord? Chord { get; init; }

    /// <summary>The outward unit normal.</summary>
    public Location Normal => Chord?.Line.Normal ?? default(Location).With(Axis, Outward);

    public bool FacesUp => Normal.Y > Require.Rounding;
}
