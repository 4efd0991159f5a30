namespace PdeNotebooks;

/// <summary>
/// What stands around the soil in a seepage figure: the water with its level marks, the structure, the drains and the
/// impermeable floor. All are read off the conditions, so the shape of a structure above its base is only a sketch.
/// </summary>
internal sealed class SeepageScene
{
    private const int MostLevelMarks = 6;

    private static readonly Rgb Water = Palette.Sky.Faded(0.35),
        Concrete = new(0x9aa0a8, 0.7),
        Rock = Palette.Grey.Faded(0.45);

    private readonly RegionModel model;
    private readonly List<SoilSide> sides;
    private readonly double size,
        top,
        squeeze;

    private SeepageScene(RegionModel model)
    {
        (this.model, sides) = (model, SoilSide.Of(model));
        (size, top) = (Math.Max(model.Region.Width, model.Region.Height), model.Region.Ys[^1]);

        // Water that is far deeper than the section is wide would leave no room for the soil.
        double depth = sides.Max(side => side.Level) - top ?? 0;
        squeeze = depth > 0.6 * size ? 0.25 * size / depth : 1;
    }

    private double Freeboard => 0.02 * size;

    private double Thickness => 0.015 * size;

    /// <summary>The figure with the scene in it, and its axes widened to hold that.</summary>
    public static Plot Around(Plot plot, RegionModel model)
    {
        var scene = new SeepageScene(model);
        var pools = scene.sides.SelectMany(scene.PoolsOn).ToList();
        Xy[] tags = [.. plot.Marks.OfType<Label>().Select(label => label.At)];
        Mark[] marks =
        [
            .. scene.Floor(pools),
            .. Joined(pools.Select(pool => pool.Corners), Water),
            .. Joined(scene.Structures(), Concrete),
            .. scene.PileHeads(),
            .. scene.Drains(),
            .. scene.Surfaces(pools).Take(MostLevelMarks).SelectMany(surface => scene.LevelMark(surface, tags)),
        ];
        var corners = marks.OfType<Patch>().SelectMany(patch => patch.Corners).ToList();

        // A text reaches out from its point, and needs room on that side.
        var texts = marks
            .OfType<Label>()
            .Select(label => new Xy(
                label.At.X + 6 * label.Direction.X * scene.Thickness,
                label.At.Y + 1.2 * Math.Min(label.Direction.Y, 0) * scene.Thickness
            ));
        var places = corners.Concat(texts).ToList();
        static PlotAxis Widened(PlotAxis axis, IEnumerable<double> places)
        {
            double[] all = [axis.Range!.Value.Low, axis.Range.Value.High, .. places];
            return axis with { Range = (all.Min(), all.Max()) };
        }
        return plot with
        {
            Marks = [.. plot.Marks, .. marks],
            X = Widened(plot.X, places.Select(place => place.X)),
            Y = Widened(
                plot.Y,
                places.SelectMany(at => (double[])[at.Y - scene.Thickness, at.Y + 2 * scene.Thickness])
            ),
            Height = corners.Exists(corner => corner.Y > scene.top) ? 520 : plot.Height,
        };
    }

    // One polygon that returns along the way it came, so no seams show between the pieces.
    private static IEnumerable<Mark> Joined(IEnumerable<Xy[]> pieces, Rgb fill) =>
        pieces.ToList() is [var first, ..] all
            ? [new Patch([.. all.SelectMany(piece => (Xy[])[.. piece, piece[0], first[0]])], fill)]
            : [];

    private double Drawn(double level) => level > top ? top + squeeze * (level - top) : level;

