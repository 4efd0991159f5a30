namespace PdeNotebooks;

/// <summary>Finds the conditions of each face, and refuses too few or too many.</summary>
internal sealed class BoundaryRules
{
    private readonly FieldSystem system;
    private readonly TypedDomain domain;
    private readonly ProblemText text;
    private readonly List<Balanced> conditions;
    private readonly Dictionary<
        (int Axis, int Outward, bool IsAxis, bool IsOpen, string Which, Location? Normal),
        FaceRules
    > known = [];
    private readonly int[][] orders;

    public BoundaryRules(FieldSystem system)
    {
        (this.system, domain, text) = (system, system.Domain, system.Model.Text);
        conditions =
        [
            .. system.Model.Conditions.Where(each => each.Stated is Statement.Condition { IsInitial: false }),
        ];
        orders =
        [
            .. domain.Names.Select((_, axis) => system.Fields.Select(field => OrderAcross(field, axis)).ToArray()),
        ];
        var faces = domain.Faces.ToList();
        RequireABoundaryForEachCondition(faces);
        faces.ForEach(face => RequireEnough(face, On(face)));
        for (int axis = 0; domain.Curved is null && axis < domain.Dimensions; axis++)
        {
            RequireEnoughAtBothEnds([.. faces.Where(face => face.Axis == axis).DistinctBy(face => face.Outward)]);
        }
    }

    /// <summary>Every different set of rules.</summary>
    public IEnumerable<FaceRules> All => known.Values;

    public FaceRules On(Face face)
    {
        bool isAxis = domain.IsAxis(face);
        var here = conditions.Where(condition => Holds(PlaceOf(condition), face)).ToList();
        bool isOpen = text.All<Statement.Open>().Any(open => Holds(open.Place, face));
        var named = here.Where(condition => PlaceOf(condition).Variable is not null).SelectMany(UnknownsOf).ToHashSet();
        isOpen |= !isAxis && here.Count == 0 && text.All<Statement.Open>().Any(open => open.Place.IsElsewhere);
        if (!isAxis && !isOpen && orders[face.Axis].Any(order => order > 0))
        {
            here.AddRange(
                conditions.Where(condition =>
                    PlaceOf(condition).IsElsewhere && !named.Contains(UnknownsOf(condition).FirstOrDefault() ?? "")
                )
            );
        }

        var key = (
            face.Axis,
            face.Outward,
            isAxis,
            isOpen,
            string.Join(' ', here.Select(condition => conditions.IndexOf(condition))),
            face.Arc?.Normal
        );
        lock (known)
        {
            return known.TryGetValue(key, out var rules) ? rules : known[key] = new(system, face, here, isOpen);
        }
    }

    private static Place PlaceOf(Balanced condition) => ((Statement.Condition)condition.Stated).Place;

    // A curved edge is crossed along every direction.
    private int OrderAcross(Field field, int axis)
    {
        int order = domain.Curved is null ? system.OrderOf(field, axis) : system.OrderOf(field);
        return domain.Curved is null || order <= 2
            ? order
            : throw text.Mistake(
                field.Position,
                $"On a domain with curved or slanted edges an equation is of second order at most. Write this one as "
                    + $"two: for lap(lap(u)) = f, write lap(u) = w and lap(w) = f."
            );
    }

    // The field whose derivative is highest comes first.
    private IEnumerable<string> UnknownsOf(Balanced condition) =>
        system
            .JetsIn(condition.Residual.Expanded(system.IsField))
            .OrderByDescending(jet => jet.Order)
            .Select(jet => jet.Field)
            .Take(1);

    private bool Holds(Place place, Face face) =>
        place.Variable is null
            ? !place.IsElsewhere && !domain.IsAxis(face) && orders[face.Axis].Any(order => order > 0)
            : domain.Includes(place, face);

