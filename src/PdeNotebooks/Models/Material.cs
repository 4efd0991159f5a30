namespace PdeNotebooks;

/// <summary>A material that conducts heat. Give its three properties in one system of units.</summary>
public sealed class Material : Displayable
{
    /// <summary>Makes a material.</summary>
    /// <param name="conductivity">k, such as W/(m·K).</param>
    /// <param name="density">ρ, such as kg/m³.</param>
    /// <param name="specificHeat">c, such as J/(kg·K).</param>
    public Material(double conductivity, double density, double specificHeat)
    {
        Conductivity = Require.Positive(conductivity);
        HeatCapacity = Require.Positive(
            Require.Positive(density) * Require.Positive(specificHeat),
            "density × specificHeat"
        );
    }

    /// <summary>k: the heat flux per unit of temperature gradient.</summary>
    public double Conductivity { get; }

    /// <summary>ρc: the heat that warms a unit of volume by one degree.</summary>
    public double HeatCapacity { get; }

    /// <summary>α = k/(ρc), in length²/time.</summary>
    public double Diffusivity => Conductivity / HeatCapacity;

    /// <summary>k, ρc and α.</summary>
    public override string ToString() =>
        $"k = {Digits.Short(Conductivity)}, ρc = {Digits.Short(HeatCapacity)}, α = {Digits.Short(Diffusivity)}";
}
