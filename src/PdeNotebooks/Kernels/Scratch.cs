using System.Buffers;

namespace PdeNotebooks;

/// <summary>
/// Lends working vectors for one solve. Fresh memory costs more than a sweep over it, so the next solve gets the same.
/// </summary>
internal sealed class Scratch : IDisposable
{
    private readonly List<double[]> lent = [];

    /// <summary>A vector of at least this length, which holds anything.</summary>
    public double[] Vector(int length)
    {
        lent.Add(LargeVector.Advised(ArrayPool<double>.Shared.Rent(length)));
        return lent[^1];
    }

    public void Dispose()
    {
        lent.ForEach(vector => ArrayPool<double>.Shared.Return(vector));
        lent.Clear();
    }
}
