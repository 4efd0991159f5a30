using System.Reflection;

namespace PdeNotebooks.Tests;

// The bad arguments.
internal static partial class Arguments
{
    /// <summary>Bad values for a parameter, and whether each must be refused. The rest may be.</summary>
    public static IEnumerable<(string Label, object? Value, bool MustBeRefused)> Spoilt(
        ParameterInfo parameter,
        object? good
    )
    {
        var type = parameter.ParameterType;

        // What a student answers is judged, not refused; a curve may have gaps; and a slider shows whatever it is given.
        bool isLenient =
            parameter.Member.Name is "Check" or "WithCurve" or "WithPoints"
            || parameter is { Name: "show" } or { Name: "options", Member.Name: "Choice" }
            || parameter.Member.DeclaringType == typeof(Exercise<double>) && good is Delegate;
        if (!type.IsValueType)
        {
            yield return (
                "null",
                null,
                new NullabilityInfoContext().Create(parameter).WriteState == NullabilityState.NotNull
                    && parameter.Member.Name != "Check"
            );
        }

        foreach (
            double bad in (double[])
                [double.NaN, double.PositiveInfinity, double.NegativeInfinity, 0, -1, 1e308, 1e-308, 1e12, 1e-12]
        )
        {
            bool isRefused = !double.IsFinite(bad) && !isLenient && !(parameter.Name == "cellPeclet" && bad > 0);
            object? value = good switch
            {
                double => bad,
                ValueTuple<double, double>(_, var second) => (bad, second),
                ValueTuple<double, double, double>(_, var second, var third) => (bad, second, third),
                double[] list => (double[])[bad, .. list[1..]],
                double[][] => new[] { new[] { bad } },
                (double, double)[] => new[] { (bad, 0.25) },
                (double, Material)[] => new[] { (bad, Steel) },
                SolveOptions => new SolveOptions { WorkLimit = bad, KeepTimes = [bad] },
                Delegate => Function(type, () => bad),
                _ => null,
            };
            if (value is not null)
            {
                yield return ($"{bad}", value, isRefused && good is not SolveOptions);
            }
        }

        object[] others = good switch
        {
            int => [0, -1, int.MinValue, int.MaxValue],
            System.Numerics.BigInteger => [System.Numerics.BigInteger.Zero],
            string => ["", "\0<\ud800", new string('(', 5000)],
            int[] =>
            [
                Array.Empty<int>(),
                new[] { int.MinValue, int.MaxValue },
                new[] { 0, 0 },
                Enumerable.Range(0, 100_000).ToArray(),
            ],
            Array list =>
            [
                Repeated(list, 0),
                Repeated(list, 100_000),
                Array.CreateInstance(list.GetType().GetElementType()!, 1),
            ],
            Enum => [Enum.ToObject(type, 99)],
            _ => [],
        };
        foreach (object other in others)
        {
            yield return (
                other is Array list ? $"{list.Length} items" : $"{other}"[..Min(12, $"{other}".Length)],
                other,
                other is Enum
            );
        }

        if (good is Delegate && !(isLenient && parameter.Member.Name != "WithCurve"))
        {
            yield return (
                "a function that throws",
                Function(type, () => throw new InvalidOperationException("boom")),
                true
            );
        }
    }

    private static Array Repeated(Array list, int count)
    {
        var repeated = Array.CreateInstance(list.GetType().GetElementType()!, count);
        Enumerable.Range(0, count).ToList().ForEach(i => repeated.SetValue(list.GetValue(0), i));
        return repeated;
    }
}
