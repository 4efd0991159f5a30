using MathNet.Numerics.LinearAlgebra;

namespace PdeNotebooks;

/// <summary>
/// The order, the linearity and the type of a partial differential equation. Named constants count as positive.
/// </summary>
public sealed class Classification : Displayable
{
    private static readonly double[] Probes = [0, 0.01, 0.3, 0.8, 1, 1.7, 2.6, 4, 9, 30, 1000];

    private readonly PdeReader reader;

    // The symmetric matrix of the second derivatives' coefficients, or null if the equation has no type.
    private readonly Poly[,]? principal;

    internal Classification(string equation)
    {
        (Text, reader) = (equation, new PdeReader(equation));
        string[] names = [.. reader.NamesIn(reader.Equation)],
            derivatives = [.. names.Where(PdeReader.IsDerivative)];
        Order = derivatives.Max(name => name.Length - 2);
        IsLinear = reader.IsLinearIn(reader.Equation, reader.IsOfUnknown);
        Variables = string.Concat(
            PdeGrammar.Variables.Where(v =>
                derivatives.Any(name => name[2..].Contains(v, StringComparison.Ordinal))
                || (v != Unknown && names.Contains(v.ToString()))
            )
        );
        if (
            Order == 2
            && Variables.Length > 1
            && reader.IsLinearIn(reader.Equation, name => PdeReader.IsDerivative(name) && name.Length == 4)
        )
        {
            principal = PrincipalPart();
        }

        // Far out, a coefficient such as exp(−x) underflows, so a zero counts only nearby.
        var found = Samples()
            .Select(valueOf =>
                TypeFor(valueOf) is var type
                && type == PdeType.Parabolic
                && names.Any(name => !reader.IsOfUnknown(name) && Math.Abs(valueOf(name)) > 5)
                    ? PdeType.None
                    : type
            )
            .Where(type => type != PdeType.None)
            .Distinct()
            .Take(2)
            .ToList();
        Type = found.Count > 1 ? PdeType.Mixed : found.FirstOrDefault();
    }

    /// <summary>The order of the highest derivative.</summary>
    public int Order { get; }

    /// <summary>Whether the equation is linear in the unknown and in all its derivatives.</summary>
    public bool IsLinear { get; }

    /// <summary>The type, found by trying points out to ±1000 in each variable.</summary>
    public PdeType Type { get; }

    /// <summary>B² − 4AC multiplied out, or null unless the equation has a type and two variables.</summary>
    public string? Discriminant => Coefficients is var (a, b, c) ? (b * b - 4 * a * c).ToString() : null;

    internal string Text { get; }

    /// <summary>The independent variables, in the order x, y, z, t.</summary>
    internal string Variables { get; }

    internal char Unknown => reader.Unknown;

    internal (Poly A, Poly B, Poly C)? Coefficients =>
        principal is not null && Variables.Length == 2 ? (principal[0, 0], 2 * principal[0, 1], principal[1, 1]) : null;

