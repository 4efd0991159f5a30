namespace PdeNotebooks;

/// <summary>
/// The width h(x) that is wanted of the cells along an axis. It rises in a straight line from each fine place, so that
/// the cells grow in a geometric series, until it reaches the step. There are ∫dx/h cells between two places.
/// </summary>
internal sealed class CellWidths
{
    // h is linear between the knots.
    private readonly double[] knots,
        widths,
        cellsTo;

    /// <param name="low">The start of the axis.</param>
    /// <param name="high">Its end.</param>
    /// <param name="step">The widest cell.</param>
    /// <param name="places">The fine places on it.</param>
    /// <param name="growth">dh/dx, which is the logarithm of the ratio of a cell to the one before.</param>
    public CellWidths(double low, double high, double step, IEnumerable<FinePlace> places, double growth)
    {
        // h grows across the first cell too, so it starts a little below that cell's width.
        double start = growth > 1e-6 ? growth / (Math.Exp(growth) - 1) : 1;
        (double At, double Width)[] cones =
        [
            .. places.Where(place => place.Width < step).Select(place => (place.At, start * place.Width)),
        ];
        List<double> bends = [low, high];
        foreach (var (at, width) in cones)
        {
            bends.AddRange([at, at - (step - width) / growth, at + (step - width) / growth]);
            bends.AddRange(cones.Select(other => (at + other.At + (other.Width - width) / growth) / 2));
        }
        double WidthAt(double x) =>
            cones.Select(cone => cone.Width + growth * Math.Abs(x - cone.At)).Append(step).Min();

        knots = [.. bends.Where(x => x >= low && x <= high).Distinct().Order()];
        widths = Array.ConvertAll(knots, WidthAt);
        cellsTo = new double[knots.Length];
        for (int piece = 0; piece + 1 < knots.Length; piece++)
        {
            cellsTo[piece + 1] = cellsTo[piece] + CellsWithin(piece, knots[piece + 1]);
        }
    }

    /// <summary>How many cells lie between the start and x. It need not be a whole number.</summary>
    public double CellsTo(double x)
    {
        int piece = Sorted.IntervalOf(knots, x);
        return cellsTo[piece] + CellsWithin(piece, x);
    }

    /// <summary>The x that lies so many cells from the start.</summary>
    public double PlaceAfter(double cells)
    {
        int piece = Sorted.IntervalOf(cellsTo, cells);
        double slope = Slope(piece),
            beyond = cells - cellsTo[piece];
        return knots[piece] + widths[piece] * (slope == 0 ? beyond : (Math.Exp(slope * beyond) - 1) / slope);
    }

    private double CellsWithin(int piece, double x)
    {
        double slope = Slope(piece),
            reach = (x - knots[piece]) / widths[piece];
        return slope == 0 ? reach : Math.Log(1 + slope * reach) / slope;
    }

    private double Slope(int piece)
    {
        double rise = widths[piece + 1] - widths[piece];
        return Math.Abs(rise) < Require.Rounding * widths[piece] ? 0 : rise / (knots[piece + 1] - knots[piece]);
    }
}
