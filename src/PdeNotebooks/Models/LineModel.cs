namespace PdeNotebooks;

/// <summary>
/// All that is stated of a problem on 0 ≤ x ≤ L. Each equation is a case of
/// capacity·∂u/∂t + velocity·∂u/∂x = x⁻ᵐ·∂/∂x(xᵐ·K·∂u/∂x) + source, with m = 0, 1, 2 by geometry. The flux coefficient
/// K is k, or α if only that is given. A wave has ∂²u/∂t² + damping·∂u/∂t on the left and c² for K; Poisson's equation
/// has 0 there.
/// </summary>
internal sealed record LineModel(EquationKind Kind, double Length, Given FluxCoefficient) : ProblemModel(Kind)
{
    public Given Capacity { get; init; } = Given.Number(1);

    /// <summary>
    /// Where the line begins. It is 0 for all that is solved, and only the grid of a typed result has another.
    /// </summary>
    public double Start { get; init; }

    public double End => Start + Length;

    public Geometry Geometry { get; init; }

    public double Velocity { get; init; }

    public (Boundary Left, Boundary Right)? Ends { get; init; }

    public bool IsPeriodic { get; init; }

    /// <summary>In the order of their places.</summary>
    public IReadOnlyList<LineContact> Contacts { get; init; } = [];

    /// <summary>The ends, the contacts and the limits of the layers.</summary>
    public double[] Marks => Region.Distinct([0, .. Contacts.Select(at => at.X), .. FluxCoefficient.Jumps, Length]);

    /// <summary>The power m of x in the area of a section.</summary>
    public int AreaPower => (int)Geometry;

    public bool IsUniform =>
        FluxCoefficient.Constant is not null && Capacity.Constant is not null && Contacts.Count == 0;

    public bool IsUniformSlab => IsUniform && Geometry == Geometry.Slab;

    /// <summary>The two ends, or none if they are joined.</summary>
    public IReadOnlyList<LineEnd> Boundaries =>
        Ends is var (left, right)
            ? [new LineEnd(left, X: 0, Outward: -1), new LineEnd(right, X: Length, Outward: 1)]
            : [];

    /// <summary>Whether no end fixes the level of u.</summary>
    public bool Floats => Boundaries.All(end => end.Condition.IsNeumann);

    public string BodyName => Geometry.ToString().ToLowerInvariant();

    /// <summary>The name of the coordinate.</summary>
    public string Coordinate => AxisNames?[0] ?? (Geometry == Geometry.Slab ? "x" : "r");

    public override IEnumerable<Boundary> Conditions => Ends is var (left, right) ? [left, right] : [];

    public override IEnumerable<Given> Functions =>
        [.. base.Functions, FluxCoefficient, Capacity, Ends?.Left.Value ?? Given.Zero, Ends?.Right.Value ?? Given.Zero];

    public static LineModel OfLayers(EquationKind kind, IEnumerable<(double Thickness, Material Material)> layers)
    {
        var all = Require.Some(layers, most: 100);
        double[] ends =
        [
            .. all.Select(
                (_, i) => all[..(i + 1)].Sum(layer => Require.Positive(layer.Thickness, "A thickness in layers"))
            ),
        ];
        Given Property(Func<Material, double> of) =>
            Given.Layered(
                ends[..^1],
                [.. all.Select(layer => of(Require.NotNull(layer.Material, "A material in layers")))],
                nameof(layers)
            );
        return new(kind, Require.Finite(ends[^1], "A thickness in layers"), Property(material => material.Conductivity))
        {
            Capacity = Property(material => material.HeatCapacity),
            HasMaterial = true,
        };
    }

    public double AreaAt(double x) => Math.Pow(x, AreaPower);

    public LineModel With(Geometry geometry) => this with { Geometry = Require.Defined(geometry) };

    /// <summary>The model with a contact, in place of any that it had there.</summary>
    public LineModel WithContact(double x, double resistance)
    {
        double near = Grading.Finest(0, Length);
        if (Require.Within(x, 0, Length) < near || x > Length - near)
        {
            throw new BadInputException(
                nameof(x),
                $"x = {x} is an end, and a contact lies between two layers. "
                    + $"For a resistance R at an end, use Boundary.Convection with h = 1/R."
            );
        }
        x = Marks.FirstOrDefault(mark => Math.Abs(mark - x) < near, x);
        var others = Contacts.Where(contact => contact.X != x);

        // So small a resistance would change nothing, and its conductance would drown the others in rounding error.
        double conductivity = Math.Max(FluxCoefficient.At(x - near), FluxCoefficient.At(x + near));
        bool counts = Require.NotNegative(resistance) > Require.Rounding * Length / conductivity;
        return this with { Contacts = [.. (counts ? others.Append(new(x, resistance)) : others).OrderBy(at => at.X)] };
    }

    /// <summary>Refuses a problem that is not yet fully stated.</summary>
    public LineModel RequireFullyStated()
    {
        if (Ends is null && !IsPeriodic)
        {
            throw new BadInputException(
                "problem",
                $"The left end (x = 0) and the right end (x = {Length}) have no boundary condition. "
                    + $"Give them with .WithEnds(left, right), such as .WithEnds(Boundary.Dirichlet(0), "
                    + $"Boundary.Insulated)."
            );
        }

        if (Geometry != Geometry.Slab && Ends?.Left.IsInsulated != true)
        {
            throw new BadInputException(
                "left",
                $"x = 0 is the centre of the {BodyName}, where symmetry demands ∂u/∂x = 0. "
                    + $"Use .WithEnds(Boundary.Insulated, surface)."
            );
        }

        return Initial is null && Kind != EquationKind.Poisson
            ? throw new BadInputException(
                "problem",
                $"The problem has no initial condition. Give it with .WithInitial(0) or .WithInitial(x => …)."
            )
            : this;
    }
}

/// <summary>One end of the line: its condition, its place, and the sign of its outward normal.</summary>
internal sealed record LineEnd(Boundary Condition, double X, int Outward)
{
    public string Name => Outward < 0 ? "left" : "right";
}
