using System.Globalization;

namespace PdeNotebooks;

/// <summary>Writes numbers the same way under every culture: with a decimal point and a true minus sign.</summary>
internal static class Digits
{
    /// <summary>A number to so many significant digits, with no trailing zeros.</summary>
    public static string Short(double value, int digits = 6)
    {
        if (!double.IsFinite(value))
        {
            return double.IsNaN(value) ? "—"
                : value > 0 ? "∞"
                : "−∞";
        }

        double rounded = double.Parse(Write(value, "E" + (digits - 1)), CultureInfo.InvariantCulture);
        bool isPlain = rounded == 0 || Math.Abs(rounded) is >= 1e-4 and < 1e7;
        return WithMinus(
            isPlain ? Write(rounded + 0.0, "G15") : Write(value, "0." + new string('#', digits - 1) + "e0")
        );
    }

    /// <summary>A number to so many decimals, unless it is too large for that to be readable.</summary>
    public static string Fixed(double value, int decimals)
    {
        if (!(Math.Abs(value) < 1e9))
        {
            return Short(value, 5);
        }

        // A half, such as 1.04375 to four decimals, rounds up even if its binary form lies just below.
        string text = Write(value * (1 + 1e-15), "F" + decimals);
        return WithMinus(text.Any(digit => digit is >= '1' and <= '9') ? text : text.TrimStart('-'));
    }

    /// <summary>A number such as 1.20e−4, so that a column of errors lines up.</summary>
    public static string Scientific(double value) =>
        double.IsFinite(value) && value != 0 ? WithMinus(Write(value, "0.00e0")) : Short(value);

    /// <summary>A count with its thousands set apart by spaces, which no culture misreads.</summary>
    public static string Count(double value) =>
        value < 10_000 || value >= 1e15 ? Short(value) : Write(value, "N0").Replace(',', ' ');

    private static string Write(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);

    private static string WithMinus(string text) => text.Replace('-', '−');
}
