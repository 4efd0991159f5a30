using static PdeNotebooks.Symbols;

namespace PdeNotebooks;

/// <summary>
/// A three-point scheme on a square or cubic grid, where δ² becomes δ²_x + δ²_y (+ δ²_z), each in its own shift.
/// </summary>
internal static class SumOverAxes
{
    /// <summary>The symbols that shift one node along x, y and z.</summary>
    public static readonly string[] Shifts = [SpaceShift, "Ey", "Ez"];

    public static (int X, int Y, int Z) OffsetsOf(Monomial term) => (term[Shifts[0]], term[Shifts[1]], term[Shifts[2]]);

    public static Poly SecondDifferences(int dimensions) => Poly.Sum(Shifts.Take(dimensions).Select(SecondAlong));

    /// <summary>The scheme in so many dimensions that a symmetric three-point scheme for a line becomes.</summary>
    public static Poly Of(Poly line, int dimensions) => WithSecondDifference(line, SecondDifferences(dimensions));

    /// <summary>What is left of a scheme for a field that varies along x only.</summary>
    public static Poly AlongX(Poly scheme) => scheme.Substitute(Shifts[1], 1).Substitute(Shifts[2], 1);

    /// <summary>
    /// The scheme for waves that have the same θ on every axis. They give the sum of the δ² every value that any wave
    /// does, from 0 to −4·dimensions, so they alone decide stability.
    /// </summary>
    public static Poly AlongDiagonal(Poly line, int dimensions) =>
        WithSecondDifference(line, dimensions * SecondDifference);

    /// <summary>The scheme renumbered so that its molecule lies evenly about the node that it gives.</summary>
    public static Poly Centred(Poly scheme)
    {
        foreach (string shift in Shifts)
        {
            scheme *= Poly.Of(shift, -(scheme.HighestPower(shift) + scheme.LowestPower(shift)) / 2);
        }

        return scheme;
    }

    public static bool IsLopsided(Poly scheme) =>
        Shifts.Any(shift => !scheme.Substitute(shift, Poly.Of(shift, -1)).Equals(scheme));

    /// <summary>Whether it is a multiple of (2 − sδ²_x)(2 − sδ²_y)·uⁿ⁺¹ = (2 + sδ²_x)(2 + sδ²_y)·uⁿ.</summary>
    public static bool IsPeacemanRachford(Poly scheme)
    {
        Poly alongX = S * SecondAlong(Shifts[0]),
            alongY = S * SecondAlong(Shifts[1]);
        var factored = (2 - alongX) * (2 - alongY) * Next - (2 + alongX) * (2 + alongY);
        return scheme.Equals(factored * (scheme.ConstantTerm / factored.ConstantTerm));
    }

    /// <summary>The two sides of the equation: the new level on the left, and the known ones on the right.</summary>
    /// <param name="line">The scheme for a line.</param>
    /// <param name="dimensions">The number of axes.</param>
    /// <param name="node">Writes a node from its indices in space, such as i−1,j, and its index in time.</param>
    public static (string Left, string Right) Sides(Poly line, int dimensions, Func<string, string, string> node)
    {
        var points = Of(line, dimensions)
            .Terms.GroupBy(term => (Level: term.Monomial[TimeShift], Offsets: OffsetsOf(term.Monomial)))
            .OrderBy(point => (-point.Key.Level, point.Key.Offsets));
        List<string> left = [],
            right = [];
        foreach (var point in points)
        {
            var (level, (x, y, z)) = point.Key;
            string[] indices =
            [
                DifferenceEquation.Index("i", x),
                DifferenceEquation.Index("j", y),
                DifferenceEquation.Index("k", z),
            ];
            string written = node(string.Join(',', indices[..dimensions]), DifferenceEquation.Index("n", level));
            var coefficient = AlongX(new Poly(point)).Moment(SpaceShift, 0).Moment(TimeShift, 0);
            if (level == 1)
            {
                left.Add(PolyWriter.Times(coefficient, written));
            }
            else
            {
                right.Add(PolyWriter.Times(-coefficient, written));
            }
        }

        return (PolyWriter.Sum(left), PolyWriter.Sum(right));
    }

    private static Poly SecondAlong(string shift) => SecondDifference.Substitute(SpaceShift, Poly.Of(shift));

    private static Poly WithSecondDifference(Poly line, Poly second) =>
        line.Moment(SpaceShift, 0) + line.Moment(SpaceShift, 2) / 2 * second;
}
