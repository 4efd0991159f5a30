// The first code that every kernel runs. Names are written in full, since a using would stay for the user's cells.
//
// The kernel's standard input carries its commands, so a cell must not read it.
// This class stands in for it: a question goes to pdenb as a display, and the answer comes back on the lifeline.
sealed class PdenbLifeline : System.IO.TextReader
{
    private readonly System.Collections.Concurrent.BlockingCollection<string> replies = new();
    private readonly System.Collections.Generic.Queue<char> unread = new();

    public static void Start(string pipeHandle, bool ignoresInterruptSignal)
    {
        var lifeline = new PdenbLifeline();
        new System.Threading.Thread(() => lifeline.Listen(pipeHandle)) { IsBackground = true }.Start();
        System.Console.SetIn(lifeline);

        var root = Microsoft.DotNet.Interactive.Kernel.Root;
        root.RegisterCommandHandler<Microsoft.DotNet.Interactive.Commands.RequestInput>(
            (request, context) =>
            {
                string answer = lifeline.Ask(request.Prompt, request.IsPassword);
                context.Publish(new Microsoft.DotNet.Interactive.Events.InputProduced(answer, request));
                return System.Threading.Tasks.Task.CompletedTask;
            }
        );
        ((Microsoft.DotNet.Interactive.CompositeKernel)root).SetDefaultTargetKernelNameForCommand(
            typeof(Microsoft.DotNet.Interactive.Commands.RequestInput),
            root.Name
        );

        // Jupyter signals a whole group of processes, and the signal would end this one. So it leaves the group.
        if (ignoresInterruptSignal && !System.OperatingSystem.IsWindows())
        {
            setsid();
        }
    }

    // Moves to the folder until the next cell's packages are resolved, which is before any of its code runs.
    public static void ResolvePackagesIn(string folder)
    {
        string notebookFolder = System.Environment.CurrentDirectory;
        System.Environment.CurrentDirectory = folder;
        var ownCommand = Microsoft.DotNet.Interactive.KernelInvocationContext.Current.Command;
        var observer = new FirstEvent(
            happening =>
                happening.GetType().Name is "PackageAdded" or "CodeSubmissionReceived" or "CommandFailed"
                || (happening.GetType().Name == "CommandSucceeded" && !happening.Command.Equals(ownCommand)),
            () => System.Environment.CurrentDirectory = notebookFolder
        );
        observer.Subscription = Microsoft.DotNet.Interactive.Kernel.Root.KernelEvents.Subscribe(observer);
    }

    public override int Peek() => unread.Count > 0 ? unread.Peek() : -1;

    public override int Read()
    {
        if (unread.Count == 0)
        {
            foreach (char typed in Ask("", isPassword: false) + "\n")
            {
                unread.Enqueue(typed);
            }
        }

        return unread.Dequeue();
    }

    // A notebook's input has no end to wait for.
    public override string ReadToEnd() => ReadLine();

    [System.Runtime.InteropServices.DllImport("libc")]
    private static extern int setsid();

    // The system closes pdenb's end of the pipe however pdenb dies. Left alone, the kernel would spin for ever.
    private void Listen(string pipeHandle)
    {
        var pipe = new System.IO.StreamReader(new System.IO.Pipes.AnonymousPipeClientStream(pipeHandle));
        while (pipe.ReadLine() is { } reply)
        {
            replies.Add(reply);
        }

        System.Diagnostics.Process.GetCurrentProcess().Kill();
    }

    private string Ask(string prompt, bool isPassword)
    {
        // The reply to a question that was interrupted may still be waiting.
        while (replies.TryTake(out _)) { }

        var context =
            Microsoft.DotNet.Interactive.KernelInvocationContext.Current
            ?? throw new System.InvalidOperationException("Only a cell that is running can ask for input.");
        context.Publish(
            new Microsoft.DotNet.Interactive.Events.DisplayedValueProduced(
                prompt,
                context.Command,
                new[] { new Microsoft.DotNet.Interactive.Formatting.FormattedValue("text/plain", prompt ?? "") },
                isPassword ? "pdenb-password" : "pdenb-question"
            )
        );

        // A reply is + and the answer, or - and the reason why there is none.
        string reply = replies.Take(context.CancellationToken);
        string text = System.Uri.UnescapeDataString(reply.Substring(1));
        return reply[0] == '+' ? text : throw new NoInput(text);
    }

    private sealed class FirstEvent(
        System.Func<Microsoft.DotNet.Interactive.Events.KernelEvent, bool> isAwaited,
        System.Action act
    ) : System.IObserver<Microsoft.DotNet.Interactive.Events.KernelEvent>
    {
        public System.IDisposable Subscription { get; set; }

        public void OnNext(Microsoft.DotNet.Interactive.Events.KernelEvent happening)
        {
            if (isAwaited(happening))
            {
                Subscription.Dispose();
                act();
            }
        }

        public void OnError(System.Exception error) { }

        public void OnCompleted() { }
    }

    private sealed class NoInput(string reason) : System.InvalidOperationException(reason)
    {
        public override string ToString() => Message;
    }
}
