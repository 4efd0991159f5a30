using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace PdeNotebooks;

/// <summary>So many numbers side by side in one register. A loop written for this runs at every width.</summary>
internal interface ILanes<T>
{
    static abstract int Count { get; }

    static abstract T All(double value);

    static abstract T Load(ref double x, nuint offset);

    static abstract T Multiply(T a, T b);

    static abstract T Divide(T a, T b);

    /// <summary>sum + weight·values.</summary>
    static abstract T AddProduct(T sum, T weight, T values);

    /// <summary>
    /// The vectors one place before and one after <paramref name="at"/>, which lies at this offset between
    /// <paramref name="previous"/> and <paramref name="next"/>. They are slid out of those, or loaded if that is
    /// quicker.
    /// </summary>
    static abstract (T Before, T After) Beside(T previous, T at, T next, ref double x, nuint offset);

    /// <summary>Stores the numbers, none of them denormal.</summary>
    static abstract void Store(T values, ref double y, nuint offset);
}

/// <summary>What all widths share.</summary>
internal static class Lanes
{
    /// <summary>
    /// Adding this and taking it away again rounds values below 10⁻²⁹⁶ to 0, and leaves those above 10⁻²⁶³ as they
    /// are. Many processors are a hundred times slower on denormal numbers, which begin at 10⁻³⁰⁸.
    /// </summary>
    public const double Tiny = 1e-280;

    /// <summary>The widest that this machine accelerates.</summary>
    public static int Widest =>
        Vector512.IsHardwareAccelerated ? 8
        : Vector256.IsHardwareAccelerated ? 4
        : Vector128.IsHardwareAccelerated ? 2
        : 1;
}

/// <summary>AVX-512.</summary>
internal readonly struct Lanes8 : ILanes<Vector512<double>>
{
    public static int Count => 8;

    public static Vector512<double> All(double value) => Vector512.Create(value);

    public static Vector512<double> Load(ref double x, nuint offset) => Vector512.LoadUnsafe(ref x, offset);

    public static Vector512<double> Multiply(Vector512<double> a, Vector512<double> b) => a * b;

    public static Vector512<double> Divide(Vector512<double> a, Vector512<double> b) => a / b;

    public static Vector512<double> AddProduct(
        Vector512<double> sum,
        Vector512<double> weight,
        Vector512<double> values
    ) => Vector512.MultiplyAddEstimate(weight, values, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector512<double>, Vector512<double>) Beside(
        Vector512<double> previous,
        Vector512<double> at,
        Vector512<double> next,
        ref double x,
        nuint offset
    ) =>
        Avx512F.IsSupported
            ? (
                Avx512F.AlignRight64(at.AsInt64(), previous.AsInt64(), 7).AsDouble(),
                Avx512F.AlignRight64(next.AsInt64(), at.AsInt64(), 1).AsDouble()
            )
            : (Load(ref x, offset - 1), Load(ref x, offset + 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Vector512<double> values, ref double y, nuint offset) =>
        (values + All(Lanes.Tiny) - All(Lanes.Tiny)).StoreUnsafe(ref y, offset);
}

/// <summary>AVX.</summary>
internal readonly struct Lanes4 : ILanes<Vector256<double>>
{
    public static int Count => 4;

    public static Vector256<double> All(double value) => Vector256.Create(value);

    public static Vector256<double> Load(ref double x, nuint offset) => Vector256.LoadUnsafe(ref x, offset);

    public static Vector256<double> Multiply(Vector256<double> a, Vector256<double> b) => a * b;

    public static Vector256<double> Divide(Vector256<double> a, Vector256<double> b) => a / b;

    public static Vector256<double> AddProduct(
        Vector256<double> sum,
        Vector256<double> weight,
        Vector256<double> values
    ) => Vector256.MultiplyAddEstimate(weight, values, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector256<double>, Vector256<double>) Beside(
        Vector256<double> previous,
        Vector256<double> at,
        Vector256<double> next,
        ref double x,
        nuint offset
    ) => (Load(ref x, offset - 1), Load(ref x, offset + 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Vector256<double> values, ref double y, nuint offset) =>
        (values + All(Lanes.Tiny) - All(Lanes.Tiny)).StoreUnsafe(ref y, offset);
}

/// <summary>SSE, and Arm's Neon.</summary>
internal readonly struct Lanes2 : ILanes<Vector128<double>>
{
    public static int Count => 2;

    public static Vector128<double> All(double value) => Vector128.Create(value);

    public static Vector128<double> Load(ref double x, nuint offset) => Vector128.LoadUnsafe(ref x, offset);

    public static Vector128<double> Multiply(Vector128<double> a, Vector128<double> b) => a * b;

    public static Vector128<double> Divide(Vector128<double> a, Vector128<double> b) => a / b;

    public static Vector128<double> AddProduct(
        Vector128<double> sum,
        Vector128<double> weight,
        Vector128<double> values
    ) => Vector128.MultiplyAddEstimate(weight, values, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector128<double>, Vector128<double>) Beside(
        Vector128<double> previous,
        Vector128<double> at,
        Vector128<double> next,
        ref double x,
        nuint offset
    ) => (Load(ref x, offset - 1), Load(ref x, offset + 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Vector128<double> values, ref double y, nuint offset) =>
        (values + All(Lanes.Tiny) - All(Lanes.Tiny)).StoreUnsafe(ref y, offset);
}

/// <summary>No vector instructions.</summary>
internal readonly struct Lanes1 : ILanes<double>
{
    public static int Count => 1;

    public static double All(double value) => value;

    public static double Load(ref double x, nuint offset) => Unsafe.Add(ref x, offset);

    public static double Multiply(double a, double b) => a * b;

    public static double Divide(double a, double b) => a / b;

    public static double AddProduct(double sum, double weight, double values) =>
        double.MultiplyAddEstimate(weight, values, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double, double) Beside(double previous, double at, double next, ref double x, nuint offset) =>
        (Load(ref x, offset - 1), Load(ref x, offset + 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(double values, ref double y, nuint offset) =>
        Unsafe.Add(ref y, offset) = values + Lanes.Tiny - Lanes.Tiny;
}
