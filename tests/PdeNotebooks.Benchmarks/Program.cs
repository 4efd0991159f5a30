using PdeNotebooks;
using PdeNotebooks.Benchmarks;

if (args is [Memory.Flag, var name, var size])
{
    Console.WriteLine(Memory.Here(name, size));
    return 0;
}

// With arguments, only the parts that they name are run.
bool Wants(string part) => args.Length == 0 || args.Contains(part);
bool allAgree = true;

Console.WriteLine("| Work | Ours | Peer | Ratio | Target |\n|---|---|---|---|---|");
if (Wants("explicit"))
{
    var peer = Peer.InC("explicit");
    var typed = Scheme.Parse("(u[j,n+1] - u[j,n])/dt = alpha*(u[j-1,n] - 2*u[j,n] + u[j+1,n])/dx^2");
    var ours = Compare("Explicit heat", Timing.Of(() => Work.ExplicitHeat(1024, 500)), peer, target: 1);
    Compare("The same, typed", Timing.Of(() => Work.ExplicitHeat(1024, 500, typed)), peer, target: 1);
    var limit = Peer.InC("limit");
    Console.WriteLine($"| Its arithmetic alone | | {limit} | {limit.Seconds / ours.Seconds:P0} of the limit | |");
}

if (Wants("implicit"))
{
    var peer = Peer.InC("crank_nicolson", "-llapack");
    Compare("Crank-Nicolson", Timing.Of(() => Work.CrankNicolson(100_000, 1000)), peer, target: 0.5);
}

if (Wants("poisson"))
{
    Compare("Poisson", Timing.Of(() => Work.Poisson(1024)), Peer.InSciPy("poisson"), target: 4);
}

if (Wants("disc"))
{
    var (disc, square) = (Timing.Of(() => Work.PoissonOnADisc(1024)), Timing.Of(() => Work.Poisson(1024)));
    double ratio = disc.Seconds / square.Seconds;
    Console.WriteLine(
        $"| A disc, beside the square | {disc} | {square} | {ratio:G2} | 3: {(ratio <= 3 ? "met" : "missed")} |"
    );
}

if (Wants("azud"))
{
    Compare("The azud", Timing.Of(() => Work.Azud(512)), Peer.InSciPy("azud"), target: 1.0 / 30);
}

if (Wants("cavity"))
{
    // The two programs difference the equations in their own ways, so they agree only as well as the grid allows.
    Compare("The cavity", Timing.Of(() => Work.Cavity(128)), Peer.InSciPy("cavity"), target: 1, agreement: 0.03);
}

if (Wants("kernel"))
{
    Compare("First figure", KernelStart.FirstFigure(), KernelStart.Bare(), target: 2);
}

if (Wants("growth"))
{
    Console.WriteLine("\n| Ten times the nodes | From | To | Time | Memory |\n|---|---|---|---|---|");
    Grow("Explicit heat", 324, 1024);
    Grow("Crank-Nicolson", 100_000, 1_000_000);
    Grow("Poisson", 323, 1023);
    Grow("The azud", 162, 512);
}

if (Wants("small"))
{
    // Keeping levels takes fresh memory, whose cost varies more than what is measured here.
    var options = new SolveOptions { KeepTimes = [0] };
    double Plate(double size) => Timing.Of(() => Work.ExplicitHeat(256, 5000, size: size, options: options)).Seconds;
    double Bar(double leftEnd) => Timing.Of(() => Work.CrankNicolson(100_000, 1000, leftEnd, options)).Seconds;
    Console.WriteLine(
        $"""

        The textbook bar: {Timing.Of(Work.TextbookBar)}
        All that the azud allocates: {Memory.Of("The azud", 512) / 1_051_137:F0} bytes a node
        All that 100 000 steps on 201² nodes allocate: {Memory.Of("Long run", 100_000) / 1e6:F0} MB
        Values near 1e-306, over values near 1: {Plate(1e-306) / Plate(1):F2}
        A front entering zeros, over none: {Bar(1) / Bar(0):F2}
        """
    );
}

return allAgree ? 0 : 1;

Timing Compare(string work, Timing ours, Timing peer, double target, double agreement = 1e-10)
{
    bool agrees = Math.Abs(ours.Answer - peer.Answer) <= agreement * Math.Abs(peer.Answer);
    double ratio = ours.Seconds / peer.Seconds;
    string verdict =
        !agrees ? $"{ours.Answer} is not {peer.Answer}"
        : ratio <= target ? "met"
        : "missed";
    Console.WriteLine($"| {work} | {ours} | {peer} | {ratio:G2} | {target:G2}: {verdict} |");
    allAgree &= agrees;
    return ours;
}

static void Grow(string work, int small, int large)
{
    var (from, to) = (Timing.Of(() => Work.BySize[work](small)), Timing.Of(() => Work.BySize[work](large)));
    double memory = Memory.Of(work, large) / Memory.Of(work, small);
    Console.WriteLine($"| {work} | {from} | {to} | ×{to.Seconds / from.Seconds:F1} | ×{memory:F1} |");
}
