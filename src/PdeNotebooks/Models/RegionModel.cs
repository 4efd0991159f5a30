namespace PdeNotebooks;

/// <summary>A cut of no width at x, from the top of the region down to its tip. Nothing crosses it.</summary>
internal sealed record Slit(double X, double Top, double Tip)
{
    public Segment Line => new(new(X, Top), new(X, Tip));
}

/// <summary>Across the outline of a part, u jumps by this resistance times the flux.</summary>
internal sealed record Contact(Region Around, double Resistance);

/// <summary>A part of a region with a material of its own: a conductivity for each axis, and ρc.</summary>
internal sealed record Zone(Region Where, double[] Conductivity, double Capacity = 1)
{
    /// <summary>Kxy, which a material has if its principal axes are tilted.</summary>
    public double Cross { get; init; }

    public static Zone Of(Region layer, Material material) =>
        new(
            Require.NotNull(layer),
            [.. Enumerable.Repeat(Require.NotNull(material).Conductivity, layer.Dimensions)],
            material.HeatCapacity
        );
}

/// <summary>
/// All that is stated of a problem on a region: ρc·∂u/∂t + ∇·(v·u) = ∇·(K·∇u) + source, where K has one conductivity
/// for each axis. A wave has ∂²u/∂t² + damping·∂u/∂t on the left and c² for K; a steady problem has 0 there.
/// </summary>
internal sealed partial record RegionModel(EquationKind Kind, Region Region, IReadOnlyList<Given> FluxCoefficient)
    : ProblemModel(Kind)
{
    /// <summary>One component for each axis, or none.</summary>
    public IReadOnlyList<Given> Velocity { get; init; } = [];

    /// <summary>The conditions in the order they were given. Where two overlap, the later one holds.</summary>
    public IReadOnlyList<(Edge Edge, Boundary Condition)> Edges { get; init; } = [];

    public Boundary? OtherEdges { get; init; }

    /// <summary>Parts with conductivities of their own. Where two overlap, the later one holds.</summary>
    public IReadOnlyList<Zone> Zones { get; init; } = [];

    /// <summary>ρc outside the zones.</summary>
    public double Capacity { get; init; } = 1;

    public IReadOnlyList<Slit> Slits { get; init; } = [];

    public bool IsSeepage { get; init; }

    /// <summary>Whether the soil may be partly dry.</summary>
    public bool IsUnconfined => Conditions.Any(condition => condition.WaterLevel is not null);

    public int Dimensions => Region.Dimensions;

    public bool IsUniform => Zones.Count == 0 && FluxCoefficient.All(k => k.Constant is not null);

    /// <summary>Whether the coefficients change only at the <see cref="Marks"/>.</summary>
    public bool IsPiecewiseUniform => FluxCoefficient.Concat(Velocity).All(given => given.Constant is not null);

    /// <summary>Whether nodes that have the same links may yet differ in conductance, and in nothing else.</summary>
    public bool HasProfiles => FluxCoefficient[0].Constant is null && Velocity.Count == 0 && !IsTilted && !IsCut;

    /// <summary>A region with no problem on it yet.</summary>
    public static RegionModel Bare(Region region) => Isotropic(EquationKind.Poisson, region, Given.Number(1));

    public static RegionModel Isotropic(EquationKind kind, Region region, Given conductivity) =>
        new(kind, region, [.. Enumerable.Repeat(conductivity, Require.NotNull(region).Dimensions)]);

    public override IEnumerable<Given> Functions =>
        base.Functions.Concat(FluxCoefficient).Concat(Velocity).Concat(Conditions.Select(condition => condition.Value));

    public override IEnumerable<Boundary> Conditions =>
        Edges.Select(given => given.Condition).Append(OtherEdges).OfType<Boundary>();

    public double ConductivityAt(int axis, Location point) =>
        ZoneAt(point)?.Conductivity[axis] ?? FluxCoefficient[axis].At(point);

    /// <summary>
    /// Whether the first two coordinates are a radius and an angle, as those of a typed result may be.
    /// </summary>
    public bool IsPolar => AxisNames is ["r", "θ", ..];

    public string AxisUnit(int axis) => IsPolar && axis == 1 ? "" : Units.Length;

    public string AxisName(int axis) => AxisNames?[axis] ?? $"{Location.AxisNames[axis]}";

    public double CapacityAt(Location point) => ZoneAt(point)?.Capacity ?? Capacity;

    /// <summary>The model with one more zone, which must lie at least partly in the region.</summary>
    public RegionModel With(Zone layer)
    {
        if (layer.Where.Dimensions == Dimensions)
        {
            var model = this with { Zones = [.. Zones, layer] };
            if (model.HasSomeOfItsLastZone())
            {
                return model;
            }
        }
        throw new BadInputException(
            nameof(layer),
            $"The layer ({layer.Where}) is no part of the {(IsSeepage ? "soil" : "region")} ({Region}). "
                + $"Check its coordinates."
        );
    }

    /// <summary>
    /// The condition on the piece of boundary that has this centre and whose normal lies along this axis.
    /// </summary>
    public Boundary? ConditionAt(int axis, Location centre) =>
        Edges.LastOrDefault(given => given.Edge.Includes(Region, axis, centre)).Condition ?? OtherEdges;

    /// <summary>The coordinates along an axis at which the shape, a condition or the material changes.</summary>
    public double[] Marks(int axis) =>
        Region.Distinct(
            Region
                .Lines[axis]
                .Concat(
                    Edges
                        .SelectMany(given => given.Edge.Ends(axis))
                        .Concat(Zones.SelectMany(zone => zone.Where.Lines[axis]))
                        .Concat(Slits.Select(slit => axis == 0 ? slit.X : slit.Tip))
                        .Where(mark => mark > Region.Lines[axis][0] && mark < Region.Lines[axis][^1])
                )
        );

    public RegionModel With(Edge edge, Boundary condition)
    {
        var model = this with { Edges = [.. Edges, (edge, condition)] };
        bool exists = model.IsCut
            ? Border.Of(model).Any(border => border.Divide.IsOutline && edge.Includes(Region, border.Middle))
            : Outline.Pieces(model).Any(piece => edge.Includes(Region, piece.Axis, piece.Centre));
        return exists
            ? model
            : throw new BadInputException(
                nameof(edge),
                $"The region ({Region}) has no boundary along {edge}. Use Edge.AtX, "
                    + $"Edge.AtY or Edge.Touching for the sides of a cut, and Edge.Along for a slanted one."
            );
    }

    /// <summary>Refuses a problem that is not yet fully stated.</summary>
    public RegionModel RequireFullyStated()
    {
        List<string> open =
            IsCut ? [.. BordersWithNoCondition()]
            : Dimensions == 2
                ?
                [
                    .. Outline
                        .Of(this)
                        .Where(stretch => stretch.Condition is null)
                        .Select(stretch => stretch.ToString()),
                ]
            :
            [
                .. Outline
                    .Pieces(this)
                    .Where(piece => ConditionAt(piece.Axis, piece.Centre) is null)
                    .Select(piece =>
                        $"the face {Location.AxisNames[piece.Axis]} = {Digits.Short(piece.Centre[piece.Axis])}"
                    )
                    .Distinct(),
            ];
        return open.Count > 0
                ? throw new BadInputException(
                    "problem",
                    $"The boundary has no condition on "
                        + $"{string.Join("; ", open.Take(8))}{(open.Count > 8 ? "; and more" : "")}. "
                        + $"Give one with .WithEdge(edge, condition), "
                        + $"or close the rest with .WithOtherEdges(Boundary.Insulated)."
                )
            : Initial is null && Kind != EquationKind.Poisson
                ? throw new BadInputException(
                    "problem",
                    $"The problem has no initial condition. Give it with .WithInitial(0) or .WithInitial((x, y) => …)."
                )
            : this;
    }

    /// <summary>The equation and the region, as the display shows them.</summary>
    public string Statement()
    {
        string Second(int axis) => $"∂²u/∂{Location.AxisNames[axis]}²";
        var k = FluxCoefficient[0];
        string[] conduction =
            k.IsZero ? []
            : !IsUniform || Cross != 0 ? ["∇·(K∇u)"]
            : FluxCoefficient.All(other => other.Constant == k.Constant)
                ? [k.Constant == 1 ? "∇²u" : $"{k.Describe("K")}·∇²u"]
            : [.. FluxCoefficient.Select((along, axis) => $"{along.Describe("K")}·{Second(axis)}")];
        string left = Kind switch
        {
            EquationKind.Poisson => "0",
            EquationKind.Wave => "∂²u/∂t²" + (Damping > 0 ? $" + {Digits.Short(Damping)}·∂u/∂t" : ""),
            _ when Zones.Count > 0 => "ρc·∂u/∂t",
            _ when Capacity != 1 => $"{Digits.Short(Capacity)}·∂u/∂t",
            _ => "∂u/∂t" + (Velocity.Count > 0 ? " + ∇·(vu)" : ""),
        };
        string right = PolyWriter.Sum([
            .. conduction,
            .. Source.IsZero ? Array.Empty<string>() : [Source.Describe("Q")],
        ]);
        return $"{(Kind == EquationKind.Poisson ? $"{right} = 0" : $"{left} = {right}")};  {Region}";
    }

    private Zone? ZoneAt(Location point)
    {
        for (int zone = Zones.Count - 1; zone >= 0; zone--)
        {
            if (Zones[zone].Where.Covers(point))
            {
                return Zones[zone];
            }
        }
        return null;
    }
}
