namespace PdeNotebooks;

/// <summary>Equations F(x) = 0, as Newton's method sees them.</summary>
internal interface INonlinearSystem
{
    void WriteResidual(double[] x, double[] residual);

    /// <summary>Makes the Jacobian at x the one to solve with.</summary>
    void Linearise(double[] x);

    /// <summary>Solves J·step = residual. False if J is singular.</summary>
    bool TrySolve(double[] residual, double[] step);

    /// <summary>A way to measure steps from x that has no units, given the first of them.</summary>
    Func<double[], double> NormAt(double[] x, double[] step);
}

/// <summary>
/// Newton's method, damped: x moves by λ·J⁻¹F, and λ is halved until the next correction, taken with the same J, is
/// smaller than this one. That test does not depend on the units of the equations.
/// </summary>
internal sealed class Newton(INonlinearSystem system, int size)
{
    // A correction this small that will not shrink is rounding error.
    private const double Rounding = 1e-6;

    private readonly double[] residual = new double[size],
        step = new double[size],
        nextStep = new double[size],
        trial = new double[size];

    public double Tolerance { get; set; } = 1e-10;

    public int MostIterations { get; set; } = 50;

    public double LeastDamping { get; set; } = 1e-4;

    /// <summary>Whether a Jacobian is kept for as long as it serves, as from one time step to the next.</summary>
    public bool ReusesJacobian { get; init; }

    /// <summary>Set it to false when the equations have changed too much for the old Jacobian.</summary>
    public bool HasJacobian { get; set; }

    /// <summary>Is shown the residual at the start, and after each step with that step's λ.</summary>
    public Action<double[], double>? Observer { get; set; }

    /// <summary>Improves x in place. False if it does not converge.</summary>
    public bool TrySolve(double[] x)
    {
        HasJacobian &= ReusesJacobian;
        system.WriteResidual(x, residual);
        Observer?.Invoke(residual, 0);
        bool hasStep = false;
        for (
            int iteration = 0;
            iteration < MostIterations && VectorOperations.AreWithin(residual, double.MaxValue);
            iteration++
        )
        {
            Job.Pulse();
            bool isFresh = !HasJacobian;
            if (isFresh)
            {
                system.Linearise(x);
                HasJacobian = true;
            }
            if (!hasStep && !system.TrySolve(residual, step))
            {
                HasJacobian = false;
                return !residual.AsSpan().ContainsAnyExcept(0.0);
            }

            var norm = system.NormAt(x, step);
            double length = norm(step);
            if (length <= Tolerance)
            {
                Move(x, 1, step, into: x);
                return true;
            }
            var (damping, nextLength) = Damp(x, length, norm, mayShorten: isFresh && length > Rounding);
            if (damping == 0 && isFresh)
            {
                return length <= Rounding;
            }
            if (damping == 0)
            {
                system.WriteResidual(x, residual);
                (HasJacobian, hasStep) = (false, false);
                continue;
            }

            trial.CopyTo(x, 0);
            Observer?.Invoke(residual, damping);
            if (damping == 1 && nextLength <= Tolerance)
            {
                Move(x, 1, nextStep, into: x);
                return true;
            }
            HasJacobian = hasStep = ReusesJacobian && damping == 1 && nextLength < 0.1 * length;
            nextStep.CopyTo(step, 0);
        }
        HasJacobian = false;
        return false;
    }

    private static void Move(double[] x, double share, double[] by, double[] into) =>
        ValueByValue.AddMultiple(x, -share, by, into);

    // Leaves the new x in trial, with its residual and its correction. λ is 0 if no step brings x nearer.
    private (double Damping, double NextLength) Damp(
        double[] x,
        double length,
        Func<double[], double> norm,
        bool mayShorten
    )
    {
        for (double damping = 1; damping >= (mayShorten ? LeastDamping : 1); damping /= 2)
        {
            Move(x, damping, step, into: trial);
            system.WriteResidual(trial, residual);
            if (system.TrySolve(residual, nextStep) && norm(nextStep) is var next && next <= (1 - damping / 4) * length)
            {
                return (damping, next);
            }
        }
        return (0, 0);
    }
}
