using PdeNotebooks.Cli;

namespace PdeNotebooks.Benchmarks;

/// <summary>Times a real kernel from its start to an answer.</summary>
internal static class KernelStart
{
    private static readonly Lazy<KernelTool> Tool = new(() =>
        Installation.EnsureAsync(Console.Error, default).GetAwaiter().GetResult()
    );

    private static string Load => $"#r \"nuget:{LibraryPackage.EntryId}, {LibraryPackage.Version}\"";

    public static Timing Bare() => Until("2", "1+1");

    public static Timing FirstFigure() =>
        Until(
            "<img",
            Load,
            """
            var bar = Pde.Heat(length: 10, diffusivity: 0.835)
                .WithEnds(Boundary.Dirichlet(100), Boundary.Dirichlet(50)).WithInitial(0);
            bar.Solve(Scheme.CrankNicolson, dx: 2, dt: 0.1, until: 10)
            """
        );

    public static Timing FirstTypedFigure() =>
        Until(
            "<img",
            Load,
            """
            Pde.Parse("u_t = u_xx + 6 u (1 - u); -10 < x < 20; u(-10, t) = 1; u(20, t) = 0; u(x, 0) = 1/(1 + exp(x))^2")
                .Solve(dx: 0.1, until: 2)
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
