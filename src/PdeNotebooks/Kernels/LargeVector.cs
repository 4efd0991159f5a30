using System.Runtime.InteropServices;

namespace PdeNotebooks;

/// <summary>
/// Makes vectors that may be megabytes long. Memory is mapped a page at a time when it is first written, which can take
/// longer than a hundred steps. Linux will use pages 512 times as large if it is asked, as NumPy also asks it.
/// </summary>
internal static class LargeVector
{
    private const int HugePage = 2 << 20,
        AdviseHugePages = 14;

    public static double[] Zeros(int length)
    {
        double[] vector = Advised(GC.AllocateUninitializedArray<double>(length));
        Array.Clear(vector);
        return vector;
    }

    public static double[] CopyOf(double[] values)
    {
        double[] vector = Advised(GC.AllocateUninitializedArray<double>(values.Length));
        values.CopyTo(vector, 0);
        return vector;
    }

    /// <summary>It is only advice, so a refusal does not matter.</summary>
    public static double[] Advised(double[] vector)
    {
        if (OperatingSystem.IsLinux() && vector.Length >= 2 * HugePage / sizeof(double))
        {
            using var pinned = new PinnedGCHandle<double[]>(vector);
            nint start = Marshal.UnsafeAddrOfPinnedArrayElement(vector, 0) & -Environment.SystemPageSize;
            _ = Advise(start, (nuint)vector.Length * sizeof(double), AdviseHugePages);
        }

        return vector;
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nuint bytes, int advice);
}
