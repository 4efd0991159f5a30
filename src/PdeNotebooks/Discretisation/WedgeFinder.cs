namespace PdeNotebooks;

/// <summary>Finds the nodes at which the shape, the conditions or the materials make a corner.</summary>
internal sealed class WedgeFinder(RegionGrid grid)
{
    // Cells of a function that differ by less than this, in the logarithm, are one smooth material.
    private const double Smooth = 0.05;

    private readonly bool isFunction = grid.Model.FluxCoefficient.Any(k => k.Constant is null);

    public List<Wedge> All()
    {
        var wedges = new List<Wedge>();
        if (grid.Model.FluxCoefficient[0].IsZero)
        {
            return wedges;
        }
        (int, int)[] planes = grid.Dimensions == 2 ? [(0, 1)] : [(0, 1), (0, 2), (1, 2)];
        HashSet<int>[] marked =
        [
            .. grid.Lattice.Axes.Select((axis, a) => grid.Model.Marks(a).Select(axis.LineAt).ToHashSet()),
        ];
        var corners = new int[4];
        // A function may make a corner anywhere along a strip, unless it is smooth throughout.
        bool isRough = isFunction && !grid.IsKnownToBeSmooth && grid.Conductivities.DifferBeyond(Math.Exp(Smooth / 2));
        foreach (int node in isRough ? Enumerable.Range(0, grid.NodeCount) : grid.Strips.Select(strip => strip.First))
        {
            foreach (var (a, b) in planes)
            {
                bool isMarked = marked[a].Contains(grid.LineOf(node, a)) && marked[b].Contains(grid.LineOf(node, b));
                // In a solid there is a layer of cells on each side of the plane.
                for (int layer = 0; (isMarked || isRough) && layer < grid.Dimensions - 1; layer++)
                {
                    int first = layer << (3 - a - b);
                    (corners[0], corners[1]) = (first, first | 1 << a);
                    (corners[2], corners[3]) = (first | 1 << a | 1 << b, first | 1 << b);
                    bool jumps = !isFunction || JumpsAround(node, corners);
                    if (isMarked || jumps)
                    {
                        wedges.AddRange(At(node, (a, b), corners, jumps).Where(wedge => isMarked || Stands(wedge)));
                    }
                }
            }
        }
        return wedges;
    }

    private IEnumerable<Wedge> At(int node, (int A, int B) plane, int[] corners, bool materialsCount)
    {
        int owned = grid.CellsOf(node);
        bool Owns(int turn) => (owned >> corners[turn % 4] & 1) == 1;

        // The even quadrants are entered along A and left along B.
        int Entering(int turn) => turn % 2 == 0 ? plane.A : plane.B;

        Quadrant QuadrantAt(int turn)
        {
            int cell = grid.CellAt(node, corners[turn % 4]);
            var k = materialsCount
                ? (grid.Conductivities[Entering(turn), cell], grid.Conductivities[Entering(turn + 1), cell])
                : (1, 1);
            return new(cell, corners[turn % 4], k);
        }

        WedgeEnd? EndAcross(int turn, int normal)
        {
            int cell = grid.CellAt(node, corners[turn % 4]);
            var face = grid.FacesAt(node).FirstOrDefault(each => each.Cell == cell && each.Axis == normal);
            return face is null ? null : new(face, Holds(face));
        }

        bool hasEnds = false;
        foreach (int start in Enumerable.Range(0, 4).Where(Owns))
        {
            if (EndAcross(start, normal: Entering(start + 1)) is { } first)
            {
                int last = start;
                while (EndAcross(last, normal: Entering(last)) is null)
                {
                    last++;
                }
                Quadrant[] quadrants = [.. Enumerable.Range(start, last - start + 1).Select(QuadrantAt)];
                hasEnds = true;
                yield return new(node, plane, quadrants, (first, EndAcross(last, Entering(last))!.Value));
            }
        }
        if (!hasEnds && Owns(0))
        {
            yield return new(node, plane, [.. Enumerable.Range(0, 4).Select(QuadrantAt)], Ends: null);
        }
    }

    // A mixed condition acts as a held one if it conducts better than a cell does.
    private bool Holds(BoundaryFace face)
    {
        var condition = face.Condition!.On(() => grid.Conductivities[face.Axis, face.Cell], "condition");
        return Math.Abs(condition.A) * grid.Lattice.Width(face.Cell, face.Axis) > Math.Abs(condition.B);
    }

    // Whether some cell differs from the next by far more than from the one beyond it, or sevenfold.
    private bool JumpsAround(int node, int[] corners)
    {
        var range = Interval.Empty;
        foreach (int corner in corners)
        {
            int cell = grid.CellAt(node, corner);
            if (cell >= 0 && grid.Conductivities.IsMixed(cell))
            {
                return false;
            }
            range = cell < 0 ? range : range.Including(grid.Conductivities[0, cell]);
        }
        double contrast = Math.Log(range.High / range.Low);
        return contrast > 2 || (contrast > Smooth && corners.All(corner => GoesOn(node, corner, contrast / 10)));
    }

    // The steps with which cells follow a curve are corners of the grid, and not of the problem.
    private bool Stands(Wedge wedge) =>
        wedge.IsPinched
        || (wedge.Exponent < 1 && wedge.Quadrants.All(quadrant => GoesOn(wedge.Node, quadrant.Corner, Smooth)));

    // Whether the cells beyond a node's own, away from it, are of the same material.
    private bool GoesOn(int node, int corner, double tolerance)
    {
        int cell = grid.CellAt(node, corner);
        for (int axis = 0; cell >= 0 && axis < grid.Dimensions; axis++)
        {
            int beyond = grid.CellBeside(cell, axis, side: (corner >> axis & 1) == 1 ? -1 : 1);
            if (
                beyond >= 0
                && Math.Abs(Math.Log(grid.Conductivities[0, beyond] / grid.Conductivities[0, cell])) > tolerance
            )
            {
                return false;
            }
        }
        return true;
    }
}
