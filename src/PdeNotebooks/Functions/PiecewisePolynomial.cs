namespace PdeNotebooks;

/// <summary>
/// A function on [0, length] fitted to rounding error by Legendre panels, which are halved until they close in on
/// its jumps and kinks. Its integrals, even against a fast wave, are then exact and cheap.
/// </summary>
internal sealed class PiecewisePolynomial
{
    private const int Probes = 4096,
        MostPanels = 20_000;

    private readonly LegendrePanel[] panels;
    private readonly double[] starts;
    private readonly double[]?[] integralsBefore = new double[]?[3];

    /// <param name="f">The function. A feature narrower than length/4096 may be missed.</param>
    /// <param name="length">The end of the interval.</param>
    /// <param name="noise">
    /// The rounding error that f is known to carry, if it is a small difference of large values.
    /// </param>
    /// <param name="jumps">Places where f is known to jump, rising.</param>
    public PiecewisePolynomial(
        Func<double, double> f,
        double length,
        double noise = 0,
        IEnumerable<double>? jumps = null
    )
    {
        double spacing = length / Probes;
        double[] probes = [.. Enumerable.Range(0, Probes).Select(i => f((i + 0.5) * spacing))];
        Size = probes.Max(Math.Abs);

        var done = new List<LegendrePanel>();
        var rough = new PriorityQueue<LegendrePanel, double>();
        void Fit(double from, double to)
        {
            var panel = new LegendrePanel(f, from, to);
            double inset = 1e-15 * length,
                misfit = 0;
            foreach (double x in (double[])[from + inset, (from + to) / 2, to - inset])
            {
                misfit = Math.Max(misfit, Math.Abs(panel.At(x) - f(x)));
            }

            for (int i = (int)Math.Ceiling(from / spacing - 0.5); i < Probes && (i + 0.5) * spacing < to; i++)
            {
                misfit = Math.Max(misfit, Math.Abs(panel.At((i + 0.5) * spacing) - probes[i]));
            }

            if (misfit <= 1e-13 * Size + noise || to - from < 1e-14 * length)
            {
                done.Add(panel);
            }
            else
            {
                rough.Enqueue(panel, -misfit * (to - from));
            }
        }

        double[] cuts = [0, .. jumps ?? [], length];
        foreach (var (from, to) in cuts.Zip(cuts[1..]))
        {
            Fit(from, to);
        }

        while (done.Count + rough.Count < MostPanels && rough.TryDequeue(out var worst, out _))
        {
            Fit(worst.From, worst.Middle);
            Fit(worst.Middle, worst.To);
        }

        IsResolved = rough.UnorderedItems.Sum(item => -item.Priority) <= 1e-6 * Size * length;
        panels = [.. done.Concat(rough.UnorderedItems.Select(item => item.Element)).OrderBy(panel => panel.From)];
        starts = [.. panels.Select(panel => panel.From)];
    }

    /// <summary>The largest magnitude among the samples.</summary>
    public double Size { get; }

    /// <summary>False for a function, such as noise, that no number of panels follows.</summary>
    public bool IsResolved { get; }

    public int PanelCount => panels.Length;

    public double At(double x) => panels[PanelOf(x)].At(x);

    /// <summary>∫ f(r)·rᵖ dr from 0 to x, for p = 0, 1 or 2.</summary>
    public double IntegralTo(double x, int power = 0)
    {
        double Part(LegendrePanel panel, double to) =>
            panel.Integral(r => power == 0 ? 1 : Math.Pow(r, power), panel.From, to);

        if (integralsBefore[power] is not { } before)
        {
            before = new double[panels.Length];
            for (int i = 1; i < panels.Length; i++)
            {
                before[i] = before[i - 1] + Part(panels[i - 1], panels[i - 1].To);
            }

            integralsBefore[power] = before;
        }

        int last = PanelOf(x);
        return before[last] + Part(panels[last], x);
    }

    /// <summary>∫ f(x)·cos(kx − phase) dx over the whole interval.</summary>
    public double CosineIntegral(double k, double phase) => panels.Sum(panel => panel.CosineIntegral(k, phase));

    /// <summary>
    /// ∫ f(x)·weight(x) dx, by default over the whole interval, for a smooth weight of wave number k at most.
    /// </summary>
    public double Integral(
        Func<double, double> weight,
        double k,
        double from = 0,
        double to = double.PositiveInfinity
    ) =>
        panels
            .Where(panel => panel.To > from && panel.From < to)
            .Sum(panel =>
            {
                double start = Math.Max(panel.From, from),
                    length = Math.Min(panel.To, to) - start;
                int pieces = 1 + (int)(k * length / 6);
                return Enumerable
                    .Range(0, pieces)
                    .Sum(i => panel.Integral(weight, start + i * length / pieces, start + (i + 1) * length / pieces));
            });

    /// <summary>The places where the function jumps.</summary>
    public IEnumerable<double> Jumps() =>
        from pair in panels.Zip(panels.Skip(1))
        where Math.Abs(pair.First.At(pair.First.To) - pair.Second.At(pair.Second.From)) > 1e-6 * Size
        select pair.First.To;

    private int PanelOf(double x)
    {
        int found = Array.BinarySearch(starts, x);
        return found >= 0 ? found : Math.Max(~found - 1, 0);
    }
}