    private void RequireABoundaryForEachCondition(List<Face> faces)
    {
        var placed = conditions
            .Select(condition => (condition.Position, Place: PlaceOf(condition)))
            .Concat(text.All<Statement.Open>().Select(open => (open.Position, open.Place)));
        foreach (
            var (position, place) in placed.Where(each =>
                !each.Place.IsElsewhere && !faces.Exists(face => Holds(each.Place, face))
            )
        )
        {
            int axis = Array.IndexOf(domain.Names, place.Variable);
            string reason =
                domain.Curved is not null && place.Variable is not null
                    ? $"The domain has no boundary {place.Write(new())}"
                : axis < 0 ? "The equations need no condition on this domain's boundary"
                : domain.IsPeriodic[axis] ? $"The domain is periodic in {place.Variable}, so it has no ends there"
                : $"The domain has no boundary {place.Write(new())}; {place.Variable} runs from "
                    + $"{Digits.Short(domain.Ranges[axis].Low, 10)} to {Digits.Short(domain.Ranges[axis].High, 10)}";
            throw text.Mistake(position, $"{reason}. This condition is one too many, or is in the wrong place.");
        }
    }

    // An equation of order m takes m/2 conditions at each end. If m is odd, one end takes the odd one.
    private void RequireEnough(Face face, FaceRules rules)
    {
        int[] along = orders[face.Axis];
        int least = along.Sum(order => order / 2),
            most = along.Sum(order => (order + 1) / 2),
            given = rules.Conditions.Count;
        string place = domain.Describe(face),
            needed = least == most ? $"{least}" : $"{least} or {most}";
        if (given > most)
        {
            throw text.Mistake(
                rules.Conditions[^1].Position,
                $"There are too many conditions at {place}: {given}, where the equations take {needed}. "
                    + $"An equation of second order takes one at each end, and a field that does not diffuse none."
            );
        }
        if (domain.IsAxis(face))
        {
            return;
        }
        foreach (var (index, field) in system.Fields.Index().Where(each => along[each.Index] >= 2))
        {
            int owner = field.IsVelocity ? index - 1 : index;
            bool isShort = given < least && !(rules.IsOpen && along.Max() == 2);
            if (
                !(rules.Concerns(index) || rules.Concerns(owner))
                || (isShort && along[index] == along.Max() && along[index] > 2)
            )
            {
                string name = system.Fields[owner].Name,
                    mend = face.Arc is not null
                        ? $"\"{name} = 0 on the boundary\" or \"{name}_n = 0 elsewhere\""
                        : $"\"{name} = 0 at {domain.Names[face.Axis]} = {Digits.Short(face.Centre[face.Axis])}\" or "
                            + $"\"{name}_n = 0 elsewhere\", or write \"periodic in {domain.Names[face.Axis]}\"";
                throw text.Mistake(
                    field.Position,
                    $"There are too few conditions for {name} at {place}: its equation takes {along[index] / 2} "
                        + $"there. Add one such as {mend}."
                );
            }
        }
    }

    // Which end an equation of first order needs its condition at depends on the flow, so a run may have one at each.
    private void RequireEnoughAtBothEnds(Face[] ends)
    {
        if (ends.Length < 2 || ends.Any(face => domain.IsAxis(face) || On(face).IsOpen))
        {
            return;
        }
        int[] along = orders[ends[0].Axis];
        int firstOrder = along.Count(order => order == 1),
            usual = along.Sum(),
            given = ends.Sum(face => On(face).Conditions.Count);
        bool isLenient = !system.IsSteady || domain.Dimensions > 1;
        int least = isLenient ? usual - Math.Max(0, firstOrder - 2) : usual,
            most = isLenient ? usual + firstOrder : usual;
        if (given < least || given > most)
        {
            int position =
                given < least
                    ? system.Fields[Array.IndexOf(along, along.Max())].Position
                    : ends.SelectMany(face => On(face).Conditions).Max(condition => condition.Position);
            string hint =
                given < least && firstOrder > 0
                    ? " Give a value where the flow enters, or write \"open on the boundary\"."
                    : "";
            throw text.Mistake(
                position,
                $"There are too {(given < least ? "few" : "many")} conditions along {domain.Names[ends[0].Axis]}: "
                    + $"{given} at the two ends together, where the equations take {usual}.{hint}"
            );
        }
    }
}
