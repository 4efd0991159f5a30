using System.Runtime.InteropServices;

namespace PdeNotebooks.Cli;

/// <summary>What Jupyter starts. It answers Jupyter's requests, with .NET Interactive as the engine.</summary>
internal sealed class JupyterKernel : IDisposable
{
    private readonly IDisposable? program = ToolCopy.Hold();
    private readonly CancellationTokenSource ending = new();
    private readonly JupyterSockets sockets;
    private readonly CellRunner cells;

    public JupyterKernel(ConnectionFile connection, string enginePath)
    {
        if (!File.Exists(enginePath))
        {
            throw new ToolException($"{enginePath} is missing. Run `pdenb kernel install` again.");
        }

        sockets = new JupyterSockets(connection);
        cells = new CellRunner(sockets, enginePath);
    }

    private static object Description =>
        new
        {
            status = "ok",
            protocol_version = JupyterMessage.ProtocolVersion,
            implementation = "pdenb",
            implementation_version = LibraryPackage.Version,
            banner = $"pdenb {LibraryPackage.Version}, on .NET Interactive {KernelTool.Version}",
            help_links = Array.Empty<object>(),
            language_info = new
            {
                name = "C#",
                version = "14.0",
                mimetype = "text/x-csharp",
                file_extension = ".cs",
                pygments_lexer = "csharp",
            },
        };

    /// <summary>Serves until Jupyter asks for the end, or Jupyter or the engine is gone.</summary>
    public async Task ServeAsync()
    {
        using var signal = PosixSignalRegistration.Create(PosixSignal.SIGINT, context =>
        {
            context.Cancel = true;
            cells.Interrupt();
        });
        Task[] loops = [ServeShellAsync(), ServeControlAsync()];
        var first = await Task.WhenAny([.. loops, JupyterProcess.EndedAsync(ending.Token)]);
        await ending.CancelAsync();
        await Task.WhenAll(loops).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await first;
    }

    public void Dispose()
    {
        cells.Dispose();
        sockets.Dispose();
        ending.Dispose();
        program?.Dispose();
    }

    /// <summary>These requests are answered even while a cell runs.</summary>
    private async Task ServeControlAsync()
    {
        await foreach (var request in sockets.Control.ReadAllAsync(ending.Token))
        {
            PublishState(request, "busy");
            if (request.Type == "interrupt_request")
            {
                cells.Interrupt();
            }

            sockets.SendOnControl(request.Reply(PlainReplyTo(request)));
            PublishState(request, "idle");
            if (request.Type == "shutdown_request")
            {
                return;
            }
        }
    }

    private async Task ServeShellAsync()
    {
        await cells.Engine.ConnectAsync(ending.Token);
        var editor = new EditorHelp(cells.Engine);

        // How many of the waiting requests were sent before a cell failed. Their cells are not run.
        int overtaken = 0;
        await foreach (var request in sockets.Shell.ReadAllAsync(ending.Token))
        {
            bool isOvertaken = overtaken > 0;
            overtaken = Math.Max(0, overtaken - 1);
            PublishState(request, "busy");
            var reply = request.Reply(
                request.Type switch
                {
                    "execute_request" when isOvertaken => new { status = "aborted" },
                    "execute_request" => await cells.RunAsync(request, ending.Token),
                    "complete_request" => await editor.CompleteAsync(request, ending.Token),
                    "inspect_request" => await editor.InspectAsync(request, ending.Token),
                    _ => PlainReplyTo(request),
                }
            );
            bool cellFailed = reply.Type == "execute_reply" && $"{reply.Content["status"]}" == "error";
            if (cellFailed && request.Flag("stop_on_error", otherwise: true))
            {
                overtaken = sockets.Shell.Count;
            }

            // A notice, such as a widget's, takes no reply.
            if (reply.Type != request.Type)
            {
                sockets.SendOnShell(reply);
            }

            PublishState(request, "idle");

            // Jupyter starts a new kernel in place of one that ends.
            if (request.Type == "shutdown_request" || cells.EngineHasStopped)
            {
                return;
            }
        }
    }

    private static object PlainReplyTo(JupyterMessage request) =>
        request.Type switch
        {
            "kernel_info_request" => Description,
            "interrupt_request" => new { status = "ok" },
            "shutdown_request" => new { status = "ok", restart = request.Flag("restart", otherwise: false) },
            "is_complete_request" => new { status = "unknown" },
            "history_request" => new { status = "ok", history = Array.Empty<object>() },
            "comm_info_request" => new { status = "ok", comms = new { } },
            _ => new
            {
                status = "error",
                ename = "NotSupported",
                evalue = $"This kernel does not take {request.Type}.",
                traceback = Array.Empty<string>(),
            },
        };

    private void PublishState(JupyterMessage request, string state) =>
        sockets.Publish(request, "status", new { execution_state = state });
}
