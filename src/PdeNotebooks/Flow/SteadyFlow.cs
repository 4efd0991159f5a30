namespace PdeNotebooks;

/// <summary>
/// Finds a steady flow by Newton's method. That needs a start near the answer, which comes from a coarser grid, or else
/// from the same flow in ever thinner fluids.
/// </summary>
internal sealed class SteadyFlow
{
    private const int CellsWorthCoarsening = 2500,
        MostFluids = 40;

    private readonly FlowSystem system;
    private readonly LoopEquations equations;
    private readonly Newton newton;
    private double? leastViscosity;

    private SteadyFlow(FlowSystem system, double tolerance)
    {
        this.system = system;
        equations = new(system.Grid, system.Momentum) { LeastSpeed = 1e-4 * system.SpeedOfForces(t: 0) };
        newton = new(equations, system.Momentum.Count)
        {
            Tolerance = tolerance,
            ReusesJacobian = true,
            MostIterations = 25,
            LeastDamping = 0.25,
        };
    }

    /// <summary>The velocities, and the Jacobians that were factorised on this grid.</summary>
    public static (double[] Velocities, int Jacobians) Solve(FlowSystem system)
    {
        var solver = new SteadyFlow(system, tolerance: 1e-11);
        double[]? velocities = solver.FromAGuess() ?? solver.FromThickerFluids();
        return (velocities ?? throw solver.Failure(), solver.equations.Factorisations);
    }

    private double[]? FromAGuess()
    {
        if (!system.Model.Initial.IsZero)
        {
            return Improved(system.Start(), system.Model.Viscosity);
        }
        if (system.Grid.Cells.Count < CellsWorthCoarsening || Coarser() is not { } coarse)
        {
            return null;
        }
        var solver = new SteadyFlow(coarse, tolerance: 1e-4);
        if ((solver.FromAGuess() ?? solver.FromThickerFluids()) is not { } rough)
        {
            return null;
        }
        double Component(Passage way, int axis) =>
            way.Normal[axis] == 0 ? 0 : way.Normal[axis] * coarse.Readings.At(way.Centre, axis).ValueOf(rough, t: 0);
        return Improved(system.Nearest(way => Component(way, 0) + Component(way, 1), t: 0), system.Model.Viscosity);
    }

    // Null if it is too coarse to hold the shape.
    private FlowSystem? Coarser()
    {
        try
        {
            var coarse = new FlowSystem(system.Model, system.Grid.Lattice.Coarser());
            coarse.Projection.Inflows.At(t: 0);
            return coarse;
        }
        catch (BadInputException)
        {
            return null;
        }
    }

    // The Reynolds number is raised from 0 to its own by strides, which are cut when one fails.
    private double[]? FromThickerFluids()
    {
        double[] reached = system.Nearest(_ => 0, t: 0);
        double share = 0,
            stride = 1;
        for (int fluid = 0; fluid < MostFluids && stride > share / 100; fluid++)
        {
            double next = Math.Min(1, share + stride);
            if (Improved([.. reached], system.Model.Viscosity / next) is not { } found)
            {
                stride = (next - share) / 4;
                continue;
            }
            if (next == 1)
            {
                return found;
            }
            (reached, share, stride) = (found, next, 2 * stride);
            leastViscosity = equations.Viscosity;
        }
        return null;
    }

    private double[]? Improved(double[] velocities, double viscosity)
    {
        (equations.Viscosity, newton.HasJacobian) = (viscosity, false);
        return newton.TrySolve(velocities) ? velocities : null;
    }

    private BadInputException Failure()
    {
        string lost = leastViscosity is { } viscosity
            ? $"Newton's method followed one down to the viscosity {Digits.Short(viscosity, 3)}, and lost it there. "
            : "";
        string reason = system.Grid.Edge.All.TrueForAll(piece => piece.IsFree)
            ? "With no wall to hold it back, the fluid may speed up for ever. Give it a FlowBoundary.Wall"
            : lost + "The grid may be too coarse, or the true flow may not be steady. Take a smaller dx";
        return new("problem", $"No steady flow was found. {reason}, or follow the flow in time with Solve(dx, until).");
    }
}
