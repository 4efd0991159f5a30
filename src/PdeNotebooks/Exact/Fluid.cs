namespace PdeNotebooks;

/// <summary>The density, the velocity and the pressure. For shallow water they are h, u and g·h²/2.</summary>
internal readonly record struct FluidState(double Density, double Velocity, double Pressure)
{
    public FluidState Mirrored => this with { Velocity = -Velocity };
}

/// <summary>
/// An ideal gas, which conserves ρ, ρ·u and E, or a fluid with p = K·ρ^γ, which conserves the first two. Shallow water
/// is the second kind, with γ = 2 and K = g/2.
/// </summary>
/// <param name="Gamma">γ, above 1.</param>
/// <param name="Stiffness">K, or null for an ideal gas.</param>
internal sealed record Fluid(double Gamma, double? Stiffness)
{
    public string Name =>
        Stiffness is not { } stiffness ? $"an ideal gas with γ = {Digits.Short(Gamma)}"
        : Math.Abs(Gamma - 2) < 1e-9 ? $"shallow water with g = {Digits.Short(2 * stiffness)}"
        : $"an isentropic gas with γ = {Digits.Short(Gamma)}";

    public FluidState StateOf(double[] amounts)
    {
        double density = amounts[0],
            velocity = amounts[1] / density;
        if (density == 0)
        {
            return default;
        }
        return new(
            density,
            velocity,
            Stiffness * Math.Pow(density, Gamma) ?? (Gamma - 1) * (amounts[2] - density * velocity * velocity / 2)
        );
    }

    public double[] AmountsOf(FluidState state)
    {
        var (density, velocity, pressure) = state;
        double energy = pressure / (Gamma - 1) + density * velocity * velocity / 2;
        return Stiffness is null ? [density, density * velocity, energy] : [density, density * velocity];
    }

    public double SoundSpeed(FluidState state) =>
        state.Density > 0 ? Math.Sqrt(Gamma * state.Pressure / state.Density) : 0;

    /// <summary>The density behind a wave that takes a state to this pressure. Only a shock in a gas adds entropy.</summary>
    public double DensityBehind(FluidState ahead, double pressure)
    {
        double ratio = pressure / ahead.Pressure,
            weakness = (Gamma - 1) / (Gamma + 1);
        bool heats = Stiffness is null && ratio > 1;
        return ahead.Density * (heats ? (ratio + weakness) / (weakness * ratio + 1) : Math.Pow(ratio, 1 / Gamma));
    }

    /// <summary>The Jacobian of the fluxes with respect to the amounts, row after row.</summary>
    public double[] Jacobian(FluidState state)
    {
        double u = state.Velocity,
            c = SoundSpeed(state),
            enthalpy = c * c / (Gamma - 1) + u * u / 2;
        if (Stiffness is not null)
        {
            return [0, 1, c * c - u * u, 2 * u];
        }
        double[] ofMomentum = [(Gamma - 3) * u * u / 2, (3 - Gamma) * u, Gamma - 1],
            ofEnergy = [u * ((Gamma - 1) * u * u / 2 - enthalpy), enthalpy - (Gamma - 1) * u * u, Gamma * u];
        return [0, 1, 0, .. ofMomentum, .. ofEnergy];
    }
}
