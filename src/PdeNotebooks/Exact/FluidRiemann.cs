namespace PdeNotebooks;

/// <summary>
/// The dam break and the shock tube. A shock or a fan runs into each of the two states, and the pressure between them
/// is the one at which both leave the same velocity. The right wave is worked out as a left one in a mirror.
/// </summary>
internal sealed class FluidRiemann : RiemannSolution
{
    // A wave that changes the pressure or the density by less than this share is not listed.
    private const double Faint = 1e-9;

    private readonly Fluid fluid;
    private readonly FluidState left,
        right;
    private readonly double pressure,
        parting;

    public FluidRiemann(Fluid fluid, FluidState left, FluidState right)
    {
        (this.fluid, this.left, this.right) = (fluid, left, right);
        bool Collide(double between) => VelocityBehind(left, between) > -VelocityBehind(right.Mirrored, between);

        // If the two part even at no pressure, they leave a vacuum or a dry bed between them.
        if (left.Density > 0 && right.Density > 0 && Collide(0))
        {
            double tooHigh = Math.Max(left.Pressure, right.Pressure);
            while (Collide(tooHigh))
            {
                tooHigh *= 2;
            }
            pressure = Bisection.LastThatHolds(Collide, good: 1e-290, tooHigh, precision: 1e-15);
        }
        parting = left.Density > 0 ? VelocityBehind(left, pressure) : double.NegativeInfinity;
        Waves = [.. FindWaves()];
    }

    public override double[] At(double speed) =>
        fluid.AmountsOf(speed < parting ? OnLeft(left, speed) : OnLeft(right.Mirrored, -speed).Mirrored);

    private IEnumerable<RiemannWave> FindWaves()
    {
        bool HasWave(FluidState side) => side.Density > 0 && Math.Abs(pressure / side.Pressure - 1) > Faint;
        if (HasWave(left))
        {
            yield return WaveInto(left);
        }
        if (
            pressure > 0
            && Math.Abs(fluid.DensityBehind(left, pressure) / fluid.DensityBehind(right, pressure) - 1) > Faint
        )
        {
            yield return new(WaveKind.Contact, parting, parting);
        }
        if (HasWave(right))
        {
            var mirrored = WaveInto(right.Mirrored);
            yield return new(mirrored.Kind, -mirrored.To, -mirrored.From);
        }
    }

    // A shock conserves mass and momentum. Across a fan, u + 2c/(γ − 1) stays the same.
    private double VelocityBehind(FluidState ahead, double behind) =>
        behind > ahead.Pressure
            ? ahead.Velocity
                - Math.Sqrt(
                    (behind - ahead.Pressure) * Math.Max(0, 1 / ahead.Density - 1 / fluid.DensityBehind(ahead, behind))
                )
            : ahead.Velocity + 2 * (fluid.SoundSpeed(ahead) - SoundBehindFan(ahead, behind)) / (fluid.Gamma - 1);

    private double SoundBehindFan(FluidState ahead, double behind) =>
        fluid.SoundSpeed(ahead) * Math.Pow(behind / ahead.Pressure, (fluid.Gamma - 1) / (2 * fluid.Gamma));

    private RiemannWave WaveInto(FluidState ahead)
    {
        double velocity = VelocityBehind(ahead, pressure);
        if (pressure <= ahead.Pressure * (1 + Faint))
        {
            return new(
                WaveKind.Fan,
                ahead.Velocity - fluid.SoundSpeed(ahead),
                velocity - SoundBehindFan(ahead, pressure)
            );
        }
        double density = fluid.DensityBehind(ahead, pressure),
            speed = (density * velocity - ahead.Density * ahead.Velocity) / (density - ahead.Density);
        return new(WaveKind.Shock, speed, speed);
    }

    private FluidState OnLeft(FluidState ahead, double speed)
    {
        if (ahead.Density == 0 || WaveInto(ahead) is var wave && speed < wave.From)
        {
            return ahead;
        }
        if (speed >= wave.To)
        {
            return new(fluid.DensityBehind(ahead, pressure), VelocityBehind(ahead, pressure), pressure);
        }

        // Within the fan, u − c is the speed of the ray.
        double gamma = fluid.Gamma,
            soundAhead = fluid.SoundSpeed(ahead),
            sound = Math.Max(0, (2 * soundAhead + (gamma - 1) * (ahead.Velocity - speed)) / (gamma + 1)),
            thinning = Math.Pow(sound / soundAhead, 2 / (gamma - 1));
        return new(ahead.Density * thinning, speed + sound, ahead.Pressure * Math.Pow(thinning, gamma));
    }
}
