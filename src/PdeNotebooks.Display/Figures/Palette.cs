using System.Globalization;

namespace PdeNotebooks;

/// <summary>A colour with its opacity.</summary>
internal readonly record struct Rgb(int Hex, double Opacity = 1)
{
    public byte R => (byte)(Hex >> 16);

    public byte G => (byte)(Hex >> 8);

    public byte B => (byte)Hex;

    public Rgb Faded(double opacity) => this with { Opacity = opacity };

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"rgba({R},{G},{B},{Opacity})");
}

/// <summary>
/// Colours that colour-blind readers can tell apart, of a lightness that shows on white and on black.
/// </summary>
internal static class Palette
{
    public static readonly Rgb Blue = new(0x2a7fd4),
        Orange = new(0xe07b00),
        Green = new(0x009e73),
        Pink = new(0xcc79a7),
        Sky = new(0x56b4e9),
        Red = new(0xd1493f),
        Grey = new(0x7d858f),
        White = new(0xffffff),
        Soil = new(0xc9a66b, 0.25);

    /// <summary>Viridis, for values that only rise.</summary>
    public static readonly Rgb[] Sequential =
    [
        new(0x440154),
        new(0x472d7b),
        new(0x3b528b),
        new(0x2c728e),
        new(0x21918c),
        new(0x28ae80),
        new(0x5ec962),
        new(0xaddc30),
        new(0xfde725),
    ];

    /// <summary>For values on both sides of zero.</summary>
    public static readonly Rgb[] Diverging =
    [
        new(0x1f5fa8),
        new(0x7fb2dc),
        new(0xf2f0ec),
        new(0xf0a868),
        new(0xb8470b),
    ];

    private static readonly Rgb[] Distinct = [Blue, Orange, Green, Pink, Sky, Red, Grey];
    private static readonly Rgb[] Ordered = [new(0x3b8be8), new(0xb05fc0), new(0xf08a24)];

    public static Rgb Nth(int index) => Distinct[index % Distinct.Length];

    /// <summary>The colour of one of several curves that follow each other, as in time.</summary>
    public static Rgb InOrder(int index, int count) => Along(Ordered, count > 1 ? index / (count - 1.0) : 0);

    /// <summary>The colour at a share of the way along a scale.</summary>
    public static Rgb Along(Rgb[] scale, double share)
    {
        double place = (scale.Length - 1) * Math.Clamp(share, 0, 1);
        int stop = Math.Min((int)place, scale.Length - 2);
        int Mix(Func<Rgb, byte> part) =>
            (int)Math.Round(double.Lerp(part(scale[stop]), part(scale[stop + 1]), place - stop));
        return new(Mix(c => c.R) << 16 | Mix(c => c.G) << 8 | Mix(c => c.B));
    }
}
