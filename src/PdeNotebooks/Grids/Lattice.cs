namespace PdeNotebooks;

/// <summary>
/// The grid points of a rectangle or a box, numbered along x, then y, then z. A cell has the number of its lowest
/// corner.
/// </summary>
internal sealed class Lattice(GridAxis[] axes)
{
    private readonly int[] strides =
    [
        .. Enumerable
            .Range(0, axes.Length + 1)
            .Select(axis => axes[..axis].Aggregate(1, (count, before) => count * (before.Cells + 1))),
    ];

    private readonly bool isEven = axes.All(axis =>
        Enumerable.Range(0, axis.Cells).All(i => axis.Width(i) == axis.Width(0))
    );

    public GridAxis[] Axes { get; } = axes;

    public int Dimensions => Axes.Length;

    public int Count => strides[^1];

    /// <summary>The corners of a cell are numbered by bits: bit a is set for the upper side along axis a.</summary>
    public int Corners => 1 << Dimensions;

    public bool IsGraded => Axes.Any(axis => axis.IsGraded);

    public int Stride(int axis) => strides[axis];

    /// <summary>Which grid line along an axis a point lies on.</summary>
    public int LineOf(int point, int axis) => point / strides[axis] % (Axes[axis].Cells + 1);

    public double Width(int cell, int axis) => Axes[axis].Width(isEven ? 0 : LineOf(cell, axis));

    /// <summary>The area of a cell's side across an axis that falls to each of its corners.</summary>
    public double ShareOfSide(int cell, int axis) =>
        Dimensions == 2 ? Width(cell, 1 - axis) / 2 : Width(cell, (axis + 1) % 3) * Width(cell, (axis + 2) % 3) / 4;

    public double VolumeOf(int cell) => Width(cell, 0) * Width(cell, 1) * (Dimensions > 2 ? Width(cell, 2) : 1);

    public int CornerOf(int cell, int corner) =>
        cell + (corner & 1) + (corner >> 1 & 1) * strides[1] + (corner >> 2 & 1) * strides[2];

    public Location Position(int point) =>
        new(Axes[0][LineOf(point, 0)], Axes[1][LineOf(point, 1)], Dimensions > 2 ? Axes[2][LineOf(point, 2)] : 0);

    public Location CentreOf(int cell)
    {
        var corner = Position(cell);
        return new(
            corner.X + Width(cell, 0) / 2,
            corner.Y + Width(cell, 1) / 2,
            Dimensions > 2 ? corner.Z + Width(cell, 2) / 2 : 0
        );
    }
}
