using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

public sealed class HintTests
{
    private static readonly (string Code, string Hint)[] Slips =
    [
        ("bar.Solve(Scheme.CrankNicolson, dx=2, dt: 0.1, until: 10)", "Write dx: 2."),
        ("Pde.Heat(length = 10, diffusivity = 0.835)", "Write diffusivity: 0.835."),
        ("bar.WithInitial(x => sin(pi*x))", "sin is written Math.Sin."),
        ("bar.WithInitial(x => Math.Sin(pi*x))", "pi is written Math.PI."),
        ("Math.sqrt(2)", "Math.Sqrt."),
        ("np.exp(1) + ln(2)", "ln is written Math.Log."),
        ("bar.Solve(Scheme.CrankNicolson, dx: 2, dt: 0,1, until: 10)", "with a point: 0.1."),
        ("bar.Solve(Scheme.CrankNicolson, dx: 2, dt: 0.1, until: 1,5)", "with a point: 1.5."),
        ("Pde.Heat(length: 10, diffusivity: 0,835)", "with a point: 0.835."),
        ("bar.WithInitial(0,5)", "with a point: 0.5."),
        ("bar.WithInitial(x => 0,5 * x)", "with a point: 0.5."),
        ("double step = 0,1;", "with a point: 0.1."),
        ("var step = 0,1;", "with a point: 0.1."),
        ("bar.Solve(Scheme.CrankNicolson, dx: 1/2, dt: 0.1, until: 10)", "Write 1.0/2."),
        ("bar.Solve(Scheme.CrankNicolson, dx: 5/2, dt: 0.1, until: 10);", "5/2 is 2"),
        ("bar.WithInitial(x => 1/3 * x);", "Write 1.0/3."),
        ("bar.WithInitial(x => x^2)", "Math.Pow"),
        ("bar.WithInitial(x => x**2)", "Math.Pow"),
        ("string why = \"\"\"Because\ns > 1/2\"\"\";", "a line of its own"),
        ("double thousand = 10^3;", "Math.Pow"),
        ("bar.WithInitial(x => 2x)", "2 * x"),
        ("bar.WithInitial(x => 2(x + 1))", "2 * x"),
        ("run.CompareWith(bar.Exact)", "needs brackets: Exact()."),
        ("bar.Exact", "needs brackets: Exact()."),
        ("bar.Solve", "needs brackets: Solve(…)."),
        ("bar.Exact.ToString()", "needs brackets: Exact()."),
        ("new[] { 1.0 }.Sum * 2", "needs brackets: Sum()."),
        ("Math.PI()", "no brackets"),
    ];

    private static readonly string[] CorrectCells =
    [
        "bar.Solve(Scheme.CrankNicolson, dx: 1.0/2, dt: 4/2, until: 10);",
        "int half = 7/2, bits = 5^3; double middle = half / 2; bool either = true ^ false;",
        "double[] values = {0,1}; var larger = Math.Max(0,1); // 0,1 and x^2 and 1/2",
        "double sin(double x) => x; double pi = 3; sin(pi)",
        "bar.WithInitial(Math.Sin);",
        "values[1/2] + values.Length",
        "values.Length",
    ];

    private static readonly string[] OtherMistakes =
    [
        "var larger = Math.Max(0,1); double[] pair = {0,1}; string text = \"0,1 2x\"; unknown + 1",
        "Math.Max(0,1) + nothing(0,1)",
        "int count = 1e3;",
        "max + 1",
    ];

    [Fact]
    public async Task Each_slip_gets_its_hint_and_other_code_gets_none()
    {
        var tool = await Installation.EnsureAsync(TextWriter.Null, CancellationToken.None);
        using var patience = new CancellationTokenSource(Pdenb.Patience);
        using var kernel = new KernelProcess(tool, Pdenb.Repository.Root);
        await kernel.ConnectAsync(patience.Token);
        await SaidOfAsync(LoadLibrary);
        await SaidOfAsync(Bar);

        var wrong = new List<string>();
        foreach (var (code, hint) in Slips)
        {
            string said = await SaidOfAsync(code);
            if (!said.Split("Hint: ").Skip(1).Any(given => given.Contains(hint, StringComparison.Ordinal)))
            {
                wrong.Add($"{code} gave: {said}");
            }
        }

        foreach (string code in CorrectCells.Concat(OtherMistakes))
        {
            string said = await SaidOfAsync(code);
            if (said.Contains("Hint", StringComparison.Ordinal) || (said == "") != CorrectCells.Contains(code))
            {
                wrong.Add($"{code} gave: {said}");
            }
        }

        Assert.True(wrong.Count == 0, string.Join("\n\n", wrong));

        // The failure, or else the hints that were shown.
        async Task<string> SaidOfAsync(string code)
        {
            var events = new List<KernelEvent>();
            return await kernel.SubmitAsync(code, "csharp", events.Add, patience.Token)
                ?? string.Concat(events.Where(happening => happening.IsHint).Select(hint => hint.PlainText));
        }
    }
}
