using System.Globalization;

namespace PdeNotebooks.Tests;

/// <summary>
/// Guards the results of release 0.1.0, which <c>results.tsv</c> holds. A change of method that moves one of them needs
/// a reason from outside: a closed form or a convergence order.
/// </summary>
public class RecordedTests
{
    private static readonly Dictionary<string, double[]> Recorded = File.ReadLines(
            Path.Combine(AppContext.BaseDirectory, "Recorded", "results.tsv")
        )
        .Select(line => line.Split('\t'))
        .ToDictionary(
            cells => cells[0],
            cells => Array.ConvertAll(cells[1..], cell => double.Parse(cell, CultureInfo.InvariantCulture))
        );

    public static TheoryData<string> Names => [.. Recorded.Keys.Union(RecordedCases.All.Keys)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_result_keeps_eight_digits(string name) =>
        Expect.Close(Recorded[name], RecordedCases.All[name](), 1e-8 * Recorded[name].Max(Abs));
}
