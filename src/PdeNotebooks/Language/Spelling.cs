namespace PdeNotebooks;

/// <summary>What a name that is not defined was probably meant to be.</summary>
internal static class Spelling
{
    public static string Hint(string name, bool isCall, Vocabulary words)
    {
        string[] known = [.. words.Variables, .. words.Unknowns, .. words.Defined, .. MathFunction.BuiltIn.Keys, "pi"];
        if (Array.Find(known, other => other.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } alike)
        {
            return $"Capitals count: did you mean {alike}?";
        }
        if (name.Split('_') is [var field, var marks] && words.IsUnknown(field))
        {
            return $"A derivative of {field} is taken along {string.Join(" or ", words.Variables)}, and "
                + $"\"{marks}\" is none of them. "
                + "The domain names the coordinates, and a factor needs a space before it.";
        }
        if (name is "x" or "y" or "z" or "theta")
        {
            return $"If it is a coordinate, give its range, as in 0 < {name} < 1.";
        }
        if (name.Length < 30 && Factors(name, known) is { } factors)
        {
            return words.IsUnknown(factors[0]) && factors.Skip(1).All(words.IsVariable)
                ? $"For a derivative write {factors[0]}_{name[factors[0].Length..]}, and for a product "
                    + $"{string.Join(' ', factors)}."
                : $"For a product, put spaces between its factors: {string.Join(' ', factors)}.";
        }
        return isCall
            ? $"Define it, as in {name}(s) = 1 + s, or bind it with .With(\"{name}\", s => …). "
                + $"If it is a factor, define it as a number."
            : $"Define it, as in {name} = 1, or give it a value with .With(\"{name}\", 1).";
    }

    private static List<string>? Factors(string name, string[] known)
    {
        var factors = new List<string>();
        while (name.Length > 0)
        {
            if (
                known.Where(other => name.StartsWith(other, StringComparison.Ordinal)).MaxBy(other => other.Length)
                is not { } first
            )
            {
                return null;
            }
            factors.Add(first);
            name = name[first.Length..];
        }
        return factors;
    }
}
