namespace PdeNotebooks;

/// <summary>The diffusion number s = αΔt/Δx² and the Courant number C = cΔt/Δx of a run.</summary>
internal readonly record struct MeshNumbers(double S, double C)
{
    /// <summary>The one that a stability limit is stated in: C if there is one.</summary>
    public double Leading => C == 0 ? S : C;

    public double ValueOf(Poly coefficient)
    {
        var (s, c) = this;
        return coefficient.Evaluate(symbol => symbol == Symbols.Diffusion ? s : c);
    }

    public override string ToString() =>
        C == 0 ? $"s = {Digits.Short(S)}"
        : S == 0 ? $"C = {Digits.Short(C)}"
        : $"C = {Digits.Short(C)}, s = {Digits.Short(S)}";
}
