using static PdeNotebooks.Cli.Tests.Sample;

namespace PdeNotebooks.Cli.Tests;

/// <summary>Cells that begin with <c>#!pde</c>, in the real kernel.</summary>
public sealed class PdeCellTests(PdeCellTests.LoadedKernel kernel) : IClassFixture<PdeCellTests.LoadedKernel>
{
    private const string Fin = "\n# a fin\nT'' = 4 (T - 25)\n0 < x < 1\nT(0) = 100; T'(1) = 0",
        Bar = "\nu_t = 0,835 u_xx; 0 < x < 10; u(0, t) = 100; u(10, t) = 50; u(x, 0) = 0";

    [Fact]
    public async Task It_shows_the_problem_then_the_solution_and_hands_that_to_CSharp()
    {
        var (shown, failure) = await kernel.RunAsync("#!pde --dx 1/64 --name fin" + Fin);
        var (tip, _) = await kernel.RunAsync("(Math.Abs(fin.At(x: 1) - 25 - 75 / Math.Cosh(2)) < 0.01).ToString()");

        Assert.Null(failure);
        Assert.Collection(
            shown,
            problem => Assert.StartsWith("Linear", problem),
            solution => Assert.Contains("65 nodes", solution)
        );
        Assert.Equal(["True"], tip);
    }

    [Fact]
    public async Task With_no_spacing_it_shows_only_the_problem_even_an_unfinished_one()
    {
        var (shown, failure) = await kernel.RunAsync("#!pde\nu_t = u_xx; 0 < x < 1");

        Assert.Null(failure);
        Assert.Contains("too few conditions", Assert.Single(shown));
    }

    [Theory]
    [InlineData("--dx 2 --dt 0,1 --scheme ftcs --until 0.2", "2 steps to t = 0.2")]
    [InlineData("--until 1/2 --dx 2,5 --tolerance 1e-3", "Δx = 2.5")]
    [InlineData("--until 1/2 --dx 2,5 --tolerance 1e-3", "tolerance 0.001")]
    [InlineData("--dx 2 --dt 1 --scheme Crank-Nicolson --until 2", "Crank-Nicolson")]
    public async Task Options_set_the_steps(string options, string summary)
    {
        var (shown, failure) = await kernel.RunAsync($"#!pde {options}{Bar}");

        Assert.Null(failure);
        Assert.Contains(summary, shown[1]);
    }

    [Theory]
    [InlineData("--dx 0.1\n0 < x < 1\nu_t = u_xx +", "\n  u_t = u_xx +\n              ^")]
    [InlineData("--dx 2" + Bar, "--until 1")]
    [InlineData("--dx 0.1 --until 1" + Fin, "Leave out --until")]
    [InlineData("--dx small" + Fin, "--dx needs a number")]
    [InlineData("--dx" + Fin, "--dx needs a value")]
    [InlineData("--dx 1/0" + Fin, "dx")]
    [InlineData("--dx 0.1 --step 2" + Fin, "--step")]
    [InlineData("--dx 0.1 --dx 0.2" + Fin, "--dx")]
    [InlineData("--until 1" + Bar, "--dx 0.1")]
    [InlineData("--dx 2 --dt 1 --until 1" + Bar, "--scheme")]
    [InlineData("--dx 2 --dt 1 --scheme Euler --until 1" + Bar, "BackwardEuler")]
    [InlineData("--name 2fin" + Fin, "not a name")]
    public async Task A_mistake_is_its_message_alone(string cell, string words)
    {
        var (_, failure) = await kernel.RunAsync("#!pde " + cell);

        Assert.Contains(words, failure);
        Assert.DoesNotMatch("Exception|   at ", failure);
    }

    public sealed class LoadedKernel : IAsyncLifetime, IDisposable
    {
        private KernelProcess? process;

        public async Task InitializeAsync()
        {
            var tool = await Installation.EnsureAsync(TextWriter.Null, CancellationToken.None);
            using var patience = new CancellationTokenSource(Pdenb.Patience);
            process = new KernelProcess(tool, Pdenb.Repository.Root);
            await process.ConnectAsync(patience.Token);
            Assert.Null((await RunAsync(LoadLibrary)).Failure);
        }

        /// <summary>The plain form of each output, and the failure as the kernel itself words it.</summary>
        public async Task<(string[] Shown, string? Failure)> RunAsync(string code)
        {
            using var patience = new CancellationTokenSource(Pdenb.Patience);
            var events = new List<KernelEvent>();
            await process!.SubmitAsync(code, "csharp", events.Add, patience.Token);
            var shown = events.Where(happening => happening.Type is "DisplayedValueProduced" or "ReturnValueProduced");
            return (
                [.. shown.Select(happening => happening.PlainText).Where(text => text != "")],
                events.FindLast(happening => happening.Type == "CommandFailed")?.Body["message"]?.ToString()
            );
        }

        public Task DisposeAsync() => Task.CompletedTask;

        public void Dispose() => process?.Dispose();
    }
}
