namespace PdeNotebooks;

// Values between the nodes.
public sealed partial class RegionGrid
{
    /// <summary>Interpolates nodal values linearly along each axis; NaN outside the region.</summary>
    /// <param name="valueAt">The value at each node.</param>
    /// <param name="point">The place.</param>
    /// <param name="fromRight">On a slit, whether to take its right side.</param>
    internal double Interpolate(Func<int, double> valueAt, Location point, bool fromRight = false) =>
        TriangleAt(point, fromRight) is { } triangle
            ? InterpolateIn(triangle, valueAt, point)
            : Interpolate((cell, corner) => valueAt(NodeOf(cell, corner)), point, fromRight);

    /// <summary>The same, for values that are given by cell and corner, and so may jump from cell to cell.</summary>
    internal double Interpolate(Func<int, int, double> valueAt, Location point, bool fromRight = false)
    {
        // A point on a grid line belongs to the cells on both sides, and either may be missing.
        Span<double> shares = stackalloc double[Dimensions];
        for (int choice = 0; choice < Lattice.Corners; choice++)
        {
            int cell = 0;
            for (int axis = 0; axis < Dimensions; axis++)
            {
                var (index, across) = Lattice.Axes[axis].Locate(point[axis]);
                bool stepsBack = across == 0 && index > 0 && ((choice >> axis & 1) == 0) != fromRight;
                (cell, shares[axis]) = (
                    cell + (stepsBack ? index - 1 : index) * Lattice.Stride(axis),
                    stepsBack ? 1 : across
                );
            }

            if (cells[cell])
            {
                return Blend(valueAt, cell, shares);
            }
        }

        return double.NaN;
    }

    private double Blend(Func<int, int, double> valueAt, int cell, ReadOnlySpan<double> shares)
    {
        double sum = 0;
        for (int corner = 0; corner < Lattice.Corners; corner++)
        {
            double weight = 1;
            for (int axis = 0; axis < Dimensions; axis++)
            {
                weight *= (corner >> axis & 1) == 1 ? shares[axis] : 1 - shares[axis];
            }

            sum += weight == 0 ? 0 : weight * valueAt(cell, corner);
        }

        return sum;
    }
}
