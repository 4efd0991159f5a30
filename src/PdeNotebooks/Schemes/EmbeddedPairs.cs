using System.Globalization;

namespace PdeNotebooks;

/// <summary>The Runge-Kutta methods that estimate their own error, and so can choose their steps.</summary>
internal static class EmbeddedPairs
{
    private static readonly Lazy<Scheme> ExplicitPair = new(() =>
        Pair(
            "Dormand-Prince 5(4)",
            a:
            [
                "",
                "1/5",
                "3/40  9/40",
                "44/45  -56/15  32/9",
                "19372/6561  -25360/2187  64448/6561  -212/729",
                "9017/3168  -355/33  46732/5247  49/176  -5103/18656",
                "35/384  0  500/1113  125/192  -2187/6784  11/84  0",
            ],
            embedded: "5179/57600  0  7571/16695  393/640  -92097/339200  187/2100  1/40",
            embeddedOrder: 4
        )
    );

    private static readonly Lazy<Scheme> ImplicitPair = new(() =>
        Pair(
            "Kennedy-Carpenter 4(3)",
            a:
            [
                "",
                "1/4  1/4",
                "8611/62500  -1743/31250  1/4",
                "5012029/34652500  -654441/2922500  174375/388108  1/4",
                "15267082809/155376265600  -71443401/120774400  730878875/902184768  2285395/8070912  1/4",
                "82889/524892  0  15625/83664  69875/102672  -2260/8211  1/4",
            ],
            embedded: "4586570599/29645900160  0  178811875/945068544  814220225/1159782912  -3700637/11593932  "
                + "61727/225920",
            embeddedOrder: 3
        )
    );

    /// <summary>Dormand and Prince's explicit method of order 5.</summary>
    public static Scheme Explicit => ExplicitPair.Value;

    /// <summary>
    /// Kennedy and Carpenter's diagonally implicit method of order 4. It is L-stable: it damps the fastest modes at any
    /// step. Its stages all solve with one matrix.
    /// </summary>
    public static Scheme ForStiffProblems => ImplicitPair.Value;

    // In both, the last stage is the new level, so the last row of a is b.
    private static Scheme Pair(string name, string[] a, string embedded, int embeddedOrder) =>
        Scheme.ByStages(new([.. a.Select(Row)], Row(a[^1]), (Row(embedded), embeddedOrder)), name);

    private static Fraction[] Row(string text) =>
        [
            .. from entry in text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            let parts = Array.ConvertAll(entry.Split('/'), part => long.Parse(part, CultureInfo.InvariantCulture))
            select new Fraction(parts[0], parts.ElementAtOrDefault(1) is 0 ? 1 : parts[1]),
        ];
}
