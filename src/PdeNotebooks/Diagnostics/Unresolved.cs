namespace PdeNotebooks;

/// <summary>What a typed problem states that its grid cannot follow, which is known before it is solved.</summary>
internal static class Unresolved
{
    private const int Readings = 4096,
        Lines = 24;

    public static List<string> In(TypedOperator space) =>
        [
            .. new[]
            {
                ThinPart(space) ?? SlantedJump.In(space),
                space.Grid.Cut is { } cut ? Unseen.In(cut.Model, cut.Lattice, cut.Rim!) : FreeCorner(space),
            }.OfType<string>(),
        ];

    // The grid moves each side of an `if` by up to half a step, which matters little unless the sides are close.
    private static string? ThinPart(TypedOperator space)
    {
        var system = space.System;
        bool IsOfPlace(Expr part) => !system.HasFields(part) && !part.Uses(Vocabulary.Time);
        foreach (var part in system.Fields.SelectMany(field => field.Row.Formula.Walk(IsOfPlace)).Where(IsOfPlace))
        {
            var tests = part.Walk()
                .Where(each => each is Expr.Operation { Operator: '<' or '≤' or '>' or '≥' })
                .ToList();
            var zone = Expr.Sum(tests.Take(50).Select((test, k) => Math.Pow(2, k) * test));
            for (int axis = 0; tests.Count > 0 && axis < space.Grid.Dimensions; axis++)
            {
                var lines = space.Grid.Axes[axis];
                double precision = 2 * (lines.End - lines.Start) / Readings;
                bool IsOnANode(double at) => Math.Abs(lines[lines.LineAt(at)] - at) <= precision;
                foreach (var (from, to) in WidestRuns(new(zone, system.Domain), system.Domain, axis))
                {
                    if (
                        lines.LineAt(to) - lines.LineAt(from) <= 3
                        && !(IsOnANode(from) && IsOnANode(to) && to - from > precision)
                    )
                    {
                        return $"Too thin for the grid: the equation changes its form between "
                            + $"{system.Domain.Names[axis]} = {Digits.Short(from, 3)} and {Digits.Short(to, 3)}. "
                            + "The grid makes that part wider or narrower, or misses it. "
                            + "Take a step that puts nodes on both its sides.";
                    }
                }
            }
        }
        return null;
    }

    // For each zone, the longest stretch along an axis, unless it reaches both ends.
    private static IEnumerable<(double From, double To)> WidestRuns(PointFormula zone, TypedDomain domain, int axis)
    {
        var widest = new Dictionary<double, (int From, int To)>();
        double Along(int a, double share) => domain.Ranges[a].Low + share * domain.Ranges[a].Width;
        for (int line = 0; line < (domain.Dimensions == 1 ? 1 : Lines); line++)
        {
            double ShareOf(int a) => (0.5 + line * (a == 2 ? 0.414 : 0.618)) % 1;
            var start = Location.Of(3, a => a < domain.Dimensions ? Along(a, ShareOf(a)) : 0);
            double ZoneAt(int k) => zone.At(start.With(axis, Along(axis, (k + 0.5) / Readings)), t: 0);
            for (int from = 0, to = 1; from < Readings; from = to++)
            {
                double here = ZoneAt(from);
                while (to < Readings && ZoneAt(to) == here)
                {
                    to++;
                }
                if (!widest.TryGetValue(here, out var known) || known.To - known.From < to - from)
                {
                    widest[here] = (from, to);
                }
            }
        }
        return widest
            .Values.Where(run => run.From > 0 && run.To < Readings)
            .Select(run => (Along(axis, (double)run.From / Readings), Along(axis, (double)run.To / Readings)));
    }

    private static string? FreeCorner(TypedOperator space)
    {
        var system = space.System;
        foreach (var run in space.Runs.DistinctBy(run => run.Pattern))
        {
            var (differences, point) = (run.Pattern.Differences, run.Pattern.Point);
            var faces = space
                .Grid.CellsTouching(point)
                .SelectMany(cell => space.Grid.Axes.Select((_, axis) => differences.FaceOf(cell, point, axis)))
                .OfType<Face>()
                .ToList();
            for (int field = 0; field < space.FieldCount; field++)
            {
                var free = faces.Where(face => system.Boundary.On(face).Derivatives.ContainsKey((field, 2)));
                if (run.Pattern.Rows[field].Kind != RowKind.Held && free.DistinctBy(face => face.Axis).Count() > 1)
                {
                    return $"Two free edges meet at {system.Domain.Describe(space.Grid.Position(run.First))}. An "
                        + "equation of fourth order needs one more condition at such a corner, which cannot be stated "
                        + "here. The solution may be wrong by a tenth or more, on any grid.";
                }
            }
        }
        return null;
    }
}
