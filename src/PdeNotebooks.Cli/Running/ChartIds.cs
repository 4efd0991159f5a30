using System.Text.RegularExpressions;

namespace PdeNotebooks.Cli;

/// <summary>Plotly.NET gives each chart a random id. This gives it one that is the same on every run.</summary>
internal static partial class ChartIds
{
    /// <summary>The <paramref name="place"/> tells this output from every other that may share its page.</summary>
    public static Output MakeRepeatable(Output output, string place) =>
        output is ValueOutput value
            ? value with
            {
                Forms = value.Forms.ToDictionary(form => form.Key, form => MakeRepeatable(form.Value, place)),
            }
            : output;

    private static string MakeRepeatable(string html, string place)
    {
        var randomIds = RenderFunction().Matches(html).Select(found => Guid.Parse(found.Groups[1].Value)).Distinct();
        foreach (var (index, random) in randomIds.Index())
        {
            var repeatable = Guid.Parse(Digest.Of($"{place}/{index}")[..32]);
            html = html.Replace($"{random:D}", $"{repeatable:D}", StringComparison.Ordinal)
                .Replace($"{random:N}", $"{repeatable:N}", StringComparison.Ordinal);
        }

        return html;
    }

    [GeneratedRegex("renderPlotly_([0-9a-f]{32})")]
    private static partial Regex RenderFunction();
}
