namespace PdeNotebooks;

/// <summary>A place along an axis at which the cells are to be narrow.</summary>
/// <param name="Axis">The axis.</param>
/// <param name="At">The coordinate.</param>
/// <param name="Width">The width of the cells there.</param>
internal readonly record struct FinePlace(int Axis, double At, double Width);

/// <summary>What is asked of a grid beyond its step: places where it is finer, and lines that it must have.</summary>
internal sealed record Grading
{
    /// <summary>The narrowest cell, as a share of its axis, that is safely wider than rounding error.</summary>
    public const double FinestShare = 1e-8;

    private const int MostNodes = 5_000_000;

    public static Grading None { get; } = new();

    public IReadOnlyList<FinePlace> FinePlaces { get; init; } = [];

    public IReadOnlyList<(int Axis, double At)> Nodes { get; init; } = [];

    /// <summary>Whether the singular points are to be fine places too.</summary>
    public bool SeeksSingularities { get; init; }

    /// <summary>
    /// Into how many equal parts each cell is cut, after the grid is laid with a step that many times longer. A study
    /// of convergence halves every cell in this way.
    /// </summary>
    public int Parts { get; init; } = 1;

    public bool IsNone => FinePlaces.Count == 0 && Nodes.Count == 0 && !SeeksSingularities;

    /// <summary>Adds the arguments of a call to WithRefinement.</summary>
    /// <param name="axes">The name and the range of each axis.</param>
    /// <param name="dx">The width of the cells.</param>
    /// <param name="place">The coordinates by name, null for those that were left out.</param>
    public Grading WithRefinement(NamedRange[] axes, double? dx, params (string Name, double? At)[] place)
    {
        double width = Require.Positive(
            dx ?? throw new BadInputException(nameof(dx), $"dx is missing: give the spacing that is wanted there."),
            nameof(dx)
        );
        List<FinePlace> places = [.. FinePlaces];
        foreach (var (axis, at) in Named(axes, place))
        {
            var (name, low, high) = axes[axis];
            if (width < Finest(low, high))
            {
                throw new BadInputException(
                    nameof(dx),
                    $"dx = {width} is lost in the rounding of {name}. Take {Finest(low, high):G2} or more."
                );
            }
            places.Add(new(axis, Require.Within(at!.Value, low, high, name), width));
        }
        return this with { FinePlaces = places };
    }

    /// <summary>Adds the arguments of a call to WithNodes.</summary>
    public Grading WithNodes(NamedRange[] axes, params (string Name, IEnumerable<double>? Nodes)[] lists)
    {
        List<(int, double)> nodes = [.. Nodes];
        foreach (var (axis, list) in Named(axes, lists))
        {
            var (name, low, high) = axes[axis];
            double before = double.NegativeInfinity;
            foreach (double node in Require.Some(list, MostNodes, name))
            {
                nodes.Add((axis, Require.Within(node, low, high, name)));
                if (node - before < Finest(low, high) / 2)
                {
                    throw new BadInputException(
                        name,
                        $"In {name}, {node} follows {before}. Each node must lie beyond the one before it, "
                            + $"by {Finest(low, high):G2} or more."
                    );
                }
                before = node;
            }
        }
        return this with { Nodes = nodes };
    }

    /// <summary>Refuses a place that lies outside a domain, which a new constant may have moved.</summary>
    public Grading Within(NamedRange[] axes)
    {
        foreach (var (axis, at) in Nodes.Concat(FinePlaces.Select(place => (place.Axis, place.At))))
        {
            Require.Within(at, axes[axis].Low, axes[axis].High, axes[axis].Name);
        }
        return this;
    }

    public static double Finest(double low, double high) =>
        Math.Max(FinestShare * (high - low), 1e-12 * Math.Max(Math.Abs(low), Math.Abs(high)));

    // The arguments that were given, each with the number of its axis.
    private static List<(int Axis, T Value)> Named<T>(NamedRange[] axes, (string Name, T Value)[] arguments)
    {
        string names = string.Join(", ", axes.Select(axis => axis.Name));
        List<(int, T)> given = [];
        foreach (var (name, value) in arguments.Where(argument => argument.Value is not null))
        {
            int axis = Array.FindIndex(axes, axis => axis.Name == name);
            if (axis < 0)
            {
                throw new BadInputException(name, $"{name} is given, but the problem has only {names}. Leave it out.");
            }
            given.Add((axis, value));
        }
        return given.Count > 0
            ? given
            : throw new BadInputException(axes[0].Name, $"No coordinate is given. Give one or more of {names}.");
    }
}

/// <summary>An axis as the user names it, with its ends.</summary>
internal readonly record struct NamedRange(string Name, double Low, double High);
