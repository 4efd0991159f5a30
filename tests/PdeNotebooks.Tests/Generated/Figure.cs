using CsCheck;

namespace PdeNotebooks.Tests;

/// <summary>
/// A generated plane shape within about a unit of the origin. Its coordinates are often round, so that corners and
/// tangents fall on grid lines, or miss them by a hair.
/// </summary>
internal sealed record Figure(Primitive Main, Primitive[] Joined, Primitive[] CutOut, Primitive[] Layers)
{
    private static readonly Gen<double> Hair = Seeded.Choice(0, 0, 0, 1e-13, -1e-9, 1e-6, -2e-5, 1e-3);

    private static readonly Gen<double> Coordinate = Gen.OneOf(
        Seeded.Between(-0.6, 0.6),
        Gen.Select(Gen.Int[-6, 6], Hair, (tenths, hair) => tenths / 10.0 + hair)
    );

    public static Gen<Figure> Any { get; } =
        Gen.Select(
            Primitives(0.6, 1),
            Primitives(0.2, 0.6).Array[0, 1],
            Primitives(0.1, 0.4).Array[0, 2],
            Primitives(0.2, 0.8).Array[0, 2],
            (main, joined, cutOut, layers) => new Figure(main, joined, cutOut, layers)
        );

    /// <summary>How many of the stated units make one of length.</summary>
    public double Scale { get; init; } = 1;

    public Region Region =>
        CutOut.Aggregate(
            Joined.Aggregate(Main.Region(Scale), (all, next) => all.Union(next.Region(Scale))),
            (all, next) => all.Without(next.Region(Scale))
        );

    /// <summary>The problem with each layer that lies at least partly in the region.</summary>
    public T WithLayers<T>(T problem, Func<T, Region, int, T> add) =>
        Layers
            .Index()
            .Aggregate(problem, (stated, layer) =>
                Record.Exception(() => add(stated, layer.Item.Region(Scale), layer.Index)) is BadInputException
                    ? stated
                    : add(stated, layer.Item.Region(Scale), layer.Index)
            );

    public override string ToString() =>
        $"{Main} + [{string.Join(", ", Joined.AsEnumerable())}] − [{string.Join(", ", CutOut.AsEnumerable())}], "
        + $"layers [{string.Join(", ", Layers.AsEnumerable())}]";

    private static Gen<Primitive> Primitives(double least, double most) =>
        Gen.Select(
            Coordinate,
            Coordinate,
            Gen.OneOf(
                Seeded.Between(least, most),
                Gen.Select(Seeded.Between(least, most), Hair, (size, hair) => Round(size, 1) + hair)
            ),
            Seeded.Choice(0, 0, 3, 4, 4, 5),
            Gen.OneOf(Seeded.Between(0, 2), Seeded.Choice(0, 0.25, 1e-4)),
            (x, y, radius, sides, turn) => new Primitive(x, y, radius, sides, turn)
        );
}

/// <summary>A disc if it has no sides, and otherwise a regular polygon about that disc, turned by so many π.</summary>
internal sealed record Primitive(double X, double Y, double Radius, int Sides, double Turn)
{
    public Region Region(double scale)
    {
        (double, double) Corner(int k)
        {
            var (sin, cos) = double.SinCosPi(Turn + (2.0 * k + 1) / Sides);
            double reach = Radius / Cos(PI / Sides);
            return (scale * (X + reach * cos), scale * (Y + reach * sin));
        }
        return Sides == 0
            ? PdeNotebooks.Region.Circle(scale * X, scale * Y, scale * Radius)
            : PdeNotebooks.Region.Polygon([.. Enumerable.Range(0, Sides).Select(Corner)]);
    }

    public override string ToString() => FormattableString.Invariant($"new({X}, {Y}, {Radius}, {Sides}, {Turn})");
}
