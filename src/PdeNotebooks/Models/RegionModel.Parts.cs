namespace PdeNotebooks;

// A plane problem as parts with borders between them, which is how cut cells see it. Part 0 is the outside, part 1 is
// the body's own material, and the zones follow.
internal sealed partial record RegionModel
{
    private const int FirstZone = 2;

    /// <summary>Kxy outside the zones.</summary>
    public double Cross { get; init; }

    /// <summary>Where two run together, their resistances add.</summary>
    public IReadOnlyList<Contact> Contacts { get; init; } = [];

    /// <summary>
    /// Asks for cut cells even on a region of rectangles, whose corners the grid lines may then miss.
    /// </summary>
    public bool MustBeCut { get; init; }

    public bool IsTilted => Cross != 0 || Zones.Any(zone => zone.Cross != 0);

    /// <summary>Whether its grid has cut cells along the borders, and so need not pass through every corner.</summary>
    public bool IsCut =>
        Dimensions == 2
        && (
            Region.IsShaped
            || MustBeCut
            || IsTilted
            || Contacts.Count > 0
            || Zones.Any(zone => zone.Where.IsShaped)
            || Edges.Any(given => given.Edge.IsShaped)
        );

    public int PartAt(Location point)
    {
        if (!Region.Covers(point))
        {
            return 0;
        }
        int zone = Zones.Count - 1;
        while (zone >= 0 && !Zones[zone].Where.Covers(point))
        {
            zone--;
        }
        return FirstZone + zone;
    }

    public Zone? ZoneOf(int part) => part >= FirstZone ? Zones[part - FirstZone] : null;

    public Tensor ConductivityOf(int part, Location point) =>
        ZoneOf(part) is { } zone
            ? new(zone.Conductivity[0], zone.Conductivity[1], zone.Cross)
            : new(FluxCoefficient[0].At(point), FluxCoefficient[1].At(point), Cross);

    /// <summary>Null if it is a function, or zero.</summary>
    public Tensor? ConductivityOf(int part) =>
        part >= FirstZone || FluxCoefficient[0].Constant > 0 ? ConductivityOf(part, default) : null;

    /// <summary>ρc, which only heat problems tell apart.</summary>
    public double CapacityOf(int part) => (Kind == EquationKind.Heat ? ZoneOf(part)?.Capacity : null) ?? Capacity;

    public double CrossAt(Location point) => ZoneAt(point)?.Cross ?? Cross;

    /// <summary>The condition on a piece of the outline, which has the region on its left.</summary>
    public Boundary? ConditionOn(Segment piece) =>
        Edges.LastOrDefault(given => given.Edge.Includes(Region, piece)).Condition ?? OtherEdges;

    /// <summary>The model with the principal axes of a layer turned, or those of the body's own material.</summary>
    public RegionModel Tilted(double degrees, Region? layer)
    {
        RequirePlane(nameof(degrees), "A material can be tilted");
        int part = layer is null ? 1 : FirstZone + Zones.ToList().FindLastIndex(zone => zone.Where.IsSameAs(layer));
        if (layer is not null && part < FirstZone)
        {
            throw new BadInputException(
                nameof(layer),
                $"{layer} is not a layer of this problem. Pass the region that WithLayer was given."
            );
        }
        if (ConductivityOf(part) is not { } k || k.Largest == k.Smallest || (k.Xx == k.Yy && k.Xy == 0))
        {
            throw new BadInputException(
                nameof(degrees),
                $"This material conducts alike in every direction, so tilting it changes nothing. "
                    + $"Give it a conductivity for each axis first."
            );
        }
        var (xx, yy, xy) = k.Turned(degrees);
        if (ZoneOf(part) is not { } tilted)
        {
            return this with { FluxCoefficient = [Given.Number(xx), Given.Number(yy)], Cross = xy };
        }
        Zone[] zones = [.. Zones];
        zones[part - FirstZone] = tilted with { Conductivity = [xx, yy], Cross = xy };
        return this with { Zones = zones };
    }

    public RegionModel With(Contact contact)
    {
        RequirePlane("layer", "A region can have a contact resistance");
        var alone = Bare(Region) with { Contacts = [contact with { Resistance = 1 }] };
        if (contact.Around.Dimensions != 2 || Border.Of(alone).All(border => border.Divide.IsOutline))
        {
            throw new BadInputException(
                "layer",
                $"The outline of the layer ({contact.Around}) runs nowhere through the region ({Region}), "
                    + $"so there is no contact. Check its coordinates."
            );
        }
        return this with { Contacts = [.. Contacts, contact] };
    }

    private void RequirePlane(string name, string what)
    {
        if (Dimensions != 2)
        {
            throw new BadInputException(name, $"{what} only in the plane, and this is a solid.");
        }
    }

    private bool HasSomeOfItsLastZone()
    {
        int last = FirstZone + Zones.Count - 1;
        if (IsCut)
        {
            return Border.Of(this).Any(border => border.Divide.Left == last || border.Divide.Right == last);
        }
        var blocks = Region.BlocksOf([.. Enumerable.Range(0, Dimensions).Select(Marks)]);
        return blocks.Any(block => PartAt(block.Centre) == last);
    }

    private IEnumerable<string> BordersWithNoCondition() =>
        Border
            .Of(this)
            .Where(border => border.Divide is { IsOutline: true, Condition: null })
            .Select(border => $"{border}");
}
