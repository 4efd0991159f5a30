namespace PdeNotebooks.Benchmarks;

/// <summary>One comparison of the benchmark.</summary>
/// <param name="Name">The word that chooses it on the command line.</param>
/// <param name="Work">Our solve, for a number of cells along each axis.</param>
/// <param name="Cells">The size at which it is compared.</param>
/// <param name="TenthCells">The size that has a tenth of the nodes.</param>
/// <param name="Peer">What it is compared with.</param>
/// <param name="Target">The ratio that we aim at.</param>
/// <param name="Agreement">The share by which the two answers may differ.</param>
internal sealed record Row(
    string Name,
    Func<int, double> Work,
    int Cells,
    int TenthCells,
    Func<Timing> Peer,
    double Target,
    double Agreement = 1e-10
)
{
    public static IReadOnlyList<Row> All { get; } =
    [
        new("explicit", cells => Problems.ExplicitHeat(cells, 500), 1024, 324, () => Peers.InC("explicit"), 0.65),
        new("varying-heat", Problems.VaryingHeat, 1024, 324, () => Peers.InC("varying"), 1),
        new(
            "implicit",
            cells => Problems.CrankNicolson(cells, 1000),
            100_000,
            10_000,
            () => Peers.InC("crank_nicolson", "-llapack"),
            0.4
        ),
        new("poisson", cells => Problems.Poisson(cells), 1024, 324, () => Peers.InSciPy("poisson"), 1.5),
        new("insulated", Problems.InsulatedPoisson, 1024, 324, () => Peers.InSciPy("insulated"), 1.5),
        new("varying-poisson", Problems.VaryingPoisson, 1024, 324, () => Peers.InSciPy("varying"), 1, Agreement: 1e-9),
        new("gray-scott", Problems.GrayScott, 512, 162, () => Peers.InC("gray_scott"), 1, Agreement: 1e-9),
        // Each program chooses its own steps.
        new(
            "brusselator",
            Problems.Brusselator,
            10_000,
            1000,
            () => Peers.InC("brusselator", "-lsundials_cvode", "-lm"),
            1,
            Agreement: 1e-4
        ),
        new("azud", Problems.Azud, 512, 162, () => Peers.InSciPy("azud"), 1.0 / 30),
        // Each program differences the equations in its own way.
        new("cavity", Problems.Cavity, 128, 40, () => Peers.InSciPy("cavity"), 1, Agreement: 0.03),
        // The peer is our own square, so the answers differ.
        new(
            "disc",
            Problems.PoissonOnADisc,
            1024,
            324,
            () => Timing.Of(() => Problems.Poisson(1024)),
            3,
            Agreement: double.PositiveInfinity
        ),
    ];
}
