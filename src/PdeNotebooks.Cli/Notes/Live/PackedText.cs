using System.Text;

namespace PdeNotebooks.Cli;

/// <summary>
/// Bytes as the characters of a string in a script, 15 bits to each. Saved as UTF-16 they grow by a fifteenth, where
/// base64 would add a third. <c>live-worker.js</c> reads them back.
/// </summary>
internal static class PackedText
{
    private const int Bits = 15;

    /// <summary>From here on, 2¹⁵ characters hold no quote, no line break and no half of a pair.</summary>
    private const int FirstCharacter = 0x4000;

    /// <summary>The last character is filled up with zeros.</summary>
    public static string Of(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder();
        int waiting = 0,
            count = 0;
        foreach (byte next in bytes)
        {
            (waiting, count) = ((waiting << 8) | next, count + 8);
            if (count >= Bits)
            {
                count -= Bits;
                text.Append((char)(FirstCharacter + (waiting >> count)));
                waiting &= (1 << count) - 1;
            }
        }

        return (count == 0 ? text : text.Append((char)(FirstCharacter + (waiting << (Bits - count))))).ToString();
    }
}
