using PdeNotebooks.Cli;

namespace PdeNotebooks.Benchmarks;

/// <summary>Times a real kernel from its start to an answer.</summary>
internal static class KernelStart
{
    private static readonly Lazy<KernelTool> Tool = new(() =>
        Installation.EnsureAsync(Console.Error, default).GetAwaiter().GetResult()
    );

    public static Timing Bare() => Until("2", "1+1");

    public static Timing FirstFigure() =>
        Until(
            "<img",
            $"#r \"nuget:{LibraryPackage.EntryId}, {LibraryPackage.Version}\"",
            """
            var bar = Pde.Heat(length: 10, diffusivity: 0.835)
                .WithEnds(Boundary.Dirichlet(100), Boundary.Dirichlet(50)).WithInitial(0);
            bar.Solve(Scheme.CrankNicolson, dx: 2, dt: 0.1, until: 10)
            """
        );

    // The answer is 1 if the last cell shows what is expected.
    private static Timing Until(string expected, params string[] cells) =>
        Timing.Of(() =>
        {
            using var kernel = new KernelProcess(Tool.Value, Path.GetTempPath());
            string shown = "";
            void Observe(KernelEvent happening) => shown += string.Concat(happening.Forms.Values);
            foreach (string cell in cells)
            {
                shown = "";
                kernel.SubmitAsync(cell, "csharp", Observe, default).GetAwaiter().GetResult();
            }

            return shown.Contains(expected, StringComparison.Ordinal) ? 1 : double.NaN;
        });
}
