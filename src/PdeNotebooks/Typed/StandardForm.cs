namespace PdeNotebooks;

/// <summary>
/// A typed problem as one of the standard ones, which have solvers, schemes and exact solutions of their own.
/// </summary>
/// <param name="Model">The same problem.</param>
/// <param name="Shift">Where a line begins. The model's x is measured from there.</param>
internal sealed record StandardForm(ProblemModel Model, double Shift)
{
    public bool OnlyFlows =>
        Model is LineModel { FluxCoefficient.IsZero: true }
        || (Model is RegionModel region && region.FluxCoefficient[0].IsZero);

    /// <summary>Null unless the problem is surely a standard one.</summary>
    public static StandardForm? Of(FieldSystem system)
    {
        var domain = system.Domain;
        bool hasStandardShape =
            domain.Dimensions == 1
                ? !domain.IsRadial || domain.HasAxis
                : "xyz".StartsWith(string.Concat(domain.Names), StringComparison.Ordinal)
                    && !domain.IsPeriodic.Contains(true);
        if (
            !hasStandardShape
            || system.Model.Unknowns.Length + system.Model.Noises.Length > 1
            || !system.IsLinear
            || LinearTerms.Of(system) is not { } terms
        )
        {
            return null;
        }
        var data = new StandardData(system, terms);
        ProblemModel? model = domain.Dimensions == 1 ? OnLine(system, terms, data) : OnRegion(system, terms, data);
        if (model is null)
        {
            return null;
        }
        string name = system.Fields[0].Name;
        return new(
            model with
            {
                Source = data.Given(terms.Source, "the source"),
                Initial = system.IsSteady ? null : data.Given(system.Start[0]!, "the initial condition"),
                InitialVelocity =
                    terms.Kind == EquationKind.Wave ? data.Given(system.Start[1]!, "the initial velocity") : Given.Zero,
                Damping = terms.Damping,
                Units = system.Model.UnitsOf(name),
                HasMaterial = terms.Capacity.Constant != 1,
                ValueName = Greek.Shown(name),
            },
            data.Shift
        );
    }

    private static LineModel? OnLine(FieldSystem system, LinearTerms terms, StandardData data)
    {
        var ends = system.Domain.Faces.Select(data.ConditionOn).ToList();
        if (ends.Contains(null))
        {
            return null;
        }
        return new(terms.Kind, system.Domain.Ranges[0].Width, data.Given(terms.Conductivities[0], "the conductivity"))
        {
            Capacity = data.Given(terms.Capacity, "the capacity"),
            Geometry = (Geometry)terms.AreaPower,
            Velocity = terms.Velocities[0],
            IsPeriodic = ends.Count == 0,
            Ends = ends.Count == 0 ? null : (ends[0]!, ends[1]!),
        };
    }

    private static RegionModel? OnRegion(FieldSystem system, LinearTerms terms, StandardData data)
    {
        var edges = new List<(Edge, Boundary)>();
        foreach (var face in system.Domain.Curved?.Faces ?? [])
        {
            if (data.ConditionOnArc(face) is not { Gains: false } condition)
            {
                return null;
            }
            edges.Add((system.Domain.Curved!.EdgeOf(face), condition));
        }
        foreach (
            var plane in system
                .Domain.Faces.Where(face => face.Arc is null)
                .GroupBy(face => (face.Axis, face.Centre[face.Axis]))
        )
        {
            var kinds = plane.GroupBy(system.Boundary.On).ToList();
            foreach (var kind in kinds)
            {
                if (data.ConditionOn(kind.First()) is not { Gains: false } condition)
                {
                    return null;
                }
                edges.AddRange(
                    kinds.Count == 1
                        ? [(EdgeOf(plane.First()), condition)]
                        : kind.Select(face => (PatchOf(system.Domain, face), condition))
                );
            }
        }

        // The standard solver takes a conductivity that varies to be the same along every axis.
        bool varies = terms.Conductivities.Any(k => k.Constant is null),
            isIsotropic = terms.Conductivities.Distinct().Count() == 1;
        if (terms.Capacity.Constant is not { } capacity || (varies && !isIsotropic))
        {
            return null;
        }
        return new(
            terms.Kind,
            system.Domain.Region!,
            [.. terms.Conductivities.Select(k => data.Given(k, "the conductivity"))]
        )
        {
            Capacity = capacity,
            Edges = edges,
            Velocity =
                terms.Kind == EquationKind.Transport
                    ? [.. terms.Velocities.Append(0).Take(3).Select(speed => Given.Number(speed))]
                    : [],
        };
    }

    private static Edge EdgeOf(Face face) =>
        face.Axis switch
        {
            0 => Edge.AtX(face.Centre.X),
            1 => Edge.AtY(face.Centre.Y),
            _ => Edge.AtZ(face.Centre.Z),
        };

    private static Edge PatchOf(TypedDomain domain, Face face)
    {
        var ranges = domain.PatchOf(face).ConvertAll(side => (side.From, side.To));
        return ranges.Count == 1
            ? EdgeOf(face).Between(ranges[0].From, ranges[0].To)
            : EdgeOf(face).Between(ranges[0], ranges[1]);
    }
}
