using System.Threading.Channels;
using NetMQ;
using NetMQ.Sockets;

namespace PdeNotebooks.Cli;

/// <summary>
/// A kernel's five sockets. One thread owns them all, as NetMQ requires, and any thread may send through them.
/// Only messages that are rightly signed come out.
/// </summary>
internal sealed class JupyterSockets : IDisposable
{
    /// <summary>Outputs beyond this many, waiting for a client that does not read them, are dropped.</summary>
    private const int OutputBacklog = 100_000;

    private readonly byte[] key;
    private readonly RouterSocket shell = new();
    private readonly RouterSocket control = new();
    private readonly RouterSocket input = new();
    private readonly RouterSocket heartbeat = new();
    private readonly PublisherSocket outputs = new();
    private readonly NetMQQueue<(NetMQSocket Socket, byte[][] Frames)> outbox = new();
    private readonly NetMQPoller poller;

    public JupyterSockets(ConnectionFile connection)
    {
        key = connection.Key;
        outputs.Options.SendHighWatermark = OutputBacklog;
        Bind(outputs, connection.AddressOf("iopub"));
        Bind(heartbeat, connection.AddressOf("hb"));
        Shell = Listen(shell, connection.AddressOf("shell"));
        Control = Listen(control, connection.AddressOf("control"));
        Input = Listen(input, connection.AddressOf("stdin"));
        heartbeat.ReceiveReady += (_, _) => heartbeat.SendMultipartMessage(heartbeat.ReceiveMultipartMessage());
        outbox.ReceiveReady += (_, _) => SendNext();
        poller = [shell, control, input, heartbeat, outbox];
        poller.RunAsync("Jupyter sockets", isBackgroundThread: true);
    }

    public ChannelReader<JupyterMessage> Shell { get; }

    public ChannelReader<JupyterMessage> Control { get; }

    public ChannelReader<JupyterMessage> Input { get; }

    public void SendOnShell(JupyterMessage message) => outbox.Enqueue((shell, message.ToFrames(key)));

    public void SendOnControl(JupyterMessage message) => outbox.Enqueue((control, message.ToFrames(key)));

    public void SendOnInput(JupyterMessage message) => outbox.Enqueue((input, message.ToFrames(key)));

    /// <summary>Tells every client of something that a request has led to.</summary>
    public void Publish(JupyterMessage request, string type, object content)
    {
        var message = request.Answer(type, content) with { Route = ["kernel"u8.ToArray()] };
        outbox.Enqueue((outputs, message.ToFrames(key)));
    }

    public void Dispose()
    {
        poller.Dispose();

        // The reply to a request to shut down is among these.
        while (SendNext()) { }

        foreach (var socket in new NetMQSocket[] { shell, control, input, heartbeat, outputs })
        {
            socket.Dispose();
        }

        outbox.Dispose();
        NetMQConfig.Cleanup(block: true);
    }

    private static void Bind(NetMQSocket socket, string address)
    {
        try
        {
            socket.Options.Linger = TimeSpan.FromSeconds(1);
            socket.Bind(address);
        }
        catch (Exception problem) when (problem is NetMQException or System.Net.Sockets.SocketException)
        {
            throw new ToolException($"The kernel cannot listen on {address}. {problem.Message}");
        }
    }

    private ChannelReader<JupyterMessage> Listen(RouterSocket socket, string address)
    {
        var inbox = Channel.CreateUnbounded<JupyterMessage>();
        Bind(socket, address);
        socket.ReceiveReady += (_, _) =>
        {
            if (JupyterMessage.FromFrames(socket.ReceiveMultipartBytes(), key) is { } message)
            {
                inbox.Writer.TryWrite(message);
            }
        };
        return inbox.Reader;
    }

    private bool SendNext()
    {
        if (!outbox.TryDequeue(out var next, TimeSpan.Zero))
        {
            return false;
        }

        next.Socket.SendMultipartBytes(next.Frames);
        return true;
    }
}
