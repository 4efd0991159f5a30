namespace PdeNotebooks;

/// <summary>A value of the mesh number at which the leading error cancels.</summary>
public sealed class SpecialValue : Displayable
{
    internal SpecialValue(double meshNumber, int? order) => (MeshNumber, Order) = (meshNumber, order);

    /// <summary>The value of s, or of C.</summary>
    public double MeshNumber { get; }

    /// <summary>The order in Δx there, or null if the scheme is then exact.</summary>
    public int? Order { get; }

    /// <summary>The value and the order.</summary>
    public override string ToString() =>
        $"{(Order is null ? "exact" : $"of order {Order}")} at {Fraction.Describe(MeshNumber)}";
}
