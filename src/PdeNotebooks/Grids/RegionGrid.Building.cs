using System.Numerics;

namespace PdeNotebooks;

// How the nodes and the boundary faces are found from the cells.
public sealed partial class RegionGrid
{
    private static Lattice LatticeFor(RegionModel model, double dx, double? dy, double? dz, SolveOptions options) =>
        new(AxisChoice.For(AxisChoice.Requests(model, dx, dy, dz), model.Grading, options));

    /// <summary>The cell that has a lattice point as this corner, or −1 if it is not in the region.</summary>
    private int CellAround(int point, int corner)
    {
        // A step back from the first line of an axis lands on the last line of another row, where no cell begins.
        int cell = point - Lattice.CornerOf(0, corner);
        return cell >= 0 && cells[cell] ? cell : -1;
    }

    // The two sides meet at the tip, so that node is shared, unless the slit ends on the boundary.
    private IEnumerable<int> PointsOf(Slit slit)
    {
        int column = X.LineAt(slit.X),
            tip = Y.LineAt(slit.Tip);
        bool HasCell(int point, int corner) => CellAround(point, corner) >= 0;
        return from row in Enumerable.Range(tip, Y.LineAt(slit.Top) - tip + 1)
               let point = column + row * Lattice.Stride(1)
               where (HasCell(point, 0) || HasCell(point, 2)) && (HasCell(point, 1) || HasCell(point, 3))
               where row > tip || !(HasCell(point, 2) && HasCell(point, 3))
               select point;
    }

    private int CellsAround(int point)
    {
        int around = 0;
        for (int corner = 0; corner < Lattice.Corners; corner++)
        {
            around |= CellAround(point, corner) >= 0 ? 1 << corner : 0;
        }

        return around;
    }

    // A column stands alone on or beside a mark or a change of spacing.
    private int[] Cuts() =>
        [
            .. Model
                .Marks(0)
                .Select(X.LineAt)
                .Concat(Enumerable.Range(1, X.Cells - 1).Where(line => X.Width(line - 1) != X.Width(line)))
                .SelectMany(line => Enumerable.Range(line - 1, 4))
                .Where(line => line >= 0 && line <= X.Cells + 1)
                .Distinct()
                .Order(),
        ];

    private List<(int Point, int Count)> PiecesOfLines()
    {
        var pieces = new List<(int, int)>(Lattice.Count / Lattice.Stride(1) * cuts.Length);
        for (int start = 0; start < Lattice.Count; start += Lattice.Stride(1))
        {
            for (int cut = 1; cut < cuts.Length; cut++)
            {
                pieces.Add((start + cuts[cut - 1], cuts[cut] - cuts[cut - 1]));
            }
        }

        return pieces;
    }

    private bool BeginsACell(int point)
    {
        for (int axis = 0; axis < Dimensions; axis++)
        {
            if (Lattice.LineOf(point, axis) == Lattice.Axes[axis].Cells)
            {
                return false;
            }
        }

        return Model.Region.Covers(Lattice.CentreOf(point));
    }

    // Returns how many nodes the points have.
    private int AddNodes(int point, int count, bool areAlike)
    {
        uint around = (uint)CellsAround(point);
        pieceStarts.Add(around == 0 ? -1 : NodeCount);
        if (around == 0)
        {
            return 0;
        }

        if (
            BitOperations.PopCount(around) == 2
            && BitOperations.PopCount((uint)(BitOperations.TrailingZeroCount(around) ^ BitOperations.Log2(around))) > 1
        )
        {
            throw new BadInputException(
                "region",
                $"Two parts of the region touch only at {Lattice.Position(point).Describe(Dimensions)}, "
                    + $"where a grid would let flow through. Join them or part them."
            );
        }

        bool isSlit = onSlit.Contains(point);
        for (
            int k = 0;
            k
                < (
                    isSlit ? 2
                    : areAlike ? 1
                    : count
                );
            k++
        )
        {
            stripStarts.Add(NodeCount + k);
            stripPoints.Add(isSlit ? point : point + k);
        }

        return isSlit ? 2 : count;
    }

    private List<BoundaryFace> BoundaryFaces(List<(int Point, int Count)> pieces)
    {
        var faces = new List<BoundaryFace>();
        foreach (var (first, count) in pieces.Where(piece => cells[piece.Point]))
        {
            for (int side = 0; side < 2 * Dimensions; side++)
            {
                var (axis, upper) = Math.DivRem(side, 2);
                if (CellBeside(first, axis, 2 * upper - 1) < 0)
                {
                    AddFaces(faces, first, count, axis, upper);
                }
            }
        }

        return faces;
    }

    // The terms of so strong a condition would drown those of the nodes beside it.
    private Boundary? AsHeldIfStrong(Boundary? condition, int axis, Location inside)
    {
        if (
            condition is not { IsNeumann: false, IsDirichlet: false }
            || !condition.IsAsGoodAsHeld(Model.ConductivityAt(axis, inside), Model.Region.Extent(axis))
        )
        {
            return condition;
        }
        return heldForms.TryGetValue(condition, out var held) ? held : heldForms[condition] = condition.Held();
    }

    private void AddFaces(List<BoundaryFace> faces, int first, int count, int axis, int upper)
    {
        int outward = 2 * upper - 1,
            line = Lattice.LineOf(first, axis);
        bool isSlit = line + outward >= 0 && cells[first + outward * Lattice.Stride(axis)];
        var condition = isSlit
            ? Boundary.Insulated
            : Model.ConditionAt(axis, Lattice.CentreOf(first).With(axis, Lattice.Axes[axis][line + upper]));
        condition = AsHeldIfStrong(condition, axis, Lattice.CentreOf(first));
        for (int cell = first; cell < first + count; cell++)
        {
            for (int corner = 0; corner < Lattice.Corners; corner++)
            {
                if ((corner >> axis & 1) == upper)
                {
                    faces.Add(new(NodeOf(cell, corner), cell, axis, outward, condition));
                }
            }
        }
    }
}