    // Water stands above a side that faces up, and out to the edge of the figure from the foot of a dam.
    private IEnumerable<Pool> PoolsOn(SoilSide side)
    {
        // Water that is level with the ground has no depth, but it has a mark.
        if (
            side.Level is not { } level
            || level < side.Foot.Y
            || (level == side.Foot.Y && (side.Top > level || !side.FacesUp))
        )
        {
            yield break;
        }
        double surface = Drawn(level);
        if (side.FacesUp)
        {
            var wet = side.Below(level);
            yield return new(Over(wet, Math.Min(surface, CeilingOver(wet))), level, CeilingOver(wet) > surface);
        }

        bool goesOn = sides.Exists(next =>
            next != side
            && next.Level == level
            && Touches(next, side.Foot)
            && (next.FacesUp || next.Foot.Y < side.Foot.Y)
        );
        if (side.From.Y != side.To.Y && !goesOn && CeilingOver(side) > top)
        {
            var (x, y) = side.Foot;
            double end = x + Math.Sign(side.To.Y - side.From.Y) * 0.12 * size;
            if (!model.Region.Covers(new(end, (y + side.Top) / 2)))
            {
                yield return new([(x, y), (end, y), (end, surface), (x, surface)], level, IsOpen: true);
            }
        }
    }

    private static Xy[] Over(SoilSide side, double y) => [side.To, side.From, (side.From.X, y), (side.To.X, y)];

    private bool Touches(SoilSide side, Xy point) => IsSame(side.From, point) || IsSame(side.To, point);

    private bool IsSame(Xy a, Xy b) => double.Hypot(a.X - b.X, a.Y - b.Y) < 1e-6 * size;

    // The y at which there is soil again above a side, as over the floor of a tunnel.
    private double CeilingOver(SoilSide side)
    {
        var (x, y) = side.Middle;
        return sides
            .Where(other => other.FacesDown && other.From.X <= x && x <= other.To.X && other.HeightAt(x) > y)
            .Select(other => other.HeightAt(x))
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
    }

    // Pools of one level that touch have one surface.
    private List<(double From, double To, double Level)> Surfaces(List<Pool> pools)
    {
        var surfaces = new List<(double From, double To, double Level)>();
        foreach (var pool in pools.Where(pool => pool.IsOpen).OrderBy(pool => (pool.Level, pool.Left)))
        {
            if (surfaces is [.., var last] && last.Level == pool.Level && pool.Left <= last.To + 1e-6 * size)
            {
                surfaces[^1] = last with { To = Math.Max(last.To, pool.Right) };
            }
            else
            {
                surfaces.Add((pool.Left, pool.Right, pool.Level));
            }
        }
        return surfaces;
    }

    // The surveyor's sign: a triangle that stands on the surface, with short strokes under it.
    private IEnumerable<Mark> LevelMark((double From, double To, double Level) surface, Xy[] tags)
    {
        double y = Drawn(surface.Level),
            x = ClearPlace(surface.From, surface.To, y, tags),
            unit = 0.012 * size;
        Xy[] Stroke(double half, double down) =>
            [(x - half * unit, y - down * unit), (x + half * unit, y - down * unit)];
        string text = Units.Amount(surface.Level, model.Units.Length) + (y == surface.Level ? "" : " (not to scale)");
        return
        [
            Curve.Strokes(
                [
                    [(surface.From, y), (surface.To, y)],
                    Stroke(1, 0.6),
                    Stroke(0.5, 1.2),
                ],
                Palette.Blue,
                1.3
            ),
            new Patch([(x, y), (x + unit, y + 1.6 * unit), (x - unit, y + 1.6 * unit)], Palette.Blue),
            new Label((x, y + 1.6 * unit), text, Anchor.Above, Size: 12) { Gap = 1 },
        ];
    }

    // The middle of a surface, unless the tag of a level line is there.
    private double ClearPlace(double from, double to, double y, Xy[] tags)
    {
        double Room(double x) => tags.Select(tag => double.Hypot(tag.X - x, tag.Y - y)).Append(0.06 * size).Min();
        return ((double[])[0.5, 0.25, 0.75]).Select(share => double.Lerp(from, to, share)).MaxBy(Room);
    }

