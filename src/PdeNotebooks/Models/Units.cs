namespace PdeNotebooks;

/// <summary>The names of a problem's units. They label axes and tables, and take no part in the numbers.</summary>
internal sealed record Units(string Length = "", string Time = "", string Value = "")
{
    public static Units Named(string length, string time, string value) =>
        new(Require.NotNull(length), Require.NotNull(time), Require.NotNull(value));

    /// <summary>A label such as "x (cm)".</summary>
    public static string Label(string quantity, string unit) => unit.Length == 0 ? quantity : $"{quantity} ({unit})";

    /// <summary>An amount such as "2 cm".</summary>
    public static string Amount(double value, string unit) =>
        Digits.Short(value) + (unit.Length == 0 ? "" : " " + unit);
}
