namespace PdeNotebooks;

/// <summary>Samples functions at the nodes of a grid.</summary>
public static class FieldSampling
{
    /// <summary>
    /// Nodes on a region, on which to sample fields. <paramref name="dy"/> and <paramref name="dz"/> default to
    /// <paramref name="dx"/>.
    /// </summary>
    public static RegionGrid Grid(this Region region, double dx, double? dy = null, double? dz = null) =>
        new(RegionModel.Bare(region), dx, dy, dz, new SolveOptions());

    /// <summary>The scalar field f(x, y).</summary>
    public static ScalarField Sample(this RegionGrid grid, Func<double, double, double> function) =>
        Of(grid, Given.OfXY(function), "f");

    /// <summary>The scalar field f(x, y, z) in a solid.</summary>
    public static ScalarField Sample(this RegionGrid grid, Func<double, double, double, double> function) =>
        Of(grid, Given.OfXYZ(function), "f");

    /// <summary>The vector field v(x, y) in the plane.</summary>
    public static VectorField Sample(this RegionGrid grid, Func<double, double, (double X, double Y)> function) =>
        Vectors(grid, function, Given.ComponentOf(function, 0), Given.ComponentOf(function, 1));

    /// <summary>The vector field v(x, y, z) in a solid.</summary>
    public static VectorField Sample(
        this RegionGrid grid,
        Func<double, double, double, (double X, double Y, double Z)> function
    ) =>
        Vectors(
            grid,
            function,
            Given.OfXYZ((x, y, z) => function(x, y, z).X, nameof(function)),
            Given.OfXYZ((x, y, z) => function(x, y, z).Y, nameof(function)),
            Given.OfXYZ((x, y, z) => function(x, y, z).Z, nameof(function))
        );

    private static ScalarField Of(RegionGrid grid, Given function, string name)
    {
        function = function.In(Require.NotNull(grid).Dimensions);
        return new(
            grid,
            [.. Enumerable.Range(0, grid.NodeCount).Select(node => function.At(grid.Position(node)))],
            name,
            warnings: []
        );
    }

    private static VectorField Vectors(RegionGrid grid, Delegate function, params Given[] components) =>
        Require.NotNull(function) is not null && components.Length == Require.NotNull(grid).Dimensions
            ? new([.. components.Select((component, axis) => Of(grid, component, "v" + Location.AxisNames[axis]))], "v")
            : throw new BadInputException(
                nameof(function),
                $"The vector has {components.Length} components, but the region has {grid.Dimensions} axes. "
                    + $"Give one for each."
            );
}
