using System.Globalization;

namespace PdeNotebooks;

/// <summary>A cell of a table. Words are set to the left and numbers to the right.</summary>
internal sealed record Cell(Text Content, bool IsWords = false, bool IsFaint = false)
{
    /// <summary>The value before it was rounded for display, if the cell is a number.</summary>
    public double? Number { get; init; }

    public static Cell Words(Text text) => new(text, IsWords: true);

    public static Cell Fixed(double value, int decimals) => new(Digits.Fixed(value, decimals)) { Number = value };

    public static Cell Short(double value, int digits = 6) => new(Digits.Short(value, digits)) { Number = value };

    public static Cell Exact(Fraction value) => new(value.ToString()) { Number = (double)value };

    public static Cell Of(object? value, int? decimals) =>
        value switch
        {
            double or float or decimal when Convert.ToDouble(value, CultureInfo.InvariantCulture) is var number =>
                decimals is { } places ? Fixed(number, places) : Short(number),
            int or long or short or byte or uint or ulong => Short(
                Convert.ToDouble(value, CultureInfo.InvariantCulture),
                15
            ),
            Fraction fraction => Exact(fraction),
            Scheme scheme => Words(scheme.Name),
            _ => Words(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };

    /// <summary>A cell writer with the decimals that show about six digits of the largest value.</summary>
    public static Func<double, Cell> SizedFor(IEnumerable<double> values)
    {
        double largest = values.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
        int decimals =
            largest == 0
                ? 0
                : Math.Max(0, 6 - (int)Math.Ceiling(Math.Log10(largest * 0.999)) - (largest <= 1.001 ? 1 : 0));
        return value => decimals > 9 || largest >= 1e7 ? Short(value, 5) : Fixed(value, decimals);
    }
}