    private IEnumerable<Xy[]> Structures()
    {
        var bases = sides.Where(side => side.FacesUp && side.IsImpermeable).ToList();
        foreach (var buried in bases.Where(side => double.IsFinite(CeilingOver(side))))
        {
            yield return Over(buried, CeilingOver(buried));
        }

        // Each run of impermeable sides from one body of water to another carries a weir. The outline runs leftward.
        foreach (var right in sides.Where(side => side.Level >= side.To.Y))
        {
            var run = new List<SoilSide>();
            var left = After(right);
            for (; left is { IsImpermeable: true, FacesDown: false } && run.Count < sides.Count; left = After(left))
            {
                run.Add(left);
            }
            if (left?.Level >= left?.From.Y && run.Exists(side => side.FacesUp && double.IsInfinity(CeilingOver(side))))
            {
                yield return Weir(run, Drawn(left!.Level!.Value), Drawn(right.Level!.Value));
            }
        }
    }

    private SoilSide? After(SoilSide side) => sides.Find(next => IsSame(next.From, side.To));

    // A gravity weir: upright towards the higher water, and sloping down to an apron towards the lower.
    private Xy[] Weir(List<SoilSide> run, double leftLevel, double rightLevel)
    {
        var (left, right) = (run[^1].To.X, run[0].From.X);
        var (heel, toe) = leftLevel >= rightLevel ? (left, right) : (right, left);
        double apron = Math.Max(Math.Min(leftLevel, rightLevel), run.Max(side => side.Top)) + Freeboard,
            crest = Math.Max(Math.Max(leftLevel, rightLevel) + Freeboard, apron);
        double Along(double share) =>
            heel + Math.Sign(toe - heel) * share * Math.Min(right - left, 1.6 * (crest - apron));
        Xy[] fromHeel = [(heel, crest), (Along(0.22), crest), (Along(0.8), apron), (toe, apron)];
        return [run[0].From, .. run.Select(side => side.To), .. heel == left ? fromHeel : fromHeel.Reverse()];
    }

    // A pile that parts two bodies of water stands up between them.
    private IEnumerable<Mark> PileHeads()
    {
        foreach (var pile in model.Slits)
        {
            var beside = sides.FindAll(side => side.FacesUp && Touches(side, (pile.X, pile.Top)));
            if (beside is [{ Level: { } first }, { Level: { } second }] && first != second)
            {
                double head = Math.Max(Drawn(Math.Max(first, second)), pile.Top) + Freeboard;
                yield return Curve.Strokes(
                    [
                        [(pile.X, pile.Top), (pile.X, head)],
                    ],
                    Palette.Red,
                    width: 4
                );
            }
        }
    }

    private IEnumerable<Mark> Drains()
    {
        var drains = sides.FindAll(side =>
            side.Condition?.WaterLevel <= side.Foot.Y && (side.FacesDown || CeilingOver(side) <= top)
        );
        if (drains.MaxBy(side => side.To.X - side.From.X) is not { } widest)
        {
            return [];
        }
        Xy[] Band(SoilSide side) =>
            [side.From, side.To, side.Outside(side.To, Thickness), side.Outside(side.From, Thickness)];
        var outward = Label.Towards(widest.Outside(default, 1));
        return
        [
            .. Joined(drains.Select(Band), Palette.Green.Faded(0.8)),
            new Label(widest.Outside(widest.Middle, Thickness), "drain", outward, Size: 12) { Gap = 2 },
        ];
    }

    // The rock under the soil, which runs on under the water that stands beside it.
    private IEnumerable<Mark> Floor(List<Pool> pools)
    {
        double floor = model.Region.Ys[0];
        Xy[] Band(double from, double to) =>
            [(from, floor), (to, floor), (to, floor - Thickness), (from, floor - Thickness)];
        var underSoil = sides.Where(side => side.IsImpermeable && side.Top == floor);
        var underWater = pools.Where(pool => pool.Corners[0].Y == floor && pool.Corners[1].Y == floor);
        return Joined(
            [
                .. underSoil.Select(side => Band(side.From.X, side.To.X)),
                .. underWater.Select(pool => Band(pool.Left, pool.Right)),
            ],
            Rock
        );
    }

    /// <summary>A piece of a body of water. It is open if its surface shows, and no soil lies over it.</summary>
    private sealed record Pool(Xy[] Corners, double Level, bool IsOpen)
    {
        public double Left => Corners.Min(corner => corner.X);

        public double Right => Corners.Max(corner => corner.X);
    }
}
