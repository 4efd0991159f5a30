namespace PdeNotebooks;

/// <summary>
/// Schemes side by side. It shows as a table of their molecules, orders, leading errors and stability limits.
/// </summary>
public sealed class SchemeComparison : Displayable
{
    internal SchemeComparison(Scheme[] schemes) => Schemes = schemes.AsReadOnly();

    /// <summary>The schemes, in the order of the table's rows.</summary>
    public IReadOnlyList<Scheme> Schemes { get; }

    /// <summary>A line for each scheme.</summary>
    public override string ToString() =>
        string.Join('\n', Schemes.Select(scheme => $"{scheme.Name}: {scheme.Truncation()}; {scheme.Stability()}"));
}
