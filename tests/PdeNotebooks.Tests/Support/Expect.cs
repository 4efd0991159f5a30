using System.Globalization;

namespace PdeNotebooks.Tests;

internal static class Expect
{
    /// <summary>Each value rounds to the printed one, to as many decimals as are printed.</summary>
    public static void Printed(string table, params IEnumerable<double> values)
    {
        string[] printed = table.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(printed.Length, values.Count());
        foreach (var (text, value) in printed.Zip(values))
        {
            int decimals = text.Split('.') is [_, var fraction] ? fraction.Length : 9;
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), value, 0.500001 * Math.Pow(10, -decimals));
        }
    }

    public static void Close(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance);

    /// <summary>The error falls at this order when the resolution n is doubled.</summary>
    public static void Order(double order, Func<int, double> errorAt, int n, double within = 0.15) =>
        Assert.Equal(order, Math.Log2(errorAt(n) / errorAt(2 * n)), within);

    /// <summary>The call is refused, naming the argument, with each of the phrases in its message.</summary>
    public static void Refused(string argument, Func<object> call, params string[] phrases)
    {
        var refusal = Assert.ThrowsAny<ArgumentException>(call);
        Assert.Equal(argument, refusal.ParamName);
        Mentions(refusal.Message, phrases);
    }

    public static void NoExact(Func<object> call, params string[] phrases) =>
        Mentions(Assert.ThrowsAny<NotSupportedException>(call).Message, phrases);

    public static void Mentions(string text, params string[] phrases) =>
        Assert.All(phrases, phrase => Assert.Contains(phrase, text, StringComparison.Ordinal));
}
