using System.Numerics;

namespace PdeNotebooks;

// How the nodes and the boundary faces are found from the cells.
public sealed partial class RegionGrid
{
    /// <summary>The cell that has a lattice point as this corner, or −1 if it is not in the region.</summary>
    private int CellAround(int point, int corner)
    {
        // A step back from the first line of an axis lands on the last line of another row, where no cell begins.
        int cell = point - Lattice.CornerOf(0, corner);
        return cell >= 0 && cells[cell] ? cell : -1;
    }

    // Water passes round the tip, so that node is shared, unless the pile ends on the boundary.
    private IEnumerable<int> PointsOf(SheetPile pile)
    {
        int column = X.LineAt(pile.X),
            tip = Y.LineAt(pile.Tip);
        bool HasCell(int point, int corner) => CellAround(point, corner) >= 0;
        return from row in Enumerable.Range(tip, Y.LineAt(pile.Top) - tip + 1)
               let point = column + row * Lattice.Stride(1)
               where (HasCell(point, 0) || HasCell(point, 2)) && (HasCell(point, 1) || HasCell(point, 3))
               where row > tip || !(HasCell(point, 2) && HasCell(point, 3))
               select point;
    }

    private int AddNodes(int point)
    {
        int around = 0;
        for (int corner = 0; corner < Lattice.Corners; corner++)
        {
            around |= CellAround(point, corner) >= 0 ? 1 << corner : 0;
        }

        if (
            BitOperations.PopCount((uint)around) == 2
            && BitOperations.PopCount(
                (uint)(BitOperations.TrailingZeroCount(around) ^ BitOperations.Log2((uint)around))
            ) > 1
        )
        {
            throw new BadInputException(
                "region",
                $"Two parts of the region touch only at {Lattice.Position(point).Describe(Dimensions)}, "
                    + $"where a grid would let flow through. Join them or part them."
            );
        }

        int first = around == 0 ? -1 : points.Count;
        for (
            int copies =
                around == 0 ? 0
                : onPile.Contains(point) ? 2
                : 1;
            copies > 0;
            copies--
        )
        {
            points.Add(point);
        }

        return first;
    }

    private IEnumerable<BoundaryFace> BoundaryFaces()
    {
        foreach (int cell in Cells)
        {
            for (int side = 0; side < 2 * Dimensions; side++)
            {
                var (axis, upper) = Math.DivRem(side, 2);
                if (CellBeside(cell, axis, 2 * upper - 1) < 0)
                {
                    foreach (var face in FacesOn(cell, axis, upper))
                    {
                        yield return face;
                    }
                }
            }
        }
    }

    private IEnumerable<BoundaryFace> FacesOn(int cell, int axis, int upper)
    {
        int outward = 2 * upper - 1;
        var centre = Lattice.CentreOf(cell);
        bool isPile = Lattice.LineOf(cell, axis) + outward >= 0 && cells[cell + outward * Lattice.Stride(axis)];
        var condition = isPile
            ? Boundary.Insulated
            : Model.ConditionAt(axis, centre.With(axis, Lattice.Axes[axis][Lattice.LineOf(cell, axis) + upper]));
        return Enumerable
            .Range(0, Lattice.Corners)
            .Where(corner => (corner >> axis & 1) == upper)
            .Select(corner => new BoundaryFace(NodeOf(cell, corner), cell, axis, outward, condition));
    }
}
