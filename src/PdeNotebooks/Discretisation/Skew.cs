namespace PdeNotebooks;

/// <summary>
/// A tilted material conducts along the diagonals of the cells, and takes |Kxy| from their sides. If that leaves a side
/// a negative conductance, the grid conducts too well across the strata. Cells with Δy/Δx = √(Kyy/Kxx) never do.
/// </summary>
internal static class Skew
{
    private const double Noticeable = 1.25;

    /// <summary>A warning that names the better shape of cell, or null.</summary>
    public static string? Of(RegionGrid grid)
    {
        var parts = grid.Rim!.Triangles.Select(triangle => triangle.Part).Distinct();
        double aspect = grid.Dy / grid.Dx;
        foreach (var k in parts.Select(part => grid.Model.ConductivityOf(part)).OfType<Tensor>())
        {
            if (Math.Abs(k.Xy) > Noticeable * Math.Min(k.Xx * aspect, k.Yy / aspect))
            {
                return "Inaccurate: cells of this shape conduct too well across a tilted material whose principal "
                    + "values "
                    + $"differ {Digits.Short(k.Largest / k.Smallest, 3)}-fold, so flows may come out far too large. "
                    + $"Take dy = {Digits.Short(Math.Sqrt(k.Yy / k.Xx), 3)}·dx, and check with GridStudy.Of.";
            }
        }
        return null;
    }
}