    /// <summary>The named constants in A, B and C.</summary>
    internal IEnumerable<string> Constants =>
        (principal?.Cast<Poly>() ?? [])
            .SelectMany(reader.NamesIn)
            .Distinct()
            .Where(name => name is not ("pi" or "π" or "e") && !Variables.Contains(name, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal);

    /// <summary>The type at a point, with any named constant taken as 1.</summary>
    /// <param name="x">The first variable, in the order x, y, z, t.</param>
    /// <param name="y">The second variable. Any others are 0.</param>
    public PdeType TypeAt(double x, double y) => TypeFor(HistoryAt(Require.Finite(x), Require.Finite(y)));

    /// <summary>The verdict in words, such as "linear, order 2, elliptic".</summary>
    public override string ToString() =>
        $"{(IsLinear ? "linear" : "nonlinear")}, order {Order}"
        + Type switch
        {
            PdeType.None => "",
            PdeType.Mixed => ", of mixed type",
            _ => ", " + Type.ToString().ToLowerInvariant(),
        };

    internal double DiscriminantAt(double x, double y)
    {
        var m = Evaluated(HistoryAt(x, y));
        return 4 * (m[0, 1] * m[0, 1] - m[0, 0] * m[1, 1]);
    }

    private Func<string, double> HistoryAt(double x, double y) =>
        name =>
            Variables.IndexOf(name, StringComparison.Ordinal) switch
            {
                0 => x,
                1 => y,
                < 0 => 1,
                _ => 0,
            };

    private Matrix<double> Evaluated(Func<string, double> valueOf) =>
        Matrix<double>.Build.Dense(Variables.Length, Variables.Length, (i, j) =>
            reader.Evaluate(principal![i, j], valueOf)
        );

    private Poly[,]? PrincipalPart()
    {
        var matrix = new Poly[Variables.Length, Variables.Length];
        for (int i = 0; i < Variables.Length; i++)
        {
            for (int j = i; j < Variables.Length; j++)
            {
                matrix[i, j] = matrix[j, i] =
                    reader.Equation.Coefficient($"{Unknown}_{Variables[i]}{Variables[j]}", 1) / (i == j ? 1 : 2);
            }
        }

        // Which side of the equation a term stands on is of no account, so A is written with a plus sign.
        int sign = matrix[0, 0].Terms.Any() && matrix[0, 0].Terms.All(term => term.Coefficient.Sign < 0) ? -1 : 1;
        for (int k = 0; k < matrix.Length; k++)
        {
            matrix[k / Variables.Length, k % Variables.Length] *= sign;
        }

        return matrix.Cast<Poly>().SelectMany(reader.NamesIn).Any(reader.IsOfUnknown) ? null : matrix;
    }

    // Every pair of probes for the first two variables, with the other names stepping through them too.
    private IEnumerable<Func<string, double>> Samples()
    {
        double[] signed = [.. Probes, .. Probes[1..].Select(value => -value)];
        string[] constants = [.. Constants];
        return Enumerable
            .Range(0, signed.Length * signed.Length)
            .Select(k =>
                (Func<string, double>)(
                    name =>
                        Array.IndexOf(constants, name) is var c and >= 0
                            ? Probes[1 + (k * (2 * c + 1) + k / 7 * c) % (Probes.Length - 1)]
                            : signed[
                                Variables.IndexOf(name, StringComparison.Ordinal) switch
                                {
                                    0 => k,
                                    1 => k / signed.Length,
                                    var i => k + i * (k / signed.Length),
                                } % signed.Length
                            ]
                )
            );
    }

    private PdeType TypeFor(Func<string, double> valueOf) =>
        principal is null ? PdeType.None : TypeOf(Evaluated(valueOf));

    /// <summary>
    /// The type, from the symmetric matrix of the second derivatives' coefficients. B² − 4AC is −4 times the product of
    /// its eigenvalues, whose signs give the type in any number of variables.
    /// </summary>
    internal static PdeType TypeOf(Matrix<double> matrix)
    {
        if (!matrix.ForAll(double.IsFinite, Zeros.Include) || matrix.InfinityNorm() == 0)
        {
            return PdeType.None;
        }

        // Scaled to a unit diagonal, so that a very small coefficient is not taken for zero.
        double Scale(int i) => matrix[i, i] == 0 ? 1 : Math.Sqrt(Math.Abs(matrix[i, i]));
        var scaled = matrix.MapIndexed((i, j, value) => value / (Scale(i) * Scale(j)));
        if (!scaled.ForAll(value => Math.Abs(value) < 1e100, Zeros.Include))
        {
            return PdeType.Hyperbolic;
        }

        int[] signs =
        [
            .. scaled
                .Evd(Symmetricity.Symmetric)
                .EigenValues.Select(value => Math.Abs(value.Real) < 1e-13 ? 0 : Math.Sign(value.Real)),
        ];
        return signs.Contains(0) ? PdeType.Parabolic
            : signs.Distinct().Count() == 1 ? PdeType.Elliptic
            : PdeType.Hyperbolic;
    }
}
