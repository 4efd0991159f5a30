namespace PdeNotebooks;

/// <summary>A number on halved grids, with its changes and the orders at which they fall.</summary>
internal sealed class GridSequence
{
    private const double RelativeRounding = 1e-15;

    public GridSequence(double[] values)
    {
        Values = values;
        Size = values.TakeLast(3).Max(Math.Abs);
        Changes = [double.NaN, .. values.Zip(values.Skip(1), (coarse, fine) => fine - coarse)];
        Orders = [double.NaN, .. Changes.Zip(Changes.Skip(1), OrderBetween)];
    }

    public double[] Values { get; }

    /// <summary>Each value less the one before it. The first is NaN.</summary>
    public double[] Changes { get; }

    /// <summary>The order that each grid shows with the two before it, or NaN if they show none.</summary>
    public double[] Orders { get; }

    /// <summary>The magnitude of the finest values, which sets that of their rounding error.</summary>
    public double Size { get; }

    /// <summary>A few units in the last place of the finest values.</summary>
    public double Rounding => RelativeRounding * Size;

    public double Order => Orders[^1];

    /// <summary>Whether there is a fourth grid, and so an earlier order to check the last by.</summary>
    public bool HasTwoOrders => Values.Length > 3;

    /// <summary>The order before the last, or the last if it is the only one.</summary>
    public double EarlierOrder => HasTwoOrders ? Orders[^2] : Order;

    public double Drift => Math.Abs(Order - EarlierOrder);

    public double LowerOrder => Math.Min(Order, EarlierOrder);

    // An error K·Δxᵖ makes each change 2ᵖ times smaller than the one before.
    private double OrderBetween(double coarse, double fine)
    {
        bool areResolved = Math.Abs(coarse) > Rounding && Math.Abs(fine) > Rounding;
        return areResolved ? Math.Log2(coarse / fine) : double.NaN;
    }
}
