using System.Diagnostics;
using Microsoft.Win32.SafeHandles;

namespace PdeNotebooks.Cli;

/// <summary>The Jupyter that started us. If it is killed, no one is left to ask the kernel to end.</summary>
internal static class JupyterProcess
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromSeconds(1);

    public static async Task EndedAsync(CancellationToken cancellation)
    {
        // Jupyter gives its process id, or on Windows a handle to its process.
        bool isKnown = int.TryParse(Environment.GetEnvironmentVariable("JPY_PARENT_PID"), out int parent) && parent > 1;
        while (!isKnown || !(OperatingSystem.IsWindows() ? IsSignalled(parent) : IsGone(parent)))
        {
            await Task.Delay(BetweenLooks, cancellation);
        }
    }

    private static bool IsSignalled(int handle)
    {
        using var process = new ManualResetEvent(initialState: false);
        process.SafeWaitHandle.Dispose();
        process.SafeWaitHandle = new SafeWaitHandle(handle, ownsHandle: false);
        try
        {
            return process.WaitOne(TimeSpan.Zero);
        }
        catch (Exception problem) when (problem is SystemException or WaitHandleCannotBeOpenedException)
        {
            // A launcher in between did not pass the handle on, so it tells nothing.
            return false;
        }
    }

    private static bool IsGone(int id)
    {
        try
        {
            using var process = Process.GetProcessById(id);
            return process.HasExited;
        }
        catch (ArgumentException)
        {
            return true;
        }
    }
}
