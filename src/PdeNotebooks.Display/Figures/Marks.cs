namespace PdeNotebooks;

/// <summary>A point in the coordinates of a figure's axes. One that is not finite leaves a gap in a curve.</summary>
internal readonly record struct Xy(double X, double Y)
{
    public static readonly Xy Gap = new(double.NaN, double.NaN);

    public bool IsFinite => double.IsFinite(X) && double.IsFinite(Y);

    public static implicit operator Xy((double X, double Y) point) => new(point.X, point.Y);
}

internal enum Stroke
{
    None,
    Solid,
    Dashed,
}

internal enum Dot
{
    None,
    Circle,
    Ring,
    Square,
    Diamond,
}

/// <summary>Which side of its point a label stands on.</summary>
internal enum Anchor
{
    Centre,
    Above,
    Below,
    Left,
    Right,
    AboveLeft,
    AboveRight,
    BelowLeft,
    BelowRight,
}

/// <summary>Something that is drawn in a figure.</summary>
internal abstract record Mark;

/// <summary>A line, its points, or both. It is in the legend if it has a name.</summary>
internal sealed record Curve(IReadOnlyList<Xy> Points, Rgb Colour, string Name = "") : Mark
{
    public Stroke Stroke { get; init; } = Stroke.Solid;

    public double Width { get; init; } = 2;

    public Dot Dot { get; init; }

    /// <summary>The width of a dot, in pixels.</summary>
    public double DotSize { get; init; } = 7;

    /// <summary>Whether the points are results, worth reading off under the pointer.</summary>
    public bool IsData { get; init; } = true;

    public static Curve Dots(
        IEnumerable<Xy> points,
        Rgb colour,
        string name = "",
        Dot dot = Dot.Circle,
        double size = 7
    ) =>
        new([.. points], colour, name)
        {
            Stroke = Stroke.None,
            Dot = dot,
            DotSize = size,
        };

    /// <summary>Separate strokes of a drawing, as one curve.</summary>
    public static Curve Strokes(IEnumerable<IEnumerable<Xy>> strokes, Rgb colour, double width = 1, string name = "") =>
        new([.. strokes.SelectMany(stroke => stroke.Append(Xy.Gap))], colour, name) { Width = width, IsData = false };

    public static Curve Of(
        Func<double, double> f,
        double from,
        double to,
        Rgb colour,
        string name = "",
        int intervals = 200
    ) =>
        new(
            [
                .. Enumerable
                    .Range(0, intervals + 1)
                    .Select(i => double.Lerp(from, to, (double)i / intervals))
                    .Select(x => new Xy(x, f(x))),
            ],
            colour,
            name
        );
}

/// <summary>A filled polygon.</summary>
internal sealed record Patch(IReadOnlyList<Xy> Corners, Rgb Fill) : Mark
{
    public static Patch Box(double x0, double y0, double x1, double y1, Rgb fill) =>
        new([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], fill);
}

/// <summary>Text beside a point, in the page's own ink, or dark on a pale tag where it stands on a map.</summary>
internal sealed record Label(Xy At, string Text, Anchor Anchor = Anchor.Centre, double Size = 13, bool IsTag = false)
    : Mark
{
    /// <summary>The distance from the point, in pixels.</summary>
    public double Gap { get; init; } = 8;

    /// <summary>The direction from the point to the text: x to the right, y upward.</summary>
    public (int X, int Y) Direction =>
        Anchor switch
        {
            Anchor.Above => (0, 1),
            Anchor.Below => (0, -1),
            Anchor.Left => (-1, 0),
            Anchor.Right => (1, 0),
            Anchor.AboveLeft => (-1, 1),
            Anchor.AboveRight => (1, 1),
            Anchor.BelowLeft => (-1, -1),
            Anchor.BelowRight => (1, -1),
            _ => (0, 0),
        };

    /// <summary>The side that lies in a direction. Only one very near an axis counts as along it.</summary>
    public static Anchor Towards(Xy way)
    {
        int Sign(double part) => Math.Abs(part) < 0.1 * double.Hypot(way.X, way.Y) ? 0 : Math.Sign(part);
        return (Sign(way.X), Sign(way.Y)) switch
        {
            (0, > 0) => Anchor.Above,
            (0, _) => Anchor.Below,
            ( > 0, 0) => Anchor.Right,
            (_, 0) => Anchor.Left,
            ( > 0, > 0) => Anchor.AboveRight,
            ( > 0, _) => Anchor.BelowRight,
            (_, > 0) => Anchor.AboveLeft,
            _ => Anchor.BelowLeft,
        };
    }
}

/// <summary>A map of values, indexed [column, row], in equal tiles that fill a rectangle. NaN is left blank.</summary>
internal sealed record Raster(double[,] Values, Xy From, Xy To, string Name) : Mark
{
    /// <summary>The values at the ends of the colour bar.</summary>
    public required (double Low, double High) Range { get; init; }

    /// <summary>False where the colours stand for categories, which a legend names.</summary>
    public bool HasColourBar { get; init; } = true;

    public Rgb[] Colours { get; init; } = Palette.Sequential;

    /// <summary>If given, the polygon to which the map is trimmed, in shares of its width and its height.</summary>
    public Xy[]? Trim { get; init; }

    /// <summary>In a surface, the tiles that have been moved from their centres onto an outline.</summary>
    public IReadOnlyDictionary<(int Column, int Row), Xy>? Moved { get; init; }

    /// <summary>The point at these shares of its width and its height.</summary>
    public Xy PlaceOf(Xy share) => (double.Lerp(From.X, To.X, share.X), double.Lerp(From.Y, To.Y, share.Y));

    public Xy ShareOf(Xy place) => ((place.X - From.X) / (To.X - From.X), (place.Y - From.Y) / (To.Y - From.Y));

    public Xy CentreOf(int column, int row) =>
        Moved is not null && Moved.TryGetValue((column, row), out var place)
            ? place
            : PlaceOf(((column + 0.5) / Values.GetLength(0), (row + 0.5) / Values.GetLength(1)));

    /// <summary>Diverging colours, centred on zero, if the values have both signs, and rising ones otherwise.</summary>
    public static Raster Coloured(double[,] values, Xy from, Xy to, string name, double low, double high)
    {
        double reach = Math.Max(-low, high);
        return Math.Min(-low, high) > 0.2 * reach
            ? new(values, from, to, name) { Range = (-reach, reach), Colours = Palette.Diverging }
            : new(values, from, to, name)
            {
                Range =
                    high - low > 1e-12 * reach
                        ? (low, high)
                        : (low - Math.Max(1, reach / 10), high + Math.Max(1, reach / 10)),
            };
    }
}
