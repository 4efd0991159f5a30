using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// A cosine series in each of three rectangles, with head and flux matched in the two openings under the weir's ends.
/// With y from the floor, a layer T deep and an opening D high:
/// beside the weir u = H + Σ Aₙ·cos μₙy·cosh μₙs / cosh μₙℓ, with μₙ = (n + ½)π/T and s from the far wall, ℓ away;
/// under it u = Σ cos κₖy·(pₖ·sinh κₖ(B − s) + qₖ·sinh κₖs) / sinh κₖB, with κₖ = kπ/D and s from the heel.
/// Stretching x by √(Ky/Kx) makes the soil isotropic.
/// </summary>
internal sealed class WeirSeries
{
    private readonly Weir weir;
    private readonly double stretch,
        depth,
        opening,
        width;
    private readonly double[] mu,
        kappa,
        p,
        q,
        leftAmplitudes,
        rightAmplitudes;

    public WeirSeries(Weir weir, double stretch, int modesUnder)
    {
        (this.weir, this.stretch) = (weir, stretch);
        (depth, opening, width) = (weir.Ground - weir.Floor, weir.Base - weir.Floor, stretch * (weir.Toe - weir.Heel));

        // Both series must end at the same wavelength, or they converge far more slowly at the corner.
        int n = modesUnder;
        kappa = [.. Enumerable.Range(0, n).Select(k => k * Math.PI / opening)];
        mu = [.. Enumerable.Range(0, (int)Math.Round(n * depth / opening)).Select(m => (m + 0.5) * Math.PI / depth)];
        var overlap = Matrix<double>.Build.Dense(n, mu.Length, (k, m) =>
            opening / 2 * (Sinc((mu[m] - kappa[k]) * opening) + Sinc((mu[m] + kappa[k]) * opening))
        );

        // A gradient g in an opening, mode by mode, raises the amplitudes Response·g beside the weir.
        Matrix<double> Response(double apron) =>
            overlap
                .Transpose()
                .MapIndexed(
                    (m, _, value) => value / (mu[m] * Math.Tanh(mu[m] * stretch * apron) * depth / 2),
                    Zeros.Include
                );
        Matrix<double> left = Response(weir.Heel - weir.Left),
            right = Response(weir.Right - weir.Toe);

        // Under the weir the gradient, measured inward from one opening, is −own·(its head) + other·(the other's).
        var own = Diagonal(k => k == 0 ? 1 / width : kappa[k] / Math.Tanh(kappa[k] * width));
        var other = Diagonal(k => k == 0 ? 1 / width : kappa[k] / Math.Sinh(kappa[k] * width));
        var norm = Diagonal(k => k == 0 ? opening : opening / 2);
        Matrix<double> leftHead = overlap * left,
            rightHead = overlap * right;
        var matching = Matrix<double>.Build.DenseOfMatrixArray(
            new[,]
            {
                { leftHead * own + norm, -(leftHead * other) },
                { -(rightHead * other), rightHead * own + norm },
            }
        );
        var heads = matching.Solve(Vector<double>.Build.Dense(2 * n, k => opening
                * (
                    k == 0 ? weir.LeftHead
                    : k == n ? weir.RightHead
                    : 0
                )));

        Vector<double> atHeel = heads.SubVector(0, n),
            atToe = heads.SubVector(n, n);
        (p, q) = ([.. atHeel], [.. atToe]);
        leftAmplitudes = [.. left * (other * atToe - own * atHeel)];
        rightAmplitudes = [.. right * (other * atHeel - own * atToe)];
    }

    public int ModesUnder => kappa.Length;

    public int ModesBeside => mu.Length;

    /// <summary>The discharge under the weir, divided by √(Kx·Ky).</summary>
    public double Discharge => (p[0] - q[0]) / width * opening;

    /// <summary>∫u dx along the base.</summary>
    public double HeadAlongBase =>
        kappa
            .Select(
                (k, i) => (p[i] + q[i]) * (i == 0 ? width / 2 : Math.Cos(k * opening) * Math.Tanh(k * width / 2) / k)
            )
            .Sum() / stretch;

    public double At(double x, double y)
    {
        y -= weir.Floor;
        if (x <= weir.Heel || x >= weir.Toe)
        {
            var (head, amplitudes, s, apron) = Beside(x);
            return head
                + SumWhileFelt(mu, apron - s, m => amplitudes[m] * Math.Cos(mu[m] * y) * Ratio(mu[m], s, apron, 1, 1));
        }

        double along = stretch * (x - weir.Heel);
        return SumWhileFelt(kappa, Math.Min(along, width - along), k =>
            k == 0
                ? p[0] + (q[0] - p[0]) * along / width
                : Math.Cos(kappa[k] * y)
                    * (
                        p[k] * Ratio(kappa[k], width - along, width, -1, -1)
                        + q[k] * Ratio(kappa[k], along, width, -1, -1)
                    )
        );
    }

    /// <summary>The discharge through the section at x, divided by √(Kx·Ky).</summary>
    public double DischargeAcross(double x)
    {
        if (x >= weir.Heel && x <= weir.Toe)
        {
            return Discharge;
        }

        var (_, amplitudes, s, apron) = Beside(x);
        return (x < weir.Heel ? -1 : 1)
            * SumWhileFelt(mu, apron - s, m => amplitudes[m] * Math.Sin(mu[m] * depth) * Ratio(mu[m], s, apron, -1, 1));
    }

    private static double Sinc(double z) => z == 0 ? 1 : Math.Sin(z) / z;

    // cosh or sinh (sign +1 or −1) of k·s over cosh or sinh of k·length, without overflow.
    private static double Ratio(double k, double s, double length, int above, int below) =>
        Math.Exp(k * (s - length)) * (1 + above * Math.Exp(-2 * k * s)) / (1 + below * Math.Exp(-2 * k * length));

    // A mode dies as exp(−k·distance) away from the opening.
    private static double SumWhileFelt(double[] wavenumbers, double distance, Func<int, double> term) =>
        Enumerable.Range(0, wavenumbers.Length).TakeWhile(i => wavenumbers[i] * distance < 36).Sum(term);

    private Matrix<double> Diagonal(Func<int, double> entry) =>
        Matrix<double>.Build.Diagonal(kappa.Length, kappa.Length, entry);

    private (double Head, double[] Amplitudes, double S, double Apron) Beside(double x) =>
        x <= weir.Heel
            ? (weir.LeftHead, leftAmplitudes, stretch * (x - weir.Left), stretch * (weir.Heel - weir.Left))
            : (weir.RightHead, rightAmplitudes, stretch * (weir.Right - x), stretch * (weir.Right - weir.Toe));
}
