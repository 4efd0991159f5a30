namespace PdeNotebooks;

/// <summary>Looks at the states of a flow for what its grid or its outlets cannot carry.</summary>
/// <param name="system">The flow.</param>
/// <param name="leastSpeed">That of a run's data, beside which far lower speeds are only rounding error.</param>
internal sealed class FlowWarnings(FlowSystem system, double leastSpeed = 0)
{
    // A kink of this Reynolds number costs the lid-driven cavity about 3 % of its stream function.
    private const double MostKink = 6,
        MostBackflow = 0.02;

    // This change of shear beside a wall costs Stokes's layer about a tenth of its friction.
    private const double MostChangeOfShear = 0.5;

    // Shares of an inflow that the middles of the cells miss, and of the flow's own pressures that a body force
    // would build up along an opening.
    private const double MostMissedInflow = 0.1,
        MostHead = 0.1;

    private const int FewestInAGap = 5;

    private readonly (CellSide Below, CellSide Side, CellSide Above)[] triples =
    [
        .. from side in system.Grid.Passages.OfType<CellSide>()
        let below = system.Grid.Next(side, -1)
        let above = system.Grid.Next(side, 1)
        where below is not null && above is not null
        select (below, side, above),
    ];

    private readonly CellOpening[] openings = [.. system.Grid.Passages.OfType<CellOpening>()];
    private readonly List<CellSide> inNarrowGaps = NarrowGaps(system.Grid);
    private readonly WallLayers layers = new(system, leastSpeed);
    private Location? narrowGap,
        sharpInlet,
        loadedOpening;
    private (double Reynolds, Location At) sharpest;
    private (double Share, Location At) backflow;

    /// <summary>Looks at the flow at time t, which stands for this duration of a run.</summary>
    public void Observe(double[] velocities, double t = 0, double duration = 0)
    {
        layers.Observe(velocities, t, duration);

        // A cell's Reynolds number does no harm where the profile is straight, so it is taken with the speed by which
        // the profile bends.
        foreach (var (below, side, above) in triples)
        {
            double own = velocities[side.Index],
                width = system.Grid.Lattice.Width(1 - side.Axis, side.Row),
                turn =
                    2 * (velocities[above.Index] - own) / (side.Width + above.Width)
                    - 2 * (own - velocities[below.Index]) / (side.Width + below.Width),
                reynolds = Math.Abs(turn) * width * width / system.Model.Viscosity;
            sharpest = reynolds > sharpest.Reynolds ? (reynolds, side.Centre) : sharpest;
        }
        ObserveOutlets(velocities);
        double highest = VectorOperations.RangeOf(velocities).Size;
        narrowGap ??= inNarrowGaps.Find(side => Math.Abs(velocities[side.Index]) > highest / 2)?.Centre;
        sharpInlet ??= SharpInlet(t, highest);
        loadedOpening ??= LoadedOpening(t, highest);
    }

    public List<string> All()
    {
        var (model, nodes) = (system.Model, system.Nodes);
        var givens = model.Data.Append(model.Initial);
        string?[] warnings =
        [
            .. givens.Select(given => given.X.Misreading),
            nodes.Rim is null ? null : Unseen.In(model.Shape, nodes.Lattice, nodes.Rim),
            sharpest.Reynolds > MostKink ? Coarse() : null,
            sharpest.Reynolds <= MostKink && layers.Change > MostChangeOfShear ? ThinLayer() : null,
            sharpInlet is { } inlet ? Sharp(inlet) : null,
            loadedOpening is { } opening ? Loaded(opening) : null,
            narrowGap is { } gap ? Narrow(gap) : null,
            backflow.Share > MostBackflow ? Backflow() : null,
        ];
        return [.. warnings.OfType<string>().Distinct()];
    }

    private static List<CellSide> NarrowGaps(StaggeredGrid grid)
    {
        List<CellSide> found = [];
        bool EndsAtWall(CellSide side, int way) =>
            grid.Next(side, way) is null && grid.Edge.Nearest(side.End(way)) is { IsFree: false };
        foreach (var first in grid.Passages.OfType<CellSide>().Where(side => EndsAtWall(side, -1)))
        {
            List<CellSide> gap = [first];
            while (gap.Count < FewestInAGap - 1 && grid.Next(gap[^1], 1) is { } next)
            {
                gap.Add(next);
            }
            found.AddRange(EndsAtWall(gap[^1], 1) ? gap : []);
        }
        return found;
    }

