namespace PdeNotebooks;

/// <summary>
/// The entropy solution of u_t + f(u)_x = 0 from a jump, for any flux. Let s go from 0 at the left state to 1 at the
/// right one, and let F(s) = ∫f′ ds. By Osher's formula, the state on the ray x/t = ξ is where F(s) − ξ·s is least.
/// </summary>
internal sealed class ScalarRiemann : RiemannSolution
{
    private const int Parts = 2048;

    // The chords are found among the parts, so a speed below this share of the greatest cannot be told from 0.
    private const double Standing = 1e-6;

    private readonly double left,
        right;
    private readonly Func<double, double> speedAt;
    private readonly PiecewisePolynomial fitted;
    private readonly double[] speeds;

    /// <param name="speedOf">f′(u).</param>
    /// <param name="left">u before the jump.</param>
    /// <param name="right">u after it.</param>
    public ScalarRiemann(Func<double, double> speedOf, double left, double right)
    {
        (this.left, this.right) = (left, right);
        speedAt = s => speedOf(double.Lerp(left, right, s));
        speeds = [.. Enumerable.Range(0, Parts + 1).Select(n => speedAt(Share(n)))];
        if (!speeds.All(double.IsFinite))
        {
            throw new NoExactSolutionException("the flux has no finite slope somewhere between the two states");
        }
        fitted = new(speedAt, length: 1);
        Waves = FindWaves();
    }

    public override double[] At(double speed)
    {
        var candidates = new List<double> { 1, 0 };
        for (int n = 0; n < Parts; n++)
        {
            if (speeds[n] < speed && speed <= speeds[n + 1])
            {
                // Counted from 1, since the precision is relative.
                candidates.Add(
                    Bisection.LastThatHolds(s => speedAt(s - 1) < speed, 1 + Share(n), 1 + Share(n + 1), 1e-15) - 1
                );
            }
        }
        return [double.Lerp(left, right, candidates.MinBy(s => fitted.IntegralTo(s) - speed * s))];
    }

    private static double Share(int n) => (double)n / Parts;

    // A string stretched under the graph of F follows it along a fan, and leaves it in a chord at a shock.
    private List<RiemannWave> FindWaves()
    {
        double[] heights = [.. Enumerable.Range(0, Parts + 1).Select(n => fitted.IntegralTo(Share(n)))];
        double noise = 1e-10 * fitted.Size;
        double Slope(int from, int to) => (heights[to] - heights[from]) / Share(to - from);
        var corners = new List<int>();
        for (int n = 0; n <= Parts; n++)
        {
            while (corners.Count > 1 && Slope(corners[^2], corners[^1]) >= Slope(corners[^1], n) - noise)
            {
                corners.RemoveAt(corners.Count - 1);
            }
            corners.Add(n);
        }

        var waves = new List<RiemannWave>();
        int fanStart = 0;
        void EndFan(int end, double speed)
        {
            // A single part between two chords only holds a kink of the flux.
            if (end > fanStart + 1)
            {
                waves.Add(new(WaveKind.Fan, waves.Count > 0 ? waves[^1].To : speeds[0], speed));
            }
        }
        foreach (var (from, to) in corners.Zip(corners.Skip(1)).Where(chord => chord.Second > chord.First + 1))
        {
            double speed = Math.Abs(Slope(from, to)) > Standing * fitted.Size ? Slope(from, to) : 0;
            bool isStraight = speeds[(from + 1)..to].All(each => Math.Abs(each - speed) <= 100 * noise);
            EndFan(from, speed);
            waves.Add(new(isStraight ? WaveKind.Contact : WaveKind.Shock, speed, speed));
            fanStart = to;
        }
        EndFan(Parts, speeds[^1]);
        return waves;
    }
}
