namespace PdeNotebooks;

/// <summary>Looks at the states of a flow for what its grid or its outlets cannot carry.</summary>
internal sealed class FlowWarnings(FlowSystem system)
{
    // A kink of this Reynolds number costs the lid-driven cavity about 3 % of its stream function.
    private const double MostKink = 6,
        MostBackflow = 0.02;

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
    private Location? narrowGap;
    private (double Reynolds, Location At) sharpest;
    private (double Share, Location At) backflow;

    public void Observe(double[] velocities)
    {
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
            narrowGap is { } gap ? Narrow(gap) : null,
            backflow.Share > MostBackflow ? Backflow() : null,
        ];
        return [.. warnings.OfType<string>().Distinct()];
    }

    private static List<CellSide> NarrowGaps(StaggeredGrid grid)
    {
        List<CellSide> found = [];
        bool EndsAtWall(CellSide side, int way) =>
            grid.Next(side, way) is null && grid.Edge.Nearest(side.End(way))?.Condition == FlowBoundary.Wall;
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

    private string Backflow() =>
        $"Fluid both enters and leaves by the outlet near {Near(backflow.At)}, so the flow there depends on "
        + "where the region was cut off. Move the outlet further downstream.";
}
