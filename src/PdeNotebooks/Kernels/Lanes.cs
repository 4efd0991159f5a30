using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PdeNotebooks;

/// <summary>So many numbers side by side in one register. A loop written for this runs at every width.</summary>
internal interface ILanes<T>
{
    static abstract int Count { get; }

    static abstract T All(double value);

    /// <summary>sum + weight·(the numbers that begin <paramref name="offset"/> after <paramref name="x"/>).</summary>
    static abstract T AddProduct(T sum, T weight, ref double x, nuint offset);

    /// <summary>Stores the numbers, with 0 for those below <see cref="Lanes.Tiny"/>.</summary>
    static abstract void Store(T values, ref double y, nuint offset);
}

/// <summary>What all widths share.</summary>
internal static class Lanes
{
    /// <summary>Smaller values become 0, since many processors are a hundred times slower on denormal ones.</summary>
    public const double Tiny = 1e-290;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> AddProduct(Vector512<double> sum, Vector512<double> weight, ref double x, nuint offset) =>
        Vector512.MultiplyAddEstimate(weight, Vector512.LoadUnsafe(ref x, offset), sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Vector512<double> values, ref double y, nuint offset) =>
        Vector512.AndNot(values, Vector512.LessThan(Vector512.Abs(values), All(Lanes.Tiny))).StoreUnsafe(ref y, offset);
}

/// <summary>AVX.</summary>
internal readonly struct Lanes4 : ILanes<Vector256<double>>
{
    public static int Count => 4;

    public static Vector256<double> All(double value) => Vector256.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> AddProduct(Vector256<double> sum, Vector256<double> weight, ref double x, nuint offset) =>
        Vector256.MultiplyAddEstimate(weight, Vector256.LoadUnsafe(ref x, offset), sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Vector256<double> values, ref double y, nuint offset) =>
        Vector256.AndNot(values, Vector256.LessThan(Vector256.Abs(values), All(Lanes.Tiny))).StoreUnsafe(ref y, offset);
}

/// <summary>SSE, and Arm's Neon.</summary>
internal readonly struct Lanes2 : ILanes<Vector128<double>>
{
    public static int Count => 2;

    public static Vector128<double> All(double value) => Vector128.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> AddProduct(Vector128<double> sum, Vector128<double> weight, ref double x, nuint offset) =>
        Vector128.MultiplyAddEstimate(weight, Vector128.LoadUnsafe(ref x, offset), sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Vector128<double> values, ref double y, nuint offset) =>
        Vector128.AndNot(values, Vector128.LessThan(Vector128.Abs(values), All(Lanes.Tiny))).StoreUnsafe(ref y, offset);
}

/// <summary>No vector instructions.</summary>
internal readonly struct Lanes1 : ILanes<double>
{
    public static int Count => 1;

    public static double All(double value) => value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double AddProduct(double sum, double weight, ref double x, nuint offset) =>
        double.MultiplyAddEstimate(weight, Unsafe.Add(ref x, offset), sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(double values, ref double y, nuint offset) =>
        Unsafe.Add(ref y, offset) = Math.Abs(values) < Lanes.Tiny ? 0 : values;
}
