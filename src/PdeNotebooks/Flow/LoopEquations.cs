namespace PdeNotebooks;

/// <summary>
/// The momentum equations summed round each loop, so that the pressure drops out: Σ ±(drive − inertia·dv/dt) = 0.
/// Newton's method changes the velocities only by flows round the loops, and so keeps them free of divergence.
/// </summary>
internal sealed class LoopEquations : INonlinearSystem
{
    private readonly Momentum momentum;
    private readonly CompressedRows sums,
        velocitiesOfLoops;
    private readonly double[] circulations,
        flows;
    private readonly double area;
    private GeneralSystem? jacobian;

    public LoopEquations(StaggeredGrid grid, Momentum momentum)
    {
        (this.momentum, sums, Viscosity) = (momentum, Loops.Of(grid), grid.Model.Viscosity);
        area = grid.Model.Region.Width * grid.Model.Region.Height;
        (circulations, flows, velocitiesOfLoops) = (new double[sums.Count], new double[sums.Count], sums.Transpose());
        foreach (var passage in grid.Passages)
        {
            for (int k = velocitiesOfLoops.Starts[passage.Index]; k < velocitiesOfLoops.Starts[passage.Index + 1]; k++)
            {
                velocitiesOfLoops.Values[k] /= passage.Width;
            }
        }
    }

    public double Viscosity { get; set; }

    public double Time { get; set; }

    /// <summary>For a stage of a step, in which dv/dt = (v − known) ÷ span. Null for a steady flow.</summary>
    public (double[] Known, double Span)? Stage { get; set; }

    /// <summary>A speed below which corrections are too small to matter, even in a fluid at rest.</summary>
    public double LeastSpeed { get; init; }

    public int Factorisations { get; private set; }

    public void WriteResidual(double[] x, double[] residual)
    {
        momentum.WriteDrives(x, Viscosity, Time, residual);
        if (Stage is var (known, span))
        {
            for (int k = 0; k < x.Length; k++)
            {
                residual[k] -= momentum.Inertias[k] * (x[k] - known[k]) / span;
            }
        }
    }

    public void Linearise(double[] x)
    {
        // A steady flow is taken as a step of nearly endless length. Where no wall holds the fluid, that keeps its drift.
        double span = Stage?.Span ?? 1e6 * area / Viscosity;
        int[] places = [.. Enumerable.Range(0, x.Length + 1)];
        double[] diagonal = [.. momentum.Inertias.Select(inertia => -inertia / span)];
        var derivatives = momentum.Jacobian(x, Viscosity, Time).Plus(new(places, places[..^1], diagonal, x.Length));
        jacobian =
            sums.Count == 0
                ? null
                : new(sums.Times(derivatives.Times(velocitiesOfLoops)), dimensions: 2, prefersFactors: true);
        Factorisations++;
    }

    public bool TrySolve(double[] residual, double[] step)
    {
        sums.Multiply(residual, circulations);
        if (!circulations.AsSpan().ContainsAnyExcept(0.0))
        {
            Array.Clear(step);
            return true;
        }
        bool isSolved = jacobian!.TrySolve(circulations, flows, accuracy: 0);
        velocitiesOfLoops.Multiply(flows, step);
        return isSolved;
    }

    public Func<double[], double> NormAt(double[] x, double[] step)
    {
        double speed = Math.Max(
            Math.Max(VectorOperations.RangeOf(x).Size, VectorOperations.RangeOf(step).Size),
            LeastSpeed
        );
        var vectors = new VectorOperations(x.Length);
        return change => speed == 0 ? 0 : Math.Sqrt(vectors.Dot(change, change) / x.Length) / speed;
    }
}
