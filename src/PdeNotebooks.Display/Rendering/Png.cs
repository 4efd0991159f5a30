using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using OxyPlot;

namespace PdeNotebooks;

/// <summary>
/// Writes a compressed PNG. OxyPlot's encoder stores its pixels raw, which makes a map ten times the size.
/// </summary>
internal static class Png
{
    public static byte[] Encode(OxyColor[,] pixels)
    {
        var (width, height) = (pixels.GetLength(0), pixels.GetLength(1));
        using var data = new MemoryStream();
        using (var deflate = new ZLibStream(data, CompressionLevel.SmallestSize, leaveOpen: true))
        {
            for (int y = 0; y < height; y++)
            {
                byte[] row =
                [
                    0,
                    .. Enumerable
                        .Range(0, width)
                        .Select(x => pixels[x, y])
                        .SelectMany(p => (byte[])[p.R, p.G, p.B, p.A]),
                ];
                deflate.Write(row);
            }
        }

        // Eight bits each of red, green, blue and opacity.
        byte[] header = [.. BigEndian((uint)width), .. BigEndian((uint)height), 8, 6, 0, 0, 0];
        return
        [
            0x89,
            .. "PNG\r\n\u001a\n"u8,
            .. Chunk("IHDR", header),
            .. Chunk("IDAT", data.ToArray()),
            .. Chunk("IEND", []),
        ];
    }

    private static byte[] Chunk(string type, byte[] content)
    {
        byte[] typed = [.. Encoding.ASCII.GetBytes(type), .. content];
        uint crc = uint.MaxValue;
        foreach (byte value in typed)
        {
            crc ^= value;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ (crc % 2 == 1 ? 0xedb88320 : 0);
            }
        }

        return [.. BigEndian((uint)content.Length), .. typed, .. BigEndian(~crc)];
    }

    private static byte[] BigEndian(uint value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
