using System.Reflection;
using System.Runtime.CompilerServices;

namespace PdeNotebooks.Tests;

/// <summary>
/// Calls every public method with good arguments, and then with each argument spoilt in turn. A call must be refused by
/// a message of ours, or give something that can be solved and shown with no number that is not one.
/// </summary>
public class EveryEntryTests
{
    private static readonly Dictionary<string, MethodBase> Entries = typeof(Pde)
        .Assembly.ExportedTypes.Concat(typeof(View).Assembly.ExportedTypes)
        .Select(type => type.IsGenericTypeDefinition ? Arguments.Closed(type) : type)
        .SelectMany(type =>
            type.GetMembers(
                BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly
            )
        )
        .OfType<MethodBase>()
        .Select(entry =>
            entry is MethodInfo { IsGenericMethodDefinition: true } open
                ? open.MakeGenericMethod(typeof(double))
                : entry
        )
        .Where(entry =>
            entry.GetParameters().Length > 0 && entry.Name != "Equals" && (entry.IsConstructor || !entry.IsSpecialName)
        )
        .Where(entry => entry.GetParameters().All(parameter => parameter.Name != "path"))
        .ToDictionary(entry =>
            $"{entry.DeclaringType!.Name}: {entry}".Replace("System.", "", StringComparison.Ordinal)
        );

    public static TheoryData<string> Names => [.. Entries.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Refuses_bad_input_by_name_or_copes_with_it(string name)
    {
        var entry = Entries[name];
        var parameters = entry.GetParameters();
        var (target, good) = Arguments.Good(entry);
        var faults = new List<string>();
        foreach (var (index, parameter) in parameters.Index())
        {
            foreach (var (label, value, mustBeRefused) in Arguments.Spoilt(parameter, good[index]))
            {
                // The limit only stops a hung call from hanging the tests.
                string? fault = await Task.Run(() =>
                        Fault(
                            entry,
                            target,
                            [.. good[..index], value, .. good[(index + 1)..]],
                            parameter.Name!,
                            mustBeRefused
                        )
                    )
                    .WaitAsync(TimeSpan.FromMinutes(2));
                faults.AddRange(fault is null ? [] : [$"{parameter.Name} = {label}: {fault}"]);
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static string? Fault(
        MethodBase entry,
        object? target,
        object?[] arguments,
        string argument,
        bool mustBeRefused
    )
    {
        try
        {
            object? result = Arguments.Solved(Arguments.Call(entry, target, arguments));
            string shown = result is null or double[]? "" : View.Of(result).ToHtml();
            IEnumerable<double> numbers = result switch
            {
                double number => [number],
                ITuple tuple => Enumerable.Range(0, tuple.Length).Select(i => tuple[i]).OfType<double>(),
                IEnumerable<double> list => list,
                ScalarField { Warnings.Count: 0 } field => field.Values,
                TypedSolution { Warnings.Count: 0 } solution => solution.ToArray(),
                FlowField flow => flow.Velocities,
                SteadyProfile profile => profile.ToArray(),
                TransientResult { Warnings.Count: 0 } run => run.States[^1],
                _ => [],
            };
            return mustBeRefused ? "accepted"
                : !numbers.All(double.IsFinite) ? "gave a number that is not finite, with no warning"
                : shown.Length > 1_000_000 ? "gave a huge display"
                : null;
        }
        catch (Exception refusal) when (refusal is BadInputException or NoExactSolutionException)
        {
            bool isNamed =
                refusal.Message.Contains(argument, StringComparison.OrdinalIgnoreCase)
                || (refusal as ArgumentException)?.ParamName == argument
                || refusal.Message.Contains(" at x = ", StringComparison.Ordinal);
            return isNamed || !mustBeRefused ? null : $"not named in: {refusal.Message}";
        }
        catch (Exception crash)
        {
            return crash.ToString();
        }
    }
}
