namespace PdeNotebooks;

/// <summary>What a problem asks of one axis of its grid.</summary>
/// <param name="Marks">The coordinates that must be on lines, rising. The first and the last are the ends.</param>
/// <param name="Step">The step that the user gave.</param>
/// <param name="Name">The name of that argument.</param>
internal sealed record AxisRequest(double[] Marks, double Step, string Name)
{
    /// <summary>
    /// Whether a step that misses a mark is refused, on a grid that is not graded. If not, the cells between each two
    /// marks are narrowed to fit.
    /// </summary>
    public bool MustDivide { get; init; } = true;

    public int FewestCells { get; init; } = 1;

    /// <summary>Whether the ends are joined, so that a fine place near one is near the other too.</summary>
    public bool IsPeriodic { get; init; }

    public double Length => Marks[^1] - Marks[0];
}

/// <summary>Chooses the lines of a grid along each axis, from a problem's marks, its grading and the steps.</summary>
internal static class AxisChoice
{
    private const double MostGrowth = 0.5;

    /// <summary>What a region asks. dy and dz default to dx.</summary>
    public static AxisRequest[] Requests(RegionModel model, double dx, double? dy, double? dz)
    {
        if (dz is not null && model.Dimensions == 2)
        {
            throw new BadInputException(nameof(dz), $"dz is given, but the region lies in the plane. Leave it out.");
        }

        (double Step, string Name)[] steps =
        [
            (dx, nameof(dx)),
            dy is { } y ? (y, nameof(dy)) : (dx, nameof(dx)),
            dz is { } z ? (z, nameof(dz)) : (dx, nameof(dx)),
        ];
        if (model.IsCut)
        {
            return [.. steps[..2].Select((step, a) => Covering(model, a, step.Step, step.Name))];
        }
        return
        [
            .. steps[..model.Dimensions].Select((step, a) => new AxisRequest(model.Marks(a), step.Step, step.Name)),
        ];
    }

    /// <summary>The axes. Too many nodes are refused before any is placed.</summary>
    public static GridAxis[] For(AxisRequest[] requests, Grading grading, SolveOptions options, int valuesPerNode = 1)
    {
        Array.ForEach(requests, request => Require.Positive(request.Step, request.Name));
        double growth = Growth(requests, grading);
        (double Cells, Func<GridAxis> Lay)[] plans =
        [
            .. requests.Select(
                (request, axis) =>
                    request.MustDivide && grading.IsNone ? Even(request) : Fitted(request, grading, axis, growth)
            ),
        ];
        options.AllowNodes(
            plans.Aggregate(1.0 * valuesPerNode, (all, plan) => all * (plan.Cells + 1)),
            requests[0].Step
        );
        return Array.ConvertAll(plans, plan => plan.Lay());
    }

    // Cut cells need no line through any corner, so an even grid keeps its step and may reach beyond the region.
    private static AxisRequest Covering(RegionModel model, int axis, double step, string name)
    {
        double[] ends = [model.Region.Lines[axis][0], model.Region.Lines[axis][^1]];
        if (step > Math.Max(model.Region.Width, model.Region.Height))
        {
            throw new BadInputException(
                name,
                $"{name} = {step} is larger than the region ({model.Region}). Take less."
            );
        }
        double cells = model.Region.Extent(axis) / Require.Positive(step, name);
        bool overhangs = model.Grading.IsNone && !Spacing.IsWhole(cells);
        return new(overhangs ? [ends[0], ends[0] + Math.Ceiling(cells) * step] : ends, step, name)
        {
            MustDivide = false,
        };
    }

    // The cells reach the step within half the length of the shortest graded axis. So the growth from cell to cell is
    // in proportion to the step, and halving that halves every cell but those at the fine places themselves.
    private static double Growth(AxisRequest[] requests, Grading grading)
    {
        var shares = grading.FinePlaces.Select(place => requests[place.Axis].Step / requests[place.Axis].Length);
        return Math.Min(2 * grading.Parts * shares.DefaultIfEmpty().Max(), MostGrowth);
    }

    private static (double, Func<GridAxis>) Even(AxisRequest request)
    {
        var (marks, step, name) = request;
        double cells =
            marks.Length == 2
                ? Spacing.Intervals(request.Length, step, name, request.FewestCells)
                : GridAxis.CellsThrough(marks, step, name);
        return (cells, () => new(marks[0], marks[^1], (int)cells));
    }

    private static (double, Func<GridAxis>) Fitted(AxisRequest request, Grading grading, int axis, double growth)
    {
        FinePlace[] places = [.. grading.FinePlaces.Where(place => place.Axis == axis)];
        double[] marks = FixedLines(
            request with
            {
                Step = grading.Parts * request.Step,
            },
            grading.Nodes.Where(node => node.Axis == axis).Select(n => n.At),
            places
        );
        double step = Math.Min(
            grading.Parts * request.Step,
            request.Length / (marks.Length > 2 ? 1 : request.FewestCells)
        );
        var images =
            from place in places
            from laps in request.IsPeriodic ? [-1, 0, 1] : (int[])[0]
            select place with
            {
                At = place.At + laps * request.Length,
            };
        var widths = new CellWidths(marks[0], marks[^1], step, images, growth);
        double[] cellsTo = Array.ConvertAll(marks, widths.CellsTo);
        double[] counts = [.. cellsTo.Zip(cellsTo.Skip(1), (from, to) => WholeCells(to - from))];

        GridAxis Lay()
        {
            List<double> lines = [];
            for (int part = 0; part < counts.Length; part++)
            {
                lines.Add(marks[part]);
                for (int line = 1; line < counts[part]; line++)
                {
                    lines.Add(widths.PlaceAfter(double.Lerp(cellsTo[part], cellsTo[part + 1], line / counts[part])));
                }
            }
            return GridAxis.Through([.. lines, marks[^1]]).Refined(grading.Parts);
        }
        return (grading.Parts * counts.Sum(), Lay);
    }

    private static double WholeCells(double cells) =>
        Math.Max(1, Spacing.IsWhole(cells) ? Math.Round(cells) : Math.Ceiling(cells));

    // A node or a fine place that would only leave a sliver beside a mark gives way to it.
    private static double[] FixedLines(AxisRequest request, IEnumerable<double> nodes, FinePlace[] places)
    {
        var lines = new SortedSet<double>(request.Marks);
        double rounding = Grading.Finest(request.Marks[0], request.Marks[^1]) / 4;
        var wanted = nodes
            .Select(at => (At: at, Room: rounding))
            .Concat(
                places.OrderBy(place => place.Width).Select(p => (p.At, Room: Math.Min(p.Width, request.Step) / 2))
            );
        foreach (var (at, room) in wanted)
        {
            if (lines.GetViewBetween(at - room, at + room).Count == 0)
            {
                lines.Add(at);
            }
        }
        return [.. lines];
    }
}
