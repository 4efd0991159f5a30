using System.Diagnostics;
using System.Globalization;
using PdeNotebooks.Cli;

namespace PdeNotebooks.Benchmarks;

/// <summary>Builds and runs the programs in <c>Peers</c>, which time themselves.</summary>
internal static class Peers
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Peers");

    public static Timing InC(string name, params string[] libraries)
    {
        using var build = new TemporaryFolder();
        Output("gcc", ["-O3", "-march=native", "-fopenmp", $"{name}.c", "-o", build.PathOf(name), .. libraries]);
        return Read(Output(build.PathOf(name), []));
    }

    // Debian's own Python, since another one on the PATH would not see Debian's SciPy.
    public static Timing InSciPy(string name) => Read(Output("/usr/bin/python3", ["steady.py", name]));

    public static double[] Numbers(string line) =>
        [.. line.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];

    private static Timing Read(string line) =>
        Numbers(line) is [var seconds, var answer]
            ? new(seconds, answer)
            : throw new InvalidDataException($"A peer printed '{line}'.");

    public static string Output(string program, string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = Folder,
                RedirectStandardOutput = true,
                Environment = { ["OMP_PROC_BIND"] = "true" },
            }
        )!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException(
                $"{program} failed. The peers need Debian's gcc, liblapack-dev, libsundials-dev and python3-scipy."
            );
    }
}
