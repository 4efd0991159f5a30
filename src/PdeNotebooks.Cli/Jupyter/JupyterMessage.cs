using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli;

/// <summary>One message of Jupyter's protocol, and its signed form on the wire.</summary>
/// <param name="Route">The frames that say which client it is from, or for.</param>
/// <param name="Header">Its type, its id and its sender.</param>
/// <param name="Parent">The header of the message that it answers.</param>
/// <param name="Content">What it says.</param>
internal sealed record JupyterMessage(byte[][] Route, JsonObject Header, JsonObject Parent, JsonObject Content)
{
    public const string ProtocolVersion = "5.3";

    private const int SignedFrames = 4;
    private static readonly byte[] Delimiter = "<IDS|MSG>"u8.ToArray();
    private static readonly string Session = Guid.NewGuid().ToString();

    public string Type => $"{Header["msg_type"]}";

    public string Code => $"{Content["code"]}";

    /// <summary>Null unless the frames are a message, signed with the key.</summary>
    public static JupyterMessage? FromFrames(List<byte[]> frames, byte[] key)
    {
        int delimiter = frames.FindIndex(frame => frame.SequenceEqual(Delimiter));
        byte[][] body = [.. frames.Skip(delimiter + 2).Take(SignedFrames)];
        if (
            delimiter < 0
            || body.Length < SignedFrames
            || !CryptographicOperations.FixedTimeEquals(frames[delimiter + 1], Signature(body, key))
        )
        {
            return null;
        }

        try
        {
            return new JupyterMessage([.. frames.Take(delimiter)], Parse(body[0]), Parse(body[1]), Parse(body[3]));
        }
        catch (JsonException)
        {
            return null;
        }

        static JsonObject Parse(byte[] frame) => JsonNode.Parse(frame) as JsonObject ?? [];
    }

    public bool Flag(string name, bool otherwise) =>
        Content[name] is JsonValue value && value.TryGetValue(out bool flag) ? flag : otherwise;

    /// <summary>A message to the sender of this one, about it. The content is any object that JSON can hold.</summary>
    public JupyterMessage Answer(string type, object content)
    {
        var header = new JsonObject
        {
            ["msg_id"] = Guid.NewGuid().ToString(),
            ["msg_type"] = type,
            ["session"] = Session,
            ["username"] = "kernel",
            ["date"] = DateTime.UtcNow.ToString("yyyy-MM-ddTHH:mm:ss.ffffffZ", CultureInfo.InvariantCulture),
            ["version"] = ProtocolVersion,
        };
        return new JupyterMessage(Route, header, Header, JsonSerializer.SerializeToNode(content)!.AsObject());
    }

    public JupyterMessage Reply(object content) =>
        Answer(Type.Replace("_request", "_reply", StringComparison.Ordinal), content);

    public byte[][] ToFrames(byte[] key)
    {
        JsonObject[] parts = [Header, Parent, [], Content];
        byte[][] body = [.. parts.Select(part => JsonSerializer.SerializeToUtf8Bytes(part))];
        return [.. Route, Delimiter, Signature(body, key), .. body];
    }

    private static byte[] Signature(byte[][] body, byte[] key)
    {
        using var hash = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, key);
        Array.ForEach(body, hash.AppendData);
        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(hash.GetHashAndReset()));
    }
}
