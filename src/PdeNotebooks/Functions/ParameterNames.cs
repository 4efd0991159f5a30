namespace PdeNotebooks;

/// <summary>
/// C# matches a lambda's parameters by their places and ignores their names, but the names tell what its author meant.
/// </summary>
internal static class ParameterNames
{
    private static readonly string[] Times = ["t", "time", "tiempo"];
    private static readonly string[] Places = ["x", "y", "z", "r"];
    private static readonly string[] Unknowns = ["u", "T", "temp", "temperature", "temperatura"];

    /// <summary>A warning if a parameter is named for something that it is not, and otherwise null.</summary>
    /// <param name="function">The user's function.</param>
    /// <param name="argument">What it was given as, such as the source.</param>
    /// <param name="variables">What it is called with, such as "x, t".</param>
    public static string? Misread(Delegate function, string argument, string variables)
    {
        // A named method, such as double.Sin(x), was not written for this use. The compiler names a lambda <…>.
        if (!function.Method.Name.StartsWith('<'))
        {
            return null;
        }
        string[] meant = variables.Split(", ");
        string[] names = [.. function.Method.GetParameters()[^meant.Length..].Select(each => each.Name ?? "_")];
        foreach (var (name, variable) in names.Zip(meant))
        {
            if (Conflicts(name, variable, meant))
            {
                string mend = Unknowns.Contains(name)
                    ? "A function cannot depend on the unknown here"
                    : $"Write it as a function of ({variables})";
                return $"Check the function given as {argument}: its parameter {name} is read as "
                    + $"{(variable == "t" ? "the time" : "the coordinate " + variable)}, since it is called with "
                    + $"({variables}). {mend}; if this is what you meant, rename the parameter.";
            }
        }
        return null;
    }

    private static bool Conflicts(string name, string variable, string[] meant)
    {
        if (Unknowns.Contains(name))
        {
            return true;
        }
        // A depth may be called z on a line or in a section, but y must not stand where x does in (x, y).
        return variable == "t"
            ? Places.Contains(name)
            : Times.Contains(name) || (name != variable && meant.Contains(name));
    }
}
