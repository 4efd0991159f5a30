namespace PdeNotebooks;

/// <summary>One axis of a figure.</summary>
internal sealed record PlotAxis(string Label = "")
{
    public static readonly PlotAxis Hidden = new() { IsHidden = true };

    /// <summary>By default the range fits what is drawn.</summary>
    public (double Low, double High)? Range { get; init; }

    public bool IsLog { get; init; }

    public bool IsReversed { get; init; }

    public bool IsHidden { get; init; }

    public bool HasGrid { get; init; } = true;

    /// <summary>If given, the axis has a tick at each whole number, with this text.</summary>
    public Func<int, string>? Ticks { get; init; }

    /// <summary>The ticks in a range, or null to leave them to the renderer.</summary>
    public (double At, string Text)[]? TicksIn((double Low, double High) range)
    {
        static IEnumerable<int> Wholes(double from, double to) =>
            Enumerable.Range((int)from - 1, (int)to - (int)from + 3);
        double low = Math.Log10(range.Low),
            high = Math.Log10(range.High);
        IEnumerable<(double At, string Text)>? ticks =
            Ticks is not null ? Wholes(range.Low, range.High).Select(k => ((double)k, Ticks(k)))
            : !IsLog ? null
            : high - low < 2.2
                ? from k in Wholes(low, high)
                  from digit in (int[])[1, 2, 5]
                  select (digit * Math.Pow(10, k), Digits.Short(digit * Math.Pow(10, k)))
            : from k in Wholes(low, high)
              where k % (int)Math.Ceiling((high - low) / 9) == 0
              select (Math.Pow(10, k), k == 0 ? "1" : PolyWriter.Power("10", k));
        return ticks?.Where(tick => tick.At >= range.Low && tick.At <= range.High).ToArray();
    }
}

/// <summary>One position of a slider: its name, and the points that the figure's moving curves then have.</summary>
internal sealed record SliderStop(string Name, IReadOnlyList<Curve> Curves)
{
    /// <summary>What the figure's map then shows, if that is what moves. It must be the figure's first mark.</summary>
    public Raster? Map { get; init; }
}

/// <summary>
/// What a figure shows, said once for both of its renderings: the Plotly chart and the static picture.
/// </summary>
/// <param name="Title">The caption.</param>
/// <param name="Description">What the figure shows, for a reader who cannot see it.</param>
/// <param name="X">The horizontal axis.</param>
/// <param name="Y">The vertical axis.</param>
/// <param name="Marks">What is drawn, from back to front.</param>
internal sealed record Plot(string Title, string Description, PlotAxis X, PlotAxis Y, IReadOnlyList<Mark> Marks)
{
    public const int Width = 700;

    /// <summary>In pixels. With a true aspect it is the most that the figure may take.</summary>
    public int Height { get; init; } = 340;

    public bool HasTrueAspect { get; init; }

    /// <summary>The stops of a slider, which only the chart has. It starts at the last.</summary>
    public IReadOnlyList<SliderStop> Slider { get; init; } = [];

    /// <summary>If given, the chart shows this as a surface that can be turned, in place of the marks.</summary>
    public Raster? Relief { get; init; }

    public string SliderPrefix { get; init; } = "";

    /// <summary>A remark below the figure, such as that it is thinned.</summary>
    public string Note { get; init; } = "";

    public bool HasLegend => Marks.OfType<Curve>().Any(curve => curve.Name.Length > 0);

    public (double Low, double High) XRange => X.Range ?? Fit(X, point => point.X, margin: 0.02);

    public (double Low, double High) YRange => Y.Range ?? Fit(Y, point => point.Y, margin: 0.06);

    /// <summary>Whether a point can be placed: it is finite, and positive on a logarithmic axis.</summary>
    public bool Shows(Xy point) => point.IsFinite && (!X.IsLog || point.X > 0) && (!Y.IsLog || point.Y > 0);

    private (double Low, double High) Fit(PlotAxis axis, Func<Xy, double> coordinate, double margin)
    {
        var points = Marks
            .Concat(Slider.SelectMany(stop => stop.Curves))
            .SelectMany(mark =>
                mark switch
                {
                    Curve curve => curve.Points,
                    Patch patch => patch.Corners,
                    Raster raster => [raster.From, raster.To],
                    _ => [],
                }
            );
        double[] values =
        [
            .. points
                .Where(Shows)
                .Select(coordinate)
                .Select(v => axis.IsLog ? Math.Log10(v) : Math.Clamp(v, -1e300, 1e300))
                .DefaultIfEmpty(),
        ];
        double low = values.Min(),
            high = values.Max(),
            size = Math.Max(Math.Abs(low), Math.Abs(high));
        double room =
            Marks.Any(mark => mark is Raster) ? 0
            : high - low > 1e-9 * size && high - low > 1e-290 ? (axis.IsLog ? 0.06 : margin) * (high - low)
            : size < 1e-290 || axis.IsLog ? 1
            : size / 10;
        return axis.IsLog
            ? (Math.Pow(10, Math.Clamp(low - room, -300, 299)), Math.Pow(10, Math.Clamp(high + room, -299, 300)))
            : (low - room, high + room);
    }
}