    private string Narrow(Location gap) =>
        $"Too small for the grid: much of the flow passes a gap near {Near(gap)} that is fewer than "
        + $"{FewestInAGap} cells wide, so its resistance is known only roughly. "
        + "Take a smaller dx, or use WithRefinement there.";

    // Fluid may enter by an outlet, as when a moving wall draws it in, but not by one that it also leaves.
    private void ObserveOutlets(double[] velocities)
    {
        foreach (var outlet in openings.GroupBy(opening => opening.Piece.Border))
        {
            double Flow(CellOpening opening) => opening.Width * velocities[opening.Index];
            double leaving = outlet.Sum(opening => Math.Max(Flow(opening), 0)),
                entering = outlet.Sum(opening => Math.Max(-Flow(opening), 0)),
                scale = outlet.Sum(opening => opening.Width) * VectorOperations.RangeOf(velocities).Size,
                share = Math.Min(leaving, entering) / Math.Max(Math.Max(leaving, entering), 0.05 * scale);
            backflow = share > backflow.Share && scale > 0 ? (share, outlet.MinBy(Flow)!.Centre) : backflow;
        }
    }

    // The right amount enters, but its momentum is read only at the middle of each piece.
    private Location? SharpInlet(double t, double speed)
    {
        double[] inflows = system.Projection.Inflows.At(t);
        var (missed, width, worst) = (0.0, 0.0, (Missed: 0.0, At: default(Location)));
        foreach (var (k, piece) in system.Grid.Edge.All.Index().Where(each => inflows[each.Index] != 0))
        {
            var line = piece.Line;
            double here = Math.Abs(
                inflows[k] + line.Length * piece.Condition.GivenVelocity.Along(line.Normal, line.Middle, t)
            );
            (missed, width) = (missed + here, width + line.Length);
            worst = here > worst.Missed ? (here, line.Middle) : worst;
        }
        return missed > MostMissedInflow * Math.Max(inflows.Sum(Math.Abs), 0.01 * speed * width) ? worst.At : null;
    }

    // An opening has one pressure all along it, so nothing there bears a force that acts along it.
    private Location? LoadedOpening(double t, double speed)
    {
        var (force, viscosity) = (system.Model.BodyForce, system.Model.Viscosity);
        foreach (var outlet in (force.IsZero ? [] : openings).GroupBy(opening => opening.Piece.Border))
        {
            double width = outlet.Sum(opening => opening.Width),
                head = outlet.Sum(opening => opening.Width * force.Along(opening.Piece.Tangent, opening.Centre, t));
            if (Math.Abs(head) > MostHead * speed * (speed + viscosity / width))
            {
                return outlet.ElementAt(outlet.Count() / 2).Centre;
            }
        }
        return null;
    }

    // To a tenth of a cell.
    private string Near(Location place)
    {
        double grain = Math.Pow(10, Math.Floor(Math.Log10(system.Grid.Lattice[0].Narrowest)) - 1);
        return Location.Of(2, axis => grain * Math.Round(place[axis] / grain)).Describe(2);
    }

    private string Coarse() =>
        $"The grid is too coarse for this Reynolds number. Near {Near(sharpest.At)} the velocity bends so sharply "
        + $"from cell to cell that the Reynolds number of the bend is {Digits.Short(sharpest.Reynolds, 2)}, and above "
        + $"{Digits.Short(MostKink)} central differences miss thin layers and leave wiggles. "
        + "Halve dx, or use WithRefinement there.";

    private string ThinLayer() =>
        $"The grid is too coarse for the layer at the wall near {Near(layers.Worst)}, so the friction there is known "
        + "only roughly. In a time t, viscosity reaches about √(ν·t) from a wall. "
        + "Take a smaller dx, or use WithRefinement there.";

    private string Sharp(Location inlet) =>
        $"Too small for the grid: the given velocity changes within a cell near {Near(inlet)}. The right amount of "
        + "fluid crosses the edge, but not at the right speed. Take a smaller dx, or use WithRefinement there.";

    private string Loaded(Location opening) =>
        $"The body force acts along the opening near {Near(opening)}, which has one pressure all along it, so the "
        + "fluid falls there as from the end of a pipe. If the opening is under water, leave gravity out: "
        + "it only adds g times the depth to the pressure.";

    private string Backflow() =>
        $"Fluid both enters and leaves by the outlet near {Near(backflow.At)}, so the flow there depends on "
        + "where the region was cut off. Move the outlet further downstream.";
}
