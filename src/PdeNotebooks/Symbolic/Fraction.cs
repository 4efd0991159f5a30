using System.Numerics;
using System.Runtime.CompilerServices;

namespace PdeNotebooks;

/// <summary>An exact rational number, always in lowest terms with a positive denominator.</summary>
public readonly record struct Fraction
{
    // Stored less one, so that default(Fraction) is 0/1.
    private readonly BigInteger denominatorLessOne;

    /// <summary>Makes the fraction <paramref name="numerator"/> / <paramref name="denominator"/>.</summary>
    public Fraction(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new BadInputException(nameof(denominator), $"The denominator of {numerator}/0 must not be zero.");
        }

        var common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Numerator = numerator / common;
        denominatorLessOne = denominator / common - 1;
    }

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, at least 1.</summary>
    public BigInteger Denominator => denominatorLessOne + 1;

    internal int Sign => Numerator.Sign;

    /// <summary>A whole number as a fraction.</summary>
    public static implicit operator Fraction(long value) => new(value, 1);

    /// <summary>The nearest floating-point number.</summary>
    public static explicit operator double(Fraction value)
    {
        // Either part alone may be too large for a double.
        int excess = (int)
            Math.Max(0, Math.Max(value.Numerator.GetBitLength(), value.Denominator.GetBitLength()) - 1000);
        return (double)(value.Numerator >> excess) / (double)(value.Denominator >> excess);
    }

    /// <summary>The exact sum.</summary>
    public static Fraction operator +(Fraction a, Fraction b) =>
        new(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    /// <summary>The opposite.</summary>
    public static Fraction operator -(Fraction a) => new(-a.Numerator, a.Denominator);

    /// <summary>The exact difference.</summary>
    public static Fraction operator -(Fraction a, Fraction b) => a + -b;

    /// <summary>The exact product.</summary>
    public static Fraction operator *(Fraction a, Fraction b) =>
        new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    /// <summary>The exact quotient.</summary>
    public static Fraction operator /(Fraction a, Fraction b) =>
        new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    /// <summary>The fraction as it is printed, such as −5/2 or 3.</summary>
    public override string ToString() => Poly.Constant(this).ToString();

    /// <summary>A computed value as a short fraction if it is one, such as 3/8, and in decimals otherwise.</summary>
    internal static string Describe(double value) => Recognise(value)?.ToString() ?? Digits.Short(value, 5);

    /// <summary>The simplest fraction within a relative tolerance, by continued fractions: 0.1 is 1/10.</summary>
    internal static Fraction Near(double value, double tolerance = 1e-15)
    {
        (BigInteger Top, BigInteger Bottom) previous = (0, 1),
            current = (1, 0);
        for (double rest = Math.Abs(value); ; rest = 1 / (rest - Math.Floor(rest)))
        {
            var whole = new BigInteger(rest);
            (previous, current) = (
                current,
                (whole * current.Top + previous.Top, whole * current.Bottom + previous.Bottom)
            );
            var candidate = new Fraction(Math.Sign(value) * current.Top, current.Bottom);
            if (Math.Abs((double)candidate - value) <= tolerance * Math.Abs(value) || rest - Math.Floor(rest) < 1e-300)
            {
                return candidate;
            }
        }
    }

    /// <summary>A user's weights as the fractions that they stand for, so that 1.0/6 is 1/6.</summary>
    internal static Fraction[] Weights(
        IEnumerable<double> weights,
        int most,
        [CallerArgumentExpression(nameof(weights))] string name = ""
    ) =>
        [
            .. Require
                .Some(weights, most, name)
                .Select(weight => Near(Math.Round(Require.Within(weight, -1e4, 1e4, name), 15), 1e-13)),
        ];

    /// <summary>The short fraction, such as 3/8, that a computed value stands for, if there is one.</summary>
    internal static Fraction? Recognise(double value) =>
        double.IsFinite(value) && Near(value, 1e-9) is var near && near.Denominator <= 1000 ? near : null;

    internal static Fraction Factorial(int n) => n <= 1 ? 1 : n * Factorial(n - 1);

    internal Fraction Pow(int power) =>
        power >= 0 ? new(BigInteger.Pow(Numerator, power), BigInteger.Pow(Denominator, power)) : 1 / Pow(-power);
}
