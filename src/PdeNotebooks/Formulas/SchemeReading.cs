using static PdeNotebooks.SchemeNames;

namespace PdeNotebooks;

/// <summary>One choice of meanings for the names on which books differ, such as k, which is α or Δt.</summary>
internal sealed class SchemeReading
{
    private const int MostDepartures = 3,
        MostReadings = 60;

    // The names that depart from their usual meanings.
    private readonly Dictionary<string, Poly> departures;

    private SchemeReading(Dictionary<string, Poly> departures) => this.departures = departures;

    public static SchemeReading Usual { get; } = new([]);

    public static SchemeReading WithStepK { get; } = new(new() { ["k"] = TimeStep });

    public bool KIsAStep => departures.ContainsKey("k");

    /// <summary>Whether a letter is Δt/Δx or Δt/Δx², which only a typed α or c makes into a mesh number.</summary>
    public bool NeedsAConstant => departures.Values.Any(meaning => meaning.HighestPower(Dt) > 0 && meaning.Uses(Dx));

    /// <summary>The readings of an equation with these names. Those nearest to the usual one come first.</summary>
    public static IEnumerable<SchemeReading> All(IReadOnlyList<string> names)
    {
        List<SchemeReading> readings = [Usual];
        foreach (string name in names)
        {
            var extended =
                from reading in readings
                where reading.departures.Count < MostDepartures
                from meaning in MeaningsOf(name).Skip(1)
                where IsPlausible(name, meaning, names)
                select new SchemeReading(new(reading.departures) { [name] = meaning });
            readings = [.. readings, .. extended];
        }

        return readings.OrderBy(reading => reading.departures.Count).Take(MostReadings);
    }

    public Poly MeaningOf(string name) => departures.GetValueOrDefault(name) ?? MeaningsOf(name)[0];

    public bool Departs(string name) => departures.ContainsKey(name);

    // Beside Δt, k is no step. Beside any step, α and c are no mesh numbers, or a slip in the units would pass.
    private static bool IsPlausible(string name, Poly meaning, IReadOnlyList<string> names)
    {
        if (name == "k")
        {
            return !names.Contains(Dt) && !names.Contains("τ");
        }

        return !meaning.Symbols.Any(IsOpen) || !names.Any(other => other != name && IsStep(other));
    }
}
