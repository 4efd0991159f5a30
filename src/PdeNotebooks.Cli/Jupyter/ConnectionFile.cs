using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PdeNotebooks.Cli;

/// <summary>Where Jupyter wants a kernel to listen, and the key that signs their messages.</summary>
internal sealed class ConnectionFile
{
    private readonly string path;
    private readonly JsonObject settings;
    private readonly IPAddress address;

    private ConnectionFile(string path, JsonObject settings)
    {
        (this.path, this.settings) = (path, settings);
        Key = Encoding.UTF8.GetBytes($"{settings["key"]}");
        if (Key.Length == 0 || $"{settings["signature_scheme"]}" != "hmac-sha256")
        {
            throw new ToolException($"{path}: the kernel takes only signed messages, so it needs a hmac-sha256 key.");
        }

        string host = $"{settings["ip"]}" is "localhost" or "0.0.0.0" ? "127.0.0.1" : $"{settings["ip"]}";
        bool isTcp = $"{settings["transport"]}" == "tcp";
        address =
            isTcp && IPAddress.TryParse(host, out var parsed) && IPAddress.IsLoopback(parsed)
                ? parsed
                : throw new ToolException(
                    $"{path}: the kernel listens only on tcp://127.0.0.1, not on {settings["transport"]}://{host}."
                );
    }

    public byte[] Key { get; }

    public static ConnectionFile Read(string path)
    {
        try
        {
            return new ConnectionFile(path, JsonNode.Parse(File.ReadAllText(path)) as JsonObject ?? []);
        }
        catch (JsonException problem)
        {
            throw new ToolException($"{path}: this is not a Jupyter connection file. {problem.Message}");
        }
    }

    public string AddressOf(string channel) =>
        ushort.TryParse($"{settings[channel + "_port"]}", out ushort port)
            ? $"tcp://{new IPEndPoint(address, port)}"
            : throw new ToolException($"{path}: {channel}_port is not a port number.");
}
