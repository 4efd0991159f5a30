namespace PdeNotebooks;

/// <summary>A place that the user gives by the names of its coordinates.</summary>
internal readonly record struct TypedPoint(double? X, double? Y, double? Z, double? R, double? Theta)
{
    private static readonly string[] Names = ["x", "y", "z", "r", "theta"];

    /// <summary>The argument by which each coordinate is given.</summary>
    public static string[] ArgumentsOf(TypedDomain domain)
    {
        var spare = new Queue<string>(Names[..3].Except(domain.Names));
        return [.. domain.Names.Select(name => Names.Contains(name) ? name : spare.Dequeue())];
    }

    /// <summary>The place, checked. A coordinate with a name of its own is given as x, y or z, by its order.</summary>
    public Location In(TypedDomain domain)
    {
        double?[] given = [X, Y, Z, R, Theta];
        string[] wanted = ArgumentsOf(domain);
        if (Names.Where((name, k) => wanted.Contains(name) != given[k].HasValue).FirstOrDefault() is { } wrong)
        {
            string example = string.Join(", ", wanted.Select(name => $"{name}: …"));
            throw new BadInputException(
                wrong,
                $"{wrong} is {(wanted.Contains(wrong) ? "missing" : "not a coordinate of this problem")}. "
                    + $"Give each by its name, as in At({example}), and a time as t: …."
            );
        }

        double slack = domain.Curved is null ? 0 : domain.Region!.Slack;
        double Along(int axis) =>
            axis < wanted.Length
                ? Require.Within(
                    given[Array.IndexOf(Names, wanted[axis])]!.Value,
                    domain.Ranges[axis].Low - slack,
                    domain.Ranges[axis].High + slack,
                    wanted[axis]
                )
                : 0;
        var point = Location.Of(3, Along);
        return domain.Region?.Contains(point) != false
            ? point
            : throw new BadInputException(
                wanted[0],
                $"The point {domain.Describe(point)} lies "
                    + $"{(domain.Curved is null ? "in a part that was cut out of" : "outside")} the domain. "
                    + $"Choose one inside it or on its edge."
            );
    }
}
