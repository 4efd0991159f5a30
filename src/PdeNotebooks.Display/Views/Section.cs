namespace PdeNotebooks;

/// <summary>A plane to draw a region on: a plane region itself, or a slice across one axis of a solid.</summary>
internal sealed record Section(RegionModel Model, int Normal = 2, double Level = 0)
{
    public int Across => Normal == 0 ? 2 : 0;

    public int Up => Normal == 1 ? 2 : 1;

    public bool IsSlice => Model.Dimensions > 2;

    /// <summary>Whether it is a disc or a sector, drawn in x = r·cos θ and y = r·sin θ.</summary>
    public bool IsRound => Model.IsPolar && Normal == 2;

    public string Name =>
        IsSlice ? $", slice {Model.AxisName(Normal)} = {Units.Amount(Level, Model.AxisUnit(Normal))}" : "";

    /// <summary>The corners of the smallest rectangle around the drawing.</summary>
    public (Xy From, Xy To) Bounds
    {
        get
        {
            double[][] lines = Model.Region.Lines;
            if (!IsRound)
            {
                return ((lines[Across][0], lines[Up][0]), (lines[Across][^1], lines[Up][^1]));
            }
            Xy[] Arc(double r) => Trace(new(r, lines[1][0]), new(r, lines[1][^1]));
            Xy[] rim = [.. Arc(lines[0][0]), .. Arc(lines[0][^1])];
            return ((rim.Min(at => at.X), rim.Min(at => at.Y)), (rim.Max(at => at.X), rim.Max(at => at.Y)));
        }
    }

    public double Size => Math.Max(Bounds.To.X - Bounds.From.X, Bounds.To.Y - Bounds.From.Y);

    /// <summary>The region itself, or the slice through the middle of a solid.</summary>
    public static Section Middle(RegionModel model, int normal = 2) =>
        model.Dimensions == 2
            ? new(model)
            : new(model, normal, (model.Region.Lines[normal][0] + model.Region.Lines[normal][^1]) / 2);

    public Location PointAt(double across, double up) =>
        default(Location).With(Normal, Level).With(Across, across).With(Up, up);

    public Xy Project(Location point) =>
        IsRound ? (point.X * Math.Cos(point.Y), point.X * Math.Sin(point.Y)) : (point[Across], point[Up]);

    /// <summary>The r and θ of a point of a round section, or null if it is outside by more than the slack.</summary>
    public Location? PolarPointAt(double x, double y, double slack)
    {
        var (radii, angles) = (Model.Region.Lines[0], Model.Region.Lines[1]);
        double middle = (angles[0] + angles[^1]) / 2,
            angle = middle + Math.IEEERemainder(Math.Atan2(y, x) - middle, 2 * Math.PI);
        var nearest = PointAt(
            Math.Clamp(double.Hypot(x, y), radii[0], radii[^1]),
            Math.Clamp(angle, angles[0], angles[^1])
        );
        var drawn = Project(nearest);
        return double.Hypot(drawn.X - x, drawn.Y - y) <= slack ? nearest : null;
    }

    /// <summary>A grid line between two points as it is drawn. One along θ is an arc.</summary>
    public Xy[] Trace(Location from, Location to)
    {
        int pieces = IsRound && from.Y != to.Y ? 120 : 1;
        return
        [
            .. Enumerable
                .Range(0, pieces + 1)
                .Select(k => Project(Location.Of(3, axis => double.Lerp(from[axis], to[axis], (double)k / pieces)))),
        ];
    }

    /// <summary>Square tiles over the drawing, so many along its longer side.</summary>
    public (GridAxis Across, GridAxis Up) Tiles(int most)
    {
        var (from, to) = Bounds;
        GridAxis Tiled(double low, double high) =>
            new(low, high, Math.Max(2, (int)Math.Round(most * (high - low) / Size)));
        return (Tiled(from.X, to.X), Tiled(from.Y, to.Y));
    }

    /// <summary>Axes of true aspect around the section, with a margin given as a share of its larger side.</summary>
    public Plot Frame(string title, string description, IReadOnlyList<Mark> marks, double margin = 0.025)
    {
        var (from, to) = Bounds;
        PlotAxis Axis(int axis, string roundName, double low, double high) =>
            new(
                IsRound
                    ? Units.Label(roundName, Model.Units.Length)
                    : Units.Label(Model.AxisName(axis), Model.AxisUnit(axis))
            )
            {
                Range = (low - margin * Size, high + margin * Size),
                HasGrid = false,
            };
        var plot = new Plot(
            title + Name,
            description,
            Axis(Across, "r cos θ", from.X, to.X),
            Axis(Up, "r sin θ", from.Y, to.Y),
            marks
        )
        {
            HasTrueAspect = true,
            Height = 440,
        };
        return Model.IsSeepage && marks.Count > 0 ? SeepageScene.Around(plot, Model) : plot;
    }
}
