using System.Globalization;
using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>Tells a changed result from one that another kind of processor has only rounded differently.</summary>
internal static partial class Rounding
{
    private const double PrintedTolerance = 1e-11;
    private const double PlottedTolerance = 1e-9;

    /// <summary>An error is the difference of two larger numbers, and inherits their rounding.</summary>
    private const double ErrorTolerance = 1e-11;

    /// <summary>Where the lines of the same result first differ by more than rounding, or null.</summary>
    public static (int InSaved, int InFresh)? FirstDifference(string saved, string fresh, bool isAboutErrors)
    {
        if (saved == fresh)
        {
            return null;
        }

        bool isPlotted = FigureData().IsMatch(saved);

        // The pieces are text and numbers by turns.
        string[] before = Number().Split(saved);
        string[] now = Number().Split(fresh);
        var place = (InSaved: 0, InFresh: 0);
        foreach (var (index, (was, isNow)) in before.Zip(now).Index())
        {
            bool isNumber = index % 2 == 1;
            if (was != isNow && !(isNumber && AreClose(was, isNow, isPlotted, isAboutErrors)))
            {
                int shared = was.AsSpan().CommonPrefixLength(isNow);
                return (place.InSaved + shared, place.InFresh + shared);
            }

            place = (place.InSaved + was.Length, place.InFresh + isNow.Length);
        }

        return before.Length == now.Length ? null : place;
    }

    public static bool IsAboutErrors(string text) => ErrorWord().IsMatch(text);

    private static bool AreClose(string saved, string fresh, bool isPlotted, bool isAboutErrors)
    {
        var (was, isNow) = (ValueOf(saved), ValueOf(fresh));
        double gap = Math.Abs(was - isNow);
        double size = Math.Max(Math.Abs(was), Math.Abs(isNow));
        if (IsWhole(saved) && IsWhole(fresh))
        {
            return gap == 0 && size == 0;
        }

        if ((IsNoise(was) && IsNoise(isNow)) || ((isPlotted || isAboutErrors) && gap <= ErrorTolerance))
        {
            return true;
        }

        // A figure's data are cut to a few digits, and a value half-way between two may fall to either side.
        bool fellToOtherSide = gap <= 1.01 * Math.Min(LastPlace(saved), LastPlace(fresh)) && gap <= size / 100;
        return isPlotted ? gap <= PlottedTolerance * size || fellToOtherSide : gap <= PrintedTolerance * size;
    }

    /// <summary>What rounding leaves of a zero. A smaller number is more likely a physical constant.</summary>
    private static bool IsNoise(double value) => Math.Abs(value) is 0 or (> 1e-18 and < 1e-13);

    private static bool IsWhole(string number) => number.TrimStart('-', '−').All(char.IsAsciiDigit);

    private static double ValueOf(string number) =>
        double.Parse(number.Replace('−', '-').Replace(',', '.'), CultureInfo.InvariantCulture);

    private static double LastPlace(string number)
    {
        string[] parts = number.Split('e', 'E');
        int decimals = parts[0].Split('.', ',') is [_, var fraction] ? fraction.Length : 0;
        return Math.Pow(10, (parts is [_, var exponent] ? ValueOf(exponent) : 0) - decimals);
    }

    /// <summary>A comma is a decimal one only in a number too long to be anything else, or with an exponent.</summary>
    [GeneratedRegex(@"([-−]?[0-9]+(?:\.[0-9]+|,[0-9]{12,}(?![.0-9])|,[0-9]+(?=[eE]))?(?:[eE][-−+]?[0-9]+)?)")]
    private static partial Regex Number();

    [GeneratedRegex(@"\A\s*(<script type=""application/json"">|var (data|layout) = )")]
    private static partial Regex FigureData();

    [GeneratedRegex("error|residu|difference|diferencia|balance", RegexOptions.IgnoreCase)]
    private static partial Regex ErrorWord();
}
